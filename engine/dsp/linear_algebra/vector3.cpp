#include "engine/dsp/linear_algebra/vector3.h"

#include <Eigen/Eigenvalues>

namespace undertone {

void addOuter(const Vector3& a, double weight, Matrix3& total) {
    for (std::size_t row = 0; row < 3; ++row) {
        for (std::size_t column = 0; column < 3; ++column) {
            total[row][column] += weight * a[row] * a[column];
        }
    }
}

Vector3 meanOf(std::span<const Vector3> points) {
    Vector3 mean{};
    for (const Vector3& point : points) {
        mean = mean + 1 / static_cast<double>(points.size()) * point;
    }
    return mean;
}

Matrix3 scatterOf(std::span<const Vector3> points) {
    const Vector3 mean = meanOf(points);
    Matrix3 scatter{};
    for (const Vector3& point : points) {
        addOuter(point - mean, 1 / static_cast<double>(points.size()), scatter);
    }
    return scatter;
}

Vector3 unitVector(const Orientation& direction) {
    const double azimuth = direction.azimuth * radiansPerDegree;
    const double dip = direction.dip * radiansPerDegree;
    return {std::sin(azimuth) * std::cos(dip), std::cos(azimuth) * std::cos(dip), std::sin(dip)};
}

Orientation orientationOf(const Vector3& vector) {
    return {std::fmod(std::atan2(vector[0], vector[1]) / radiansPerDegree + 360, 360),
            std::atan2(vector[2], std::hypot(vector[0], vector[1])) / radiansPerDegree};
}

PrincipalAxes::PrincipalAxes(const Matrix3& matrix) {
    const Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> solver(
        Eigen::Matrix3d::NullaryExpr([&](Eigen::Index row, Eigen::Index column) { return matrix[row][column]; }));
    for (int axis = 0; axis < 3; ++axis) {
        const auto column = solver.eigenvectors().col(2 - axis);
        values[axis] = std::max(solver.eigenvalues()[2 - axis], 0.0);
        vectors[axis] = (column[2] < 0 ? -1 : 1) * Vector3{column[0], column[1], column[2]};
    }
}

Vector3 PrincipalAxes::solve(const Vector3& right, double damping) const {
    Vector3 result{};
    for (std::size_t axis = 0; axis < 3; ++axis) {
        result = result + dot(vectors[axis], right) / (values[axis] + damping) * vectors[axis];
    }
    return result;
}

}  // namespace undertone
