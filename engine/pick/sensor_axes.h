#pragma once

#include <array>
#include <optional>

#include "engine/core/layout.h"
#include "engine/dsp/linear_algebra/vector3.h"

namespace undertone {

/// A three-component receiver's channels, in the order E, N, Z, and where each points. They are at right angles.
struct SensorAxes {
    std::array<std::size_t, 3> channels{};
    std::array<Vector3, 3> directions{};

    /// The ground's motion, given what the channels read.
    Vector3 motion(double east, double north, double vertical) const {
        return east * directions[0] + north * directions[1] + vertical * directions[2];
    }
};

/// Empty unless the receiver has exactly those three channels.
std::optional<SensorAxes> sensorAxesOf(const Layout& layout, std::size_t receiver);

}  // namespace undertone
