#include "engine/detect/migration/source_grid.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <queue>

#include "engine/core/parallel.h"

namespace undertone {
namespace {

struct GridCell {
    Vector3 centre{};
    double size = 0;
    int level = 0;         ///< Its step is 2 to this power, in ticks.
    double blurShare = 0;  ///< Of the travel time to the stations around it.

    bool operator<(const GridCell& other) const { return blurShare < other.blurShare; }
};

/// What moving within the cell does to all arrivals alike, the origin time takes up. The rest is blur.
GridCell measureCell(const SearchSpace& space, const Vector3& centre, double size) {
    // No step is shorter than about the shortest period.
    constexpr int finestLevel = 3;
    const std::vector<std::size_t> order = space.byDistance(centre);
    const std::size_t count = std::max(fewestStackStations, order.size() / 6);
    Vector3 total{};
    double squares = 0;
    double seconds = 0;
    double rows = 0;
    for (std::size_t rank = 0; rank < count; rank += count / 5 + 1) {
        for (const TimeTable* table : space.stations[order[rank]].tables) {
            const TimeTable::Sample sample = table->at(centre);
            total = total + sample.gradient;
            squares += dot(sample.gradient, sample.gradient);
            seconds += std::abs(sample.seconds);
            rows += 1;
        }
    }
    // Nearly twice the rms, which is the size over √12, so that a step and a half to either side holds most arrivals.
    const double blur = size / 2 * std::sqrt(std::max(squares / rows - dot(total, total) / (rows * rows), 0.0));
    const int level = static_cast<int>(std::lround(std::log2(std::max(blur / space.tick, 1.0))));
    return {centre, size, std::max(level, finestLevel), level > finestLevel ? blur / (seconds / rows + blur) : 0};
}

/// The cubes of this size that cover the box from `low` to `high`, with their centres within the search.
std::vector<GridCell> cellsOver(const SearchSpace& space, const Vector3& low, const Vector3& high, double size) {
    std::array<int, 3> counts{};
    for (std::size_t axis = 0; axis < 3; ++axis) {
        counts[axis] = std::max(static_cast<int>(std::ceil((high[axis] - low[axis]) / size - 0.01)), 1);
    }
    std::vector<GridCell> cells;
    for (int index = 0; index < counts[0] * counts[1] * counts[2]; ++index) {
        const std::array place{index % counts[0], index / counts[0] % counts[1], index / counts[0] / counts[1]};
        const Vector3 centre = low + size * Vector3{place[0] + 0.5, place[1] + 0.5, place[2] + 0.5};
        cells.push_back(measureCell(space, space.inside(centre), size));
    }
    return cells;
}

std::vector<GridCell> splitCell(const SearchSpace& space, const GridCell& cell) {
    const Vector3 half{cell.size / 2, cell.size / 2, cell.size / 2};
    return cellsOver(space, space.inside(cell.centre - half), space.inside(cell.centre + half), cell.size / 2);
}

/// Splits the most blurred cell while the stack stays affordable.
std::vector<GridCell> growOctree(const SearchSpace& space, double finest) {
    // These bound the memory, and the work for each tick of the record.
    constexpr std::size_t mostNodes = 25'000;
    constexpr double mostNodesPerTick = 1500;
    // Few models are better than this, and the fit of each peak goes on from there.
    constexpr double leastBlurShare = 0.02;
    // Arrivals then coincide with anything.
    constexpr double mostBlurShare = 0.25;
    const Vector3 sides = space.high - space.low;
    std::vector<GridCell> cells = cellsOver(space, space.low, space.high, std::ranges::max(sides) / 4);
    std::priority_queue open(cells.begin(), cells.end());
    double cost = 0;
    while (!open.empty() && open.top().blurShare > leastBlurShare && cells.size() < mostNodes &&
           cost < mostNodesPerTick) {
        const GridCell cell = open.top();
        open.pop();
        for (const GridCell& child : cell.size / 2 < finest ? std::vector<GridCell>() : splitCell(space, cell)) {
            cost += std::ldexp(1, -child.level);
            cells.push_back(child);
            open.push(child);
        }
    }
    const double usable = std::max(mostBlurShare, open.empty() ? 1 : open.top().blurShare);
    std::erase_if(cells, [&](const GridCell& cell) { return cell.blurShare > usable; });
    return cells;
}

void setDelays(const SearchSpace& space, std::size_t count, std::size_t node, GridLevel& level) {
    const Vector3& position = level.nodes[node];
    const std::vector<std::size_t> order = space.byDistance(position);
    const double first = space.firstArrival(position);
    for (std::size_t rank = 0; rank < count; ++rank) {
        const auto stepsOf = [&](std::size_t wave) {
            const double seconds = space.stations[order[rank]].tables[wave]->seconds(position) - first;
            return static_cast<std::uint16_t>(std::clamp(seconds / level.step + 0.5, 0.0, 65'535.0));
        };
        const std::uint16_t p = stepsOf(0);
        const std::uint16_t s = stepsOf(1);
        level.delays[node * count + rank] = {static_cast<std::uint16_t>(order[rank]), p, s >= p + 3 ? s : p};
    }
}

}  // namespace

SourceGrid::SourceGrid(const SearchSpace& space, std::optional<double> finest) : smallestCell(HUGE_VAL) {
    // The grid only proposes sources. Their fit uses every station.
    constexpr std::size_t mostStations = 48;
    stationsPerNode = std::min(space.stations.size(), mostStations);
    std::map<int, GridLevel> byLevel;
    for (const GridCell& cell : growOctree(space, finest.value_or(0))) {
        byLevel[cell.level].nodes.push_back(cell.centre);
        smallestCell = std::min(smallestCell, cell.size);
    }
    for (auto& [power, nodes] : byLevel) {
        GridLevel& level = levels.emplace_back(std::move(nodes));
        level.step = std::ldexp(space.tick, power);
        level.delays.resize(level.nodes.size() * stationsPerNode);
        parallelFor(level.nodes.size(), [&](std::size_t node) { setDelays(space, stationsPerNode, node, level); });
        level.longestDelay = std::ranges::max(level.delays, {}, &GridLevel::Delay::s).s;
    }
}

}  // namespace undertone
