#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/catalog/ellipsoid.h"
#include "engine/catalog/event.h"
#include "engine/core/parameters.h"
#include "engine/source/relative_magnitude.h"
#include "engine/traveltime/velocity_model.h"

namespace undertone {

const std::vector<Parameter>& locatorParameters();

/// Geiger's method from a grid-search start, robust to bad picks. It takes milliseconds. Picks at stations that the
/// geometry lacks are left out. Throws a DataError that says why if the picks cannot fix a position.
Location locate(const std::vector<Pick>& picks, const Geometry& geometry, const VelocityModel& model,
                const Values& values = {});

/// When `wave` from the location reaches `receiver`.
Time predictArrival(const Location& location, const VelocityModel& model, Wave wave, const Position& receiver);

}  // namespace undertone
