#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "engine/core/parameters.h"
#include "engine/events/event.h"
#include "engine/events/velocity_model.h"

namespace undertone {

const std::vector<Parameter>& locatorParameters();

/// Geiger's method from a grid-search start, robust to bad picks. It takes milliseconds. Picks at stations that the
/// geometry lacks are left out. Throws a DataError that says why if the picks cannot fix a position.
Location locate(const std::vector<Pick>& picks, const Geometry& geometry, const VelocityModel& model,
                const Values& values = {});

/// When `wave` from the location reaches `receiver`.
Time predictArrival(const Location& location, const VelocityModel& model, Wave wave, const Position& receiver);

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

/// The median over stations of log₁₀(amplitude × distance in km), from the picks that have an amplitude.
std::optional<double> relativeMagnitude(const std::vector<Pick>& picks, const Geometry& geometry,
                                        const Position& source);

}  // namespace undertone
