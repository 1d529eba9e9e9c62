// LaneEigensolver against Eigen's SelfAdjointEigenSolver, on sixteen Hermitian matrices in single precision. Eigen's
// solver keeps its memory between calls. The lanes form every vector, though the methods ask only for the first few.

#include <cstdio>
#include <random>

#include <Eigen/Eigenvalues>

#include "benchmarks/libraries/one_width.h"
#include "benchmarks/libraries/race.h"
#include "engine/dsp/linear_algebra/lane_eigensolver.cpp"  // NOLINT(bugprone-suspicious-include): see one_width.h

namespace undertone {
namespace {

/// The Gram matrix of noise with twice as many columns as rows.
Eigen::MatrixXcf gramOfNoise(int size, std::mt19937& random) {
    std::normal_distribution<float> normal;
    Eigen::MatrixXcf noise(size, 2 * size);
    std::generate_n(noise.data(), noise.size(), [&] { return std::complex{normal(random), normal(random)}; });
    return noise.lazyProduct(noise.adjoint());
}

bool printRow(int size) {
    std::mt19937 random(1);
    std::vector<Eigen::MatrixXcf> matrices;
    auto packed = Matrix<ComplexLanes>::forOverwrite(size, size);
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
        const Eigen::MatrixXcf& matrix = matrices.emplace_back(gramOfNoise(size, random));
        for (int cell = 0; cell < size * size; ++cell) {
            packed.flat()[cell].real[lane] = matrix(cell / size, cell % size).real();
            packed.flat()[cell].imaginary[lane] = matrix(cell / size, cell % size).imag();
        }
    }
    LaneEigensolver lanes(size);
    const auto byLanes = [&](LaneEigensolver::Want want) {
        std::ranges::copy(packed.flat(), lanes.matrix().data());
        lanes.solve(want);
        for (int rank = 0; rank < size && want == LaneEigensolver::Want::Vectors; ++rank) {
            lanes.vector(rank);
        }
    };
    Eigen::SelfAdjointEigenSolver<Eigen::MatrixXcf> eigen(size);
    const auto byEigen = [&](int options) {
        for (const Eigen::MatrixXcf& matrix : matrices) {
            eigen.compute(matrix, options);
        }
    };
    const std::vector<double> seconds =
        race({[&] { byLanes(LaneEigensolver::Want::ValuesOnly); }, [&] { byEigen(Eigen::EigenvaluesOnly); },
              [&] { byLanes(LaneEigensolver::Want::Vectors); }, [&] { byEigen(Eigen::ComputeEigenvectors); }});
    std::printf("| %d | %.0f | %.2f | %.0f | %.2f |\n", size, 1e6 * seconds[0], seconds[1] / seconds[0],
                1e6 * seconds[2], seconds[3] / seconds[2]);
    return std::abs(lanes.values().front().back() / eigen.eigenvalues()[size - 1] - 1) < 1e-4F;
}

}  // namespace
}  // namespace undertone

int main() {
    std::printf(
        "The time of Eigen %d.%d.%d over that of LaneEigensolver.\n\n"
        "| size | values: lanes (µs) | Eigen | vectors: lanes (µs) | Eigen |\n|---|---|---|---|---|\n",
        EIGEN_WORLD_VERSION, EIGEN_MAJOR_VERSION, EIGEN_MINOR_VERSION);
    // ssa has 12 rows by default, tensor a band of its window's bins, and mcwf 18 or 36 references, or at most 60.
    for (const int size : {6, 12, 18, 24, 36, 60}) {
        if (!undertone::printRow(size)) {
            std::puts("The two disagree, so the comparison is void.");
            return 1;
        }
    }
}
