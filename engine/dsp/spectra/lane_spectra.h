#pragma once

// Short-time spectra with the bins in lanes, for methods that solve one small problem per frequency.

#include <cstddef>
#include <span>

#include "engine/dsp/lanes/complex_lanes.h"
#include "engine/dsp/spectra/stft.h"

namespace undertone {

/// A row per group of `laneCount` bins and a column per frame. Lanes past the last bin are zero.
using LaneSpectra = Matrix<ComplexLanes>;

void analyseIntoLanes(Stft& stft, std::span<const float> trace, LaneSpectra& result);
void synthesiseFromLanes(Stft& stft, const LaneSpectra& groups, std::span<float> trace);

}  // namespace undertone
