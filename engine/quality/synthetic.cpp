#include "engine/quality/synthetic.h"

#include <cmath>
#include <numbers>

#include "engine/core/error.h"
#include "engine/core/parallel.h"
#include "engine/dsp/noise/random.h"
#include "engine/dsp/spectra/fft.h"
#include "engine/quality/synthetic_array.h"
#include "engine/quality/wave_physics.h"

namespace undertone {
namespace {

constexpr double wellTop = 1500;
constexpr double waveletPeriods = 9;
constexpr double codaPeriods = 6;
constexpr int scatterers = 40;

/// Adds u²·e^(−2u)·sin 2πu, where u counts periods from `onset` seconds, to the three rows from `firstRow`.
void addWavelet(Matrix<double>& samples, std::size_t firstRow, double rate, double onset, double frequency,
                const Triple& motion) {
    const auto sampleAt = [&](double seconds) {
        return static_cast<std::size_t>(
            std::clamp(std::ceil(seconds * rate), 0.0, static_cast<double>(samples.columns())));
    };
    for (std::size_t index = sampleAt(onset); index < sampleAt(onset + waveletPeriods / frequency); ++index) {
        const double periods = frequency * (static_cast<double>(index) / rate - onset);
        const double value = periods * periods * std::exp(-2 * periods) * std::sin(2 * std::numbers::pi * periods);
        for (std::size_t axis = 0; axis < 3; ++axis) {
            samples[firstRow + axis][index] += motion[axis] * value;
        }
    }
}

void addEvent(Matrix<double>& samples, const SyntheticSpec& spec, std::size_t eventIndex, std::size_t receiver) {
    const SyntheticEvent& event = spec.events[eventIndex];
    const Position place = receiverPosition(spec, receiver);
    const double range = std::max(distance(place, event.source), 1.0);
    const auto motions =
        radiationPattern(event.momentTensor, {(place.x - event.source.x) / range, (place.y - event.source.y) / range,
                                              (event.source.depth - place.depth) / range});
    const double fromFirst = distance(place, receiverPosition(spec, 0));
    // Every receiver draws the same scatterers, so the coda is coherent across the array, with slopes of its own.
    Random random(spec.seed, ~eventIndex);
    for (std::size_t phase = 0; phase < 2; ++phase) {
        const double velocity = phase == 0 ? spec.vp : spec.vs;
        const double frequency = phase == 0 ? spec.frequency : 0.7 * spec.frequency;
        const double onset = event.originSeconds + range / velocity;
        Triple motion = motions[phase];
        for (double& part : motion) {
            part *= event.size / (range * std::pow(velocity, 3));
        }
        addWavelet(samples, 3 * receiver, spec.rate, onset, frequency, motion);
        const double strength = spec.coda * std::hypot(motion[0], motion[1], motion[2]) / std::sqrt(3);
        for (int scatterer = 0; scatterer < scatterers && strength > 0; ++scatterer) {
            const double lag = random.uniform(0, 4 * codaPeriods) / frequency;
            const double delay = 1 / frequency + std::abs(lag + random.uniform(-0.4, 0.4) * fromFirst / spec.vs);
            const double size = strength * std::exp(-delay * frequency / codaPeriods);
            addWavelet(samples, 3 * receiver, spec.rate, onset + delay, frequency,
                       {size * random.normal(), size * random.normal(), size * random.normal()});
        }
    }
}

Complex noiseResponse(SyntheticSpec::Noise kind, double hertz, double centre) {
    if (kind == SyntheticSpec::Noise::Geophone) {
        return Complex(geophoneResponse(hertz));
    }
    const double ratio = hertz / centre + 1e-9;
    return static_cast<float>(1 / std::sqrt((1 + std::pow(0.15 / ratio, 4)) * (1 + std::pow(ratio / 2.5, 4))));
}

/// The factor on `noise` that gives `snr` dB over the samples where the sum has no gap.
double noiseScale(std::span<const double> clean, std::span<const double> noise, double snr) {
    double cleanEnergy = 0;
    double noiseEnergy = 0;
    for (std::size_t index = 0; index < clean.size(); ++index) {
        if (std::isfinite(clean[index]) && std::isfinite(noise[index])) {
            cleanEnergy += clean[index] * clean[index];
            noiseEnergy += noise[index] * noise[index];
        }
    }
    if (cleanEnergy > 0 && noiseEnergy == 0) {
        throw DataError(Message("The noise is silent wherever the record has samples, so no scale gives it an SNR."));
    }
    return cleanEnergy > 0 ? std::sqrt(cleanEnergy / noiseEnergy * std::pow(10, -snr / 10)) : 1;
}

}  // namespace

Position receiverPosition(const SyntheticSpec& spec, std::size_t index) {
    if (spec.array == SyntheticSpec::Array::Well) {
        return {0, 0, wellTop + spec.spacing * static_cast<double>(index)};
    }
    const auto side = static_cast<std::size_t>(std::ceil(std::sqrt(static_cast<double>(spec.receivers))));
    const std::size_t row = index / side;
    const std::size_t column = row % 2 == 0 ? index % side : side - 1 - index % side;
    const double middle = static_cast<double>(side - 1) / 2;
    return {spec.spacing * (static_cast<double>(column) - middle), spec.spacing * (static_cast<double>(row) - middle),
            0};
}

Matrix<double> makeNoise(std::size_t channels, std::size_t samples, double rate, SyntheticSpec::Noise kind,
                         double frequency, std::uint64_t seed) {
    const std::size_t length = fastLength(samples);
    std::vector<Complex> response(length / 2 + 1);
    double gain = 0;
    for (std::size_t bin = 0; bin < response.size(); ++bin) {
        response[bin] = noiseResponse(kind, static_cast<double>(bin) * rate / static_cast<double>(length), frequency);
        gain += std::norm(response[bin]) / static_cast<double>(response.size());
    }
    const auto scale = static_cast<float>(1 / (std::sqrt(gain) * static_cast<double>(length)));
    auto noise = Matrix<double>::forOverwrite(channels, samples);
    parallelFor(channels, [&](std::size_t channel) {
        std::vector<float> white(length);
        Random(seed, channel).fillNormal(white);
        if (kind != SyntheticSpec::Noise::White) {
            RealFft fft(length);
            std::ranges::transform(fft.forward(white), response, fft.spectrum().begin(),
                                   [scale](Complex value, Complex factor) { return scale * value * factor; });
            std::ranges::copy(fft.inverse(), white.begin());
        }
        std::copy_n(white.begin(), samples, noise[channel].begin());
    });
    return noise;
}

Gather addNoise(const Gather& clean, const Matrix<double>& noise, double snr) {
    if (noise.rows() != clean.channelCount() || noise.columns() != clean.sampleCount()) {
        throw DataError(
            Message("The record has {} channels of {} samples, but the noise has {} of {}. They must agree.",
                    clean.channelCount(), clean.sampleCount(), noise.rows(), noise.columns()));
    }
    const double scale = noiseScale(clean.samples().flat(), noise.flat(), snr);
    Matrix<double> total = clean.samples();
    std::ranges::transform(total.flat(), noise.flat(), total.data(),
                           [scale](double a, double b) { return a + scale * b; });
    return clean.withSamples(std::move(total));
}

SyntheticRecord synthesise(const SyntheticSpec& spec) {
    if (spec.receivers == 0 || spec.samples == 0 || !(spec.spacing > 0) || !(spec.vs > 0) || !(spec.vp > spec.vs)) {
        throw UsageError(Message(
            "A synthetic record needs receivers, samples and a spacing above zero, and vp above vs above zero."));
    }
    if (!(spec.frequency > 0 && spec.frequency < spec.rate / 2)) {
        throw UsageError(Message("The event's frequency must lie between zero and half the sampling rate."));
    }
    std::vector<Channel> channels = Layout::numberedChannels(spec.receivers, 3);
    for (std::size_t index = 0; index < channels.size(); ++index) {
        channels[index].position = receiverPosition(spec, index / 3);
    }
    Matrix<double> samples(channels.size(), spec.samples);
    parallelFor(spec.receivers, [&](std::size_t receiver) {
        for (std::size_t event = 0; event < spec.events.size(); ++event) {
            addEvent(samples, spec, event, receiver);
        }
    });
    const auto [lowest, highest] = std::ranges::minmax(samples.flat());
    if (const double top = std::max(-lowest, highest); top > 0) {
        std::ranges::transform(samples.flat(), samples.data(), [top](double value) { return value / top; });
    }
    const Gather clean(std::make_shared<const Layout>(std::move(channels), spec.rate), Time{}, std::move(samples));
    return {
        clean,
        addNoise(clean, makeNoise(clean.channelCount(), spec.samples, spec.rate, spec.noise, spec.frequency, spec.seed),
                 spec.snr)};
}

}  // namespace undertone
