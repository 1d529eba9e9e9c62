#pragma once

// The default picker: finds P and S on each station, or along the moveout of a line, and times their onsets.

#include "engine/pick/onsets/onset.h"
#include "engine/pick/picker.h"

namespace undertone {

/// An arrival's rms amplitude over the noise's, below which its onset is too vague to pick.
constexpr double usualLeastSnr = 1.6;

/// The pick at an onset of `traces`, which were made from `gather`, with its SNR, polarity and bearing.
Pick makePick(const Gather& gather, const OnsetTraces& traces, const PhaseOnset& found);

}  // namespace undertone
