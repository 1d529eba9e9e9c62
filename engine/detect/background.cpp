#include "engine/detect/background.h"

#include <limits>
#include <map>

#include "engine/core/kernel.h"
#include "engine/dsp/filters/median_network.h"
#include "engine/dsp/lanes/transpose.h"
#include "engine/dsp/series/series.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

UNDERTONE_KERNEL std::size_t countGaps(std::span<const float> series) {
    std::uint32_t count = 0;
    for (const float value : series) {
        count += value > 0 ? 0 : 1;
    }
    return count;
}

float medianOutsideGaps(std::span<const float> series) {
    std::vector<float> values(series.begin(), series.end());
    std::erase(values, 0);
    return median(values);
}

/// The whole blocks go through a sorting network side by side. The few with gaps are then done again.
std::vector<float> blockMedians(std::span<const float> series, std::size_t block) {
    thread_local std::map<std::size_t, MedianNetwork> networks;
    const std::size_t whole = series.size() / block;
    auto table = Matrix<float>::forOverwrite(block, whole);
    transpose(series.data(), block, whole, block, table.data(), whole);
    std::vector<const float*> rows(block);
    for (std::size_t row = 0; row < block; ++row) {
        rows[row] = table[row].data();
    }
    std::vector<float> medians((series.size() + block - 1) / block);
    networks.try_emplace(block, block).first->second.apply(rows, std::span(medians).first(whole));
    for (std::size_t index = 0; index < medians.size(); ++index) {
        const std::span part = series.subspan(index * block, std::min(block, series.size() - index * block));
        if (index == whole || countGaps(part) > 0) {
            medians[index] = medianOutsideGaps(part);
        }
    }
    return medians;
}

std::vector<float> nearbyMedians(std::span<const float> values) {
    constexpr std::size_t reach = 8;
    static const MovingMedian moving(reach);
    std::vector<float> medians(values.size());
    moving.apply(values, medians);
    for (std::size_t index = 0; index < values.size(); ++index) {
        const std::span part = values.first(std::min(index + reach + 1, values.size())).subspan(before(index, reach));
        if (part.size() - countGaps(part) <= 2 * reach) {
            medians[index] = medianOutsideGaps(part);
        }
    }
    return medians;
}

/// Gaps get the largest deviation, which ranks them last.
UNDERTONE_KERNEL void findDeviations(std::span<const float> series, const float* level, float* deviations) {
#pragma omp simd
    for (std::size_t index = 0; index < series.size(); ++index) {
        const float deviation = series[index] / level[index] - 1;
        deviations[index] = series[index] > 0 ? deviation : std::numeric_limits<float>::max();
    }
}

}  // namespace

std::vector<float> backgroundLevel(std::span<const float> series, std::size_t block) {
    if (series.empty()) {
        return {};
    }
    const std::vector<float> medians = blockMedians(series, block);
    // Without noise, the level would be that of rounding errors.
    const float floor = std::max({medianOutsideGaps(medians), 1e-3F * peak(series), 1e-20F});
    // The louder level takes over a little before a step, rather than a little after it.
    const std::vector<float> local = movingMaximum(nearbyMedians(medians), 2);
    std::vector<float> level(series.size());
    for (std::size_t index = 0; index < local.size(); ++index) {
        std::fill_n(&level[index * block], std::min(block, series.size() - index * block),
                    std::max(floor, local[index]));
    }
    return level;
}

float relativeSpread(std::span<const float> series, std::span<const float> level) {
    // A steady tone has almost no spread, which would make any ripple on it an event.
    constexpr float least = 0.05F;
    constexpr float medianMagnitude = 0.6745F;
    const std::size_t sound = series.size() - countGaps(series);
    if (sound < 2) {
        return least;
    }
    std::vector<float> deviations(series.size());
    findDeviations(series, level.data(), deviations.data());
    const double middle = 0.5 * static_cast<double>(sound - 1) / static_cast<double>(series.size() - 1);
    return std::max(roughQuantile(deviations, middle) / medianMagnitude, least);
}

}  // namespace undertone
