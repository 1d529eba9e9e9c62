#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "engine/core/gather.h"
#include "engine/core/matrix.h"
#include "engine/detect/migration/candidates.h"

namespace undertone {

/// One band's windows, in samples.
struct OnsetWindows {
    double period = 0;
    double after = 0;
    double before = 0;

    /// How far the function looks back and ahead.
    std::size_t lead() const { return static_cast<std::size_t>(before + 2 * period); }
    std::size_t tail() const { return static_cast<std::size_t>(3 * after + 2 * period); }
};

/// The traces in the band about `period` samples, through a causal filter.
Traces inBand(Traces traces, double period);

/// The peaks of the onset function of some of the band's traces, within `sound`. Times and deviations are in samples,
/// and until `rankCandidates` the odds hold the peak's height. With `equalise`, each trace counts by its own noise.
std::vector<Candidate> onsetPeaks(const Traces& band, std::span<const std::size_t> channels,
                                  const std::vector<SampleRange>& sound, const OnsetWindows& windows, bool equalise);

/// Keeps the highest of the peaks that the bands have for one onset.
void mergeBands(std::vector<Candidate>& peaks);

/// Replaces the heights by odds. `tick` is the sampling interval.
void rankCandidates(CandidateRow& row, double tick);

}  // namespace undertone
