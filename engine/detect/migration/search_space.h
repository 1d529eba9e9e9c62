#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "engine/catalog/event.h"
#include "engine/catalog/stage.h"
#include "engine/traveltime/travel_tables.h"

namespace undertone {

struct StackStation {
    std::string name;
    std::array<const TimeTable*, 2> tables{};  ///< Of P and S.

    const Vector3& position() const { return tables[0]->receiver(); }
};

/// What a user may say of where sources lie, in metres.
struct SearchBounds {
    std::optional<double> margin;  ///< Beyond the outermost stations.
    std::optional<double> shallowest;
    std::optional<double> deepest;
};

/// The stations that are stacked, and the box in which sources are sought.
struct SearchSpace {
    /// The context has tables for all of `names`. Throws UsageError if the bounds leave no room.
    SearchSpace(const std::vector<std::string>& names, const StageContext& context, const SearchBounds& bounds);

    Vector3 inside(Vector3 position) const;
    /// The stations' indices, the nearest first.
    std::vector<std::size_t> byDistance(const Vector3& position) const;
    /// When P from there reaches its first station, after the origin.
    double firstArrival(const Vector3& position) const;
    /// The part of a travel time in which the model can err differently for each station. From afar, the paths to
    /// an array are nearly one.
    double ownPart(Wave wave, double seconds) const {
        return std::min(std::abs(seconds), (wave == Wave::P ? 1 : 2) * crossing);
    }
    /// The most seconds from an event's first arrival to its last.
    double longestMoveout() const;

    std::vector<StackStation> stations;
    Vector3 low{};
    Vector3 high{};
    double aperture = 0;
    double margin = 0;
    double crossing = 0;  ///< The seconds that P takes over the aperture.
    /// The stations are in one vertical well. Times then fix no azimuth, and the box is a half-plane east of it.
    bool isAxial = false;
    /// The finest time that counts, such as the sampling interval. Everything else in seconds follows from it.
    double tick = 0;
};

/// Fewer stations cannot tell an event from chance.
constexpr std::size_t fewestStackStations = 3;

}  // namespace undertone
