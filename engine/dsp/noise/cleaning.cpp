#include "engine/dsp/noise/cleaning.h"

#include "engine/core/parallel.h"
#include "engine/dsp/filters/spikes.h"

namespace undertone {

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
        throw UsageError(Message("The recovered data must have the channels and the length of the raw data."));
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
