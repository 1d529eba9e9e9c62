#include "engine/denoise/auto/gains.h"

#include <array>

#include "engine/core/kernel.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/series/statistics.h"

namespace undertone::automatic {
namespace {

/// A triangle over the values `step` apart, repeating the ends.
inline void triangle(const float* values, std::size_t count, std::size_t step, float* result) {
#pragma omp simd
    for (std::size_t index = step; index < count - step; ++index) {
        result[index] = 0.5F * values[index] + 0.25F * (values[index - step] + values[index + step]);
    }
    for (std::size_t index = 0; index < step; ++index) {
        result[index] = 0.75F * values[index] + 0.25F * values[index + step];
        result[count - 1 - index] = 0.75F * values[count - 1 - index] + 0.25F * values[count - 1 - index - step];
    }
}

/// Smooths one component over frequency and time. `result` may be `values`.
inline void smoothCells(const CellShape& shape, const float* values, float* scratch, float* result) {
    triangle(values, shape.perComponent(), 1, scratch);
    for (std::size_t first = 0; first < shape.perComponent(); first += shape.bins) {
        const std::size_t last = first + shape.bins - 1;
        scratch[first] = 0.75F * values[first] + 0.25F * values[first + 1];
        scratch[last] = 0.75F * values[last] + 0.25F * values[last - 1];
    }
    triangle(scratch, shape.perComponent(), shape.bins, result);
}

/// The real part of a × conj(b) for one component of each.
inline void multiply(const CellShape& shape, const float* a, const float* b, float* result) {
    const std::size_t imaginary = shape.perRow();
    const std::size_t count = shape.perComponent();
#pragma omp simd
    for (std::size_t cell = 0; cell < count; ++cell) {
        result[cell] = a[cell] * b[cell] + a[imaginary + cell] * b[imaginary + cell];
    }
}

/// `result = keep × result + weight × values`.
inline void blend(const float* values, std::size_t count, float keep, float weight, float* result) {
#pragma omp simd
    for (std::size_t cell = 0; cell < count; ++cell) {
        result[cell] = keep * result[cell] + weight * values[cell];
    }
}

/// Moves each of three components toward their mean. Equal gains are what keep the ratios between them.
inline void shareComponents(const CellShape& shape, float share, float* level) {
    const std::size_t count = shape.components == 3 ? shape.perComponent() : 0;
#pragma omp simd
    for (std::size_t cell = 0; cell < count; ++cell) {
        const float mean = (level[cell] + level[count + cell] + level[2 * count + cell]) / 3;
        level[cell] += share * (mean - level[cell]);
        level[count + cell] += share * (mean - level[count + cell]);
        level[2 * count + cell] += share * (mean - level[2 * count + cell]);
    }
}

UNDERTONE_KERNEL void smoothedKernel(CellShape shape, const float* pair, float* scratch, float* level) {
    // Empirical. It doubles the independent values in a level, as `smoothedFreedom` counts on.
    constexpr float sharedPart = 0.5F;
    const std::size_t count = shape.perComponent();
    for (std::size_t first = 0; first < shape.perRow(); first += count) {
        multiply(shape, pair + first, pair + first, scratch);
        smoothCells(shape, scratch, level + first, scratch);
        triangle(scratch, count, shape.bins, level + first);
    }
    shareComponents(shape, sharedPart, level);
}

UNDERTONE_KERNEL void guidedKernel(CellShape shape, const float* pilot, float* scratch, float* level) {
    // Empirical. A pilot is steadier than the data, so it is smoothed and shared less. The weights sum to a little over
    // 1, which offsets some of the power that a Wiener estimate lacks.
    constexpr float ownWeight = 0.75F;
    constexpr float smoothedWeight = 0.3F;
    constexpr float sharedPart = 0.25F;
    const std::size_t count = shape.perComponent();
    for (std::size_t first = 0; first < shape.perRow(); first += count) {
        multiply(shape, pilot + first, pilot + first, level + first);
        smoothCells(shape, level + first, scratch, scratch + count);
        blend(scratch + count, count, ownWeight, smoothedWeight, level + first);
    }
    shareComponents(shape, sharedPart, level);
}

UNDERTONE_KERNEL void receiverKernel(CellShape shape, const float* pair, float* scratch, float* level) {
    multiply(shape, pair, pair, level);
    for (std::size_t first = shape.perComponent(); first < shape.perRow(); first += shape.perComponent()) {
        multiply(shape, pair + first, pair + first, scratch);
        blend(scratch, shape.perComponent(), 1, 1, level);
    }
    smoothCells(shape, level, scratch, level);
}

UNDERTONE_KERNEL void wienerKernel(const float* pair, std::span<const float> level, float scale, float offset,
                                   float* result) {
    const std::size_t count = level.size();
#pragma omp simd
    for (std::size_t cell = 0; cell < count; ++cell) {
        const float excess = level[cell] * scale - offset;
        const float snr = excess > 0 ? excess : 0;
        const float gain = snr / (1 + snr);
        result[cell] = gain * pair[cell];
        result[count + cell] = gain * pair[count + cell];
    }
}

UNDERTONE_KERNEL void polarisedKernel(CellShape shape, const float* pair, const float* pilot, float* scratch,
                                      float* result) {
    // Empirical. A direction needs more cells than a power does, so the smoothed covariance counts for more.
    constexpr float ownWeight = 0.4F;
    constexpr float smoothedWeight = 0.6F;
    // Of the total power, what each axis gets besides its own, since the pilot's direction is uncertain. Empirical.
    constexpr float evenShare = 0.08F;
    constexpr std::array<std::array<std::size_t, 2>, 6> elements{{{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}}};
    const std::size_t count = shape.perComponent();
    float* const spare = scratch + elements.size() * count;
    for (std::size_t element = 0; element < elements.size(); ++element) {
        float* const covariance = scratch + element * count;
        multiply(shape, pilot + elements[element][0] * count, pilot + elements[element][1] * count, covariance);
        smoothCells(shape, covariance, spare, spare + count);
        smoothCells(shape, spare + count, spare, spare + count);
        blend(spare + count, count, ownWeight, smoothedWeight, covariance);
    }
    for (const std::size_t part : {std::size_t{0}, shape.perRow()}) {
#pragma omp simd
        for (std::size_t cell = 0; cell < count; ++cell) {
            // The noise is (C + I)⁻¹ x. Dividing by the total keeps the determinant within range.
            const float total = scratch[cell] + scratch[count + cell] + scratch[2 * count + cell];
            const float scale = 1 / (1 + total);
            const float even = (1 + evenShare * total) * scale;
            const float xx = scratch[cell] * scale + even;
            const float yy = scratch[count + cell] * scale + even;
            const float zz = scratch[2 * count + cell] * scale + even;
            const float xy = scratch[3 * count + cell] * scale;
            const float xz = scratch[4 * count + cell] * scale;
            const float yz = scratch[5 * count + cell] * scale;
            const float a = yy * zz - yz * yz;
            const float b = xz * yz - xy * zz;
            const float c = xy * yz - xz * yy;
            const float e = xy * xz - xx * yz;
            const float factor = scale / (xx * a + xy * b + xz * c);
            const float x = pair[part + cell];
            const float y = pair[part + count + cell];
            const float z = pair[part + 2 * count + cell];
            result[part + cell] = x - factor * (a * x + b * y + c * z);
            result[part + count + cell] = y - factor * (b * x + (xx * zz - xz * xz) * y + e * z);
            result[part + 2 * count + cell] = z - factor * (c * x + e * y + (xx * yy - xy * xy) * z);
        }
    }
}

float* scratchFor(const CellShape& shape) {
    // The most that a kernel needs: six elements of a covariance, and two spare.
    constexpr std::size_t tables = 8;
    thread_local Matrix<float> scratch;
    scratch.reshape(tables, shape.perComponent());
    return scratch.data();
}

}  // namespace

void smoothedPower(const CellShape& shape, const float* pair, float* level) {
    smoothedKernel(shape, pair, scratchFor(shape), level);
}

float smoothedFreedom(const CellShape& shape) {
    // About what its fifteen weighted cells are worth, since neighbouring frames and bins overlap.
    constexpr float perComponent = 3.2F;
    return shape.components == 3 ? 2 * perComponent : perComponent;
}

void guidedPower(const CellShape& shape, const float* pilot, float* level) {
    guidedKernel(shape, pilot, scratchFor(shape), level);
}

void receiverPower(const CellShape& shape, const float* pair, float* level) {
    receiverKernel(shape, pair, scratchFor(shape), level);
}

void applyWienerGain(const float* pair, std::span<const float> level, float noise, float offset, float* result) {
    wienerKernel(pair, level, 1 / noise, offset, result);
}

void applyPolarisedGain(const CellShape& shape, const float* pair, const float* pilot, float* result) {
    polarisedKernel(shape, pair, pilot, scratchFor(shape), result);
}

void poolNeighbours(const Matrix<float>& levels, std::size_t receiver, std::span<const float> weights,
                    std::vector<float>& pooled) {
    pooled.assign(levels.columns(), 0);
    addScaled(levels[receiver], weights[0], pooled);
    for (std::size_t step = 1; step < weights.size(); ++step) {
        addScaled(levels[mirrored(receiver + step, levels.rows())], weights[step], pooled);
        addScaled(levels[mirrored(std::max(receiver, step) - std::min(receiver, step), levels.rows())], weights[step],
                  pooled);
    }
}

}  // namespace undertone::automatic
