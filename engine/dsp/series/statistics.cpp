#include "engine/dsp/series/statistics.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>

#include "engine/core/kernel.h"

namespace undertone {
namespace {

template <class T>
T selectQuantile(std::vector<T>& values, double fraction) {
    if (values.empty()) {
        return 0;
    }
    const double place = fraction * static_cast<double>(values.size() - 1);
    const auto lower = values.begin() + static_cast<std::ptrdiff_t>(place);
    std::nth_element(values.begin(), lower, values.end());
    const auto share = static_cast<T>(place - std::floor(place));
    return share > 0 ? *lower + share * (*std::min_element(lower + 1, values.end()) - *lower) : *lower;
}

// Non-negative floats sort as their bits do. The top 15 bits of the magnitude fit a 16-bit key, of which a vector
// compares twice as many, and a search over those bits needs only counts, which vectorise where selection cannot.
UNDERTONE_KERNEL std::int16_t keyAtRank(std::span<const float> values, std::int16_t* keys, std::size_t rank) {
    constexpr std::size_t chunk = 64;
    constexpr std::size_t mostPerCount = 32768;
    const std::size_t size = (values.size() + chunk - 1) / chunk * chunk;
    for (std::size_t index = 0; index < values.size(); ++index) {
        keys[index] = static_cast<std::int16_t>(std::bit_cast<std::uint32_t>(std::abs(values[index])) >> 16U);
    }
    std::fill(keys + values.size(), keys + size, INT16_MAX);
    int found = 0;
    for (int bit = 1 << 14; bit > 0; bit /= 2) {
        const auto trial = static_cast<std::int16_t>(found + bit);
        std::size_t below = 0;
        for (std::size_t first = 0; first < size; first += mostPerCount) {
            std::uint16_t count = 0;
            for (std::size_t index = first; index < std::min(size, first + mostPerCount); ++index) {
                count += keys[index] < trial ? 1 : 0;
            }
            below += count;
        }
        found = below <= rank ? trial : found;
    }
    return static_cast<std::int16_t>(found);
}

UNDERTONE_KERNEL float sumKernel(std::span<const float> values) {
    float total = 0;
#pragma omp simd reduction(+ : total)
    for (std::size_t index = 0; index < values.size(); ++index) {  // NOLINT(modernize-loop-convert): OpenMP's form
        total += values[index];
    }
    return total;
}

UNDERTONE_KERNEL float dotKernel(std::span<const float> a, const float* b) {
    float total = 0;
#pragma omp simd reduction(+ : total)
    for (std::size_t index = 0; index < a.size(); ++index) {
        total += a[index] * b[index];
    }
    return total;
}

UNDERTONE_KERNEL float peakKernel(std::span<const float> values) {
    std::uint32_t largest = 0;
    for (const float value : values) {
        largest = std::max(largest, std::bit_cast<std::uint32_t>(std::abs(value)));
    }
    return std::bit_cast<float>(largest);
}

UNDERTONE_KERNEL void addScaledKernel(std::span<const float> values, float weight, float* total) {
#pragma omp simd
    for (std::size_t index = 0; index < values.size(); ++index) {
        total[index] += weight * values[index];
    }
}

}  // namespace

float quantile(std::span<const float> values, double fraction) {
    thread_local std::vector<float> scratch;
    scratch.assign(values.begin(), values.end());
    return selectQuantile(scratch, fraction);
}

double quantile(std::vector<double> values, double fraction) {
    return selectQuantile(values, fraction);
}

float roughQuantile(std::span<const float> values, double fraction) {
    if (values.empty()) {
        return 0;
    }
    thread_local std::vector<std::int16_t> keys;
    keys.resize(values.size() + 64);
    const auto rank = static_cast<std::size_t>(std::lround(fraction * static_cast<double>(values.size() - 1)));
    const auto key = static_cast<std::uint32_t>(keyAtRank(values, keys.data(), rank));
    return key == 0 ? 0 : std::bit_cast<float>(key << 16U | 0x8000U);
}

float sum(std::span<const float> values) {
    return sumKernel(values);
}

float dot(std::span<const float> a, std::span<const float> b) {
    return dotKernel(a, b.data());
}

float peak(std::span<const float> values) {
    return peakKernel(values);
}

void addScaled(std::span<const float> values, float weight, std::span<float> total) {
    addScaledKernel(values, weight, total.data());
}

}  // namespace undertone
