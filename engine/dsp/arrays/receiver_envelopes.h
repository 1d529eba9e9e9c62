#pragma once

#include <span>
#include <vector>

#include "engine/core/progress.h"
#include "engine/dsp/noise/conditioning.h"

namespace undertone {

/// One row per receiver: the root of the summed squared Hilbert envelopes of its live channels.
Traces receiverEnvelopes(const Conditioned& record, const Progress& progress = {});

/// Turns an envelope into robust z-scores, by the median and spread of its `quiet` samples.
void standardiseEnvelope(std::span<float> envelope, const std::vector<SampleRange>& quiet);

}  // namespace undertone
