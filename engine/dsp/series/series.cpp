#include "engine/dsp/series/series.h"

#include "engine/dsp/series/elementwise.h"

namespace undertone {

std::vector<float> movingMaximum(std::span<const float> values, std::size_t radius) {
    std::vector<float> result(values.begin(), values.end());
    std::vector<float> previous;
    // Each pass about doubles the reach.
    for (std::size_t reach = 0; reach < std::min(radius, values.size());) {
        const std::size_t step = std::min(reach + 1, radius - reach);
        previous = result;
        const std::span ahead = std::span(result).subspan(std::min(step, result.size()));
        largerOfEach(std::span(previous).last(ahead.size()), result, result);
        largerOfEach(ahead, previous, ahead);
        reach += step;
    }
    return result;
}

}  // namespace undertone
