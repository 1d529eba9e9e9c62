#include "engine/detect/migration/grid_stack.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <span>

#include "engine/core/kernel.h"
#include "engine/core/matrix.h"
#include "engine/core/parallel.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

/// Sixteen-bit sums, in these parts of a natural logarithm, halve the work of floats.
constexpr double partsPerUnit = 16;
constexpr std::size_t stackLanes = 16;
constexpr std::size_t stackVectors = 4;
constexpr std::size_t stackBlock = stackLanes * stackVectors;
using StackSums [[gnu::vector_size(stackLanes * sizeof(std::int16_t))]] = std::int16_t;

void drawRow(const CandidateRow& row, double start, double step, std::span<std::int16_t> cells) {
    const auto cellsWithin = [&](double from, double to) {
        const auto cellAt = [&](double seconds) {
            return static_cast<std::size_t>(
                std::clamp(std::ceil((seconds - start) / step), 0.0, static_cast<double>(cells.size())));
        };
        return cells.first(cellAt(to)).subspan(cellAt(from));
    };
    const auto partsOf = [](double ratio) {
        return static_cast<std::int16_t>(std::lround(partsPerUnit * std::log(ratio)));
    };
    for (const Interval& part : row.live) {
        std::ranges::fill(cellsWithin(part.from, part.to), partsOf(1 - row.share));
    }
    for (const Candidate& candidate : row.candidates) {
        // The middle stands a little higher, so that of nodes with the same candidates the closest fit wins.
        for (const auto& [steps, gain] : {std::pair(1.5, 0.85), {0.6, 1.15}}) {
            const double reach = steps * step + candidate.deviation;
            const double density = gain / (3 * step + 2 * candidate.deviation);
            const std::int16_t value = partsOf(1 - row.share + row.share * candidate.odds * density);
            for (std::int16_t& cell : cellsWithin(candidate.seconds - reach, candidate.seconds + reach)) {
                cell = std::max(cell, value);
            }
        }
    }
}

struct BlockBest {
    std::array<std::int16_t, stackBlock> sums{};
    std::array<std::uint32_t, stackBlock> nodes{};
};

/// `cells` points into the first row, which the others follow `stride` apart: P and S of each station in turn.
UNDERTONE_KERNEL void stackNodes(const std::int16_t* cells, std::size_t stride,
                                 std::span<const GridLevel::Delay> delays, std::size_t stations, BlockBest& best) {
    for (std::uint32_t node = 0; node * stations < delays.size(); ++node) {
        StackSums sums[stackVectors]{};
        StackSums tops[stackVectors]{};
        const auto add = [&](const std::int16_t* row) {
            for (std::size_t part = 0; part < stackVectors; ++part) {
                StackSums values;
                std::memcpy(&values, row + part * stackLanes, sizeof(values));
                sums[part] += values;
            }
        };
        for (std::size_t rank = 0; rank < stations; ++rank) {
            const GridLevel::Delay delay = delays[node * stations + rank];
            const std::int16_t* row = cells + 2 * stride * delay.station;
            add(row + delay.p);
            if (delay.s != delay.p) {
                add(row + stride + delay.s);
            }
            for (std::size_t part = 0; part < stackVectors && rank + 1 >= fewestStackStations; ++part) {
                tops[part] = sums[part] > tops[part] ? sums[part] : tops[part];
            }
        }
        // Few nodes beat the best so far.
        StackSums gains{};
        for (std::size_t part = 0; part < stackVectors; ++part) {
            StackSums held;
            std::memcpy(&held, &best.sums[part * stackLanes], sizeof(held));
            gains |= tops[part] > held;
        }
        const auto words = __builtin_bit_cast(std::array<std::uint64_t, 4>, gains);
        if ((words[0] | words[1] | words[2] | words[3]) != 0) {
            std::array<std::int16_t, stackBlock> values{};
            std::memcpy(values.data(), tops, sizeof(values));
            for (std::size_t cell = 0; cell < stackBlock; ++cell) {
                best.nodes[cell] = values[cell] > best.sums[cell] ? node : best.nodes[cell];
                best.sums[cell] = std::max(values[cell], best.sums[cell]);
            }
        }
    }
}

void stackLevel(const GridLevel& level, std::size_t stations, const CandidateRows& rows, const Interval& span,
                const Progress& progress, std::vector<StackPeak>& peaks) {
    // No fit makes an event of a lower sum.
    constexpr auto leastSum = static_cast<std::int16_t>(3 * partsPerUnit);
    const auto count = static_cast<std::size_t>(span.length() / level.step) + 1;
    std::vector<BlockBest> blocks((count + stackBlock - 1) / stackBlock);
    Matrix<std::int16_t> cells(2 * rows.size(), blocks.size() * stackBlock + level.longestDelay);
    parallelFor(cells.rows(),
                [&](std::size_t row) { drawRow(rows[row / 2][row % 2], span.from, level.step, cells[row]); });
    parallelFor(
        blocks.size(),
        [&](std::size_t block) {
            blocks[block].sums.fill(leastSum);
            stackNodes(cells.data() + block * stackBlock, cells.columns(), level.delays, stations, blocks[block]);
        },
        progress);
    const auto sumAt = [&](std::size_t cell) {
        return cell < count ? blocks[cell / stackBlock].sums[cell % stackBlock] : leastSum;
    };
    std::vector<std::size_t> tops;
    std::vector<float> sums;
    for (std::size_t cell = 0; cell < count; ++cell) {
        if (sumAt(cell) > sumAt(cell - 1) && sumAt(cell) >= sumAt(cell + 1)) {
            tops.push_back(cell);
            sums.push_back(sumAt(cell));
        }
    }
    // On a large array chance peaks every few cells, each fit is dear, and an event stands well above most of them.
    constexpr std::size_t manyStations = 40;
    const float least = stations >= manyStations ? quantile(sums, 0.6) : 0;
    for (const std::size_t cell : tops) {
        if (static_cast<float>(sumAt(cell)) >= least) {
            peaks.push_back({level.nodes[blocks[cell / stackBlock].nodes[cell % stackBlock]],
                             span.from + static_cast<double>(cell) * level.step, level.step});
        }
    }
}

}  // namespace

std::vector<StackPeak> stackOverGrid(const SourceGrid& grid, const CandidateRows& rows, const Interval& span,
                                     const Progress& progress) {
    std::vector<StackPeak> peaks;
    for (const GridLevel& level : grid.levels) {
        stackLevel(level, grid.stationsPerNode, rows, span, progress.silent(), peaks);
    }
    return peaks;
}

}  // namespace undertone
