#pragma once

// Positions are local and in metres: x east, y north, depth down from sea level or the local datum.

#include <cmath>
#include <functional>
#include <map>
#include <optional>
#include <string>

namespace undertone {

struct Position {
    double x = 0;
    double y = 0;
    double depth = 0;

    bool operator==(const Position&) const = default;
};

inline double distance(const Position& a, const Position& b) {
    return std::hypot(a.x - b.x, a.y - b.y, a.depth - b.depth);
}

/// Degrees on WGS 84.
struct GeoPoint {
    double latitude = 0;
    double longitude = 0;

    bool operator==(const GeoPoint&) const = default;
};

/// Where a sensor's positive axis points, in degrees: azimuth clockwise from north, dip down from the horizontal.
struct Orientation {
    double azimuth = 0;
    double dip = 0;

    bool operator==(const Orientation&) const = default;
};

/// The azimuthal equidistant projection about `origin`, in which north at the origin is +y.
Position toLocal(const GeoPoint& origin, const GeoPoint& point, double depth);
GeoPoint toGeographic(const GeoPoint& origin, const Position& position);

/// Where the receivers stand.
struct Geometry {
    std::map<std::string, Position, std::less<>> stations;
    std::optional<GeoPoint> origin;  ///< Of the local frame, if the positions were given as latitude and longitude.

    bool operator==(const Geometry&) const = default;
};

}  // namespace undertone
