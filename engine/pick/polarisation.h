#pragma once

// Particle motion and rotation. Angles are in degrees: azimuths clockwise from north, dips down from the horizontal.
// A channel without an orientation is taken to point east, north or up, as its component says.

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "engine/catalog/event.h"
#include "engine/core/gather.h"

namespace undertone {

struct Polarisation {
    double azimuth = 0;    ///< Of the end of the main axis that points down, 0 to 360.
    double dip = 0;        ///< 0 to 90.
    double linearity = 0;  ///< 1 − (λ₂ + λ₃) / 2λ₁: 1 for motion along a line, 0 for none preferred.
};

/// Empty unless the receiver has three components that move in `window`.
std::optional<Polarisation> polarisationOf(const Gather& gather, std::size_t receiver, SampleRange window);

/// The channels that were E, N and Z hold: E, N, Z; or T, R, Z; or T, Q, L. R points away from the source, T lies 90°
/// clockwise from it, L points along the ray, and Q is at right angles to both, upward for a level ray.
enum class Frame { Zne, Zrt, Lqt };

/// The direction from the receiver to the source: the back azimuth, and a dip that is positive for a source below.
Orientation directionTo(const Position& receiver, const Position& source);

/// Rotates every three-component receiver. `toSource` gives a receiver's direction to the source by its index; one
/// without a direction is left in ZNE. A gap in one component becomes a gap in all three.
Gather rotate(const Gather& gather, Frame frame,
              const std::function<std::optional<Orientation>(std::size_t)>& toSource = {});

struct SensorAzimuth {
    double azimuth = 0;  ///< Of the channel called north; the one called east lies 90° clockwise from it.
    double linearity = 0;
};
using SensorAzimuths = std::map<std::string, SensorAzimuth, std::less<>>;

/// Finds how each receiver's horizontals are turned, from the P picks of an explosion at `shot`. Receivers without
/// a position, a pick or horizontal motion are left out.
SensorAzimuths orientFromShot(const Gather& gather, const std::vector<Pick>& picks, const Position& shot);

/// The layout with those orientations, for Gather::withLayout.
LayoutPtr withSensorAzimuths(const Layout& layout, const SensorAzimuths& azimuths);

}  // namespace undertone
