#pragma once

// Stacks of a table with a row for each receiver, along parabolas. Zeros lie beyond the rows' ends.

#include <cmath>
#include <cstddef>
#include <limits>
#include <span>
#include <vector>

#include "engine/core/matrix.h"
#include "engine/dsp/arrays/parabolas.h"

namespace undertone {

/// One row per parabola: `gain × Σ min(row(τ + delay), clip)` over the rows.
Matrix<float> stackAlong(const Matrix<float>& rows, const std::vector<Parabola>& parabolas, float gain = 1,
                         float clip = std::numeric_limits<float>::infinity());

/// The largest value in each column of `stackAlong`, without the memory for the others.
std::vector<float> bestStack(const Matrix<float>& rows, const std::vector<Parabola>& parabolas);
/// The first parabola with the largest sum through `column`, reading each row by `valueAt` at its exact delay.
const Parabola& bestParabola(const Matrix<float>& rows, const std::vector<Parabola>& parabolas, std::size_t column);

/// The value nearest to `position`, or 0 beyond the ends.
inline float valueAt(std::span<const float> row, double position) {
    return position > -0.5 && position < static_cast<double>(row.size()) - 0.5
               ? row[static_cast<std::size_t>(std::lround(position))]
               : 0;
}

/// Neighbouring rows summed into at most `most` groups, with each group's mean position.
struct GroupedRows {
    GroupedRows(const Matrix<float>& table, std::span<const double> positions, std::size_t most);

    Matrix<float> rows;
    std::vector<double> along;
};

}  // namespace undertone
