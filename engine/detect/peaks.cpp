#include "engine/detect/peaks.h"

#include "engine/dsp/series/series.h"

namespace undertone {
namespace {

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

}  // namespace

std::vector<SampleRange> findArrivalPeaks(std::span<const float> values, SampleRange range, double least,
                                          std::size_t reach) {
    const std::size_t radius = reach / 12 + 1;
    const std::vector<float> tops = movingMaximum(values, radius);
    std::vector<SampleRange> peaks;
    // Neighbouring windows may place a peak on either side of their border, so both look a little beyond it.
    for (std::size_t index = before(range.begin, radius); index < std::min(range.end + radius, values.size());
         ++index) {
        if (values[index] < least || values[index] < tops[index]) {
            continue;
        }
        const std::size_t rise = index;
        for (; index + 1 < values.size() && values[index + 1] == values[rise]; ++index) {
        }
        if (tops[index] == values[rise] && risesClearly(values, rise, 2 * reach)) {
            peaks.push_back({rise, index + 1});
        }
    }
    return peaks;
}

}  // namespace undertone
