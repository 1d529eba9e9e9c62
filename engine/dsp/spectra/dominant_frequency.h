#pragma once

#include "engine/dsp/noise/conditioning.h"

namespace undertone {

/// The frequency in hertz about which the record's transient energy lies, or a twentieth of the rate if it has none.
/// Windows throughout the engine follow its period.
double dominantFrequency(const Conditioned& record);

}  // namespace undertone
