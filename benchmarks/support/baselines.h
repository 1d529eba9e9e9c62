#pragma once

// Filters that are given the truth: yardsticks for methods, and of no use on field data. The gathers have no gaps.

#include "engine/core/gather.h"

namespace undertone {

/// A zero-phase Butterworth band-pass of order 4, with the corners that bring `noisy` nearest to `clean`.
Gather bestBandpass(const Gather& clean, const Gather& noisy);

/// The Wiener gain from each channel's true spectrogram and the mean noise power, under the best window of 32 to
/// 1,024 samples. It bounds what a filter of single traces can do, but not what an array can.
Gather oracleWiener(const Gather& clean, const Gather& noisy);

}  // namespace undertone
