#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "engine/traveltime/travel_times.h"

namespace undertone {

/// Seconds that are added to the model's travel times: positive where the ground below a station is slow.
struct StationCorrection {
    double p = 0;
    double s = 0;

    double& of(Wave wave) { return wave == Wave::P ? p : s; }
    double of(Wave wave) const { return wave == Wave::P ? p : s; }
    bool operator==(const StationCorrection&) const = default;
};

using StationCorrections = std::map<std::string, StationCorrection, std::less<>>;

struct PlacedCorrection {
    Position position;
    StationCorrection correction;
};

/// Adds a correction to every ray whose receiver stands exactly at its position. Several at one place are averaged.
std::unique_ptr<const TravelTimes> withCorrections(std::unique_ptr<const TravelTimes> times,
                                                   const std::vector<PlacedCorrection>& corrections);

}  // namespace undertone
