#pragma once

// Noise that a power spectrum describes badly. Each kind is looked for, and left alone unless it is clearly there.

#include "engine/dsp/noise/noise_model.h"

namespace undertone::automatic {

// `period` is the events' dominant one, in samples. Each returns whether it changed the record.

/// Bridges samples that stand far above everything about them and are too brief to be part of a wave.
bool removeSpikes(Conditioned& record, double period);

/// Subtracts narrow spectral lines that last from the first sample to the last: hum and resonances.
bool removeRinging(Conditioned& record, double period);

/// Subtracts what reaches all channels of a large one-component array at once, as a fibre's stripes do.
bool removeCommonMode(Conditioned& record, double period);

/// The share of the noise's power that another receiver predicts, for the upper quartile of channels.
double noiseCoherence(const Conditioned& record, const NoiseModel& noise, double period);

}  // namespace undertone::automatic
