#pragma once

// Seeded records with a known truth: the demo, and the tests' data.

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "engine/core/gather.h"

namespace undertone {

struct SyntheticEvent {
    Position source{240, 320, 1720};
    double originSeconds = 0.1;
    /// Mxx, Myy, Mzz, Mxy, Mxz, Myz, with x east, y north and z up.
    std::array<double, 6> momentTensor{0, 0, 0, 1, 0.6, -0.4};
    double size = 1;  ///< Scales the amplitudes against the other events'.
};

struct SyntheticSpec {
    enum class Array { Well, Surface };
    enum class Noise { White, Coloured, Geophone };

    /// A well runs down from 1,500 m at x = y = 0. A surface array winds back and forth over a square grid about there.
    Array array = Array::Well;
    std::size_t receivers = 20;
    double spacing = 15;
    double rate = 2000;
    std::size_t samples = 1500;

    std::vector<SyntheticEvent> events{1};
    double frequency = 90;  ///< Of the P wave. S is at 0.7 times this.
    double vp = 4200;
    double vs = 2450;
    double coda = 0.25;  ///< The coda's amplitude, relative to its arrival.

    Noise noise = Noise::Coloured;
    double snr = -3;  ///< Signal energy over noise energy in the whole record, in dB.
    std::uint64_t seed = 1;
};

struct SyntheticRecord {
    Gather clean;  ///< With a peak of 1.
    Gather noisy;
};

/// Far-field P and S waves of moment tensors in a uniform medium, on 3-C receivers. The wavelet is causal, and starts
/// at the origin time plus distance over velocity. Without events, the noise has unit variance.
SyntheticRecord synthesise(const SyntheticSpec& spec);

/// Gaussian noise of unit variance. `frequency` centres the band of coloured noise.
Matrix<double> makeNoise(std::size_t channels, std::size_t samples, double rate, SyntheticSpec::Noise kind,
                         double frequency, std::uint64_t seed);

/// `clean` plus `noise`, scaled so that the sum has exactly `snr` dB.
Gather addNoise(const Gather& clean, const Matrix<double>& noise, double snr);

}  // namespace undertone
