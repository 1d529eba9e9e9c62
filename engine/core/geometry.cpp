#include "engine/core/geometry.h"

#include <GeographicLib/AzimuthalEquidistant.hpp>

namespace undertone {

Position toLocal(const GeoPoint& origin, const GeoPoint& point, double depth) {
    Position position{.depth = depth};
    GeographicLib::AzimuthalEquidistant().Forward(origin.latitude, origin.longitude, point.latitude, point.longitude,
                                                  position.x, position.y);
    return position;
}

GeoPoint toGeographic(const GeoPoint& origin, const Position& position) {
    GeoPoint point;
    GeographicLib::AzimuthalEquidistant().Reverse(origin.latitude, origin.longitude, position.x, position.y,
                                                  point.latitude, point.longitude);
    return point;
}

}  // namespace undertone
