#pragma once

#include <vector>

#include "engine/core/progress.h"
#include "engine/detect/false_alarms.h"
#include "engine/detect/migration/source_fit.h"
#include "engine/detect/migration/source_grid.h"

namespace undertone {

/// No source with a lower score is kept.
constexpr double lowestSourceScore = 4;

/// The sources whose first arrivals lie in `span`, the best first. Each takes its arrivals out before the next is
/// sought, so no two share one.
std::vector<Source> findSources(const SearchSpace& space, const SourceGrid& grid, CandidateRows rows,
                                const Interval& span, const Progress& progress);

/// Adds the sources that are found with the stations shifted apart. The arrivals of those of `sources` that are
/// plainly events are left out, since no false event can have them.
void measureChance(const SearchSpace& space, const SourceGrid& grid, CandidateRows rows, const Interval& span,
                   const std::vector<Source>& sources, const Progress& progress, ChancePeaks& chance);

ChanceCurve chanceCurveOf(ChancePeaks chance);

/// A part of a record that is searched at once.
struct Stretch {
    Interval core;    ///< The first arrivals that it answers for.
    Interval padded;  ///< With the rest of their arrivals, and the earlier events that could claim some.
};

/// Cuts the intervals, which are in order, into stretches of a bounded length.
std::vector<Stretch> stretchesOver(const std::vector<Interval>& covered, const SearchSpace& space);

}  // namespace undertone
