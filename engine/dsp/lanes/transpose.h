#pragma once

#include <cstddef>
#include <cstdint>

#include "engine/core/matrix.h"

namespace undertone {

/// Copies `from[row × fromStride + column]` to `to[column × toStride + row]`.
void transpose(const float* from, std::size_t fromStride, std::size_t rows, std::size_t columns, float* to,
               std::size_t toStride);
void transpose(const std::uint32_t* from, std::size_t fromStride, std::size_t rows, std::size_t columns,
               std::uint32_t* to, std::size_t toStride);

inline void transpose(const Matrix<float>& from, Matrix<float>& to) {
    to.reshape(from.columns(), from.rows());
    transpose(from.data(), from.columns(), from.rows(), from.columns(), to.data(), to.columns());
}

}  // namespace undertone
