#pragma once

// One pass of the block Wiener filter over one trace. Each block y of N samples becomes
//
//     Rss · (Rss + Rww)⁻¹ · y
//
// with Toeplitz matrices of correlations. These are held as spectra on 2N points, a row per bin and a column per
// block, because only there can the signal's share, observed less noise, be kept from going negative.

#include <cstddef>
#include <span>
#include <vector>

#include "engine/dsp/spectra/lane_fft.h"

namespace undertone {

/// Owns scratch space, so each thread needs its own.
class WienerBlocks {
public:
    explicit WienerBlocks(std::size_t length);

    std::size_t count(std::size_t samples) const { return (samples + length_ - 1) / length_; }

    /// `periodogram` is each block's own. `lagSpectrum` comes from its lag products, which reach into the next
    /// block, so that their mean over blocks is the correlation over a longer window. Both have the same expectation.
    void measure(std::span<const float> trace, Matrix<float>& periodogram, Matrix<float>& lagSpectrum);

    /// Filters in place. `regularisation` times the noise power is added to the diagonal of the inverted matrix.
    void filter(std::span<float> trace, const Matrix<float>& observed, const Matrix<float>& noise,
                float regularisation);

    /// The expected periodogram of a block, for noise with this mean |X|² under a Hann window of 2N samples.
    std::vector<float> expectedPeriodogram(std::span<const float> hannPower);

private:
    void split(std::span<const float> trace);

    std::size_t length_;
    LaneFft fft_;
    std::vector<float> padded_;
    Matrix<float> blocks_;  ///< A column per block, and zeros after the last.
    std::vector<Lanes> work_;
};

}  // namespace undertone
