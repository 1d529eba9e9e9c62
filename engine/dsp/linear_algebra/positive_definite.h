#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "engine/core/matrix.h"

namespace undertone {

struct PositiveDefiniteSolution {
    std::vector<double> values;
    double logDeterminant = 0;  ///< Of the matrix.
};

/// Solves `matrix × values = target` by Eigen's Cholesky factorisation. Only the lower triangle is read, and of that
/// only what lies within `band` of the diagonal. A matrix that rounding has left singular gets a slight ridge.
PositiveDefiniteSolution solvePositiveDefinite(const Matrix<double>& matrix, std::span<const double> target,
                                               std::optional<std::size_t> band = {});

}  // namespace undertone
