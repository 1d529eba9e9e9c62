#pragma once

// Vectors run east, north and down, as positions do.

#include <array>
#include <cmath>
#include <numbers>
#include <span>

#include "engine/core/geometry.h"

namespace undertone {

constexpr double radiansPerDegree = std::numbers::pi / 180;

struct Vector3 : std::array<double, 3> {};
using Matrix3 = std::array<std::array<double, 3>, 3>;

inline Vector3 operator+(const Vector3& a, const Vector3& b) {
    return {a[0] + b[0], a[1] + b[1], a[2] + b[2]};
}
inline Vector3 operator*(double factor, const Vector3& a) {
    return {factor * a[0], factor * a[1], factor * a[2]};
}
inline Vector3 operator-(const Vector3& a, const Vector3& b) {
    return a + -1 * b;
}
inline double dot(const Vector3& a, const Vector3& b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}
inline double length(const Vector3& a) {
    return std::sqrt(dot(a, a));
}
inline Vector3 vectorOf(const Position& position) {
    return {position.x, position.y, position.depth};
}
inline Position positionOf(const Vector3& vector) {
    return {vector[0], vector[1], vector[2]};
}

/// `total += weight × a·aᵀ`.
void addOuter(const Vector3& a, double weight, Matrix3& total);

Vector3 meanOf(std::span<const Vector3> points);
/// The covariance of the points about their mean.
Matrix3 scatterOf(std::span<const Vector3> points);

Vector3 unitVector(const Orientation& direction);
/// With an azimuth from 0 to 360.
Orientation orientationOf(const Vector3& vector);

/// The eigenvalues of a symmetric matrix, the largest first, and their unit vectors, none of which points up.
struct PrincipalAxes {
    explicit PrincipalAxes(const Matrix3& matrix);

    /// Solves (matrix + damping·I)·x = right.
    Vector3 solve(const Vector3& right, double damping) const;

    std::array<double, 3> values{};
    std::array<Vector3, 3> vectors{};
};

}  // namespace undertone
