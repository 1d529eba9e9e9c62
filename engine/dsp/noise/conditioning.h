#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "engine/core/ranges.h"

namespace undertone {

/// A gather made safe for single-precision arithmetic: finite, without offsets, and with peaks near 1.
/// All channels share one scale, so their ratios hold. Nothing here depends on the amplitude unit.
struct Conditioned {
    struct ChannelState {
        bool live = false;  ///< False if muted, empty or stuck at one value. Its trace is then zero.
        double offset = 0;
        /// Gaps, padding and stuck stretches, in order. The trace bridges them, but they say nothing about noise.
        std::vector<SampleRange> blanks;
    };

    LayoutPtr layout;
    Traces traces;
    double scale = 1;  ///< A sample of the gather is `offset + scale × trace`.
    std::vector<ChannelState> channels;

    std::vector<std::size_t> liveChannels() const;
    /// The channel's samples outside its blanks. Dropouts of a few samples count as sound, being bridged well.
    std::vector<SampleRange> soundRanges(std::size_t channel) const;
};

/// Give `scale` to put a second gather, such as a noise record, in the units of the first.
Conditioned condition(const Gather& gather, std::optional<double> scale = {});

/// Turns traces back into a gather like `original`, with its units and gaps but without its offsets.
Gather restore(const Gather& original, const Conditioned& conditioned, const Traces& traces);

}  // namespace undertone
