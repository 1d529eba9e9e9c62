#pragma once

#include "engine/denoise/method.h"
#include "engine/denoise/morphology/scales.h"

namespace undertone {

using PerScale = std::array<std::vector<float>, scaleCount>;

/// The selected trace's scales with their weights, and its S-transform before and after. A scale that was not used
/// has no weights. Of a long trace, the plots show the stretch about the strongest arrival.
std::vector<Diagnostic> morphologyPlots(const MethodInput& input, const PerScale& scales, const PerScale& weights,
                                        std::span<const float> output, double period);

}  // namespace undertone
