#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstring>
#include <span>

#include "engine/core/matrix.h"

namespace undertone {

/// One value from each of several independent problems, which vector instructions solve side by side.
constexpr std::size_t laneCount = 16;
struct alignas(64) Lanes : std::array<float, laneCount> {};

/// `count`, rounded up to a multiple of the lanes.
constexpr std::size_t wholeLanes(std::size_t count) {
    return (count + laneCount - 1) / laneCount * laneCount;
}

/// Reads the columns from `first` on into the lanes, row by row. Lanes past the table's end become zero.
inline void loadLanes(const Matrix<float>& table, std::size_t first, std::span<Lanes> lanes) {
    const std::size_t count = std::min(laneCount, table.columns() - first);
    for (std::size_t row = 0; row < table.rows(); ++row) {
        if (count == laneCount) {
            std::memcpy(lanes[row].data(), &table[row][first], sizeof(Lanes));
        } else {
            lanes[row] = {};
            std::memcpy(lanes[row].data(), &table[row][first], count * sizeof(float));
        }
    }
}

inline void storeLanes(std::span<const Lanes> lanes, Matrix<float>& table, std::size_t first) {
    const std::size_t count = std::min(laneCount, table.columns() - first);
    for (std::size_t row = 0; row < table.rows(); ++row) {
        // The constant size compiles to one vector move.
        if (count == laneCount) {
            std::memcpy(&table[row][first], lanes[row].data(), sizeof(Lanes));
        } else {
            std::memcpy(&table[row][first], lanes[row].data(), count * sizeof(float));
        }
    }
}

}  // namespace undertone
