#include "engine/dsp/filters/resampling.h"

#include <algorithm>
#include <cmath>

namespace undertone {

void resampleLinearly(std::span<const float> values, std::span<float> result) {
    for (std::size_t index = 0; index < result.size(); ++index) {
        const float place = static_cast<float>(index * (values.size() - 1)) / static_cast<float>(result.size() - 1);
        const std::size_t lower = std::min(static_cast<std::size_t>(place), values.size() - 2);
        result[index] = std::lerp(values[lower], values[lower + 1], place - static_cast<float>(lower));
    }
}

}  // namespace undertone
