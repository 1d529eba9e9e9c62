#pragma once

#include <array>
#include <cstddef>

#include "engine/catalog/event.h"

namespace undertone {

struct Ellipsoid {
    struct SemiAxis {
        double length = 0;  ///< In metres.
        Orientation direction;
    };
    std::array<SemiAxis, 3> axes;  ///< The longest first.
};

/// The region that holds the true position with probability `confidence`.
Ellipsoid confidenceEllipsoid(const Covariance& covariance, double confidence = 0.9);
/// The covariance that has this ellipsoid.
Covariance covarianceOf(const Ellipsoid& ellipsoid, double confidence = 0.9);
bool liesInEllipsoid(const Location& location, const Position& position, double confidence = 0.9);

struct Ellipse {
    double major = 0;  ///< Semi-axes, in metres.
    double minor = 0;
    double angle = 0;  ///< Of the major axis, in degrees from the first coordinate toward the second.
};

/// The confidence region of two coordinates alone: 0 is x, 1 is y and 2 is depth.
Ellipse confidenceEllipse(const Covariance& covariance, std::size_t first, std::size_t second, double confidence = 0.9);

}  // namespace undertone
