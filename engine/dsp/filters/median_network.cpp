#include "engine/dsp/filters/median_network.h"

#include <bit>

#include "engine/core/kernel.h"
#include "engine/core/parallel.h"
#include "engine/dsp/filters/padding.h"
#include "engine/dsp/lanes/lanes.h"

namespace undertone {
namespace {

using Exchange = std::pair<std::uint32_t, std::uint32_t>;

/// Batcher's merge exchange, which sorts any number of values.
std::vector<Exchange> mergeExchanges(std::uint32_t count) {
    std::vector<Exchange> exchanges;
    const std::uint32_t half = std::bit_ceil(count) / 2;
    for (std::uint32_t bit = half; bit > 0; bit /= 2) {
        for (std::uint32_t span = 2 * half; span > bit; span /= 2) {
            const bool isFirst = span == 2 * half;
            const std::uint32_t gap = isFirst ? bit : span - bit;
            for (std::uint32_t index = 0; index + gap < count; ++index) {
                if ((index & bit) == (isFirst ? 0 : bit)) {
                    exchanges.emplace_back(index, index + gap);
                }
            }
        }
    }
    return exchanges;
}

UNDERTONE_KERNEL void selectMedians(std::span<const Exchange> exchanges, std::span<const float* const> rows,
                                    Lanes* values, std::span<float> result) {
    for (std::size_t first = 0; first < result.size(); first += laneCount) {
        const std::size_t count = std::min(laneCount, result.size() - first);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            if (count == laneCount) {
                std::memcpy(values[row].data(), rows[row] + first, sizeof(Lanes));
            } else {
                std::copy_n(rows[row] + first, count, values[row].begin());
            }
        }
        for (const auto& [low, high] : exchanges) {
            float* lower = values[low].data();
            float* higher = values[high].data();
#pragma omp simd
            for (std::size_t lane = 0; lane < laneCount; ++lane) {
                const float a = lower[lane];
                const float b = higher[lane];
                lower[lane] = a < b ? a : b;
                higher[lane] = a > b ? a : b;
            }
        }
#pragma omp simd
        for (std::size_t lane = 0; lane < count; ++lane) {
            result[first + lane] = (values[(rows.size() - 1) / 2][lane] + values[rows.size() / 2][lane]) / 2;
        }
    }
}

}  // namespace

MedianNetwork::MedianNetwork(std::size_t count) {
    // Working back from the middle finds the exchanges that it depends on.
    std::vector<bool> matters(count);
    matters[(count - 1) / 2] = matters[count / 2] = true;
    const std::vector<Exchange> all = mergeExchanges(static_cast<std::uint32_t>(count));
    std::copy_if(all.rbegin(), all.rend(), std::back_inserter(exchanges_), [&](const Exchange& exchange) {
        const bool needed = matters[exchange.first] || matters[exchange.second];
        matters[exchange.first] = matters[exchange.second] = needed;
        return needed;
    });
    std::ranges::reverse(exchanges_);
}

void MedianNetwork::apply(std::span<const float* const> rows, std::span<float> result) const {
    thread_local std::vector<Lanes> values;
    values.resize(std::max(values.size(), rows.size()));
    selectMedians(exchanges_, rows, values.data(), result);
}

std::vector<float> medianOfRows(const Matrix<float>& table, std::span<const std::size_t> rows,
                                const Progress& progress) {
    constexpr std::size_t stretch = 256;
    const MedianNetwork network(rows.size());
    std::vector<float> medians(table.columns());
    parallelFor((medians.size() + stretch - 1) / stretch,
                [&](std::size_t index) {
                    const std::size_t first = index * stretch;
                    std::vector<const float*> starts(rows.size());
                    std::ranges::transform(rows, starts.begin(), [&](std::size_t row) { return &table[row][first]; });
                    network.apply(starts, std::span(medians).subspan(first, std::min(stretch, medians.size() - first)));
                },
                progress);
    return medians;
}

void MovingMedian::apply(std::span<const float> values, std::span<float> result) const {
    std::vector<float> padded(values.size() + 2 * radius_);
    copyMirrored(values, -static_cast<std::ptrdiff_t>(radius_), padded);
    std::vector<const float*> rows(2 * radius_ + 1);
    for (std::size_t shift = 0; shift < rows.size(); ++shift) {
        rows[shift] = &padded[shift];
    }
    network_.apply(rows, result);
}

}  // namespace undertone
