#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "engine/core/matrix.h"
#include "engine/core/progress.h"

namespace undertone {

/// Many medians of `count` values each. A sorting network has no branches, so it runs on whole vectors.
class MedianNetwork {
public:
    explicit MedianNetwork(std::size_t count);

    /// `result[i]` becomes the median of `rows[0][i]`, `rows[1][i]`… Any thread may call it.
    void apply(std::span<const float* const> rows, std::span<float> result) const;

private:
    std::vector<std::pair<std::uint32_t, std::uint32_t>> exchanges_;
};

/// The median of the chosen rows in each column, on the engine's threads.
std::vector<float> medianOfRows(const Matrix<float>& table, std::span<const std::size_t> rows,
                                const Progress& progress = {});

/// The median of the 2·radius + 1 values about each one, with mirrored ends.
class MovingMedian {
public:
    explicit MovingMedian(std::size_t radius) : radius_(radius), network_(2 * radius + 1) {}

    void apply(std::span<const float> values, std::span<float> result) const;

private:
    std::size_t radius_;
    MedianNetwork network_;
};

}  // namespace undertone
