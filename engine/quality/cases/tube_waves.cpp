#include "engine/quality/cases/tube_waves.h"

#include <cmath>
#include <numbers>

#include "engine/core/parallel.h"
#include "engine/dsp/series/statistics.h"
#include "engine/quality/cases/parts.h"

namespace undertone::synthesis {
namespace {

constexpr Spread tubeWell{40, 3, 12, 500, 1000};
constexpr std::size_t tubeSamples = 35000;

std::vector<float> atUnitRms(std::vector<float> series) {
    const float scale = std::sqrt(static_cast<float>(series.size()) / energy(series));
    std::ranges::transform(series, series.begin(), [scale](float value) { return scale * value; });
    return series;
}

std::vector<float> bandLimited(std::span<const float> series, const Response& response) {
    return atUnitRms(filtered(series, sampled(response, series.size(), tubeWell.rate)));
}

std::vector<float> drawBursts(Random& random) {
    const std::vector<float> swell = bandLimited(drawWhite(random, tubeSamples), smoothBand(0, 2));
    std::vector<float> series = drawWhite(random, tubeSamples);
    std::ranges::transform(series, swell, series.begin(), [](float value, float u) { return value * std::exp(u / 2); });
    return bandLimited(series, smoothBand(15, 90));
}

/// One source travels down. Its echo and a second source travel up.
void addTubeWaves(Traces& noise, Random& random) {
    constexpr double speed = 1450;
    constexpr double decay = 1500;
    const double bottom = tubeWell.spacing * static_cast<double>(tubeWell.receivers - 1);
    const std::vector<float> down = drawBursts(random);
    const std::vector<float> up = drawBursts(random);
    const auto add = [](std::span<const float> source, double delay, double gain, std::span<float> total) {
        const Response shift = [delay](double hertz) { return std::polar(1.0, -2 * std::numbers::pi * hertz * delay); };
        addScaled(filtered(source, sampled(shift, tubeSamples, tubeWell.rate)), static_cast<float>(gain), total);
    };
    for (std::size_t level = 0; level < tubeWell.receivers; ++level) {
        const double depth = tubeWell.spacing * static_cast<double>(level);
        const double delay = (depth + 0.3 * random.normal()) / speed;
        std::vector<float> wave(tubeSamples);
        add(down, delay, std::exp(-depth / decay), wave);
        add(down, 0.8 - delay, 0.4 * std::exp((depth - bottom) / decay), wave);
        add(up, -delay, 0.3 * std::exp((depth - bottom) / decay), wave);
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const double coupling = axis < 2 ? 1.5 * random.normal() : 4 * std::exp(0.2 * random.normal());
            addScaled(wave, static_cast<float>(coupling), noise[3 * level + axis]);
        }
    }
}

/// Narrow lines on one channel in every ten.
void addRinging(Traces& noise, Random& random) {
    constexpr std::size_t stride = 10;
    for (std::size_t first = 0; first < noise.rows(); first += stride) {
        const double centre = random.uniform(40, 180);
        const Response line = [centre](double hertz) { return std::exp(-2 * std::pow(hertz - centre, 2)); };
        const std::size_t channel = first + random.bits() % stride;
        addScaled(bandLimited(drawWhite(random, tubeSamples), line), 8, noise[channel]);
    }
}

}  // namespace

CaseRecord noisyWell(std::uint64_t seed, double peak, bool hasTubeWaves) {
    const Wavefield event = [](double along, double time) {
        const Triple motion = doubleCouple({-240, -320, along - 560}, 1, 1, 4500, 2600, 50, time - 0.8);
        const auto turned = std::complex(motion[0], motion[1]) * std::polar(1.0, -2.4 * along / tubeWell.spacing);
        return Triple{turned.real(), turned.imag(), motion[2]};
    };
    const Gather clean = recordOf(tubeWell, event, peak);
    const std::vector<Complex> band = sampled(smoothBand(5, 200), tubeSamples, tubeWell.rate);
    Traces noise(clean.channelCount(), tubeSamples);
    parallelFor(noise.rows(), [&](std::size_t channel) {
        Random random(seed, channel);
        const auto gain = static_cast<float>(std::exp(0.2 * random.normal()));
        addScaled(atUnitRms(filtered(drawWhite(random, tubeSamples), band)), gain, noise[channel]);
    });
    Random random(seed, noise.rows());
    addRinging(noise, random);
    if (hasTubeWaves) {
        addTubeWaves(noise, random);
    }
    const auto stretch = [&](std::size_t first, std::size_t count) {
        auto samples = Matrix<double>::forOverwrite(noise.rows(), count);
        for (std::size_t channel = 0; channel < noise.rows(); ++channel) {
            std::ranges::copy(noise[channel].subspan(first, count), samples[channel].begin());
        }
        return samples;
    };
    const std::size_t before = tubeSamples - tubeWell.samples;
    return {clean, plus(clean, stretch(before, tubeWell.samples)), clean.withSamples(stretch(0, before))};
}

}  // namespace undertone::synthesis
