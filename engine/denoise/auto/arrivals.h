#pragma once

#include <vector>

#include "engine/denoise/auto/frames.h"

namespace undertone::automatic {

/// Follows the strongest arrivals of a first estimate across the receivers, and times them on the data to a
/// fraction of a sample. They are in order and do not cross. `frames` follow no arrival.
std::vector<ArrivalTimes> findArrivals(const Frames& frames, const Traces& estimate);

}  // namespace undertone::automatic
