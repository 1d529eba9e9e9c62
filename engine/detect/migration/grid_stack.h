#pragma once

#include <vector>

#include "engine/core/progress.h"
#include "engine/detect/migration/candidates.h"
#include "engine/detect/migration/source_grid.h"

namespace undertone {

/// The best node of one level at one time.
struct StackPeak {
    Vector3 position{};
    double first = 0;  ///< The time of its first arrival.
    double step = 0;   ///< The level's.
};

/// Stacks the rows along P and S from every node, for first arrivals within `span`. What is added is the logarithm of
/// how much likelier each row is with an arrival than without. Stations are added from the nearest outward, and the
/// highest sum on the way counts, so that distant stations do not hide an event that only near ones see.
std::vector<StackPeak> stackOverGrid(const SourceGrid& grid, const CandidateRows& rows, const Interval& span,
                                     const Progress& progress);

}  // namespace undertone
