#pragma once

// Lists of sample ranges that are in order and do not overlap.

#include <cstddef>
#include <vector>

#include "engine/core/gather.h"

namespace undertone {

std::size_t totalSize(const std::vector<SampleRange>& ranges);

/// What is left of `ranges` without `holes`.
std::vector<SampleRange> without(const std::vector<SampleRange>& ranges, const std::vector<SampleRange>& holes);

}  // namespace undertone
