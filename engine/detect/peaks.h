#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "engine/catalog/scan.h"
#include "engine/core/ranges.h"

namespace undertone {

/// The flat tops of the peaks of a statistic that reach `least`. `reach` is the separation of events, in values.
std::vector<SampleRange> findStatisticPeaks(std::span<const float> values, double least, std::size_t reach);

/// Those that stand for an arrival, and start in or just beside `range`. `least` must be about what noise reaches.
std::vector<SampleRange> findArrivalPeaks(std::span<const float> values, SampleRange range, double least,
                                          std::size_t reach);

/// Drops the peaks that come within the separation before one several times as high, if they are below `faint` or more
/// than `lead` seconds ahead. They would be taken for its P, and so give a clear event the time of a doubtful one.
void dropFaintForerunners(Scan& scan, double faint, double lead);

}  // namespace undertone
