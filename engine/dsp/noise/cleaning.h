#pragma once

#include "engine/dsp/noise/conditioning.h"

namespace undertone {

/// Copies a trace without its one-sample spikes and dropouts, which whitening would turn into arrivals.
void bridgeLoneSpikes(std::span<const float> trace, std::span<float> result);
/// The conditioned gather without them.
Conditioned conditionAndDespike(const Gather& gather);

/// `recovered` with the fraction `residue` of what was removed put back. A denoiser leaves silence with stray
/// wavelets in it; with some of the noise restored, ratios to the noise level keep their meaning.
Gather withResidue(const Gather& raw, const Gather& recovered, double residue);

}  // namespace undertone
