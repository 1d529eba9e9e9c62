#include "engine/dsp/noise/cleaning.h"

#include "engine/core/kernel.h"
#include "engine/core/parallel.h"

namespace undertone {
namespace {

constexpr std::size_t spikeReach = 6;

/// A spike leaves its neighbours and comes back, by far more than they change. No band-limited arrival can.
/// It takes no branch, so that the loop vectorises.
UNDERTONE_KERNEL void despike(const float* __restrict before, std::span<float> trace) {
    constexpr float contrast = 4;
    for (std::size_t index = spikeReach; index + spikeReach < trace.size(); ++index) {
        const float between = (before[index - 1] + before[index + 1]) / 2;
        float change = std::abs(before[index + 1] - before[index - 1]);
        for (std::size_t step = 1; step < spikeReach; ++step) {
            const float later = std::abs(before[index + step + 1] - before[index + step]);
            const float earlier = std::abs(before[index - step - 1] - before[index - step]);
            change = later > change ? later : change;
            change = earlier > change ? earlier : change;
        }
        trace[index] = contrast * change < std::abs(before[index] - between) ? between : before[index];
    }
}

}  // namespace

void bridgeLoneSpikes(std::span<const float> trace, std::span<float> result) {
    const std::size_t ends = std::min(spikeReach, trace.size());
    std::ranges::copy(trace.first(ends), result.begin());
    std::ranges::copy(trace.last(ends), result.last(ends).begin());
    despike(trace.data(), result);
}

Conditioned conditionAndDespike(const Gather& gather) {
    Conditioned record = condition(gather);
    parallelFor(gather.channelCount(), [&](std::size_t channel) {
        const std::vector<float> before(record.traces[channel].begin(), record.traces[channel].end());
        bridgeLoneSpikes(before, record.traces[channel]);
    });
    return record;
}

Gather withResidue(const Gather& raw, const Gather& recovered, double residue) {
    if (raw.channelCount() != recovered.channelCount() || raw.sampleCount() != recovered.sampleCount()) {
        throw UsageError("The recovered data must have the channels and the length of the raw data.");
    }
    Matrix<double> samples = recovered.samples();
    std::ranges::transform(samples.flat(), raw.samples().flat(), samples.data(),
                           [residue](double kept, double whole) { return std::lerp(kept, whole, residue); });
    // Padding is found by its constant value, which a recipe does not keep.
    const Conditioned original = condition(raw);
    for (std::size_t channel = 0; channel < samples.rows(); ++channel) {
        for (const SampleRange& blank : original.channels[channel].blanks) {
            std::ranges::fill(samples[channel].subspan(blank.begin, blank.size()), std::nan(""));
        }
    }
    return raw.withSamples(std::move(samples));
}

}  // namespace undertone
