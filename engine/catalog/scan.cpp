#include "engine/catalog/scan.h"

#include <algorithm>
#include <numeric>

namespace undertone {

std::vector<Detection> declareEvents(const Scan& scan, double threshold) {
    // A peak before S is its P unless it is this many times weaker. One in the coda counts unless it is this many.
    constexpr double mostSOverP = 20;
    constexpr double leastDropInCoda = 5;
    const std::vector<Detection>& peaks = scan.peaks;
    std::vector<std::size_t> order(peaks.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&](std::size_t index) { return peaks[index].score < threshold; });
    std::ranges::stable_sort(order, std::greater{}, [&](std::size_t index) { return peaks[index].score; });
    const auto firstFrom = [&](Time time, double separations) {
        const Time from = time.plusSeconds(separations * scan.separation);
        return static_cast<std::size_t>(std::ranges::lower_bound(peaks, from, {}, &Detection::time) - peaks.begin());
    };

    // The strongest peaks claim their neighbours first. So a lower threshold adds events, and changes none.
    std::vector<bool> claimed(peaks.size());
    std::vector<Detection> events;
    for (const std::size_t index : order) {
        if (claimed[index]) {
            continue;
        }
        const Detection& strongest = peaks[index];
        // If this is an S arrival, its P is the clearest peak before it.
        Detection onset{strongest.time, std::max(scan.threshold, strongest.score / mostSOverP)};
        for (std::size_t other = firstFrom(strongest.time, -1); other < index; ++other) {
            onset = !claimed[other] && peaks[other].score >= onset.score ? peaks[other] : onset;
        }
        const std::size_t codaStart = firstFrom(strongest.time, 1);
        const std::size_t codaEnd = firstFrom(strongest.time, 2);
        const bool hasP = onset.time < strongest.time;
        for (std::size_t other = firstFrom(onset.time, hasP ? -0.5 : -1); other < codaEnd; ++other) {
            claimed[other] =
                claimed[other] || other < codaStart || peaks[other].score < strongest.score / leastDropInCoda;
        }
        events.push_back({onset.time, strongest.score});
    }
    std::ranges::sort(events, {}, &Detection::time);
    return events;
}

std::vector<Event> eventsOf(const Scan& scan) {
    std::vector<Event> events;
    for (const Detection& detection : declareEvents(scan, scan.threshold)) {
        events.push_back({.detection = detection, .detector = scan.detector, .clue = clueAt(scan, detection.time)});
    }
    return events;
}

DetectionClue clueAt(const Scan& scan, Time peak) {
    const auto found = scan.clues.find(peak);
    return found == scan.clues.end() ? DetectionClue() : found->second;
}

}  // namespace undertone
