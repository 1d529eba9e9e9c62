#include "engine/denoise/auto/cholesky.h"

#include <cmath>

namespace undertone::automatic {

Cholesky::Cholesky(Matrix<double> matrix, std::size_t band) : lower_(std::move(matrix)), band_(band) {
    for (std::size_t row = 0; row < lower_.rows(); ++row) {
        for (std::size_t column = firstIn(row); column <= row; ++column) {
            double rest = lower_[row][column];
            // Rounding can push a pivot of a nearly singular matrix below zero.
            const double least = 1e-14 * std::abs(rest) + 1e-100;
            for (std::size_t inner = firstIn(row); inner < column; ++inner) {
                rest -= lower_[row][inner] * lower_[column][inner];
            }
            lower_[row][column] = column < row ? rest / lower_[column][column] : std::sqrt(std::max(rest, least));
        }
    }
}

std::vector<double> Cholesky::solve(std::vector<double> values) const {
    for (std::size_t row = 0; row < values.size(); ++row) {
        for (std::size_t column = firstIn(row); column < row; ++column) {
            values[row] -= lower_[row][column] * values[column];
        }
        values[row] /= lower_[row][row];
    }
    for (std::size_t row = values.size(); row-- > 0;) {
        values[row] /= lower_[row][row];
        for (std::size_t column = firstIn(row); column < row; ++column) {
            values[column] -= lower_[row][column] * values[row];
        }
    }
    return values;
}

double Cholesky::logDeterminant() const {
    double total = 0;
    for (std::size_t row = 0; row < lower_.rows(); ++row) {
        total += 2 * std::log(lower_[row][row]);
    }
    return total;
}

}  // namespace undertone::automatic
