#pragma once

// Smoothers mirror their edges, without repeating the end value. No output may be its own input.

#include <cstddef>
#include <span>

#include "engine/core/matrix.h"

namespace undertone {

/// Where `index` falls when a series of `size` values is mirrored at its ends.
inline std::size_t mirrored(std::size_t index, std::size_t size) {
    if (index < size || size < 2) {
        return index < size ? index : 0;
    }
    index = index > 2 * (size - 1) ? index % (2 * (size - 1)) : index;
    return index < size ? index : 2 * (size - 1) - index;
}

/// The mean over 2·radius + 1 values, in time that grows only with log(radius). It never turns powers negative.
void movingMean(std::span<const float> values, std::size_t radius, std::span<float> result);
/// That mean taken twice, which weighs the values by a triangle. Here `result` may be `values`.
void triangleMean(std::span<const float> values, std::size_t radius, std::span<float> result);

/// Three-point means, with weight `side` on each neighbour: ¼ for a triangle, ⅓ for a box.
void smoothThree(std::span<const float> values, float side, std::span<float> result);
void smoothWithinRows(const Matrix<float>& table, float side, Matrix<float>& result);
void smoothAcrossRows(const Matrix<float>& table, float side, Matrix<float>& result);

}  // namespace undertone
