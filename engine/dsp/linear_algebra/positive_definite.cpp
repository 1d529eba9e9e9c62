// The sparse factorisation takes time in proportion to the rows of a banded matrix, of which auto solves hundreds for
// each arrival. The full matrices have a dozen rows at most, and gain too little to compile the dense one as well.

#include "engine/dsp/linear_algebra/positive_definite.h"

#include <algorithm>
#include <cmath>

#include <Eigen/SparseCholesky>

namespace undertone {

PositiveDefiniteSolution solvePositiveDefinite(const Matrix<double>& matrix, std::span<const double> target,
                                               std::optional<std::size_t> band) {
    // An upper triangle in its own order, with indices of this type, is what Eigen factors without a copy.
    using Sparse = Eigen::SparseMatrix<double, Eigen::ColMajor, Eigen::Index>;
    using Factor = Eigen::SimplicialLDLT<Sparse, Eigen::Upper, Eigen::NaturalOrdering<Eigen::Index>>;
    if (target.empty()) {
        return {};
    }
    const Eigen::Index size = std::ssize(target);
    const auto reach = static_cast<Eigen::Index>(band.value_or(target.size()));
    Sparse upper(size, size);
    upper.reserve(size * (reach + 1));
    double largest = 0;
    for (Eigen::Index column = 0; column < size; ++column) {
        upper.startVec(column);
        for (Eigen::Index row = std::max<Eigen::Index>(column - reach, 0); row <= column; ++row) {
            upper.insertBack(row, column) = matrix[column][row];
            largest = std::max(largest, std::abs(matrix[column][row]));
        }
    }
    upper.finalize();

    Factor factor(upper);
    const auto hasFailed = [&] { return factor.info() != Eigen::Success || (factor.vectorD().array() <= 0).any(); };
    double ridge = 1e-14 * largest + 1e-100;
    while (hasFailed() && std::isfinite(ridge)) {
        factor.setShift(ridge).compute(upper);
        ridge *= 100;
    }
    const Eigen::VectorXd values = factor.solve(Eigen::Map<const Eigen::VectorXd>(target.data(), size));
    return {{values.begin(), values.end()}, factor.vectorD().array().log().sum()};
}

}  // namespace undertone
