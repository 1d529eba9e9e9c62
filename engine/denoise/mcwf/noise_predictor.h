#pragma once

#include <cstddef>
#include <vector>

#include "engine/denoise/method.h"
#include "engine/dsp/spectra/lane_spectra.h"

namespace undertone {

struct PredictorDesign {
    std::size_t window = 0;  ///< In samples; a multiple of 4.
    std::size_t group = 0;   ///< The references for each receiver.
    float cut = 0;           ///< Eigenvalues below this share of the largest are not inverted.
};

/// Predicts each channel, frequency by frequency, from the nearest channels of other receivers.
class NoisePredictor {
public:
    /// Learns from the noise record, else from the marked window. With neither, each quarter of the record gets
    /// filters learnt from the other three, so that an event cannot teach the filter that would cancel it.
    NoisePredictor(const MethodInput& input, const PredictorDesign& design, const Progress& progress);

    /// `traces` are shaped as the record.
    Traces predict(const Traces& traces, const Progress& progress) const;

    /// Of the cross-spectral matrix of a receiver's references: a row per bin, largest first. Empty for a dead
    /// receiver.
    const Matrix<float>& eigenvalues(std::size_t receiver) const { return eigenvalues_[receiver]; }

private:
    struct Part {
        SampleRange frames;
        std::vector<LaneSpectra> filters;  ///< Per channel, with a column for each reference; conjugated.
    };

    void chooseReferences(const MethodInput& input);
    std::vector<LaneSpectra> learn(const std::vector<LaneSpectra>& spectra, const std::vector<SampleRange>& frames,
                                   const Progress& progress);

    PredictorDesign design_;
    LayoutPtr layout_;
    std::vector<std::size_t> live_;
    std::vector<std::vector<std::size_t>> targets_;     ///< Per receiver, its live channels.
    std::vector<std::vector<std::size_t>> references_;  ///< Per receiver.
    std::vector<Part> parts_;
    std::vector<Matrix<float>> eigenvalues_;
};

}  // namespace undertone
