#include "engine/catalog/scan.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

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
        if (const auto clue = scan.clues.find(strongest.time); clue != scan.clues.end() && clue->second.position) {
            // A peak with a position stands for a whole event, with its P, S and coda.
            for (std::size_t other = firstFrom(strongest.time, -1); other < firstFrom(strongest.time, 1); ++other) {
                claimed[other] = true;
            }
            events.push_back(strongest);
            continue;
        }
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
    for (const Detection& detection :
         declareEvents(scan, scan.falseAlarmLimit ? scan.lowestThreshold : scan.threshold)) {
        DetectionClue clue = clueAt(scan, detection.time);
        // An event takes its time from its first peak, but its score and rate from its strongest.
        const auto first = std::ranges::lower_bound(scan.peaks, detection.time, {}, &Detection::time);
        clue.falseAlarmRate =
            clueAt(scan, std::ranges::find(first, scan.peaks.end(), detection.score, &Detection::score)->time)
                .falseAlarmRate;
        const bool isRated = scan.falseAlarmLimit && clue.falseAlarmRate;
        if (isRated ? *clue.falseAlarmRate <= *scan.falseAlarmLimit : detection.score >= scan.threshold) {
            events.push_back({.detection = detection, .detector = scan.detector, .clue = std::move(clue)});
        }
    }
    return events;
}

std::optional<double> falseAlarmRateAt(const Scan& scan, double threshold) {
    // Each is a score and its rate.
    std::optional<std::pair<double, double>> below;
    std::optional<std::pair<double, double>> above;
    for (const Detection& peak : scan.peaks) {
        auto& side = peak.score < threshold ? below : above;
        if (!side || std::abs(peak.score - threshold) < std::abs(side->first - threshold)) {
            if (const auto rate = clueAt(scan, peak.time).falseAlarmRate) {
                side = {peak.score, *rate};
            }
        }
    }
    if (!below || !above) {
        return {};
    }
    return below->second *
           std::pow(above->second / below->second, (threshold - below->first) / (above->first - below->first));
}

DetectionClue clueAt(const Scan& scan, Time peak) {
    const auto found = scan.clues.find(peak);
    return found == scan.clues.end() ? DetectionClue() : found->second;
}

}  // namespace undertone
