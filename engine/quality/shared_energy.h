#pragma once

#include "engine/core/gather.h"

namespace undertone {

/// The sum over the channels of the products of `a` and `b` about their means, without gaps.
double sharedEnergy(const Gather& a, const Gather& b);

}  // namespace undertone
