#pragma once

#include <cstddef>

#include "engine/core/matrix.h"
#include "engine/dsp/spectra/fft.h"

namespace undertone {

/// The amplitude of the rank-1 HOSVD approximation of a stack of spectra, as the rms over its slices: bins × frames.
/// `byBin` has a row per bin, in which each slice's `frames` follow those of the slice before.
Matrix<float> rankOneAmplitude(const Matrix<Complex>& byBin, std::size_t frames);

}  // namespace undertone
