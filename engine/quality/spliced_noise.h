#pragma once

#include <cstdint>

#include "engine/dsp/noise/noise_model.h"

namespace undertone {

/// Noise as long as the record, cross-faded from random pieces of what the noise model learns from. All channels
/// take a piece from the same time wherever they are quiet together, which keeps hum and coherent noise as they are.
Traces spliceNoise(const Conditioned& record, const NoiseModel& noise, std::uint64_t seed);

}  // namespace undertone
