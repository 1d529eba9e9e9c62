#pragma once

// Cramer's rule, for inner loops whose matrices are far from singular. PrincipalAxes serves the others.

#include <cstddef>

#include "engine/dsp/linear_algebra/vector3.h"

namespace undertone {

inline Vector3 cofactorsOf(const Matrix3& matrix, std::size_t row) {
    const auto& a = matrix[(row + 1) % 3];
    const auto& b = matrix[(row + 2) % 3];
    return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

inline double determinantOf(const Matrix3& matrix) {
    return dot({matrix[0]}, cofactorsOf(matrix, 0));
}

inline Vector3 solveSymmetric(const Matrix3& matrix, const Vector3& right) {
    return 1 / determinantOf(matrix) *
           Vector3{dot(cofactorsOf(matrix, 0), right), dot(cofactorsOf(matrix, 1), right),
                   dot(cofactorsOf(matrix, 2), right)};
}

}  // namespace undertone
