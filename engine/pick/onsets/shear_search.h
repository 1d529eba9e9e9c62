#pragma once

#include "engine/dsp/series/series.h"
#include "engine/pick/onsets/onset_traces.h"

namespace undertone {

struct ShearCandidate {
    double score = 0;  ///< Positive for a likely S.
    double rise = 0;   ///< The logarithm of the horizontal energy after it over that before.
    std::size_t sample = 0;
};

/// Finds S as a rise in horizontal energy, near the largest there is, at which the motion turns from vertical to
/// horizontal. It looks at the lower frequencies, where S stands highest above the P coda and conversions.
class ShearSearch {
public:
    explicit ShearSearch(const OnsetTraces& traces);

    /// The best within `range`, or none if that leaves no room after `p`.
    ShearCandidate after(std::size_t p, SampleRange range) const;

private:
    ShearSearch(const OnsetTraces& traces, const Traces& low);

    std::size_t samplesIn(double periods) const { return static_cast<std::size_t>(std::lround(periods * period_)); }

    RunningSum horizontal_;
    RunningSum vertical_;
    double floor_;  ///< Keeps the ratios of a noise-free trace finite.
    double period_;
};

}  // namespace undertone
