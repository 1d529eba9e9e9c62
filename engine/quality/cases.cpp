#include "engine/quality/cases.h"

#include <cmath>
#include <numbers>

#include "engine/core/find_named.h"
#include "engine/core/parallel.h"
#include "engine/dsp/envelope.h"
#include "engine/dsp/fft.h"
#include "engine/dsp/random.h"
#include "engine/dsp/statistics.h"
#include "engine/quality/synthetic.h"
#include "engine/quality/wave_physics.h"

namespace undertone {
namespace {

using std::numbers::pi;
using Response = std::function<std::complex<double>(double hertz)>;

/// A line along x of vertical sensors, or a well of 3-C ones.
struct Spread {
    std::size_t receivers = 1;
    std::size_t components = 1;
    double spacing = 1;
    double rate = 1000;
    std::size_t samples = 0;
};

/// The motion on each component, given a receiver's distance along the spread and the time in seconds.
using Wavefield = std::function<Triple(double along, double time)>;

void scalePeakTo(Matrix<double>& samples, double wanted) {
    const auto [lowest, highest] = std::ranges::minmax(samples.flat());
    const double factor = wanted / std::max(-lowest, highest);
    std::ranges::transform(samples.flat(), samples.data(), [factor](double value) { return factor * value; });
}

Gather recordOf(const Spread& spread, const Wavefield& field, double peak = 1) {
    std::vector<Channel> channels = Layout::numberedChannels(spread.receivers, spread.components);
    Matrix<double> samples(channels.size(), spread.samples);
    for (std::size_t receiver = 0; receiver < spread.receivers; ++receiver) {
        const double along = spread.spacing * static_cast<double>(receiver);
        for (std::size_t sample = 0; sample < spread.samples; ++sample) {
            const Triple motion = field(along, static_cast<double>(sample) / spread.rate);
            for (std::size_t axis = 0; axis < spread.components; ++axis) {
                samples[receiver * spread.components + axis][sample] = motion[axis];
            }
        }
        for (std::size_t axis = 0; axis < spread.components; ++axis) {
            channels[receiver * spread.components + axis].position =
                spread.components == 1 ? Position{.x = along} : Position{.depth = along};
        }
    }
    scalePeakTo(samples, peak);
    return {std::make_shared<const Layout>(std::move(channels), spread.rate), Time{}, std::move(samples)};
}

double ricker(double frequency, double time) {
    const double square = std::pow(pi * frequency * time, 2);
    return (1 - 2 * square) * std::exp(-square);
}

double dampedSine(double frequency, double time, int rise) {
    const double periods = std::max(frequency * time, 0.0);
    return std::pow(periods, rise) * std::exp(-2 * periods) * std::sin(2 * pi * periods);
}

/// Far-field Ricker wavelets from a source with Mxy = `xy` and Mxz = `xz`, at `offset` from it.
Triple doubleCouple(const Triple& offset, double xy, double xz, double vp, double vs, double frequency, double time) {
    const double range = std::hypot(offset[0], offset[1], offset[2]);
    const Triple ray{offset[0] / range, offset[1] / range, offset[2] / range};
    const auto [primary, shear] = radiationPattern({0, 0, 0, xy, xz, 0}, ray);
    const double p = ricker(frequency, time - range / vp) / (range * std::pow(vp, 3));
    const double s = ricker(frequency, time - range / vs) / (range * std::pow(vs, 3));
    Triple motion{};
    std::ranges::transform(primary, shear, motion.begin(), [&](double a, double b) { return a * p + b * s; });
    return motion;
}

Response smoothBand(double low, double high) {
    return
        [=](double hertz) { return 1 / ((1 + std::pow(low / (hertz + 1e-9), 8)) * (1 + std::pow(hertz / high, 8))); };
}

Response trapezoid(double start, double low, double high, double stop) {
    return [=](double hertz) {
        return std::clamp(std::min((hertz - start) / (low - start), (stop - hertz) / (stop - high)), 0.0, 1.0);
    };
}

std::vector<Complex> sampled(const Response& response, std::size_t samples, double rate) {
    std::vector<Complex> bins(samples / 2 + 1);
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
        bins[bin] = Complex(response(static_cast<double>(bin) * rate / static_cast<double>(samples)));
    }
    return bins;
}

std::vector<float> filtered(std::span<const float> series, std::span<const Complex> response) {
    RealFft fft(series.size());
    const float scale = 1 / static_cast<float>(series.size());
    std::ranges::transform(fft.forward(series), response, fft.spectrum().begin(),
                           [scale](Complex value, Complex factor) { return scale * value * factor; });
    const std::span<const float> result = fft.inverse();
    return {result.begin(), result.end()};
}

std::vector<float> drawWhite(Random& random, std::size_t samples) {
    std::vector<float> series(samples);
    random.fillNormal(series);
    return series;
}

std::vector<float> atUnitRms(std::vector<float> series) {
    const float scale = std::sqrt(static_cast<float>(series.size()) / energy(series));
    std::ranges::transform(series, series.begin(), [scale](float value) { return scale * value; });
    return series;
}

/// Independent Gaussian noise for each channel of `clean`; white if there is no response.
Matrix<double> noiseLike(const Gather& clean, std::uint64_t seed, const Response& response = {}) {
    // Twice the length, so that the two ends of the record are not tied together.
    const std::size_t length = 2 * clean.sampleCount();
    const std::vector<Complex> bins = response ? sampled(response, length, clean.rate()) : std::vector<Complex>{};
    auto noise = Matrix<double>::forOverwrite(clean.channelCount(), clean.sampleCount());
    parallelFor(noise.rows(), [&](std::size_t channel) {
        Random random(seed, channel);
        const std::vector<float> white = drawWhite(random, length);
        std::copy_n((response ? filtered(white, bins) : white).begin(), noise.columns(), noise[channel].begin());
    });
    return noise;
}

CaseRecord atSnr(const Gather& clean, std::uint64_t seed, double snr, const Response& response = {}) {
    return {clean, addNoise(clean, noiseLike(clean, seed, response), snr)};
}

Gather plus(const Gather& gather, Matrix<double> samples) {
    std::ranges::transform(samples.flat(), gather.samples().flat(), samples.data(), std::plus());
    return gather.withSamples(std::move(samples));
}

Gather surfaceLine() {
    return recordOf({50, 1, 40, 1000, 3000}, [](double along, double time) {
        return Triple{dampedSine(5, time - 0.5 - std::hypot(1500, along - 980) / 3000, 0)};
    });
}

Gather wellGather() {
    return recordOf({12, 3, 30, 2000, 2000}, [](double along, double time) {
        const double range = std::hypot(400, along - 100);
        const double p = dampedSine(150, time - 0.25 - range / 4500, 2) / (range * range);
        const double s = 2 * dampedSine(80, time - 0.25 - range / 2600, 2) / range;
        return Triple{320 * p - 0.6 * s, 240 * p + 0.8 * s, (along - 100) * p + 0.5 * s};
    });
}

CaseRecord singleTrace(std::uint64_t seed, bool banded) {
    const Gather plain =
        recordOf({1, 1, 1, 5000, 1500}, [](double, double time) { return Triple{ricker(100, time - 0.15)}; });
    Matrix<double> turned(1, plain.sampleCount());
    std::ranges::copy(hilbertTransform(std::vector<float>(plain[0].begin(), plain[0].end())), turned.data());
    scalePeakTo(turned, 1);
    CaseRecord white = atSnr(plain.withSamples(std::move(turned)), seed, -11.70);
    if (!banded) {
        return white;
    }
    const Gather band = difference(atSnr(white.clean, ~seed, -5, trapezoid(39, 40, 160, 161)).noisy, white.clean);
    const Gather both = plus(difference(white.noisy, white.clean), band.samples());
    return {white.clean, addNoise(white.clean, both.samples(), -12.54)};
}

CaseRecord shortString(std::uint64_t seed, double peakRatio) {
    const Gather clean = recordOf({8, 3, 30, 1000, 400}, [](double along, double time) {
        return doubleCouple({-240, -320, along + 140}, -1, 0, 3500, 2400, 60, time);
    });
    Matrix<double> noise = noiseLike(clean, seed, smoothBand(10, 120));
    scalePeakTo(noise, 1 / peakRatio);
    return {clean, plus(clean, std::move(noise))};
}

struct Hyperbola {
    double apex = 100;
    double depth = 400;
    double velocity = 3000;
    double statics = 0;
    bool flips = false;
};

Gather rickerLine(const Hyperbola& shape) {
    return recordOf({40, 1, 10, 500, 200}, [&](double along, double time) {
        const double delay = (std::hypot(along - shape.apex, shape.depth) - shape.depth) / shape.velocity +
                             shape.statics * std::sin(std::pow(along / 10, 2));
        return Triple{(shape.flips && along > shape.apex ? -1 : 1) * ricker(30, time - 0.15 - delay)};
    });
}

constexpr Spread tubeWell{40, 3, 12, 500, 1000};
constexpr std::size_t tubeSamples = 35000;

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
        const Response shift = [delay](double hertz) { return std::polar(1.0, -2 * pi * hertz * delay); };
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

/// `peak` is in units of the incoherent noise's rms.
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

}  // namespace

const std::vector<TestCase>& allCases() {
    using Seed = std::uint64_t;
    static const Response redNoise = [](double f) { return 1.0 / (1.0 - std::polar(0.9, -2 * pi * f / 500)); };
    static const std::vector<TestCase> cases{
        {"wiener", "The Wiener patent application's 5 Hz event on 50 traces, in white noise at -6 dB.",
         [](Seed seed) { return atSnr(surfaceLine(), seed, -6); }},
        {"wiener-geophone", "The same event in noise seen through a 10 Hz geophone, at -1 dB.",
         [](Seed seed) { return atSnr(surfaceLine(), seed, -1, geophoneResponse); }},
        {"gather-white", "P and S on 12 3-C levels 30 m apart, in white noise at -5 dB.",
         [](Seed seed) { return atSnr(wellGather(), seed, -5); }},
        {"gather-band", "The same gather in 40-200 Hz noise at -5 dB.",
         [](Seed seed) { return atSnr(wellGather(), seed, -5, trapezoid(30, 40, 200, 220)); }},
        {"morphology", "One trace with a 100 Hz wavelet, in white noise at -11.7 dB.",
         [](Seed seed) { return singleTrace(seed, false); }},
        {"morphology-band", "The same trace with 40-160 Hz noise added, at -12.54 dB.",
         [](Seed seed) { return singleTrace(seed, true); }},
        {"radon", "A double couple on 8 3-C levels 30 m apart, whose peak is 1.8 times that of the noise.",
         [](Seed seed) { return shortString(seed, 1.8); }},
        {"radon-strong", "The same event at 100 times the noise's peak.",
         [](Seed seed) { return shortString(seed, 100); }},
        {"tensor", "A 30 Hz wavelet on 40 traces 10 m apart, in white noise at -10 dB.",
         [](Seed seed) { return atSnr(rickerLine({}), seed, -10); }},
        {"tensor-coloured", "The same event in first-order autoregressive noise.",
         [](Seed seed) { return atSnr(rickerLine({}), seed, -10, redNoise); }},
        {"tensor-steep", "The tensor case with a steep moveout.",
         [](Seed seed) { return atSnr(rickerLine({.depth = 150, .velocity = 2000}), seed, -10); }},
        {"tensor-flip", "The tensor case with the polarity reversed on half of the line.",
         [](Seed seed) { return atSnr(rickerLine({.apex = 195, .flips = true}), seed, -10); }},
        {"tensor-statics", "The tensor case with statics of up to 10 ms.",
         [](Seed seed) { return atSnr(rickerLine({.statics = 0.01}), seed, -10); }},
        {"tube-waves", "An event on 40 3-C levels 12 m apart under tube waves and ringing, with a 68 s noise record.",
         [](Seed seed) { return noisyWell(seed, 40, true); }},
        {"tube-waves-strong", "The same with an event ten times as strong.",
         [](Seed seed) { return noisyWell(seed, 400, true); }},
        {"ringing", "The tube-waves case with the ringing alone.",
         [](Seed seed) { return noisyWell(seed, 40, false); }}};
    return cases;
}

const TestCase& findCase(std::string_view name) {
    return findNamed(allCases(), name, "case");
}

}  // namespace undertone
