#include "engine/dsp/arrays/receiver_envelopes.h"

#include <cmath>

#include "engine/core/parallel.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/envelope.h"

namespace undertone {

Traces receiverEnvelopes(const Conditioned& record, const Progress& progress) {
    const std::vector<Receiver>& receivers = record.layout->receivers();
    Traces envelopes(receivers.size(), record.traces.columns());
    parallelFor(
        receivers.size(),
        [&](std::size_t receiver) {
            const std::span<float> envelope = envelopes[receiver];
            for (const std::size_t channel : receivers[receiver].channels) {
                if (record.channels[channel].live) {
                    addSquaredEnvelope(record.traces[channel], envelope);
                }
            }
            std::ranges::transform(envelope, envelope.begin(), [](float square) { return std::sqrt(square); });
        },
        progress);
    return envelopes;
}

void standardiseEnvelope(std::span<float> envelope, const std::vector<SampleRange>& quiet) {
    std::vector<float> noise;
    for (const SampleRange& range : quiet) {
        noise.insert(noise.end(), envelope.data() + range.begin, envelope.data() + range.end);
    }
    const float centre = roughQuantile(noise, 0.5);
    std::ranges::transform(noise, noise.begin(), [&](float value) { return value - centre; });
    const float scale = 1 / std::max(robustDeviation(noise), 1e-4F * peak(envelope) + 1e-30F);
    std::ranges::transform(envelope, envelope.begin(), [&](float value) { return (value - centre) * scale; });
}

}  // namespace undertone
