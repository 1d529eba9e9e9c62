#include "engine/detect/peaks.h"

#include <utility>

#include "engine/dsp/series/series.h"

namespace undertone {
namespace {

std::size_t peakRadius(std::size_t reach) {
    return reach / 12 + 1;
}

/// `tops` are the largest values within a peak's radius.
std::vector<SampleRange> flatTops(std::span<const float> values, std::span<const float> tops, SampleRange range,
                                  double least) {
    std::vector<SampleRange> peaks;
    for (std::size_t index = range.begin; index < range.end; ++index) {
        if (values[index] < least || values[index] < tops[index]) {
            continue;
        }
        const std::size_t rise = index;
        for (; index + 1 < values.size() && values[index + 1] == values[rise]; ++index) {
        }
        if (tops[index] == values[rise]) {
            peaks.push_back({rise, index + 1});
        }
    }
    return peaks;
}

/// A coda's ripples must not count as arrivals: a peak must stand a
/// third of its height above the lowest point between it and any higher value within `reach` before it.
bool risesClearly(std::span<const float> values, std::size_t peak, std::size_t reach) {
    for (std::size_t index = peak; index > before(peak, reach) && values[index - 1] <= values[peak]; --index) {
        if (values[index - 1] < values[peak] * 2 / 3) {
            return true;
        }
    }
    return false;
}

/// Far above the noise, a coda dips deeply for moments. There the `tops` must dip too.
bool liesInLoudCoda(std::span<const float> tops, std::size_t peak, std::size_t reach, double loud) {
    const double dip = std::max(tops[peak] * 2.0 / 3, loud);
    for (std::size_t index = peak; index > before(peak, reach) && tops[index - 1] >= dip; --index) {
        if (tops[index - 1] > tops[peak]) {
            return true;
        }
    }
    return false;
}

}  // namespace

std::vector<SampleRange> findStatisticPeaks(std::span<const float> values, double least, std::size_t reach) {
    return flatTops(values, movingMaximum(values, peakRadius(reach)), {0, values.size()}, least);
}

std::vector<SampleRange> findArrivalPeaks(std::span<const float> values, SampleRange range, double least,
                                          std::size_t reach) {
    const std::size_t radius = peakRadius(reach);
    const std::vector<float> tops = movingMaximum(values, radius);
    // Neighbouring windows may place a peak on either side of their border, so both look a little beyond it.
    std::vector<SampleRange> peaks =
        flatTops(values, tops, {before(range.begin, radius), std::min(range.end + radius, values.size())}, least);
    std::erase_if(peaks, [&](const SampleRange& top) {
        return !risesClearly(values, top.begin, 2 * reach) || liesInLoudCoda(tops, top.begin, 2 * reach, 2 * least);
    });
    return peaks;
}

void dropFaintForerunners(Scan& scan, double faint, double lead) {
    constexpr double contrast = 3;
    std::vector<Detection> kept;
    for (auto own = scan.peaks.begin(); own != scan.peaks.end(); ++own) {
        const auto end = std::ranges::upper_bound(own, scan.peaks.end(), own->time.plusSeconds(scan.separation), {},
                                                  &Detection::time);
        const auto dwarfs = [&](const Detection& later) {
            return later.score > contrast * own->score &&
                   (own->score < faint || later.time.secondsSince(own->time) > lead);
        };
        if (std::any_of(own, end, dwarfs)) {
            scan.clues.erase(own->time);
        } else {
            kept.push_back(*own);
        }
    }
    scan.peaks = std::move(kept);
}

}  // namespace undertone
