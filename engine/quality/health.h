#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "engine/core/gather.h"
#include "engine/core/progress.h"

namespace undertone {

/// What is wrong with a channel. Nothing here depends on the amplitude unit or an offset.
struct ChannelHealth {
    /// The worst comes last.
    enum class Verdict { Sound, Noisy, Spiky, Clipped, Dead };

    Verdict verdict = Verdict::Sound;
    /// The background level over the median of the nearby channels of its kind, if there are enough of them.
    std::optional<double> level;
    std::size_t spikes = 0;
    std::size_t clippedSamples = 0;
    double missing = 0;  ///< The share of samples that are gaps.
};

/// One entry for each channel, muted or not.
std::vector<ChannelHealth> assessChannels(const Gather& gather, const Progress& progress = {});

}  // namespace undertone
