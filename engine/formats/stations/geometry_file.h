#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/core/geometry.h"
#include "engine/core/time.h"

namespace undertone {

/// What StationXML says of one channel over one span of time.
struct SensorEpoch {
    std::string id;  ///< NETWORK.STATION.LOCATION.CHANNEL
    std::optional<Time> from;
    std::optional<Time> to;
    Position position;
    std::optional<Orientation> orientation;
};

struct Inventory {
    Geometry geometry;
    std::vector<SensorEpoch> sensors;
};

/// Reads a table of stations or StationXML, recognised by content. `unit` is "m", "km" or "ft", for columns that name
/// none; without it they are in metres, unless their values raise a doubt. Throws DataError or ChoiceNeeded.
Inventory readInventory(const std::filesystem::path& path, std::string_view unit = {});

inline Geometry readGeometry(const std::filesystem::path& path, std::string_view unit = {}) {
    return readInventory(path, unit).geometry;
}

/// The position of the station that `name` stands for. Letter case does not count, nor do a network or location
/// code that only one of the two names has, and "7" stands for the made-up name "R007".
class StationFinder {
public:
    explicit StationFinder(const Geometry& geometry);
    std::optional<Position> find(std::string_view name) const;

private:
    /// Empty where a name could stand for stations in different places.
    std::map<std::string, std::optional<Position>> exact_;
    std::map<std::string, std::optional<Position>> plain_;
    std::map<std::string, std::optional<Position>> shortened_;
};

/// The middle of some points, also across the 180th meridian: the origin of their local frame.
GeoPoint centreOf(const std::vector<GeoPoint>& points);

}  // namespace undertone
