#include "app/workstation/state/result_metrics.h"

#include <cmath>

#include "engine/quality/shared_energy.h"

namespace undertone {

SnrWindows snrWindowsOf(const Stretch& stretch) {
    const auto& marked = stretch.noise.window;
    return {stretch.snrWindows.signal, marked ? stretch.raw.samplesIn(*marked) : stretch.snrWindows.noise};
}

ResultFigures measure(const PreviewResult& result, const std::optional<Gather>& truth) {
    const Gather& raw = result.stretch->raw;
    const Gather& recovered = result.run.recovered;
    const SnrWindows windows = snrWindowsOf(*result.stretch);
    const double removed = sharedEnergy(result.removed, result.removed);
    ResultFigures figures{.snrBefore = medianSnr(windowSnr(raw, windows.signal, windows.noise)),
                          .snrAfter = medianSnr(windowSnr(recovered, windows.signal, windows.noise)),
                          .removedShare = removed / sharedEnergy(raw, raw),
                          .leakage = sharedEnergy(recovered, result.removed) /
                                     std::sqrt(sharedEnergy(recovered, recovered)) / std::sqrt(removed),
                          .seconds = result.seconds()};
    if (truth) {
        const Gather signal = truth->slice(truth->samplesIn(raw.range()));
        if (signal.channelCount() == raw.channelCount() && signal.sampleCount() == raw.sampleCount()) {
            figures.rawScore = score(signal, raw);
            figures.score = score(signal, recovered);
        }
    }
    return figures;
}

}  // namespace undertone
