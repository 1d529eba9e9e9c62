// The Wiener filter on short-time spectra Y, with noise power D:
//
//     first estimate    Y · max(0, 1 − κ/R),  where R is the local mean of |Y|²/D
//     each later one    Y · Q/(Q + D),        where Q is the power of the estimate before

#include <cmath>

#include "engine/core/kernel.h"
#include "engine/core/parallel_scratch.h"
#include "engine/denoise/array/framing.h"
#include "engine/denoise/wiener_common.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/noise/noise_tracker.h"
#include "engine/dsp/series/elementwise.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/stft.h"

namespace undertone {
namespace {

struct SpectralWienerSettings {
    double threshold = 3.2;
    double periods = 2.5;
    int iterations = 2;
    int stack = 0;
    bool components = false;
    std::optional<double> frequency;
    bool track = true;
    double delta = 3;
};

/// The tracker sees means over this many frames, which makes it steadier and cheaper.
constexpr std::size_t framesPerColumn = 8;

UNDERTONE_KERNEL void meanOverColumns(const Matrix<float>& power, Matrix<float>& means) {
    for (std::size_t bin = 0; bin < power.rows(); ++bin) {
        const float* cells = power[bin].data();
        float* result = means[bin].data();
        const std::size_t whole = power.columns() / framesPerColumn;
        means[bin].back() = 0;
        for (std::size_t column = 0; column < whole; ++column) {
            float total = 0;
            for (std::size_t frame = 0; frame < framesPerColumn; ++frame) {
                total += cells[column * framesPerColumn + frame];
            }
            result[column] = total / framesPerColumn;
        }
    }
}

UNDERTONE_KERNEL void invertOverFrames(const Matrix<float>& noise, Matrix<float>& inverse) {
    for (std::size_t bin = 0; bin < noise.rows(); ++bin) {
        float* cells = inverse[bin].data();
        const std::size_t whole = inverse.columns() / framesPerColumn;
        for (std::size_t column = 0; column < whole; ++column) {
            std::fill_n(cells + column * framesPerColumn, framesPerColumn, 1 / noise[bin][column]);
        }
        std::fill(cells + whole * framesPerColumn, cells + inverse.columns(), 1 / noise[bin].back());
    }
}

UNDERTONE_KERNEL void toThresholdGain(std::span<float> ratio, float threshold) {
    for (float& cell : ratio) {
        cell = 1 - threshold / (cell > threshold ? cell : threshold);
    }
}

UNDERTONE_KERNEL void toWienerGain(const Spectra& estimate, const float* inverseNoise, std::span<float> gain) {
    const float* real = estimate.real.data();
    const float* imaginary = estimate.imaginary.data();
#pragma omp simd
    for (std::size_t cell = 0; cell < gain.size(); ++cell) {
        gain[cell] = 1 - 1 / (1 + (real[cell] * real[cell] + imaginary[cell] * imaginary[cell]) * inverseNoise[cell]);
    }
}

/// Filters one channel after another in the same scratch space.
class SpectralFilter {
public:
    SpectralFilter(const MethodInput& input, const SpectralWienerSettings& settings, const Matrix<float>& noise)
        : input_(input),
          settings_(settings),
          noise_(noise),
          stft_(2 * (noise.columns() - 1), (noise.columns() - 1) / 2),
          tracker_({}, std::vector(noise.columns(), static_cast<float>(settings.delta))) {}

    /// Transforms the channel and returns R. `filter` then goes on with the same channel.
    Matrix<float>& measure(std::size_t channel) {
        stft_.analyse(input_.traces()[channel], data_);
        powerOf(data_, cells_);
        smoothAcrossRows(cells_, 0.25F, power_);
        followNoise(channel);
        smoothWithinRows(power_, 1.0F / 3, cells_);
        multiplyEach(cells_.flat(), inverseNoise_.flat(), cells_.flat());
        return cells_;
    }

    /// `stacked` is the number of channels that R, as `measure` returned it, now averages. Returns the last gain.
    const Matrix<float>& filter(std::size_t stacked, std::span<float> result) {
        // A mean over more traces fluctuates less, so the threshold can come down.
        toThresholdGain(cells_.flat(), static_cast<float>(1 + (settings_.threshold - 1) / std::cbrt(stacked)));
        for (int pass = 0; pass < settings_.iterations; ++pass) {
            if (pass > 0) {
                stft_.analyse(result, estimate_);
                toWienerGain(estimate_, inverseNoise_.data(), cells_.flat());
            }
            applyGain(data_, cells_, estimate_);
            stft_.synthesise(estimate_, result);
        }
        return cells_;
    }

    Image::Extent seconds() const { return frameTimes(stft_, data_.frames(), input_.rate()); }

private:
    void followNoise(std::size_t channel) {
        const std::size_t columns = (data_.frames() + framesPerColumn - 1) / framesPerColumn;
        const std::size_t step = framesPerColumn * stft_.hop();
        const std::size_t lead = stft_.length() - stft_.hop();
        const bool follows = settings_.track && input_.noise.source() != NoiseModel::Source::NoiseRecord;
        means_.reshape(data_.bins(), columns);
        meanOverColumns(power_, means_);
        tracker_.track(
            means_, noise_[channel],
            follows ? quietColumns(input_, channel, columns, step, step + lead, lead) : std::vector<bool>(columns),
            tracked_);
        inverseNoise_.reshape(data_.bins(), data_.frames());
        invertOverFrames(tracked_, inverseNoise_);
    }

    const MethodInput& input_;
    const SpectralWienerSettings& settings_;
    const Matrix<float>& noise_;
    Stft stft_;
    NoiseTracker tracker_;
    Spectra data_;
    Spectra estimate_;
    Matrix<float> power_;
    Matrix<float> means_;
    Matrix<float> tracked_;
    Matrix<float> inverseNoise_;
    Matrix<float> cells_;
};

MethodResult spectralWiener(const MethodInput& input, const SpectralWienerSettings& settings) {
    input.requireSamples(64);
    MethodResult result{.traces = Traces::forOverwrite(input.channelCount(), input.sampleCount())};
    const double frequency =
        settings.frequency ? *settings.frequency : result.automatic["frequency"] = input.noise.dominantFrequency();
    const double samples =
        std::clamp(settings.periods * input.rate() / frequency, 16.0, static_cast<double>(input.sampleCount()) / 4);
    const auto noise = input.noise.power(nearestFastLength(samples, 4));
    const auto makeFilter = [&] { return SpectralFilter(input, settings, *noise); };
    const std::vector<std::size_t> live = input.record.liveChannels();

    const bool stacks = settings.stack > 0 || settings.components;
    std::vector<Matrix<float>> ratios(input.channelCount());
    parallelForWith(
        stacks ? live.size() : 0, makeFilter,
        [&](SpectralFilter& filter, std::size_t index) { ratios[live[index]] = filter.measure(live[index]); },
        input.progress.part(0, 0.3));

    const auto filterChannel = [&](SpectralFilter& filter, std::size_t index) {
        const std::size_t channel = live[index];
        const auto stack =
            stackedChannels(input, channel, static_cast<std::size_t>(settings.stack), settings.components);
        Matrix<float>& ratio = filter.measure(channel);
        if (stacks) {
            std::ranges::fill(ratio.flat(), 0);
            for (const std::size_t other : stack) {
                addScaled(ratios[other].flat(), 1 / static_cast<float>(stack.size()), ratio.flat());
            }
        }
        const Matrix<float>& gain = filter.filter(stack.size(), result.traces[channel]);
        if (input.diagnostics && input.diagnostics->channel == channel) {
            result.diagnostics.push_back(gainPlot(input, gain, filter.seconds()));
        }
    };
    parallelForWith(live.size(), makeFilter, filterChannel, input.progress.part(stacks ? 0.3 : 0, 1));
    return result;
}

}  // namespace

Method spectralWienerMethod() {
    using S = SpectralWienerSettings;
    return makeMethod<S>(
        {.name = "spectral-wiener",
         .label = "Spectral Wiener",
         .help = "Wiener filter on short-time spectra. Fast, and needs no array."},
        spectralWiener,
        {{&S::threshold,
          {.key = "threshold",
           .label = "Threshold",
           .help =
               "How many times the noise power a signal must reach. Higher removes more noise and more weak signal.",
           .minimum = 1,
           .maximum = 6}},
         {&S::periods,
          {.key = "periods",
           .label = "Window",
           .help = "Length of the spectral window. A short one follows sharp arrivals; a long one separates close "
                   "frequencies.",
           .unit = "periods",
           .minimum = 1,
           .maximum = 8}},
         {&S::iterations,
          {.key = "iterations",
           .label = "Iterations",
           .help = "The number of passes. Each after the first computes its gain from the previous estimate.",
           .minimum = 1,
           .maximum = 4}},
         {&S::stack,
          {.key = "stack",
           .label = "Adjacent traces",
           .help = "Receivers on each side whose signal-to-noise ratio is averaged in. It helps where the moveout is "
                   "gentle.",
           .minimum = 0,
           .maximum = 10}},
         {&S::components,
          {.key = "components",
           .label = "Stack components",
           .help = "Average the signal-to-noise ratio over a receiver's components."}},
         {&S::frequency,
          {.key = "frequency",
           .label = "Dominant frequency",
           .help = "The events' dominant frequency. The window's length is given in its periods.",
           .unit = "Hz",
           .minimum = 0.1,
           .maximum = 1e5,
           .logarithmic = true}},
         {&S::track,
          {.key = "track",
           .label = "Track the noise",
           .help = "Follow slow changes of the noise through quiet time.",
           .advanced = true}},
         {&S::delta,
          {.key = "delta",
           .label = "Tracker threshold",
           .help = "Power above this many times the running minimum counts as signal, and does not update the noise "
                   "estimate.",
           .minimum = 2,
           .maximum = 5,
           .advanced = true}}});
}

}  // namespace undertone
