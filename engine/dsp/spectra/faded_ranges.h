#pragma once

#include <cstddef>
#include <vector>

#include "engine/core/gather.h"

namespace undertone {

struct FadedRange {
    SampleRange range;
    std::vector<float> weights;  ///< For each index of the range. Over all ranges, an index's weights sum to 1.
};

/// Covers `count` indices with ranges of one length, at most `length`, that cross-fade over at least `overlap`,
/// which must be shorter.
std::vector<FadedRange> overlappingRanges(std::size_t count, std::size_t length, std::size_t overlap);

}  // namespace undertone
