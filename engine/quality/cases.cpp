#include "engine/quality/cases.h"

#include <cmath>
#include <numbers>

#include "engine/core/find_named.h"
#include "engine/core/message.h"
#include "engine/core/parallel.h"
#include "engine/dsp/spectra/envelope.h"
#include "engine/quality/cases/parts.h"
#include "engine/quality/cases/tube_waves.h"
#include "engine/quality/synthetic.h"
#include "engine/quality/wave_physics.h"

namespace undertone::synthesis {
namespace {

using std::numbers::pi;

double dampedSine(double frequency, double time, int rise) {
    const double periods = std::max(frequency * time, 0.0);
    return std::pow(periods, rise) * std::exp(-2 * periods) * std::sin(2 * pi * periods);
}

Response trapezoid(double start, double low, double high, double stop) {
    return [=](double hertz) {
        return std::clamp(std::min((hertz - start) / (low - start), (stop - hertz) / (stop - high)), 0.0, 1.0);
    };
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

std::vector<TestCase> makeCases() {
    using Seed = std::uint64_t;
    static const Response redNoise = [](double f) { return 1.0 / (1.0 - std::polar(0.9, -2 * pi * f / 500)); };
    return {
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
}

}  // namespace
}  // namespace undertone::synthesis

namespace undertone {

const std::vector<TestCase>& allCases() {
    static const std::vector<TestCase> cases = synthesis::makeCases();
    return cases;
}

const TestCase& findCase(std::string_view name) {
    return findNamed(allCases(), name, Message::Pattern<2>("There is no case '{}'. Choose from: {}."));
}

}  // namespace undertone
