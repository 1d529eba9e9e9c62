#include "engine/dsp/filters/smoothing.h"

#include <vector>

#include "engine/core/kernel.h"
#include "engine/dsp/filters/padding.h"
#include "engine/dsp/lanes/lanes.h"

namespace undertone {
namespace {

UNDERTONE_KERNEL void blendThree(const float* before, const float* centre, const float* after, float side,
                                 std::span<float> result) {
    const float middle = 1 - 2 * side;
#pragma omp simd
    for (std::size_t index = 0; index < result.size(); ++index) {
        result[index] = side * (before[index] + after[index]) + middle * centre[index];
    }
}

// Sums over 1, 2, 4… values come from adding a series to itself, shifted. The width's binary digits say which to
// use. Nothing is subtracted, so a loud event leaves no rounding error in the quiet after it, as a running sum would.
UNDERTONE_KERNEL void sumWindows(const float* values, std::size_t oddWidth, float* sums, std::span<float> result) {
    const float* total = values;
    const float* runs = values;
    std::size_t offset = 1;
    for (std::size_t run = 2; run <= oddWidth; run *= 2) {
        const std::size_t count = result.size() + oddWidth - run;
#pragma omp simd
        for (std::size_t index = 0; index < count; ++index) {
            sums[index] = runs[index] + runs[index + run / 2];
        }
        runs = sums;
        if ((oddWidth & run) != 0) {
            const float scale = 2 * run > oddWidth ? 1 / static_cast<float>(oddWidth) : 1;
#pragma omp simd
            for (std::size_t index = 0; index < result.size(); ++index) {
                result[index] = scale * (total[index] + sums[offset + index]);
            }
            total = result.data();
            offset += run;
        }
    }
}

}  // namespace

void movingMean(std::span<const float> values, std::size_t radius, std::span<float> result) {
    if (radius == 0) {
        std::ranges::copy(values, result.begin());
        return;
    }
    // Short enough to stay in the fastest cache, and long enough that the padding is a small share.
    const std::size_t stretch = std::max<std::size_t>(1536, 8 * radius);
    thread_local Matrix<Lanes> work;
    work.reshape(2, wholeLanes(std::min(stretch, values.size()) + 2 * radius) / laneCount);
    for (std::size_t first = 0; first < values.size(); first += stretch) {
        const std::size_t count = std::min(stretch, values.size() - first);
        const bool overhangs = first < radius || first + count + radius > values.size();
        float* padded = work[0].front().data();
        if (overhangs) {
            copyMirrored(values, static_cast<std::ptrdiff_t>(first - radius), {padded, count + 2 * radius});
        }
        sumWindows(overhangs ? padded : &values[first - radius], 2 * radius + 1, work[1].front().data(),
                   result.subspan(first, count));
    }
}

void triangleMean(std::span<const float> values, std::size_t radius, std::span<float> result) {
    thread_local std::vector<float> once;
    once.resize(values.size());
    movingMean(values, radius, once);
    movingMean(once, radius, result);
}

void smoothThree(std::span<const float> values, float side, std::span<float> result) {
    const std::size_t size = values.size();
    if (size < 2) {
        std::ranges::copy(values, result.begin());
        return;
    }
    blendThree(values.data(), values.data() + 1, values.data() + 2, side, result.subspan(1, size - 2));
    result[0] = (1 - 2 * side) * values[0] + 2 * side * values[1];
    result[size - 1] = (1 - 2 * side) * values[size - 1] + 2 * side * values[size - 2];
}

void smoothWithinRows(const Matrix<float>& table, float side, Matrix<float>& result) {
    result.reshape(table.rows(), table.columns());
    for (std::size_t row = 0; row < table.rows(); ++row) {
        smoothThree(table[row], side, result[row]);
    }
}

void smoothAcrossRows(const Matrix<float>& table, float side, Matrix<float>& result) {
    const std::size_t rows = table.rows();
    result.reshape(rows, table.columns());
    for (std::size_t row = 0; row < rows; ++row) {
        blendThree(table[mirrored(row == 0 ? 1 : row - 1, rows)].data(), table[row].data(),
                   table[mirrored(row + 1, rows)].data(), side, result[row]);
    }
}

}  // namespace undertone
