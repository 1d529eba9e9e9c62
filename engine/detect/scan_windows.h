#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "engine/core/ranges.h"
#include "engine/dsp/series/series.h"

namespace undertone {

/// A record cut into equal cores, each of which is read with a margin.
struct Windows {
    std::size_t total = 0;
    std::size_t count = 0;
    std::size_t margin = 0;

    /// Where a core begins: total × index / count, of which the product could overflow.
    std::size_t border(std::size_t index) const { return total / count * index + total % count * index / count; }
    SampleRange core(std::size_t index) const { return {border(index), border(index + 1)}; }
    SampleRange padded(std::size_t index) const {
        return {before(border(index), margin), std::min(border(index + 1) + margin, total)};
    }

    /// In order, the windows that reach into any of the stretches.
    std::vector<std::size_t> touching(const std::vector<SampleRange>& stretches) const {
        const std::size_t longest = total / count + 1;
        std::vector<std::size_t> indices;
        std::size_t index = 0;
        for (const SampleRange& stretch : stretches) {
            index = std::max(index, before(stretch.begin, margin) / longest);
            for (; index < count && padded(index).begin < stretch.end; ++index) {
                if (padded(index).end > stretch.begin) {
                    indices.push_back(index);
                }
            }
        }
        return indices;
    }
};

}  // namespace undertone
