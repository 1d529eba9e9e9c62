#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "engine/detect/migration/search_space.h"

namespace undertone {

/// The nodes whose cells blur arrival times by about the same `step`.
struct GridLevel {
    /// A station, and how many steps its P and S come after the node's first arrival.
    struct Delay {
        std::uint16_t station = 0;
        std::uint16_t p = 0;
        std::uint16_t s = 0;  ///< Equal to `p` where the two waves cannot be told apart at this step.
    };

    double step = 0;
    std::vector<Vector3> nodes;
    std::vector<Delay> delays;  ///< For each node, `SourceGrid::stationsPerNode` of them, the nearest first.
    std::size_t longestDelay = 0;
};

/// An octree of trial sources. A model's error grows with the travel time, so a cell is split while its blur is a
/// large share of that: cells are small near the stations, and large far away. Split cells stay as nodes, for events
/// that the model fits badly.
struct SourceGrid {
    /// No cell is split below `finest` metres.
    explicit SourceGrid(const SearchSpace& space, std::optional<double> finest = {});

    std::vector<GridLevel> levels;
    std::size_t stationsPerNode = 0;
    double smallestCell = 0;  ///< In metres.
};

}  // namespace undertone
