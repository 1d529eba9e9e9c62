#pragma once

#include <cstddef>
#include <vector>

#include "engine/core/matrix.h"

namespace undertone::automatic {

/// The factor of a small symmetric positive matrix, of which only the lower triangle is read.
class Cholesky {
public:
    /// Elements further than `band` from the diagonal must be zero.
    explicit Cholesky(Matrix<double> matrix, std::size_t band = 1000);

    std::vector<double> solve(std::vector<double> values) const;
    double logDeterminant() const;

private:
    std::size_t firstIn(std::size_t row) const { return row - std::min(row, band_); }

    Matrix<double> lower_;
    std::size_t band_;
};

}  // namespace undertone::automatic
