#pragma once

#include <vector>

#include "engine/dsp/noise/conditioning.h"

namespace undertone {

/// For each receiver, its quiet stretches in order.
using QuietTime = std::vector<std::vector<SampleRange>>;

/// Finds when each receiver and its neighbours record only noise, for events about `frequency` hertz.
///
/// An event's coda can fill most of a record, so a median over time will not do: the base level is that of the
/// quietest 15% of the time nearby. Whatever rises clearly above it is loud until it has come back down.
QuietTime findQuietTime(const Conditioned& record, double frequency);

}  // namespace undertone
