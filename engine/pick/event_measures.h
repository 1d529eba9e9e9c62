#pragma once

// What is derived from an event in order to show it.

#include <cstddef>
#include <optional>

#include "engine/catalog/event.h"
#include "engine/core/gather.h"

namespace undertone {

/// The longest semi-axis of the 90% ellipsoid, in metres.
double locationError(const Covariance& covariance);

/// Whether the location leaves the pick out. `arrival` may be null.
bool isUnused(const Pick& pick, const Arrival* arrival);

/// Toward the event's location, or else along the receiver's P motion. Empty without three components or either.
std::optional<Orientation> towardSource(const Receiver& receiver, const Event& event);

/// A cycle and a half from `first`: until the strongest component has turned back three times, or has died down.
SampleRange firstCycles(const Gather& gather, const Receiver& receiver, std::size_t first);

}  // namespace undertone
