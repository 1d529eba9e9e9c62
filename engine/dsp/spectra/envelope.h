#pragma once

#include <span>
#include <vector>

namespace undertone {

/// The trace with every frequency turned by 90°: the imaginary part of the analytic signal.
std::vector<float> hilbertTransform(std::span<const float> trace);

/// Adds the squared Hilbert envelope to `total`. Summed over components, its root is a receiver's envelope.
void addSquaredEnvelope(std::span<const float> trace, std::span<float> total);

}  // namespace undertone
