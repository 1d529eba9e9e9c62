// The method without settings. It removes interference, then mixes several Wiener filters by their estimated error.
// The parts are in auto/: start at recover.h.

#include <cmath>

#include <fmt/core.h>

#include "engine/denoise/auto/explain.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

struct AutoSettings {
    double strength = 0.5;
    std::optional<double> frequency;
    bool interference = true;
};

automatic::Outcome workOut(const MethodInput& input, const AutoSettings& settings) {
    std::optional<automatic::CleanedRecord> cleaned;
    if (settings.interference) {
        cleaned.emplace(input, settings.frequency, input.progress.part(0, 0.15));
    }
    const NoiseModel& noise = cleaned ? cleaned->noise() : input.noise;
    const double frequency = settings.frequency ? *settings.frequency : noise.dominantFrequency();
    return {.frequency = frequency,
            .removals = cleaned ? cleaned->removals() : automatic::Removals(),
            .recovered = automatic::recoverRecord(cleaned ? cleaned->record() : input.record, noise, frequency,
                                                  input.progress.part(0.15, 1))};
}

MethodResult recoverAutomatically(const MethodInput& input, const AutoSettings& settings) {
    input.requireSamples(32);
    // The strength only blends finished estimates, so the slider answers at once.
    const auto outcome =
        input.memo.get("auto", fmt::format("{} {}", settings.frequency.value_or(0), settings.interference),
                       [&] { return workOut(input, settings); });
    const auto& [gentle, best, firm] = outcome->recovered.estimates;
    const auto away = static_cast<float>(std::abs(2 * settings.strength - 1));
    MethodResult result{.traces = Traces(best.rows(), best.columns()), .notes = automatic::notesOn(input, *outcome)};
    addScaled(best.flat(), 1 - away, result.traces.flat());
    addScaled((settings.strength < 0.5 ? gentle : firm).flat(), away, result.traces.flat());
    if (!settings.frequency) {
        result.automatic["frequency"] = outcome->frequency;
    }
    if (input.diagnostics) {
        result.diagnostics = automatic::plotsOf(input, *outcome, result.traces);
    }
    return result;
}

}  // namespace

Method autoMethod() {
    using S = AutoSettings;
    return makeMethod<S>(
        {.name = "auto",
         .label = "Automatic",
         .help = "Follows the arrivals and mixes the filters that suit the record. It needs no tuning."},
        recoverAutomatically,
        {{&S::strength,
          {.key = "strength",
           .label = "Strength",
           .help = "0 preserves the most signal, and 1 removes the most noise. 0.5 aims for the least squared error."}},
         {&S::frequency,
          {.key = "frequency",
           .label = "Dominant frequency",
           .help = "Sets the window lengths. Automatic: where the record's transient energy lies.",
           .unit = "Hz",
           .minimum = 0.01,
           .maximum = 1e5,
           .logarithmic = true,
           .advanced = true}},
         {&S::interference,
          {.key = "interference",
           .label = "Remove interference",
           .help = "First remove spikes, ringing, common-mode and coherent noise, where they are found.",
           .advanced = true}}});
}

}  // namespace undertone
