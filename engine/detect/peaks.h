#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "engine/core/ranges.h"

namespace undertone {

/// The flat tops of the peaks of a statistic that reach `least` and start in or just beside `range`. `reach` is the
/// separation of events, in values.
std::vector<SampleRange> findArrivalPeaks(std::span<const float> values, SampleRange range, double least,
                                          std::size_t reach);

}  // namespace undertone
