#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "engine/detect/loudness.h"
#include "engine/dsp/spectra/stft.h"

namespace undertone {

/// Makes the noise of one trace after another white, in the same scratch space.
class Whitener {
public:
    /// How many samples fade in and out at the ends of each range.
    static constexpr std::size_t taperLength = 48;

    /// `length` is that of the transform. It must exceed the traces' `samples` by 256, the longest filter.
    Whitener(std::size_t samples, std::size_t length);

    enum class Content { Nothing, EventsAlone, Noise };

    /// Writes the spectrum of the trace's `ranges`, without spikes, and scaled so that its inverse has noise of about
    /// unit variance. Nothing is written for a dead trace.
    Content whiten(std::span<const float> trace, const std::vector<SampleRange>& ranges, std::span<Complex> spectrum);

private:
    void takeDifferences(const std::vector<SampleRange>& ranges);
    std::size_t measurePower(const std::vector<SampleRange>& ranges, const Loudness& loudness);
    void designFilter(std::size_t frames, float floor);

    std::vector<float> despiked_;
    std::vector<float> differences_;
    std::vector<float> window_;
    Matrix<float> power_;  ///< A row for each bin, and a column for each frame.
    LaneFft frameFft_;
    RealFft filterFft_;
    RealFft gainFft_;
    RealFft traceFft_;
};

}  // namespace undertone
