#include "engine/events/cleaning.h"

#include "engine/core/parallel.h"

namespace undertone {
namespace {

/// A spike leaves its neighbours and comes back, by far more than they change. No band-limited arrival can.
void despike(std::span<float> trace) {
    constexpr std::size_t reach = 6;
    constexpr float contrast = 4;
    for (std::size_t index = reach; index + reach < trace.size(); ++index) {
        const float between = (trace[index - 1] + trace[index + 1]) / 2;
        const float limit = std::abs(trace[index] - between) / contrast;
        bool isolated = std::abs(trace[index + 1] - trace[index - 1]) < limit;
        for (std::size_t step = 1; isolated && step < reach; ++step) {
            isolated = std::abs(trace[index + step + 1] - trace[index + step]) < limit &&
                       std::abs(trace[index - step - 1] - trace[index - step]) < limit;
        }
        if (isolated) {
            trace[index] = between;
        }
    }
}

}  // namespace

Conditioned conditionAndDespike(const Gather& gather) {
    Conditioned record = condition(gather);
    parallelFor(gather.channelCount(), [&](std::size_t channel) { despike(record.traces[channel]); });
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
