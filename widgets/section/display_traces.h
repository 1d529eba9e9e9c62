#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include "engine/core/gather.h"

namespace undertone {

/// How amplitudes are evened out, for display only.
struct Scaling {
    enum class Mode { Global, PerTrace, Agc };

    Mode mode = Mode::Global;
    double agcSeconds = 0.1;

    bool operator==(const Scaling&) const = default;
};

/// A gather made ready to draw: without offsets, and with strong arrivals near ±1. It is immutable, and needs no
/// Qt, so that a large one can be made in a job.
class DisplayTraces {
public:
    /// The samples that one value of `lows` and `highs` stands for.
    static constexpr std::size_t blockSize = 8;

    DisplayTraces(Gather gather, const Scaling& scaling);
    /// On the scale of `reference`, which has the same channels and covers the gather's time.
    DisplayTraces(Gather gather, const DisplayTraces& reference);

    const Gather& gather() const { return gather_; }
    const Scaling& scaling() const { return scaling_; }
    /// Under global scaling, the amplitude that is drawn as 1.
    double unit() const { return unit_; }

    /// NaN marks a gap. A block that is all gap has its low above its high.
    std::span<const float> operator[](std::size_t channel) const { return values_[channel]; }
    std::span<const float> lows(std::size_t channel) const { return lows_[channel]; }
    std::span<const float> highs(std::size_t channel) const { return highs_[channel]; }

private:
    void removeOffsets();
    void applyFactors();

    Gather gather_;
    Scaling scaling_;
    double divisor_ = 1;  ///< Brings samples of any unit into the range of a float.
    double unit_ = 1;
    /// A row per channel, with a column per sample for AGC and otherwise one.
    Matrix<float> factors_;
    Matrix<float> values_;
    Matrix<float> lows_;
    Matrix<float> highs_;
};

using DisplayTracesPtr = std::shared_ptr<const DisplayTraces>;

}  // namespace undertone
