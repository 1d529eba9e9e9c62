#pragma once

#include "engine/denoise/auto/frames.h"

namespace undertone::automatic {

/// Matches each receiver to the array's common wavelet about a rough arrival. The result is a smooth curve plus
/// as much static shift per receiver as the data supports. `traces` have noise of about unit variance in the
/// wavelet's band, and at least four receivers.
ArrivalTimes timeArrival(const Tile& tile, const Traces& traces, const ArrivalTimes& rough);

}  // namespace undertone::automatic
