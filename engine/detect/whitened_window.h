#pragma once

// What a detector may start from: each channel with its noise made white, so that neither hum, nor microseism, nor
// a channel's gain counts, and every frequency counts by its signal-to-noise ratio.

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "engine/core/memo.h"
#include "engine/detect/statistic.h"
#include "engine/detect/whitener.h"
#include "engine/dsp/noise/conditioning.h"
#include "engine/dsp/spectra/fft.h"

namespace undertone {

/// The pass band of a Ricker wavelet. Its envelope needs only one value, or cell, for every `step` samples.
struct Band {
    double period = 0;  ///< In samples.
    std::size_t step = 1;
};

/// The band about `frequency` hertz, or else octaves from a fifth to an eightieth of the rate.
std::vector<Band> searchBands(std::optional<double> frequency, double rate, std::size_t samples);

class WhitenedWindow {
public:
    explicit WhitenedWindow(const Gather& gather);

    const Layout& layout() const { return *layout_; }
    std::size_t sampleCount() const { return sampleCount_; }
    bool isLive(std::size_t channel) const { return !sound_[channel].empty(); }
    bool hasLiveChannel() const;
    /// False for a computed channel, which between its events has only rounding errors to measure them against.
    bool hasNoise(std::size_t channel) const { return contents_[channel] == Whitener::Content::Noise; }
    /// Where the channel can be trusted: away from its gaps and ends.
    const std::vector<SampleRange>& soundRanges(std::size_t channel) const { return sound_[channel]; }

    /// With noise of about unit variance.
    std::vector<float> trace(std::size_t channel) const;
    /// The mean squared envelope of those of `channels` that are sound in each cell, and 0 where none is.
    std::vector<float> energy(std::span<const std::size_t> channels, const Band& band) const;

private:
    std::shared_ptr<const std::vector<float>> shapeOf(const Band& band) const;

    LayoutPtr layout_;
    std::size_t sampleCount_;
    std::size_t length_;
    Matrix<Complex> spectra_;
    std::vector<std::vector<SampleRange>> sound_;
    std::vector<Whitener::Content> contents_;
    Memo shapes_;
};

/// Whether, for a fair part of the window, some receivers have sound data but fewer than `needed`.
bool lacksReceivers(const WhitenedWindow& window, std::size_t needed);

/// A statistic of whitened channels, as one of the window itself.
std::function<Statistic(const Gather&)> afterWhitening(std::function<Statistic(const WhitenedWindow&)> statistic);

}  // namespace undertone
