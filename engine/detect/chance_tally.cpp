#include "engine/detect/chance_tally.h"

#include <algorithm>

#include "engine/detect/peaks.h"
#include "engine/detect/statistic.h"

namespace undertone {

void ChanceTally::add(std::span<const float> statistic) {
    constexpr double leastScore = 0.1;
    const double step = Statistic::step / rate_;
    const auto reach = static_cast<std::size_t>(separation_ / step) + 1;
    for (const SampleRange& top : findStatisticPeaks(statistic, leastScore, reach)) {
        peaks_.push_back({Time{}.plusSeconds(seconds_ + step * static_cast<double>(top.begin)), statistic[top.begin]});
    }
    seconds_ += step * static_cast<double>(statistic.size());
}

std::optional<ChanceCurve> ChanceTally::curve(double usualFall) const {
    constexpr std::size_t fewestPeaks = 3;
    constexpr std::size_t ampleCount = 100;
    // Peaks are grouped as those of events are, but more finely where that would leave too few to show a tail.
    const Scan scan{.separation = std::min(separation_, seconds_ / (3 * ampleCount)), .peaks = peaks_};
    ChancePeaks chance{.seconds = seconds_};
    for (const Detection& detection : declareEvents(scan, 0)) {
        chance.scores.push_back(detection.score);
    }
    if (chance.scores.size() < fewestPeaks) {
        return {};
    }
    // Only the highest quarter falls off as a tail does.
    std::ranges::sort(chance.scores);
    const std::size_t count = chance.scores.size();
    const double floor = chance.scores[count > ampleCount ? 0 : count * 3 / 4];
    return ChanceCurve(std::move(chance), floor, usualFall);
}

}  // namespace undertone
