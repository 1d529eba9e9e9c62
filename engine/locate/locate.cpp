// The library's functions for location, over the registry.

#include "engine/locate/locate.h"

#include "engine/locate/quality.h"
#include "engine/locate/registry.h"

namespace undertone {
namespace {

/// These functions keep to one locator, whichever is the default.
const Locator& releasedLocator() {
    return findLocator("geiger");
}

}  // namespace

const std::vector<Parameter>& locatorParameters() {
    static const std::vector<Parameter> parameters = numberParameters(releasedLocator().settings);
    return parameters;
}

Location locate(const std::vector<Pick>& picks, const Geometry& geometry, const VelocityModel& model,
                const Values& values) {
    const auto travelTimes = travelTimesThrough(model);
    Location location =
        releasedLocator().locate({.picks = picks}, {.geometry = &geometry, .travelTimes = travelTimes.get()},
                                 settingValuesOf(values, releasedLocator().settings, "locate"));
    location.relativeMagnitude = relativeMagnitude(picks, geometry, location.position);
    gradeLocation(location, {.picks = picks}, geometry);
    return location;
}

Time predictArrival(const Location& location, const VelocityModel& model, Wave wave, const Position& receiver) {
    return location.time.plusSeconds(model.trace(wave, location.position, receiver).seconds);
}

}  // namespace undertone
