#pragma once

#include <vector>

#include "engine/denoise/array/patchwork.h"

namespace undertone {

/// Each receiver's envelope in robust z-scores of its quiet time. A dead receiver's is zero.
Traces standardEnvelopes(const MethodInput& input);

Traces cutEnvelopes(const Traces& envelopes, const Patch& patch);

/// Each receiver's delay, in samples about a mean of zero, on the parabola that best fits the strongest arrival.
std::vector<int> strongestMoveout(const MethodInput& input, double period);

}  // namespace undertone
