#pragma once

// Stacks of a value for each receiver along trial moveouts.

#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include "engine/core/matrix.h"

namespace undertone {

/// Parabolas with apexes from the line's middle to two apertures away, and total moveouts from 0 to `longest` in
/// steps of 1. Each row has every position's delay, and a mean of zero.
Matrix<float> parabolicMoveouts(std::span<const double> along, double longest);

/// For each column, the largest sum of `rows` along any moveout through it. Nothing lies beyond the rows' ends.
std::vector<float> bestStack(const Matrix<float>& rows, const Matrix<float>& moveouts);
/// The moveout that gives that sum at `column`.
std::size_t bestMoveout(const Matrix<float>& rows, const Matrix<float>& moveouts, std::size_t column);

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
