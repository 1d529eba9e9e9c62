#include "engine/dsp/arrays/moveout.h"

#include <algorithm>
#include <array>

#include "engine/core/kernel.h"
#include "engine/core/parallel.h"
#include "engine/dsp/arrays/parabolas.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

/// Stacks the columns from `first` that `best` has room for, few enough to stay in the cache.
UNDERTONE_KERNEL void stackTile(const Matrix<float>& padded, const Matrix<int>& delays, std::size_t first,
                                std::span<float> best) {
    constexpr std::size_t width = 64;
    for (std::size_t from = 0; from < best.size(); from += width) {
        std::array<float, width> top{};
        top.fill(-1e30F);
        for (std::size_t moveout = 0; moveout < delays.rows(); ++moveout) {
            std::array<float, width> total{};
            for (std::size_t row = 0; row < padded.rows(); ++row) {
                const float* values = padded[row].data() + first + from + delays[moveout][row];
                for (std::size_t column = 0; column < width; ++column) {
                    total[column] += values[column];
                }
            }
            for (std::size_t column = 0; column < width; ++column) {
                top[column] = total[column] > top[column] ? total[column] : top[column];
            }
        }
        std::copy_n(top.begin(), std::min(width, best.size() - from), best.data() + from);
    }
}

}  // namespace

Matrix<float> parabolicMoveouts(std::span<const double> along, double longest) {
    // Of moveouts that stack equally well the first is taken, so the central apexes lead.
    std::vector<double> apexes(usualApexes.begin(), usualApexes.end());
    std::ranges::stable_sort(apexes, {}, [](double apex) { return std::abs(apex); });
    std::vector<float> delays(along.size());
    for (const double apex : apexes) {
        const std::vector<double> shape = unitParabola(along, apex);
        const bool isFlat = std::ranges::max(shape) == 0;
        for (int total = 1; !isFlat && total <= longest * shareOfMoveout(apex); ++total) {
            for (const double value : shape) {
                delays.push_back(static_cast<float>(total * value));
            }
        }
    }
    Matrix<float> moveouts(delays.size() / along.size(), along.size());
    std::ranges::copy(delays, moveouts.data());
    return moveouts;
}

std::vector<float> bestStack(const Matrix<float>& rows, const Matrix<float>& moveouts) {
    constexpr std::size_t tile = 1024;
    const auto margin = static_cast<std::size_t>(peak(moveouts.flat())) + 1;
    Matrix<float> padded(rows.rows(), rows.columns() + 2 * margin + tile);
    for (std::size_t row = 0; row < rows.rows(); ++row) {
        std::ranges::copy(rows[row], padded[row].data() + margin);
    }
    Matrix<int> delays(moveouts.rows(), moveouts.columns());
    std::ranges::transform(moveouts.flat(), delays.data(), [](float delay) { return std::lround(delay); });
    std::vector<float> best(rows.columns());
    parallelFor((best.size() + tile - 1) / tile, [&](std::size_t index) {
        const std::size_t first = index * tile;
        stackTile(padded, delays, margin + first, std::span(best).subspan(first, std::min(tile, best.size() - first)));
    });
    return best;
}

std::size_t bestMoveout(const Matrix<float>& rows, const Matrix<float>& moveouts, std::size_t column) {
    std::vector<float> totals(moveouts.rows());
    for (std::size_t moveout = 0; moveout < totals.size(); ++moveout) {
        for (std::size_t row = 0; row < rows.rows(); ++row) {
            totals[moveout] += valueAt(rows[row], static_cast<double>(column) + moveouts[moveout][row]);
        }
    }
    return static_cast<std::size_t>(std::ranges::max_element(totals) - totals.begin());
}

GroupedRows::GroupedRows(const Matrix<float>& table, std::span<const double> positions, std::size_t most)
    : rows(std::min(most, table.rows()), table.columns()), along(rows.rows()) {
    for (std::size_t group = 0; group < rows.rows(); ++group) {
        const std::size_t first = group * table.rows() / rows.rows();
        const std::size_t last = (group + 1) * table.rows() / rows.rows();
        for (std::size_t row = first; row < last; ++row) {
            addScaled(table[row], 1, rows[group]);
            along[group] += positions[row] / static_cast<double>(last - first);
        }
    }
}

}  // namespace undertone
