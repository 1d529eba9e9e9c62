#include "engine/events/series.h"

namespace undertone {

std::vector<float> movingMaximum(std::span<const float> values, std::size_t radius) {
    std::vector<float> result(values.begin(), values.end());
    std::vector<float> previous;
    // Each pass about doubles the reach.
    for (std::size_t reach = 0; reach < std::min(radius, values.size());) {
        const std::size_t step = std::min(reach + 1, radius - reach);
        previous = result;
        for (std::size_t index = 0; index + step < result.size(); ++index) {
            result[index] = std::max(result[index], previous[index + step]);
        }
        for (std::size_t index = step; index < result.size(); ++index) {
            result[index] = std::max(result[index], previous[index - step]);
        }
        reach += step;
    }
    return result;
}

}  // namespace undertone
