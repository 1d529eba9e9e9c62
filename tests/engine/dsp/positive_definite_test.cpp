#include "engine/dsp/linear_algebra/positive_definite.h"

#include <cmath>
#include <numeric>

#include <gtest/gtest.h>

#include "engine/dsp/noise/random.h"

namespace undertone {
namespace {

void expectSolvesARandomSystem(std::size_t size, std::optional<std::size_t> band, Random& random) {
    const auto isRead = [&](std::size_t row, std::size_t column) {
        return column <= row && row - column <= band.value_or(size);
    };
    Matrix<double> root(size, size);
    std::vector<double> truth(size);
    double logDeterminant = 0;
    for (std::size_t row = 0; row < size; ++row) {
        for (std::size_t column = 0; column < row; ++column) {
            root[row][column] = isRead(row, column) ? random.uniform(-0.3, 0.3) : 0;
        }
        root[row][row] = random.uniform(1, 3);
        logDeterminant += 2 * std::log(root[row][row]);
        truth[row] = random.normal();
    }
    Matrix<double> matrix(size, size);
    std::vector<double> target(size);
    for (std::size_t row = 0; row < size; ++row) {
        for (std::size_t column = 0; column < size; ++column) {
            const double entry = std::inner_product(root[row].begin(), root[row].end(), root[column].begin(), 0.0);
            matrix[row][column] = isRead(row, column) ? entry : std::nan("");
            target[row] += entry * truth[column];
        }
    }
    const PositiveDefiniteSolution solution = solvePositiveDefinite(matrix, target, band);
    EXPECT_NEAR(solution.logDeterminant, logDeterminant, 1e-10);
    for (std::size_t row = 0; row < size; ++row) {
        ASSERT_NEAR(solution.values[row], truth[row], 1e-10) << size;
    }
}

TEST(PositiveDefinite, SolvesFullAndBandedSystemsFromTheirLowerTriangle) {
    Random random(1);
    for (const std::size_t size : {1, 2, 5, 12, 64}) {
        for (const std::optional<std::size_t> band : {std::optional<std::size_t>(), {0}, {3}}) {
            expectSolvesARandomSystem(size, band, random);
        }
    }
}

TEST(PositiveDefinite, StillSolvesWhatRoundingLeftSingular) {
    for (const double corner : {1.0, 1 - 1e-13}) {
        Matrix<double> matrix(2, 2, 1);
        matrix[1][1] = corner;
        const PositiveDefiniteSolution solution = solvePositiveDefinite(matrix, std::vector{2.0, 2.0});
        EXPECT_NEAR(solution.values[0] + solution.values[1], 2, 1e-6);
        EXPECT_TRUE(std::isfinite(solution.logDeterminant));
    }
    EXPECT_EQ(solvePositiveDefinite(Matrix<double>(2, 2), std::vector{0.0, 0.0}).values, std::vector(2, 0.0));
    EXPECT_TRUE(solvePositiveDefinite({}, {}).values.empty());
}

}  // namespace
}  // namespace undertone
