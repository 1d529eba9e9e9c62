#include "engine/denoise/auto/cleaned_record.h"

#include <cmath>

#include "engine/denoise/auto/interference.h"
#include "engine/denoise/registry.h"
#include "engine/dsp/series/statistics.h"

namespace undertone::automatic {
namespace {

/// The median over channels of `a`'s energy against `b`'s in the quiet time.
double quietRatio(const Conditioned& record, const NoiseModel& noise, const Traces& a, const Traces& b) {
    std::vector<double> ratios;
    for (const std::size_t channel : record.liveChannels()) {
        double above = 0;
        double below = 1e-60;
        for (const SampleRange& range : noise.quietRanges(channel)) {
            above += energy(a[channel].subspan(range.begin, range.size()));
            below += energy(b[channel].subspan(range.begin, range.size()));
        }
        ratios.push_back(above / below);
    }
    return median(std::move(ratios));
}

/// The record's power against its noise's.
double loudnessOf(const Conditioned& record, const NoiseModel& noise) {
    return energy(record.traces.flat()) /
           (static_cast<double>(record.traces.columns()) * energy(noise.levels()) + 1e-60);
}

}  // namespace

CleanedRecord::CleanedRecord(const MethodInput& input, std::optional<double> frequency, const Progress& progress)
    : input_(input), frequency_(frequency), record_(input.record) {
    if (const Conditioned* noiseRecord = input.noise.noiseRecord()) {
        noiseRecord_ = *noiseRecord;
    }
    remove(Interference::Spikes, removeSpikes);
    remove(Interference::CommonMode, removeCommonMode);
    progress.report(0.1);
    remove(Interference::Ringing, removeRinging);
    removeCoherent(progress.part(0.2, 1));
}

double CleanedRecord::period() const {
    const double period = input_.rate() / (frequency_ ? *frequency_ : noise().dominantFrequency());
    return std::min(period, static_cast<double>(input_.sampleCount()));
}

void CleanedRecord::remove(Interference kind, bool (*step)(Conditioned&, double)) {
    const double samples = period();
    const Traces before = record_.traces;
    if (step(record_, samples)) {
        if (noiseRecord_) {
            step(*noiseRecord_, samples);
        }
        noteChange(kind, before);
    }
}

void CleanedRecord::removeCoherent(const Progress& progress) {
    // All empirical. With fewer receivers there is too little to predict the noise from.
    constexpr std::size_t fewestReceivers = 4;
    // Denser arrays part coherent noise from events by wavenumber, at no risk to the event.
    constexpr std::size_t mostReceivers = 64;
    // The subtraction distorts an event by about a hundredth of its energy, which a strong one cannot afford.
    constexpr double loudest = 30;
    // The share of the noise that must be predictable for the work to be worth trying.
    constexpr double leastCoherence = 0.5;
    // Of the quiet time's power. If more is left, the gain does not pay for the distortion.
    constexpr float mostLeft = 0.7F;
    const std::size_t receivers = input_.layout().receivers().size();
    if (receivers < fewestReceivers || receivers > mostReceivers || loudnessOf(record_, noise()) > loudest ||
        noiseCoherence(record_, noise(), period()) < leastCoherence) {
        return;
    }
    const Memo memo;
    Traces traces;
    try {
        traces = findMethod("mcwf").run({record_, noise(), memo, progress, {}}, {}).traces;
    } catch (const DataError&) {
        return;  // There is too little noise to learn from, so it stays for the Wiener filters.
    }
    if (quietRatio(record_, noise(), traces, record_.traces) < mostLeft) {
        record_.traces.swap(traces);
        // The filters were fitted to the noise record, so it would understate what they leave.
        noiseRecord_.reset();
        noteChange(Interference::Coherent, traces);
    }
}

void CleanedRecord::noteChange(Interference kind, const Traces& before) {
    std::vector<double>& shares = removals_[static_cast<std::size_t>(kind)];
    for (std::size_t channel = 0; channel < before.rows(); ++channel) {
        std::vector<float> removed(before[channel].begin(), before[channel].end());
        addScaled(record_.traces[channel], -1, removed);
        shares.push_back(std::sqrt(energy(removed) / (energy(input_.traces()[channel]) + 1e-30)));
    }
    noise_.emplace(record_, input_.noise.markedWindow(), noiseRecord_ ? &*noiseRecord_ : nullptr);
}

}  // namespace undertone::automatic
