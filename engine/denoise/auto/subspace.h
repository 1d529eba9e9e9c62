#pragma once

// Linear combinations of channels.

#include <cstddef>
#include <span>
#include <vector>

#include "engine/core/matrix.h"

namespace undertone::automatic {

enum class Write { Replace, Add };

/// `to[i] = Σ weights[i][j] × from[j]` over `count` values. No output may be an input.
void combineRows(const Matrix<float>& weights, std::span<const float* const> from, std::span<float* const> to,
                 std::size_t count, Write write = Write::Replace);

/// Adds the dot product of every two rows of `count` values to `gram`.
void addGram(std::span<const float* const> rows, std::size_t count, Matrix<float>& gram);

/// The strongest few patterns across channels.
struct Patterns {
    Matrix<float> vectors;         ///< Orthonormal rows, or zero where there is no further pattern.
    std::vector<float> strengths;  ///< Their eigenvalues, relative to the trace.
};

/// The leading eigenvectors by subspace iteration. Unlike a full solver it changes smoothly with its input where
/// eigenvalues are nearly equal, which the estimate of risk relies on.
Patterns leadingPatterns(const Matrix<float>& gram, std::size_t count);

/// The orthogonal matrix nearest to a 3 × 3 one.
Matrix<float> nearestRotation(const Matrix<float>& matrix);

}  // namespace undertone::automatic
