#include "engine/detect/background.h"

#include <limits>
#include <map>
#include <numbers>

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

UNDERTONE_KERNEL std::size_t countUpTo(std::span<const float> values, float limit) {
    std::uint32_t count = 0;
    for (const float value : values) {
        count += value <= limit ? 1 : 0;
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

/// The second lowest outside gaps, so that one dropout does not count. Of few values, the lowest.
float nearlyLowest(std::span<const float> values) {
    constexpr float none = std::numeric_limits<float>::max();
    float lowest = none;
    float second = none;
    std::size_t count = 0;
    for (const float value : values) {
        if (value > 0) {
            second = std::min(second, std::max(lowest, value));
            lowest = std::min(lowest, value);
            ++count;
        }
    }
    if (count == 0) {
        return 0;
    }
    return count < 8 ? lowest : second;
}

/// Cuts down whatever falls back within a stretch of blocks. A rise that outlasts the stretch keeps its place.
void cutOffEvents(std::vector<float>& medians) {
    // By about so much the usual block of noise exceeds the quietest.
    constexpr float scatter = 1.15F;
    const std::size_t stretch = std::min<std::size_t>(17, medians.size());
    std::vector<float> lows(medians.size());
    for (std::size_t first = 0; first + stretch <= medians.size(); ++first) {
        lows[first + stretch / 2] = nearlyLowest(std::span(medians).subspan(first, stretch));
    }
    std::ranges::transform(medians, movingMaximum(lows, stretch / 2), medians.begin(),
                           [](float own, float low) { return std::min(own, scatter * low); });
}

/// Returns how many values lie below the level. The others, and gaps, get the largest shortfall, which ranks them last.
UNDERTONE_KERNEL std::size_t findShortfalls(std::span<const float> series, const float* level, float* shortfalls) {
    std::uint32_t count = 0;
#pragma omp simd reduction(+ : count)
    for (std::size_t index = 0; index < series.size(); ++index) {
        const float shortfall = series[index] > 0 ? 1 - series[index] / level[index] : -1;
        shortfalls[index] = shortfall >= 0 ? shortfall : std::numeric_limits<float>::max();
        count += shortfall >= 0 ? 1 : 0;
    }
    return count;
}

}  // namespace

std::vector<float> backgroundLevel(std::span<const float> series, std::size_t block) {
    if (series.empty()) {
        return {};
    }
    // In a short record, a block must still fit before the event.
    for (int halving = 0; halving < 2 && block >= 16 && series.size() < 12 * block; ++halving) {
        block /= 2;
    }
    std::vector<float> medians = blockMedians(series, block);
    // A last block of a few values would often be the quietest by chance.
    if (medians.size() > 1 && series.size() % block > 0 && series.size() % block < block / 2) {
        medians.back() = 0;
    }
    cutOffEvents(medians);
    const float floor = std::max(medianOutsideGaps(medians), 1e-20F);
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
    std::vector<float> shortfalls(series.size());
    const std::size_t below = findShortfalls(series, level.data(), shortfalls.data());
    if (below < 2) {
        return least;
    }
    const double middle = 0.5 * static_cast<double>(below - 1) / static_cast<double>(series.size() - 1);
    return std::max(roughQuantile(shortfalls, middle) / medianMagnitude, least);
}

float meanNoisePower(std::span<const float> powers) {
    // The powers of noise are exponential: a fifth lie below 0.223 of their mean, and hardly any above 8 times it.
    const std::size_t quiet = countUpTo(powers, 8 * roughQuantile(powers, 0.2) / 0.223F);
    const double share = static_cast<double>(quiet) / std::max(static_cast<double>(powers.size()), 1.0);
    return roughQuantile(powers, share / 2) / std::numbers::ln2_v<float>;
}

}  // namespace undertone
