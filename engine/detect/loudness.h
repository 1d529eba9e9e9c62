#pragma once

// How loud a trace is from moment to moment, against its own quiet parts.

#include <cstddef>
#include <span>
#include <vector>

#include "engine/core/ranges.h"

namespace undertone {

class Loudness {
public:
    /// Only `ranges` of the trace hold data.
    Loudness(std::span<const float> trace, const std::vector<SampleRange>& ranges);

    /// False for a computed trace, which is silent between its events.
    bool hasNoise() const;
    /// The mean, over `range`, of the largest size in each few samples.
    float over(SampleRange range) const;
    /// Turns down, smoothly, what stands more than about 45 dB above the noise. The rounding errors and the faint
    /// ringing of a filter would otherwise spread a blast over the whole trace. The louder of two events stays so.
    void compress(std::span<float> trace) const;

private:
    std::vector<float> sizes_;
    float quiet_ = 0;
    float loudest_ = 0;
};

}  // namespace undertone
