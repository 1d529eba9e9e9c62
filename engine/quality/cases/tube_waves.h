#pragma once

#include <cstdint>

#include "engine/quality/cases.h"

namespace undertone::synthesis {

/// An event in a well with ringing channels, and the noise record before it. `peak` is in units of the incoherent
/// noise's rms.
CaseRecord noisyWell(std::uint64_t seed, double peak, bool hasTubeWaves);

}  // namespace undertone::synthesis
