#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include "engine/core/memo.h"
#include "engine/dsp/noise/conditioning.h"
#include "engine/dsp/noise/quiet_time.h"

namespace undertone {

/// What the noise of a record is like: a power spectrum per channel, in the units of the conditioned traces.
/// Each part is worked out when first asked for, and kept. Any thread may ask.
class NoiseModel {
public:
    enum class Source { Automatic, MarkedWindow, NoiseRecord };

    /// Learns from `noiseRecord` if there is one, else from `window`, else from the quiet time that it finds.
    /// A noise record has the record's channels and scale. Both must outlive the model.
    explicit NoiseModel(const Conditioned& record, std::optional<SampleRange> window = {},
                        const Conditioned* noiseRecord = nullptr);

    Source source() const;
    const Conditioned* noiseRecord() const { return noiseRecord_; }
    const std::optional<SampleRange>& markedWindow() const { return window_; }

    /// Of the record's events, in hertz.
    double dominantFrequency() const;
    /// When the record itself is quiet: the marked window, or else what was found.
    const QuietTime& quietTime() const;
    /// The channel's quiet time without its blanks.
    std::vector<SampleRange> quietRanges(std::size_t channel) const;

    /// The mean |X|² of the noise under an Stft of `length` samples, a multiple of 4: a row per channel and a column
    /// per bin. It is above zero everywhere, also on dead channels.
    std::shared_ptr<const Matrix<float>> power(std::size_t length) const;
    /// Each channel's rms noise.
    const std::vector<float>& levels() const;

private:
    Matrix<float> estimatePower(std::size_t length) const;

    const Conditioned& record_;
    std::optional<SampleRange> window_;
    const Conditioned* noiseRecord_;
    Memo summaries_;  ///< Holds fewer values than it has room for, so references to them stay good.
    Memo spectra_{16};
};

}  // namespace undertone
