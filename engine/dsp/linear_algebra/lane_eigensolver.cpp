// Householder reflections make each matrix tridiagonal, and implicit QL steps make that diagonal. Where the scalar
// algorithm branches, lanes take both ways and select.

#include "engine/dsp/linear_algebra/lane_eigensolver.h"

#include <cmath>

#include "engine/core/kernel.h"

namespace undertone {
namespace {

/// Divides by the largest entry, so that squares stay in range and tolerances can be absolute.
UNDERTONE_KERNEL void normaliseMatrix(Matrix<ComplexLanes>& matrix, Lanes& scale) {
    scale.fill(1e-35F);
    for (std::size_t row = 0; row < matrix.rows(); ++row) {
        matrix[row][row].imaginary = LaneVector{};
#pragma omp simd
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            const float entry = matrix[row][row].real[lane];
            scale[lane] = entry > scale[lane] ? entry : scale[lane];
        }
    }
    const LaneVector factor = 1 / asVector(scale);
    for (std::size_t row = 0; row < matrix.rows(); ++row) {
        for (ComplexLanes& entry : matrix[row].first(row + 1)) {
            entry = entry * factor;
        }
    }
}

/// Turns x into the u for which (I − uuᴴ)x = length·phase·e₁.
void makeReflector(std::span<ComplexLanes> x, Lanes& length, ComplexLanes& phase) {
    const ComplexLanes squares = innerProduct(x, x.data());
    Lanes factor;
#pragma omp simd
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
        const float real = x[0].real[lane];
        const float imaginary = x[0].imaginary[lane];
        const float first = std::sqrt(real * real + imaginary * imaginary);
        const float norm = std::sqrt(squares.real[lane]);
        phase.real[lane] = first > 1e-18F ? -real / first : -1;
        phase.imaginary[lane] = first > 1e-18F ? -imaginary / first : 0;
        length[lane] = norm > 1e-10F ? norm : 0;
        factor[lane] = norm > 1e-10F ? 1 / std::sqrt(norm * (norm + first)) : 0;
    }
    x[0] = x[0] + -phase * asVector(length);
    for (ComplexLanes& entry : x) {
        entry = entry * asVector(factor);
    }
}

/// A ← (I − uuᴴ)·A·(I − uuᴴ) on the lower triangle of the matrix's last rows and columns.
void reflectBothSides(Matrix<ComplexLanes>& matrix, std::span<const ComplexLanes> u, ComplexLanes* q) {
    const std::size_t first = matrix.rows() - u.size();
    for (std::size_t row = 0; row < u.size(); ++row) {
        const ComplexLanes* entries = &matrix[first + row][first];
        const ComplexLanes own = u[row];
        ComplexLanes total = own * entries[row].real;
        for (std::size_t column = 0; column < row; ++column) {
            const ComplexLanes entry = entries[column];
            addProduct(total, entry, u[column]);
            addProduct(q[column], conjugate(entry), own);
        }
        q[row] = total;
    }
    const LaneVector half = 0.5F * innerProduct(u, q).real;
    for (std::size_t row = 0; row < u.size(); ++row) {
        q[row] = u[row] * half + -q[row];
    }
    for (std::size_t row = 0; row < u.size(); ++row) {
        ComplexLanes* entries = &matrix[first + row][first];
        const ComplexLanes ownU = u[row];
        const ComplexLanes ownQ = q[row];
        for (std::size_t column = 0; column <= row; ++column) {
            ComplexLanes entry = entries[column];
            addProduct(entry, ownU, conjugate(q[column]));
            addProduct(entry, ownQ, conjugate(u[column]));
            entries[column] = entry;
        }
    }
}

/// Leaves each reflector to the right of the diagonal. `phases` is the diagonal matrix that makes the result real.
UNDERTONE_KERNEL void tridiagonalise(Matrix<ComplexLanes>& matrix, Lanes* diagonal, Lanes* beside, ComplexLanes* phases,
                                     ComplexLanes* scratch) {
    const std::size_t size = matrix.rows();
    phases[0] = {LaneVector{} + 1, LaneVector{}};
    for (std::size_t step = 0; step + 1 < size; ++step) {
        const std::span<ComplexLanes> reflector = matrix[step].subspan(step + 1);
        for (std::size_t index = 0; index < reflector.size(); ++index) {
            reflector[index] = matrix[step + 1 + index][step];
        }
        ComplexLanes phase;
        makeReflector(reflector, beside[step], phase);
        reflectBothSides(matrix, reflector, scratch);
        phases[step + 1] = ComplexLanes{};
        addProduct(phases[step + 1], phases[step], phase);
    }
    beside[size - 1] = {};
    for (std::size_t row = 0; row < size; ++row) {
        asVector(diagonal[row]) = matrix[row][row].real;
    }
}

/// The state of a QL step as it chases its bulge up each lane's unreduced block.
struct Chase {
    Lanes end;  ///< The block's last row.
    Lanes carry;
    Lanes sine;
    Lanes cosine;
    Lanes shift;
};

/// Finds the blocks that start at `top` and their Wilkinson shifts. Returns the last row of the longest.
std::size_t startChase(std::span<const Lanes> diagonal, const Lanes* beside, std::size_t top, Chase& chase) {
    constexpr float tolerance = 6e-8F;
    chase.end.fill(static_cast<float>(diagonal.size() - 1));
    chase.carry = diagonal.back();
    for (std::size_t row = diagonal.size() - 1; row-- > top;) {
        const auto place = static_cast<float>(row);
#pragma omp simd
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            const float here = diagonal[row][lane];
            const bool splits = std::abs(beside[row][lane]) <= tolerance * (std::abs(here) + 0.25F);
            chase.end[lane] = splits ? place : chase.end[lane];
            chase.carry[lane] = splits ? here : chase.carry[lane];
        }
    }
#pragma omp simd
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
        const float gap = (diagonal[top + 1][lane] - diagonal[top][lane]) / 2;
        const float square = beside[top][lane] * beside[top][lane];
        chase.carry[lane] +=
            square / (gap + std::copysign(std::sqrt(gap * gap + square) + 1e-30F, gap)) - diagonal[top][lane];
        chase.sine[lane] = chase.cosine[lane] = 1;
        chase.shift[lane] = 0;
    }
    return static_cast<std::size_t>(std::ranges::max(chase.end));
}

/// One plane rotation of rows `row` and `row + 1`. It is the identity in lanes whose block ends above them.
void chaseBulge(Lanes* diagonal, Lanes* beside, std::size_t row, Chase& chase, Lanes& sines, Lanes& cosines) {
    const auto place = static_cast<float>(row);
#pragma omp simd
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
        const bool active = place < chase.end[lane];
        const float bulge = chase.sine[lane] * beside[row][lane];
        const float kept = chase.cosine[lane] * beside[row][lane];
        const float radius = std::sqrt(bulge * bulge + chase.carry[lane] * chase.carry[lane]);
        const float inverse = 1 / radius;
        const float sine = radius > 1e-17F ? bulge * inverse : 0;
        const float cosine = radius > 1e-17F ? chase.carry[lane] * inverse : 1;
        const float below = diagonal[row + 1][lane] - chase.shift[lane];
        const float mixed = (diagonal[row][lane] - below) * sine + 2 * cosine * kept;
        const float coupling = place + 1 < chase.end[lane] ? radius : 0;
        beside[row + 1][lane] = active ? coupling : beside[row + 1][lane];
        diagonal[row + 1][lane] = active ? below + sine * mixed : diagonal[row + 1][lane];
        chase.shift[lane] = active ? sine * mixed : 0;
        chase.carry[lane] = active ? cosine * mixed - kept : chase.carry[lane];
        chase.sine[lane] = active ? sine : 1;
        chase.cosine[lane] = cosines[lane] = active ? cosine : 1;
        sines[lane] = active ? sine : 0;
    }
}

void rotateRows(std::span<Lanes> upper, Lanes* lower, const LaneVector& sine, const LaneVector& cosine) {
    for (std::size_t column = 0; column < upper.size(); ++column) {
        const LaneVector a = asVector(upper[column]);
        const LaneVector b = asVector(lower[column]);
        asVector(upper[column]) = cosine * a - sine * b;
        asVector(lower[column]) = sine * a + cosine * b;
    }
}

/// The rows of `rotations`, if it has columns, go from the identity to the eigenvectors.
UNDERTONE_KERNEL void diagonalise(std::span<Lanes> diagonal, Lanes* beside, Matrix<Lanes>& rotations) {
    constexpr int mostSteps = 30;
    Chase chase;
    Lanes sines;
    Lanes cosines;
    for (std::size_t top = 0; top + 1 < diagonal.size(); ++top) {
        for (int step = 0; step < mostSteps; ++step) {
            const std::size_t end = startChase(diagonal, beside, top, chase);
            if (end == top) {
                break;
            }
            for (std::size_t row = end; row-- > top;) {
                chaseBulge(diagonal.data(), beside, row, chase, sines, cosines);
                rotateRows(rotations[row], rotations[row + 1].data(), asVector(sines), asVector(cosines));
            }
            const auto place = static_cast<float>(top);
#pragma omp simd
            for (std::size_t lane = 0; lane < laneCount; ++lane) {
                diagonal[top][lane] -= chase.shift[lane];
                beside[top][lane] = place < chase.end[lane] ? chase.carry[lane] : 0;
            }
        }
    }
}

/// How many of the values come before `values[index]` when the largest is first and ties keep their order.
UNDERTONE_KERNEL void rankOf(std::span<const Lanes> values, std::size_t index, Lanes& rank) {
    Lanes count{};
    for (std::size_t other = 0; other < values.size(); ++other) {
        const float tie = other < index ? 1 : 0;
#pragma omp simd
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            const float equal = values[other][lane] == values[index][lane] ? tie : 0;
            count[lane] += values[other][lane] > values[index][lane] ? 1 : equal;
        }
    }
    rank = count;
}

UNDERTONE_KERNEL void undoReflections(const Matrix<ComplexLanes>& matrix, const ComplexLanes* phases,
                                      std::span<ComplexLanes> vector) {
    for (std::size_t row = 0; row < vector.size(); ++row) {
        vector[row] = phases[row] * vector[row].real;
    }
    for (std::size_t step = vector.size() - 1; step-- > 0;) {
        const std::span<const ComplexLanes> reflector = matrix[step].subspan(step + 1);
        addMultiple(reflector, -innerProduct(vector.subspan(step + 1), reflector.data()), &vector[step + 1]);
    }
}

UNDERTONE_KERNEL void formGram(const Matrix<ComplexLanes>& matrix, Matrix<ComplexLanes>& gram) {
    for (std::size_t row = 0; row < matrix.rows(); ++row) {
        for (std::size_t other = 0; other <= row; ++other) {
            gram[row][other] = innerProduct(matrix[row], matrix[other].data());
        }
    }
}

/// `total += gain·v·vᴴ·matrix`.
UNDERTONE_KERNEL void addProjection(const Matrix<ComplexLanes>& matrix, const ComplexLanes* vector, const Lanes& gain,
                                    std::span<ComplexLanes> projection, Matrix<ComplexLanes>& total) {
    std::ranges::fill(projection, ComplexLanes{});
    for (std::size_t row = 0; row < matrix.rows(); ++row) {
        addMultiple(matrix[row], conjugate(vector[row]), projection.data());
    }
    for (std::size_t row = 0; row < matrix.rows(); ++row) {
        addMultiple(projection, vector[row] * asVector(gain), total[row].data());
    }
}

}  // namespace

LaneEigensolver::LaneEigensolver(std::size_t size)
    : matrix_(Matrix<ComplexLanes>::forOverwrite(size, size)),
      phases_(size),
      vector_(size),
      diagonal_(size),
      beside_(size),
      values_(size),
      order_(size, laneCount) {}

void LaneEigensolver::solve(Want want) {
    const std::size_t size = matrix_.rows();
    rotations_.reshape(size, want == Want::Vectors ? size : 0);
    std::ranges::fill(rotations_.flat(), Lanes{});
    for (std::size_t row = 0; row < rotations_.columns(); ++row) {
        rotations_[row][row].fill(1);
    }
    Lanes scale;
    normaliseMatrix(matrix_, scale);
    tridiagonalise(matrix_, diagonal_.data(), beside_.data(), phases_.data(), vector_.data());
    diagonalise(diagonal_, beside_.data(), rotations_);
    sortValues(scale);
}

void LaneEigensolver::sortValues(const Lanes& scale) {
    for (std::size_t index = 0; index < diagonal_.size(); ++index) {
        Lanes ranks;
        rankOf(diagonal_, index, ranks);
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            const auto rank = static_cast<std::size_t>(static_cast<int>(ranks[lane]));
            order_[rank][lane] = index;
            values_[rank][lane] = std::max(diagonal_[index][lane], 0.0F) * scale[lane];
        }
    }
}

std::span<const ComplexLanes> LaneEigensolver::vector(std::size_t rank) {
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
        const std::span<const Lanes> source = rotations_[order_[rank][lane]];
        for (std::size_t row = 0; row < source.size(); ++row) {
            floatsOf(&vector_[row])[lane] = source[row][lane];
        }
    }
    undoReflections(matrix_, phases_.data(), vector_);
    return vector_;
}

std::span<const Lanes> LaneSvd::decompose(const Matrix<ComplexLanes>& matrix, LaneEigensolver::Want want) {
    formGram(matrix, solver_.matrix());
    solver_.solve(want);
    for (std::size_t rank = 0; rank < values_.size(); ++rank) {
        std::ranges::transform(solver_.values()[rank], values_[rank].begin(),
                               [](float square) { return std::sqrt(square); });
    }
    return values_;
}

void LaneSvd::shrink(Matrix<ComplexLanes>& matrix, std::span<const Lanes> gains) {
    projection_.resize(matrix.columns());
    rebuilt_.reshape(matrix.rows(), matrix.columns());
    std::ranges::fill(rebuilt_.flat(), ComplexLanes{});
    for (std::size_t rank = 0; rank < gains.size(); ++rank) {
        if (std::ranges::max(gains[rank]) > 0) {
            addProjection(matrix, solver_.vector(rank).data(), gains[rank], projection_, rebuilt_);
        }
    }
    matrix.swap(rebuilt_);
}

}  // namespace undertone
