#include "engine/denoise/morphology/scales.h"

#include <cmath>

#include "engine/core/matrix.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/linear_algebra/conjugate_gradients.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

/// Turns level `index − 1` into level `index`. Level 0 is the trace, and the last is zero.
void climb(std::span<const float> trace, const ScaleLadder& ladder, std::size_t index, std::vector<float>& level,
           const Progress& progress) {
    if (index == scaleCount) {
        std::ranges::fill(level, 0);
        return;
    }
    const bool doubles = ladder.growth == ScaleLadder::Growth::Doubling;
    const auto size = static_cast<double>(doubles ? std::size_t{1} << (index - 1) : index);
    const auto radius = std::clamp<std::size_t>(std::lround(size * ladder.radius), 1, trace.size());
    thread_local std::vector<float> next;
    next.resize(trace.size());
    morphologicalSmooth(doubles ? level : trace, {ladder.shape, radius, static_cast<float>(index) * ladder.height},
                        next, progress);
    level.swap(next);
}

/// A moving mean with zeros past the ends, which unlike mirroring keeps it symmetric.
void symmetricMean(std::span<const float> values, std::size_t radius, std::span<float> result) {
    thread_local Matrix<float> padded;
    padded.reshape(2, values.size() + 2 * radius);
    std::ranges::fill(padded[0], 0);
    std::ranges::copy(values, &padded[0][radius]);
    movingMean(padded[0], radius, padded[1]);
    std::ranges::copy(padded[1].subspan(radius, values.size()), result.begin());
}

}  // namespace

void sumOfScales(std::span<const float> trace, const ScaleLadder& ladder, std::size_t first, std::size_t last,
                 std::span<float> result, const Progress& progress) {
    thread_local std::vector<float> level;
    level.assign(trace.begin(), trace.end());
    for (std::size_t index = 1; index < first; ++index) {
        climb(trace, ladder, index, level, progress);
    }
    std::ranges::copy(level, result.begin());
    if (last < scaleCount) {
        for (std::size_t index = first; index <= last; ++index) {
            climb(trace, ladder, index, level, progress);
        }
        addScaled(level, -1, result);
    }
}

std::array<std::vector<float>, scaleCount> decomposeIntoScales(std::span<const float> trace, const ScaleLadder& ladder,
                                                               const Progress& progress) {
    std::array<std::vector<float>, scaleCount> scales;
    std::vector<float> level(trace.begin(), trace.end());
    for (std::size_t index = 1; index <= scaleCount; ++index) {
        scales[index - 1] = level;
        climb(trace, ladder, index, level, progress);
        addScaled(level, -1, scales[index - 1]);
    }
    return scales;
}

// Solves [I + H(c²/λ² − 1)H]·v = H(c·d)/λ² with λ² = mean c², and returns H·v.
std::vector<float> shapingWeight(std::span<const float> scale, std::span<const float> trace, std::size_t radius,
                                 int iterations, const Progress& progress) {
    const std::size_t size = trace.size();
    const float meanSquare = energy(scale) / static_cast<float>(size) + 1e-30F;
    std::vector<float> work(size);
    std::vector<float> target(size);
    std::vector<float> diagonal(size);
    std::ranges::transform(scale, diagonal.begin(), [&](float c) { return c * c / meanSquare - 1; });
    std::ranges::transform(scale, trace, work.begin(), [&](float c, float d) { return c * d / meanSquare; });
    symmetricMean(work, radius, target);
    const SymmetricOperator apply = [&](std::span<const float> input, std::span<float> result) {
        symmetricMean(input, radius, work);
        std::ranges::transform(work, diagonal, work.begin(), std::multiplies());
        symmetricMean(work, radius, result);
        addScaled(input, 1, result);
    };
    std::vector<float> solution(size);
    conjugateGradients(apply, target, solution, iterations, progress);
    symmetricMean(solution, radius, work);
    return work;
}

float varimaxNorm(std::span<const float> scale) {
    double squares = 0;
    double fourths = 0;
    for (const double value : scale) {
        squares += value * value;
        fourths += value * value * value * value;
    }
    return squares > 0 ? static_cast<float>(static_cast<double>(scale.size()) * fourths / (squares * squares)) : 1;
}

}  // namespace undertone
