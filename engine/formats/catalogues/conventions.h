#pragma once

// What other programs' formats have in common.

#include <string>
#include <string_view>

#include "engine/catalog/ellipsoid.h"

namespace undertone {

/// A name as part of a resource id: bytes other than ASCII letters, digits, '-', '.' and '_' become ~XX.
std::string escapeForId(std::string_view name);
/// "smi:local/undertone/event/NAME".
std::string eventIdFor(std::string_view name);
/// The name in one of our ids, or the last part of anyone else's.
std::string nameInId(std::string_view id);

/// An ellipsoid's attitude, in degrees. From its major axis north and its minor axis east, it is turned to the azimuth,
/// dipped by the plunge, and rolled clockwise about the major axis.
struct TaitBryanAngles {
    double azimuth = 0;
    double plunge = 0;
    double rotation = 0;
};
TaitBryanAngles anglesOf(const Ellipsoid& ellipsoid);
Ellipsoid ellipsoidOf(double major, double intermediate, double minor, const TaitBryanAngles& angles);

/// Begins QuakeML's methodID for Undertone's own pickers, locators and source measures.
constexpr std::string_view ownMethodPrefix = "smi:local/undertone/method/";

}  // namespace undertone
