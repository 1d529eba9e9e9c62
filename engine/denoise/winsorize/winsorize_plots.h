#pragma once

#include <vector>

#include "engine/denoise/method.h"
#include "engine/dsp/spectra/stft.h"

namespace undertone {

/// The share of energy that was removed, by time, by frequency and on the selected trace; then the SNR.
std::vector<Diagnostic> resetPlots(const MethodInput& input, const Traces& output, const Stft& framing);

}  // namespace undertone
