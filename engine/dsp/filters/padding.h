#pragma once

// These fill `result` with the values from index `first` on, which may lie outside the series.

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <span>

#include "engine/dsp/filters/smoothing.h"

namespace undertone {

/// `outside(index)` supplies what the series lacks.
template <class Outside>
void copyPadded(std::span<const float> values, std::ptrdiff_t first, std::span<float> result, const Outside& outside) {
    const std::ptrdiff_t begin = std::clamp<std::ptrdiff_t>(-first, 0, std::ssize(result));
    const std::ptrdiff_t end = std::clamp(std::ssize(values) - first, begin, std::ssize(result));
    for (std::ptrdiff_t index = 0; index < begin; ++index) {
        result[index] = outside(first + index);
    }
    if (begin < end) {
        std::copy_n(&values[first + begin], end - begin, &result[begin]);
    }
    for (std::ptrdiff_t index = end; index < std::ssize(result); ++index) {
        result[index] = outside(first + index);
    }
}

inline void copyMirrored(std::span<const float> values, std::ptrdiff_t first, std::span<float> result) {
    copyPadded(values, first, result,
               [&](std::ptrdiff_t index) { return values[mirrored(std::abs(index), values.size())]; });
}

/// With zeros outside the series.
inline void copyShifted(std::span<const float> values, std::ptrdiff_t first, std::span<float> result) {
    copyPadded(values, first, result, [](std::ptrdiff_t) { return 0.0F; });
}

}  // namespace undertone
