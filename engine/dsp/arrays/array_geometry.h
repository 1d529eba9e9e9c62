#pragma once

// What detectors and pickers need to know of an array's shape.

#include <cstddef>
#include <vector>

#include "engine/core/layout.h"

namespace undertone {

/// The receivers in their order along a well or line.
struct ReceiverLine {
    std::vector<std::size_t> receivers;
    std::vector<double> along;  ///< From 0 upward: in metres, or in receivers where there is no geometry.
    bool measured = false;
    bool isWell = false;  ///< It runs more down than across.

    double aperture() const { return along.back(); }
};

ReceiverLine receiverLine(const Layout& layout);

/// Whether arrivals can be followed from receiver to receiver: a well or line of six or more, closely spaced.
bool isDenseLine(const Layout& layout);

/// How many receivers must agree on an event.
std::size_t usualCoincidence(std::size_t receivers);
/// The seconds that an arrival takes to reach that many receivers.
double coincidenceSeconds(const Layout& layout, std::size_t receivers);
/// The seconds within which an event's P and S arrivals are expected.
double usualEventSeconds(const Layout& layout);
/// Those, moved toward the `seen` seconds that events kept the receivers active, as far as the geometry leaves doubt.
double fittedEventSeconds(const Layout& layout, double seen);

}  // namespace undertone
