#include "app/workstation/state/result_metrics.h"

#include <cmath>

#include "engine/quality/shared_energy.h"

namespace undertone {

SnrWindows snrWindowsOf(const Excerpt& excerpt) {
    const auto& marked = excerpt.noise.window;
    return {excerpt.snrWindows.signal, marked ? excerpt.raw.samplesIn(*marked) : excerpt.snrWindows.noise};
}

ResultMetrics measure(const PreviewResult& result, const std::optional<Gather>& truth) {
    const Gather& raw = result.excerpt->raw;
    const Gather& recovered = result.run.recovered;
    const SnrWindows windows = snrWindowsOf(*result.excerpt);
    const double removed = sharedEnergy(result.removed, result.removed);
    ResultMetrics metrics{.snrBefore = medianSnr(windowSnr(raw, windows.signal, windows.noise)),
                          .snrAfter = medianSnr(windowSnr(recovered, windows.signal, windows.noise)),
                          .removedShare = removed / sharedEnergy(raw, raw),
                          .leakage = sharedEnergy(recovered, result.removed) /
                                     std::sqrt(sharedEnergy(recovered, recovered)) / std::sqrt(removed),
                          .seconds = result.seconds()};
    if (truth) {
        const Gather signal = truth->slice(truth->samplesIn(raw.range()));
        if (signal.channelCount() == raw.channelCount() && signal.sampleCount() == raw.sampleCount()) {
            metrics.rawScore = score(signal, raw);
            metrics.score = score(signal, recovered);
        }
    }
    return metrics;
}

}  // namespace undertone
