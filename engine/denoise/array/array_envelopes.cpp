#include "engine/denoise/array/array_envelopes.h"

#include <cmath>

#include "engine/core/parallel.h"
#include "engine/dsp/arrays/parabola_stack.h"
#include "engine/dsp/arrays/receiver_envelopes.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {

Traces standardEnvelopes(const MethodInput& input) {
    const ArrayGrid grid(input.record);
    Traces envelopes = receiverEnvelopes(input.record, input.progress.silent());
    input.noise.quietTime();  // Found here, where it can use every thread.
    parallelFor(grid.receivers(), [&](std::size_t receiver) {
        if (const std::vector<std::size_t> live = grid.liveChannelsOf(receiver); !live.empty()) {
            standardiseEnvelope(envelopes[receiver], input.noise.quietRanges(live.front()));
        }
    });
    return envelopes;
}

Traces cutEnvelopes(const Traces& envelopes, const Patch& patch) {
    auto part = Traces::forOverwrite(patch.receivers.size(), patch.samples.size());
    for (std::size_t row = 0; row < part.rows(); ++row) {
        std::copy_n(&envelopes[patch.receivers.begin + row][patch.samples.begin], part.columns(), part[row].begin());
    }
    return part;
}

std::vector<int> strongestMoveout(const MethodInput& input, double period) {
    constexpr double slowestWave = 2000;
    constexpr double longestMoveout = 2048;
    const ArrayAxis axis(input.layout());
    const SampleRange receivers{0, axis.distances.size()};
    const double most = std::min({axis.crossingTime(receivers, slowestWave, input.rate(), period),
                                  static_cast<double>(input.sampleCount()) / 2, longestMoveout});
    const std::vector<Parabola> parabolas = makeParabolas(axis.distances, {.period = period, .mostMoveout = most});
    Traces envelopes = standardEnvelopes(input);
    // Compressed, so that one loud receiver cannot outvote the others.
    std::ranges::transform(envelopes.flat(), envelopes.data(),
                           [](float score) { return std::sqrt(std::max(score + 4, 4.0F)) - 2; });
    const auto overlap = static_cast<std::size_t>(most) + 1;
    std::pair<float, std::size_t> best;
    for (const FadedRange& part : overlappingRanges(input.sampleCount(), overlap + 4096, overlap)) {
        input.progress.checkpoint();
        const Matrix<float> stack = stackAlong(cutEnvelopes(envelopes, {receivers, part.range}), parabolas);
        for (std::size_t curve = 0; curve < stack.rows(); ++curve) {
            if (const float height = peak(stack[curve]); height > best.first) {
                best = {height, curve};
            }
        }
    }
    return parabolas[best.second].delays;
}

}  // namespace undertone
