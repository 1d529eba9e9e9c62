#pragma once

#include <memory>

#include "engine/traveltime/velocity_model.h"

namespace undertone {

/// First arrivals through some ground, for any thread. Stages ask this, and so do not depend on the kind of model.
class TravelTimes {
public:
    TravelTimes() = default;
    virtual ~TravelTimes() = default;
    TravelTimes(const TravelTimes&) = delete;
    TravelTimes& operator=(const TravelTimes&) = delete;

    virtual Ray trace(Wave wave, const Position& source, const Position& receiver) const = 0;
    /// The longest path, in metres, over which S can fall `seconds` behind P.
    virtual double longestPath(double seconds) const = 0;
};

std::unique_ptr<const TravelTimes> travelTimesThrough(VelocityModel model);

}  // namespace undertone
