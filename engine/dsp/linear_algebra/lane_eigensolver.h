#pragma once

// Array methods need thousands of small decompositions. A library solves them one by one and leaves the vector
// units idle, so these solve `laneCount` at once. No lane's result depends on the other lanes.

#include <cstddef>
#include <span>
#include <vector>

#include "engine/dsp/lanes/complex_lanes.h"

namespace undertone {

/// Eigenvalues and eigenvectors of Hermitian, positive semi-definite matrices, to about 10⁻⁶ of the largest value.
class LaneEigensolver {
public:
    enum class Want { ValuesOnly, Vectors };

    explicit LaneEigensolver(std::size_t size);

    /// Fill the diagonal and what lies below it. `solve` spoils it.
    Matrix<ComplexLanes>& matrix() { return matrix_; }
    void solve(Want want);
    /// Largest first, and never negative.
    std::span<const Lanes> values() const { return values_; }
    /// The unit vector of `values()[rank]`, good until the next call. Only the vectors asked for cost time.
    std::span<const ComplexLanes> vector(std::size_t rank);

private:
    void sortValues(const Lanes& scale);

    Matrix<ComplexLanes> matrix_;
    std::vector<ComplexLanes> phases_;
    std::vector<ComplexLanes> vector_;
    std::vector<Lanes> diagonal_;
    std::vector<Lanes> beside_;
    Matrix<Lanes> rotations_;
    std::vector<Lanes> values_;
    Matrix<std::size_t> order_;
};

/// Singular values of matrices with few rows, by way of their Gram matrices.
class LaneSvd {
public:
    explicit LaneSvd(std::size_t rows) : solver_(rows), values_(rows) {}

    /// Returns the singular values, largest first.
    std::span<const Lanes> decompose(const Matrix<ComplexLanes>& matrix, LaneEigensolver::Want want);
    /// Multiplies the first singular values of the matrix just decomposed by `gains`, and drops the others.
    void shrink(Matrix<ComplexLanes>& matrix, std::span<const Lanes> gains);

private:
    LaneEigensolver solver_;
    std::vector<Lanes> values_;
    std::vector<ComplexLanes> projection_;
    Matrix<ComplexLanes> rebuilt_;
};

}  // namespace undertone
