#include "engine/catalog/ellipsoid.h"

#include <algorithm>

#include "engine/dsp/linear_algebra/vector3.h"

namespace undertone {
namespace {

/// The radius that holds a three-dimensional standard normal variable with probability `confidence`.
double confidenceRadius(double confidence) {
    double low = 0;
    double high = 10;
    for (int halving = 0; halving < 50; ++halving) {
        const double radius = (low + high) / 2;
        const double inside = std::erf(radius / std::numbers::sqrt2) -
                              std::sqrt(2 / std::numbers::pi) * radius * std::exp(-radius * radius / 2);
        (inside < confidence ? low : high) = radius;
    }
    return high;
}

}  // namespace

Ellipsoid confidenceEllipsoid(const Covariance& covariance, double confidence) {
    const PrincipalAxes axes(covariance);
    const double radius = confidenceRadius(confidence);
    Ellipsoid ellipsoid;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        ellipsoid.axes[axis] = {radius * std::sqrt(axes.values[axis]), orientationOf(axes.vectors[axis])};
    }
    return ellipsoid;
}

Covariance covarianceOf(const Ellipsoid& ellipsoid, double confidence) {
    const double radius = confidenceRadius(confidence);
    Covariance covariance{};
    for (const Ellipsoid::SemiAxis& axis : ellipsoid.axes) {
        addOuter(unitVector(axis.direction), std::pow(axis.length / radius, 2), covariance);
    }
    return covariance;
}

bool liesInEllipsoid(const Location& location, const Position& position, double confidence) {
    const Vector3 apart = vectorOf(position) - vectorOf(location.position);
    return dot(apart, PrincipalAxes(location.covariance).solve(apart, 1e-30)) <=
           std::pow(confidenceRadius(confidence), 2);
}

Ellipse confidenceEllipse(const Covariance& covariance, std::size_t first, std::size_t second, double confidence) {
    const double squaredRadius = -2 * std::log(1 - confidence);
    const double mean = (covariance[first][first] + covariance[second][second]) / 2;
    const double half = (covariance[first][first] - covariance[second][second]) / 2;
    const double reach = std::hypot(half, covariance[first][second]);
    return {std::sqrt(squaredRadius * (mean + reach)), std::sqrt(squaredRadius * std::max(mean - reach, 0.0)),
            std::atan2(covariance[first][second], half) / 2 / radiansPerDegree};
}

}  // namespace undertone
