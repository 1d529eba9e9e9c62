#pragma once

#include <cstddef>
#include <optional>

#include "engine/core/layout.h"
#include "engine/core/time.h"

namespace undertone {

struct SectionStyle {
    /// Automatic is variable area while the traces have room, and colour once they have not.
    enum class Mode { Automatic, Wiggle, VariableArea, Colour };
    /// How several components share the section. Overlaid ones are coloured wiggles on their receiver's line.
    enum class Arrangement { ByComponent, ByReceiver, Overlaid };

    Mode mode = Mode::Automatic;
    Arrangement arrangement = Arrangement::ByComponent;
    std::optional<Component> component;  ///< All if empty, or if the record lacks it.
    bool timeDown = true;
    double gain = 1;

    bool operator==(const SectionStyle&) const = default;
};

/// A place in a record, whatever the section's arrangement and shifts.
struct SectionPoint {
    std::size_t channel = 0;
    Time time;
};

}  // namespace undertone
