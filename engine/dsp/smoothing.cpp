#include "engine/dsp/smoothing.h"

#include <vector>

#include "engine/core/kernel.h"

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
UNDERTONE_KERNEL void sumWindows(std::span<float> padded, std::size_t width, std::span<float> result) {
    const float scale = 1 / static_cast<float>(width);
    std::ranges::fill(result, 0);
    std::size_t offset = 0;
    for (std::size_t run = 1; run <= width; run *= 2) {
        if ((width & run) != 0) {
#pragma omp simd
            for (std::size_t index = 0; index < result.size(); ++index) {
                result[index] += scale * padded[offset + index];
            }
            offset += run;
        }
        const std::size_t count = 2 * run <= width ? padded.size() - run : 0;
#pragma omp simd
        for (std::size_t index = 0; index < count; ++index) {
            padded[index] += padded[index + run];
        }
    }
}

}  // namespace

void movingMean(std::span<const float> values, std::size_t radius, std::span<float> result) {
    if (values.empty()) {
        return;
    }
    thread_local std::vector<float> padded;
    padded.resize(values.size() + 2 * radius);
    std::ranges::copy(values, padded.data() + radius);
    for (std::size_t index = 0; index < radius; ++index) {
        padded[index] = values[mirrored(radius - index, values.size())];
        padded[radius + values.size() + index] = values[mirrored(values.size() + index, values.size())];
    }
    sumWindows(padded, 2 * radius + 1, result);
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
