#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "widgets/section/display_traces.h"

namespace undertone {

/// Reduces traces to the lowest and highest value within each pixel, so that no peak vanishes at any zoom.
/// It owns scratch space, and reuses it from trace to trace.
class Decimator {
public:
    /// Each of `pixels` takes `step` samples.
    Decimator(const DisplayTraces& traces, std::size_t pixels, double step);

    /// Takes the extremes over all of `channels`. The first pixel begins at the fractional sample `first`.
    void reduce(std::span<const std::size_t> channels, double first);
    /// Takes those of one channel, and widens them until neighbours touch, so that a line through them has no breaks.
    void outline(std::size_t channel, double first);

    /// In a gap, the low lies above the high.
    std::span<const float> lows() const { return lows_; }
    std::span<const float> highs() const { return highs_; }

private:
    void placeEdges(double first);
    void addInterpolated(std::size_t channel, double first);

    const DisplayTraces& traces_;
    double step_;
    bool byBlocks_;
    std::size_t size_;   ///< The values in a trace: samples, or blocks of them.
    std::size_t width_;  ///< The largest power of two that a pixel's values number at least.
    std::vector<float> lows_;
    std::vector<float> highs_;

    double first_;
    std::size_t begin_ = 0;  ///< The values in view.
    std::size_t end_ = 0;
    /// For each pixel, where in the runs its first and its last `width_` values start.
    std::vector<int> heads_;
    std::vector<int> tails_;
    /// The values in view between two empty margins, and then the extremes of each `width_` of them.
    std::vector<float> lowRuns_;
    std::vector<float> highRuns_;
};

}  // namespace undertone
