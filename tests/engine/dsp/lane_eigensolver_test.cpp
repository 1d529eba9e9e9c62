#include "engine/dsp/linear_algebra/lane_eigensolver.h"

#include <complex>

#include <gtest/gtest.h>

#include "engine/dsp/noise/random.h"

namespace undertone {
namespace {

using Want = LaneEigensolver::Want;

std::complex<double> inLane(const ComplexLanes& value, std::size_t lane) {
    return {value.real[lane], value.imaginary[lane]};
}

/// Lane 0 is zero, lane 1 has equal singular values, and the others have ranks and scales of their own.
Matrix<ComplexLanes> awkwardMatrices(std::size_t rows, std::size_t columns) {
    auto matrices = Matrix<ComplexLanes>::forOverwrite(rows, columns);
    Random random(rows);
    for (std::size_t row = 0; row < rows; ++row) {
        for (std::size_t column = 0; column < columns; ++column) {
            ComplexLanes entry{};
            entry.imaginary[1] = row == column ? 3 : 0;
            for (std::size_t lane = 2; lane < laneCount; ++lane) {
                const bool blank = (lane < 8 && column >= lane - 1) || (lane == 8 && row % 2 == 1);
                const double scale = blank ? 0 : std::pow(10, static_cast<double>(lane) - 8);
                entry.real[lane] = static_cast<float>(scale * random.normal());
                entry.imaginary[lane] = static_cast<float>(scale * random.normal());
            }
            matrices[row][column] = entry;
        }
    }
    return matrices;
}

void expectEigenpair(const Matrix<ComplexLanes>& gram, std::span<const ComplexLanes> vector, std::size_t lane,
                     double value, double largest) {
    double length = 0;
    for (std::size_t row = 0; row < gram.rows(); ++row) {
        std::complex<double> product;
        for (std::size_t column = 0; column < gram.rows(); ++column) {
            product += inLane(gram[row][column], lane) * inLane(vector[column], lane);
        }
        ASSERT_LE(std::abs(product - value * inLane(vector[row], lane)), 1e-5 * largest) << "lane " << lane;
        length += std::norm(inLane(vector[row], lane));
    }
    ASSERT_NEAR(length, 1, 1e-4);
}

TEST(LaneEigensolver, FindsSortedEigenpairsOfAnyRankAndScale) {
    for (const std::size_t size : {1, 2, 3, 7, 20}) {
        const Matrix<ComplexLanes> data = awkwardMatrices(size, 24);
        auto gram = Matrix<ComplexLanes>::forOverwrite(size, size);
        for (std::size_t cell = 0; cell < gram.size(); ++cell) {
            gram.flat()[cell] = innerProduct(data[cell / size], data[cell % size].data());
        }
        LaneEigensolver solver(size);
        solver.matrix() = gram;
        solver.solve(Want::Vectors);
        for (std::size_t rank = 0; rank < size; ++rank) {
            const std::span<const ComplexLanes> vector = solver.vector(rank);
            for (std::size_t lane = 0; lane < laneCount; ++lane) {
                expectEigenpair(gram, vector, lane, solver.values()[rank][lane], solver.values()[0][lane]);
                EXPECT_LE(solver.values()[rank][lane], solver.values()[rank == 0 ? 0 : rank - 1][lane]);
            }
        }
    }
}

TEST(LaneSvd, GainsOfOneRebuildTheMatrix) {
    const Matrix<ComplexLanes> original = awkwardMatrices(9, 14);
    Matrix<ComplexLanes> rebuilt = original;
    LaneSvd svd(9);
    const Lanes largest = svd.decompose(rebuilt, Want::Vectors)[0];
    EXPECT_FLOAT_EQ(largest[1], 3);
    std::vector<Lanes> gains(9);
    std::ranges::for_each(gains, [](Lanes& gain) { gain.fill(1); });
    svd.shrink(rebuilt, gains);
    for (std::size_t cell = 0; cell < original.size(); ++cell) {
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            ASSERT_LE(std::abs(inLane(rebuilt.flat()[cell], lane) - inLane(original.flat()[cell], lane)),
                      1e-5 * largest[lane]);
        }
    }
}

}  // namespace
}  // namespace undertone
