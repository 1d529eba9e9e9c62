// Each operation works in place and drops the values that lack a full window, so a stretch is padded only once.
// With `sign` +1 it dilates: max(d + b). With −1 it erodes: min(d − b).

#include "engine/dsp/filters/morphological_filter.h"

#include <cmath>
#include <vector>

#include "engine/core/kernel.h"
#include "engine/dsp/filters/padding.h"
#include "engine/dsp/lanes/lanes.h"

namespace undertone {
namespace {

/// `result` may be `a`, and `b` may lie ahead of it or a whole vector behind.
template <int sign>
void takeExtremes(const float* a, const float* b, std::size_t count, float* result) {
#pragma omp simd simdlen(laneCount)
    for (std::size_t index = 0; index < count; ++index) {
        const float first = a[index];
        const float second = b[index];
        result[index] = (sign > 0 ? first > second : first < second) ? first : second;
    }
}

/// Van Herk's method with a stride of one vector: each window is the end of one block and the start of the next.
/// It widens extremes over `laneCount` values to `block`. Both buffers need a block to spare.
template <int sign>
void widenExtremes(float* values, std::size_t count, std::size_t block, float* starts) {
    for (std::size_t first = 0; first < count; first += block) {
        std::copy_n(values + first, laneCount, starts + first);
        for (std::size_t index = first + laneCount; index < first + block; index += laneCount) {
            takeExtremes<sign>(values + index, starts + index - laneCount, laneCount, starts + index);
        }
        for (std::size_t index = first + block - laneCount; index > first; index -= laneCount) {
            takeExtremes<sign>(values + index - laneCount, values + index, laneCount, values + index - laneCount);
        }
    }
    takeExtremes<sign>(values, starts + block - laneCount, count - block + 1, values);
}

template <int sign>
void applyFlat(float* values, std::size_t& count, std::size_t radius, float* scratch) {
    const std::size_t width = 2 * radius + 1;
    const bool isWide = width >= 8 * laneCount;
    std::size_t run = 1;
    for (; 2 * run <= (isWide ? laneCount : width); run *= 2) {
        takeExtremes<sign>(values, values + run, count - run, values);
    }
    if (isWide) {
        run = width / laneCount * laneCount;
        widenExtremes<sign>(values, count, run, scratch);
    }
    count -= 2 * radius;
    takeExtremes<sign>(values, values + width - run, count, values);
}

template <int sign>
void applyShaped(float* values, std::size_t& count, std::span<const float> heights, float* scratch) {
    count -= heights.size() - 1;
    std::copy_n(values, count, scratch);
    for (std::size_t shift = 1; shift < heights.size(); ++shift) {
        const float lift = sign * heights[shift];
#pragma omp simd
        for (std::size_t index = 0; index < count; ++index) {
            const float lifted = values[index + shift] + lift;
            scratch[index] = (sign > 0 ? lifted > scratch[index] : lifted < scratch[index]) ? lifted : scratch[index];
        }
    }
    std::copy_n(scratch, count, values);
}

/// Closes then opens for `sign` +1, and the reverse for −1. A flat element has no `heights`.
template <int sign>
void alternate(float* values, std::size_t count, std::size_t radius, std::span<const float> heights, float* scratch) {
    if (heights.empty()) {
        applyFlat<sign>(values, count, radius, scratch);
        applyFlat<-sign>(values, count, 2 * radius, scratch);
        applyFlat<sign>(values, count, radius, scratch);
        return;
    }
    applyShaped<sign>(values, count, heights, scratch);
    applyShaped<-sign>(values, count, heights, scratch);
    applyShaped<-sign>(values, count, heights, scratch);
    applyShaped<sign>(values, count, heights, scratch);
}

/// The first two rows of `work` hold the stretch for `result`, with 4·radius more values on each side.
UNDERTONE_KERNEL void smoothStretch(Matrix<float>& work, std::size_t radius, std::span<const float> heights,
                                    std::span<float> result) {
    float* closed = work[0].data();
    float* opened = work[1].data();
    alternate<1>(closed, result.size() + 8 * radius, radius, heights, work[2].data());
    alternate<-1>(opened, result.size() + 8 * radius, radius, heights, work[2].data());
#pragma omp simd
    for (std::size_t index = 0; index < result.size(); ++index) {
        result[index] = (closed[index] + opened[index]) / 2;
    }
}

std::vector<float> heightsOf(const StructuringElement& element) {
    using Shape = StructuringElement::Shape;
    std::vector<float> heights(element.shape == Shape::Flat ? 0 : 2 * element.radius + 1);
    for (std::size_t index = 0; index < heights.size(); ++index) {
        const float place = std::abs(static_cast<float>(index) / static_cast<float>(element.radius) - 1);
        heights[index] = element.height * (element.shape == Shape::Triangle ? 1 - place : std::sqrt(1 - place * place));
    }
    return heights;
}

}  // namespace

void morphologicalSmooth(std::span<const float> trace, const StructuringElement& element, std::span<float> result,
                         const Progress& progress) {
    // Short enough to stay in the fastest cache, and long enough that the padding is a small share.
    const std::size_t stretch = std::min(std::max<std::size_t>(2048, 32 * element.radius), trace.size());
    const std::size_t reach = 4 * element.radius;
    const std::vector<float> heights = heightsOf(element);
    Matrix<float> work(3, stretch + 3 * reach + 1);
    for (std::size_t first = 0; first < trace.size(); first += stretch) {
        progress.checkpoint();
        const std::size_t count = std::min(stretch, trace.size() - first);
        copyMirrored(trace, static_cast<std::ptrdiff_t>(first - reach), work[0].first(count + 2 * reach));
        std::ranges::copy(work[0], work[1].begin());
        smoothStretch(work, element.radius, heights, result.subspan(first, count));
    }
}

}  // namespace undertone
