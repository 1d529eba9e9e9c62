#pragma once

#include "engine/dsp/noise/conditioning.h"

namespace undertone {

/// The conditioned gather after `bridgeLoneSpikes`.
Conditioned conditionAndDespike(const Gather& gather);

/// `recovered` with the fraction `residue` of what was removed put back. A denoiser leaves silence with stray
/// wavelets in it; with some of the noise restored, ratios to the noise level keep their meaning.
Gather withResidue(const Gather& raw, const Gather& recovered, double residue);

}  // namespace undertone
