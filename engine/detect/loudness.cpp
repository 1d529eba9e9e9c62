#include "engine/detect/loudness.h"

#include <cmath>

#include "engine/core/kernel.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/series/series.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

constexpr std::size_t loudnessBlock = 32;

UNDERTONE_KERNEL void findBlockSizes(const float* trace, std::span<float> sizes) {
    for (std::size_t block = 0; block < sizes.size(); ++block) {
        const float* part = trace + block * loudnessBlock;
        float size = 0;
#pragma omp simd reduction(max : size)
        for (std::size_t step = 0; step < loudnessBlock; ++step) {
            size = std::abs(part[step]) > size ? std::abs(part[step]) : size;
        }
        sizes[block] = size;
    }
}

}  // namespace

Loudness::Loudness(std::span<const float> trace, const std::vector<SampleRange>& ranges)
    : sizes_(trace.size() / loudnessBlock) {
    findBlockSizes(trace.data(), sizes_);
    sizes_.push_back(peak(trace.last(trace.size() % loudnessBlock)));
    std::vector<float> sound;
    for (const SampleRange& range : ranges) {
        for (std::size_t block = range.begin / loudnessBlock + 1; block < range.end / loudnessBlock; ++block) {
            sound.push_back(sizes_[block]);
        }
    }
    quiet_ = roughQuantile(sound, 0.15);
    loudest_ = peak(sizes_);
}

bool Loudness::hasNoise() const {
    // No recorder spans 180 dB.
    return quiet_ > 1e-9F * loudest_;
}

float Loudness::over(SampleRange range) const {
    const std::size_t first = range.begin / loudnessBlock;
    const std::size_t count = (range.end - 1) / loudnessBlock + 1 - first;
    return sum(std::span(sizes_).subspan(first, count)) / static_cast<float>(count);
}

void Loudness::compress(std::span<float> trace) const {
    // Of each decibel above the knee, a quarter is left.
    constexpr float removed = 0.75F;
    const float knee = 100 * quiet_;
    if (!hasNoise() || loudest_ <= knee) {
        return;
    }
    // The maximum reaches further than the mean, so that the gain is fully down before the loud block starts.
    std::vector<float> excess = movingMaximum(sizes_, 2);
    std::ranges::transform(excess, excess.begin(), [&](float size) { return size > knee ? std::log(size / knee) : 0; });
    std::vector<float> smooth(excess.size());
    movingMean(excess, 1, smooth);
    for (std::size_t block = 0; block < smooth.size(); ++block) {
        const float from = smooth[block];
        const float to = smooth[std::min(block + 1, smooth.size() - 1)];
        if (from == 0 && to == 0) {
            continue;
        }
        const float factor = std::exp(removed * (from - to) / loudnessBlock);
        float gain = std::exp(-removed * from);
        const std::size_t end = std::min((block + 1) * loudnessBlock, trace.size());
        for (std::size_t index = block * loudnessBlock; index < end; ++index) {
            trace[index] *= gain;
            gain *= factor;
        }
    }
}

}  // namespace undertone
