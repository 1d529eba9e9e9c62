#pragma once

// A constant that this folder calls empirical has no derivation and no published source, and which records set it was
// not kept: its comment gives its purpose, and is no evidence for its value. bench-quality measures a change on
// generated records. Terms such as 1e-20 only keep a ratio finite.

#include <array>
#include <vector>

#include "engine/core/progress.h"
#include "engine/denoise/auto/filters.h"

namespace undertone::automatic {

constexpr std::size_t filterCount = 7;
/// With fewer receivers, each is filtered alone: the curve through an arrival needs four for its third differences.
constexpr std::size_t fewestInArray = 4;

struct TileResult {
    /// The estimates at the ends and the middle of the slider: gentle, least error, firm. Shaped as the tile's data.
    std::array<Traces, 3> estimates;
    std::vector<ArrivalTimes> arrivals;
    std::array<double, filterCount> shares{};  ///< What each Filter gave to the result.
};

/// Filters in rounds, each a mix of least risk. The first finds the arrivals, the second filters along them, and
/// the guided rounds that follow take their gains from the round before.
TileResult recoverTile(const Tile& tile, const Progress& progress);

}  // namespace undertone::automatic
