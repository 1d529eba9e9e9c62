#pragma once

// A record in which nothing can be an event: the receivers of a window, shifted apart in time.

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "engine/core/ranges.h"

namespace undertone {

/// Joins the `stretches` of a window into a ring, which each row enters at a place of its own. After each round, the
/// rows enter it afresh, until they are `samples` long.
class Shuffle {
public:
    Shuffle() = default;
    Shuffle(const std::vector<SampleRange>& stretches, std::size_t rows, std::size_t samples);

    std::size_t sampleCount() const { return samples_; }

    /// The shifted form of a row's `series`, which has `width` values for every `step` samples of the window.
    template <class Value>
    void apply(std::size_t row, std::span<const Value> series, std::size_t step, std::span<Value> result,
               std::size_t width = 1) const {
        std::size_t place = 0;
        for (const SampleRange& piece : pieces_[row]) {
            const std::size_t from = std::min(piece.begin / step * width, series.size());
            const std::size_t to = std::min(place / step * width, result.size());
            place += piece.size();
            const std::size_t end = std::min(place / step * width, result.size());
            std::ranges::copy(series.subspan(from, std::min(end - to, series.size() - from)), result.data() + to);
        }
    }

private:
    std::vector<std::vector<SampleRange>> pieces_;  ///< By row: what it takes from the window, in order.
    std::size_t samples_ = 0;
};

}  // namespace undertone
