#pragma once

// Samples that are gaps in either gather are left out.

#include <vector>

#include "engine/core/gather.h"

namespace undertone {

/// How near an estimate is to a known signal, over the whole gather.
struct Score {
    double mse = 0;
    double mae = 0;
    double snr = 0;   ///< 10·log₁₀(Σ truth² / Σ error²), in dB.
    double psnr = 0;  ///< 10·log₁₀(peak truth² / mse), in dB.
    double correlation = 0;
};

/// Throws DataError if the shapes differ.
Score score(const Gather& truth, const Gather& estimate);

/// Without a truth: per channel, the power in the signal window over that in the noise window, in dB, both taken about
/// the noise window's mean. NaN for a dead channel.
std::vector<double> windowSnr(const Gather& gather, SampleRange signal, SampleRange noise);

struct SnrWindows {
    SampleRange signal;
    SampleRange noise;
};

/// The loudest and the quietest tenth of the record, with every channel counting equally.
SnrWindows findSnrWindows(const Gather& gather);

/// The median of the finite values, or NaN.
double medianSnr(std::vector<double> values);

}  // namespace undertone
