#pragma once

#include "engine/traveltime/depth_profile.h"

namespace undertone {

/// The quickest path between two depths that lie `offset` apart horizontally. In the shadow of a slow layer, that
/// creeps along the fastest depth within reach, so every pair of points has an arrival.
Ray firstArrival(const DepthProfile& profile, double source, double receiver, double offset);

}  // namespace undertone
