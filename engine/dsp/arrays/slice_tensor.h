#pragma once

// The tensor of the t-SVD: short-time spectra of a block of traces, whitened, and transformed across the traces.
// Each wavenumber gives a slice of frequencies × frames, in which the components lie side by side.

#include <cstddef>
#include <functional>
#include <vector>

#include "engine/dsp/arrays/sections.h"
#include "engine/dsp/lanes/complex_lanes.h"
#include "engine/dsp/spectra/stft.h"

namespace undertone {

struct TensorShape {
    std::size_t components = 1;
    std::size_t receivers = 0;
    std::size_t samples = 0;
    std::size_t window = 32;  ///< With `hop`, as an Stft needs them.
    std::size_t hop = 8;
};

/// Owns scratch space, so each thread needs its own.
class SliceTensor {
public:
    /// `noisePower` has a row per component and a column per bin: the noise's mean |X|², summed over the receivers.
    /// Noise then has unit variance in every cell.
    SliceTensor(const TensorShape& shape, const Matrix<float>& noisePower);

    const Stft& stft() const { return stft_; }

    void analyse(const Sections& block);
    /// The inverse of `analyse`. It spoils the tensor.
    void synthesise(Sections& block);

    /// A row per slice, largest first. The slices of a long window are cut into bands, each with a row of its own.
    Matrix<float> singularValues() const;
    /// Multiplies every singular value σ by `gain(σ)`, which must not fall as σ grows.
    void shrink(const std::function<float(float)>& gain);
    /// Takes this tensor as an estimate of the signal in `noisy`, and becomes `noisy` times its Wiener gain.
    void filterFrom(const SliceTensor& noisy);
    /// The amplitude of the rank-1 HOSVD approximation, summed in energy over the traces: bins × frames.
    Matrix<float> rankOnePicture() const;

private:
    /// Fills `slices` with `laneCount` wavenumbers from `first` on: a row per bin, padded with zeros to whole bands.
    void readSlices(std::size_t first, Matrix<ComplexLanes>& slices) const;
    void writeSlices(const Matrix<ComplexLanes>& slices, std::size_t first);
    std::size_t cellCount() const { return stft_.bins() * frames_; }
    std::size_t bandCount() const;
    std::size_t bandWidth() const;

    TensorShape shape_;
    Stft stft_;
    std::size_t frames_;  ///< Whole strips: a block is mirrored to fill them.
    LaneFft fft_;
    Matrix<Lanes> amplitudes_;  ///< Of the noise, per component and strip.
    /// Per component, a row for each strip of `laneCount` cells of the spectra, and a column per wavenumber.
    std::vector<Matrix<ComplexLanes>> tables_;
    std::vector<float> padded_;
    Spectra spectra_;
};

/// The mean largest singular value of a slice of white noise. An event stands above it.
float noiseEdge(const TensorShape& shape);

}  // namespace undertone
