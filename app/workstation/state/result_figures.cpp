#include "app/workstation/state/result_figures.h"

#include <cmath>

namespace undertone {
namespace {

/// The sum over the channels of the products of `a` and `b` about their means, without gaps.
double sharedEnergy(const Gather& a, const Gather& b) {
    double total = 0;
    for (std::size_t channel = 0; channel < a.channelCount(); ++channel) {
        const std::span<const double> first = a[channel];
        const std::span<const double> second = b[channel];
        double count = 0;
        double firstSum = 0;
        double secondSum = 0;
        double products = 0;
        for (std::size_t index = 0; index < first.size(); ++index) {
            if (std::isfinite(first[index] + second[index])) {
                ++count;
                firstSum += first[index];
                secondSum += second[index];
                products += first[index] * second[index];
            }
        }
        total += count > 0 ? products - firstSum * secondSum / count : 0;
    }
    return total;
}

}  // namespace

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
