#include "engine/quality/planting.h"

#include <cmath>
#include <numeric>

#include "engine/denoise/registry.h"
#include "engine/dsp/series/statistics.h"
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
        throw UsageError(Message("No event was chosen to inject. Choose a window that holds a strong one."));
    }
    const Gather& record = input.gather();
    if (chosen->channelCount() != record.channelCount() || std::abs(chosen->rate() / record.rate() - 1) > 1e-6) {
        throw DataError(
            Message("The event to inject has {} channels at {:g} Hz, but the record has {} at {:g} Hz. Take it from "
                    "the same array.",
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
        throw DataError(
            Message("The record has no noise to inject an event into. Mark a noise window or give a noise record."));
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
            trial.notes.push_back(Message("No event stands out of this record, so a generated one was injected."));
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
        throw DataError(
            Message("The event to inject is zero on every live channel. Choose another, or a longer window."));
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

}  // namespace undertone
