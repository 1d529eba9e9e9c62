#include "engine/quality/planting.h"

#include <cmath>
#include <limits>
#include <numeric>

#include <fmt/core.h>

#include "engine/denoise/registry.h"
#include "engine/dsp/statistics.h"
#include "engine/jobs/run_recipe.h"
#include "engine/quality/metrics.h"
#include "engine/quality/spliced_noise.h"
#include "engine/quality/synthetic.h"

namespace undertone {
namespace {

/// Draws of noise are added until a trial holds this many samples.
constexpr std::size_t steadySamples = 40'000;
constexpr std::size_t mostDraws = 12;

double energyOf(const Traces& traces) {
    return std::inner_product(traces.data(), traces.data() + traces.size(), traces.data(), 0.0, std::plus<>(),
                              [](double a, double b) { return a * b; });
}

/// An event beside a string of as many receivers as the record has, scaled in time to fill its middle.
Traces generatedEvent(const Conditioned& record, double frequency) {
    const Layout& layout = *record.layout;
    SyntheticSpec spec{.receivers = layout.receivers().size(),
                       .rate = layout.rate(),
                       .samples = record.traces.columns(),
                       .frequency = std::min(frequency, layout.rate() / 5)};
    const double seconds = static_cast<double>(spec.samples) / spec.rate;
    const double distance = spec.vp * std::min(0.2 * seconds, 15 / spec.frequency);
    spec.spacing = std::min(distance / static_cast<double>(spec.receivers), spec.vs / spec.frequency);
    spec.events[0].source = {0.6 * distance, 0.8 * distance, 1500 + 0.7 * spec.spacing * spec.receivers};
    spec.events[0].originSeconds = 0.35 * seconds - distance / spec.vp;
    const Gather made = synthesise(spec).clean;

    Traces event(record.traces.rows(), spec.samples);
    for (const std::size_t channel : record.liveChannels()) {
        const auto component = std::min(layout.channels()[channel].component, Component::Vertical);
        std::ranges::copy(made[3 * layout.receiverOf(channel) + static_cast<std::size_t>(component)],
                          event[channel].begin());
    }
    return event;
}

Traces chosenEvent(const PreparedGather& input, const std::optional<Gather>& chosen) {
    if (!chosen || chosen->empty()) {
        throw UsageError("No event was chosen to plant. Choose a window that holds a strong one.");
    }
    const Gather& record = input.gather();
    if (chosen->channelCount() != record.channelCount() || std::abs(chosen->rate() / record.rate() - 1) > 1e-6) {
        throw DataError(fmt::format(
            "The event to plant has {} channels at {:g} Hz, but the record has {} at {:g} Hz. Take it from the same "
            "array.",
            chosen->channelCount(), chosen->rate(), record.channelCount(), record.rate()));
    }
    const Traces source = condition(*chosen).traces;
    const std::size_t kept = std::min(source.columns(), record.sampleCount());
    Traces event(record.channelCount(), record.sampleCount());
    for (const std::size_t channel : input.record().liveChannels()) {
        std::copy_n(source[channel].begin(), kept, &event[channel][(event.columns() - kept) / 2]);
    }
    return event;
}

/// Empty if nothing stands out of the noise.
Traces ownEvent(const PreparedGather& input, double noiseEnergy, const Progress& progress) {
    Traces event = findMethod("auto").run(input.input(progress), {}).traces;
    return energyOf(event) > 2e-3 * noiseEnergy ? event : Traces();
}

struct FirstMotion {
    bool polarityKept = false;
    std::optional<double> shift;  ///< In samples.
};

/// Where the magnitude first reaches `level` inside `range`, between samples.
std::optional<double> firstCrossing(std::span<const double> trace, SampleRange range, double level) {
    for (std::size_t sample = range.begin; sample < range.end; ++sample) {
        const double now = std::abs(trace[sample]);
        if (now >= level && level > 0) {
            const double before = sample > range.begin ? std::abs(trace[sample - 1]) : 0;
            return static_cast<double>(sample) - (std::isfinite(before) ? (now - level) / (now - before) : 0);
        }
    }
    return {};
}

double peakIn(std::span<const double> trace, SampleRange range) {
    double top = 0;
    for (const double value : trace.subspan(range.begin, range.size())) {
        top = std::fmax(top, std::abs(value));
    }
    return top;
}

/// The first motion is the first half cycle to reach a fifth of the true peak. Each trace's onset is where it
/// reaches half of its own peak about that half cycle, so that a loss of amplitude alone shifts nothing.
FirstMotion compareFirstMotion(std::span<const double> truth, std::span<const double> estimate) {
    const SampleRange all{0, truth.size()};
    const double reached = firstCrossing(truth, all, peakIn(truth, all) / 5).value_or(0);
    const auto first = static_cast<std::size_t>(std::ceil(std::max(reached, 0.0)));
    SampleRange swing{first, first};
    while (swing.begin > 0 && truth[swing.begin - 1] / truth[first] > 0.05) {
        --swing.begin;
    }
    double agreement = 0;
    for (; swing.end < all.end && truth[swing.end] * truth[first] > 0; ++swing.end) {
        agreement += std::isfinite(estimate[swing.end]) ? truth[swing.end] * estimate[swing.end] : 0;
    }
    const SampleRange around{swing.begin - std::min(swing.begin, 2 * swing.size()), swing.end};
    const auto wanted = firstCrossing(truth, around, peakIn(truth, around) / 2);
    const auto found = firstCrossing(estimate, around, peakIn(estimate, around) / 2);
    return {.polarityKept = agreement > 0, .shift = wanted && found ? std::optional(*found - *wanted) : std::nullopt};
}

}  // namespace

Trial plantEvent(const Gather& record, const NoiseChoice& noise, const PlantSpec& spec, const Progress& progress) {
    const PreparedGather input(record, noise);
    const std::size_t draws =
        std::clamp<std::size_t>(steadySamples / std::max<std::size_t>(record.samples().size(), 1), 1, mostDraws);
    std::vector<Traces> noises(draws);
    for (std::size_t draw = 0; draw < draws; ++draw) {
        noises[draw] = spliceNoise(input.record(), input.noise(), spec.seed * mostDraws + draw);
    }
    const double noiseEnergy = energyOf(noises.front());
    if (noiseEnergy <= 0) {
        throw DataError("The record has no noise to plant an event in. Mark a noise window or give a noise record.");
    }

    // A marked window may lie where the event is planted, so recipes find the quiet time themselves.
    Trial trial{.noise = {.record = noise.record}};
    Traces event;
    std::optional<double> snr = spec.snr;
    if (spec.event == PlantSpec::Event::Chosen) {
        event = chosenEvent(input, spec.chosen);
    } else if (spec.event == PlantSpec::Event::Own) {
        event = ownEvent(input, noiseEnergy, progress);
        if (event.empty()) {
            trial.notes.emplace_back("No event stands out of this record, so a generated one was planted.");
        } else {
            trial.noise.window = noise.window;
            snr = snr.value_or(10 * std::log10(energyOf(event) / noiseEnergy));
        }
    }
    if (event.empty()) {
        event = generatedEvent(input.record(), spec.frequency.value_or(input.noise().dominantFrequency()));
    }
    const double eventEnergy = energyOf(event);
    if (eventEnergy <= 0) {
        throw DataError("The event to plant is zero on every live channel. Choose another, or a longer window.");
    }
    Traces sized(event.rows(), event.columns());
    addScaled(event.flat(),
              static_cast<float>(std::sqrt(noiseEnergy / eventEnergy) * std::pow(10, snr.value_or(0) / 20)),
              sized.flat());
    trial.clean = restore(record, input.record(), sized);
    for (Traces& sum : noises) {
        addScaled(sized.flat(), 1, sum.flat());
        trial.noisy.push_back(restore(record, input.record(), sum));
    }
    return trial;
}

Recovery measureRecovery(const Gather& truth, const Gather& estimate) {
    Recovery recovery{.snr = score(truth, estimate).snr};
    std::vector<double> energies(truth.channelCount());
    double shared = 0;
    for (std::size_t channel = 0; channel < energies.size(); ++channel) {
        for (std::size_t sample = 0; sample < truth.sampleCount(); ++sample) {
            if (const double product = truth[channel][sample] * estimate[channel][sample]; std::isfinite(product)) {
                shared += product;
                energies[channel] += truth[channel][sample] * truth[channel][sample];
            }
        }
    }
    const double total = std::accumulate(energies.begin(), energies.end(), 0.0);
    recovery.amplitude = total > 0 ? shared / total : 0;

    // Nobody would read a first motion from a channel near a node of the radiation pattern.
    const double least = median(energies) / 4;
    std::vector<double> shifts;
    double counted = 0;
    for (std::size_t channel = 0; channel < energies.size(); ++channel) {
        if (energies[channel] > least) {
            const FirstMotion motion = compareFirstMotion(truth[channel], estimate[channel]);
            ++counted;
            recovery.polarity += motion.polarityKept ? 1 : 0;
            if (motion.shift) {
                shifts.push_back(*motion.shift / truth.rate());
            }
        }
    }
    recovery.polarity /= std::max(counted, 1.0);
    recovery.onsetShift = shifts.empty() ? std::numeric_limits<double>::quiet_NaN() : median(std::move(shifts));
    return recovery;
}

Recovery runTrial(const Trial& trial, const Recipe& recipe, StepCache* cache, const Progress& progress) {
    Recovery mean;
    std::vector<double> shifts;
    const auto draws = static_cast<double>(trial.noisy.size());
    for (std::size_t draw = 0; draw < trial.noisy.size(); ++draw) {
        const RecipeResult result = runRecipe(trial.noisy[draw], recipe, {.noise = trial.noise, .cache = cache},
                                              progress.step(draw, trial.noisy.size()));
        const Recovery one = measureRecovery(trial.clean, result.recovered);
        mean.snr += one.snr / draws;
        mean.amplitude += one.amplitude / draws;
        mean.polarity += one.polarity / draws;
        if (std::isfinite(one.onsetShift)) {
            shifts.push_back(one.onsetShift);
        }
    }
    mean.onsetShift = shifts.empty() ? std::numeric_limits<double>::quiet_NaN() : median(std::move(shifts));
    return mean;
}

}  // namespace undertone
