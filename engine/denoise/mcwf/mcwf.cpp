// Multichannel Wiener subtraction, after Blunda and Chambers: what other receivers predict of a channel is noise.
// The references also record the event, so further passes take it out of them, strongest arrivals first.

#include <cmath>

#include <fmt/core.h>

#include "engine/core/kernel.h"
#include "engine/core/message.h"
#include "engine/core/parallel.h"
#include "engine/denoise/array/array_grid.h"
#include "engine/denoise/array/framing.h"
#include "engine/denoise/array/snr_plot.h"
#include "engine/denoise/mcwf/noise_predictor.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

struct McwfSettings {
    std::optional<double> window;
    std::optional<int> group;
    double cut = 0.05;
    int passes = 8;
};

UNDERTONE_KERNEL void addScaledSquares(std::span<const float> values, float scale, float weight, float* total) {
#pragma omp simd
    for (std::size_t index = 0; index < values.size(); ++index) {
        total[index] += weight * (scale * values[index]) * (scale * values[index]);
    }
}

UNDERTONE_KERNEL void takeOutArrivals(const float* raw, const float* loudness, float threshold,
                                      std::span<float> cleaned) {
#pragma omp simd
    for (std::size_t index = 0; index < cleaned.size(); ++index) {
        const float ratio = threshold / loudness[index];
        cleaned[index] = raw[index] - (loudness[index] > threshold ? cleaned[index] * (1 - ratio * ratio) : 0);
    }
}

/// Turns predicted noise into the trace without it. A filter that was learnt from a wild sample can predict far more
/// than the trace holds, and the passes would feed that back, so the prediction is held to twice the trace's rms.
UNDERTONE_KERNEL void subtractFrom(std::span<const float> trace, std::span<float> noise) {
    const float gain = std::min(2 * std::sqrt(energy(trace) / (energy(noise) + 1e-30F)), 1.0F);
#pragma omp simd
    for (std::size_t index = 0; index < trace.size(); ++index) {
        noise[index] = trace[index] - gain * noise[index];
    }
}

/// Per receiver, power in units of the noise, averaged over components, three receivers and 2·radius + 1 samples.
Traces loudnessOf(const ArrayGrid& grid, const Traces& cleaned, std::size_t radius) {
    Traces own = Traces::forOverwrite(grid.receivers(), cleaned.columns());
    parallelFor(grid.receivers(), [&](std::size_t receiver) {
        const std::vector<std::size_t> channels = grid.liveChannelsOf(receiver);
        std::vector<float> power(cleaned.columns());
        for (const std::size_t channel : channels) {
            const float level = std::max(robustDeviation(cleaned[channel]), 1e-6F * peak(cleaned[channel]) + 1e-30F);
            addScaledSquares(cleaned[channel], 1 / level, 1 / static_cast<float>(channels.size()), power.data());
        }
        movingMean(power, radius, own[receiver]);
    });
    Traces shared;
    smoothAcrossRows(own, 1.0F / 3, shared);
    return shared;
}

Traces subtractNoise(const MethodInput& input, const NoisePredictor& predictor, std::size_t window, int passes,
                     const Progress& progress) {
    constexpr float lastThreshold = 2;
    const ArrayGrid grid(input.record);
    const auto subtract = [&](const Traces& references, int pass) {
        Traces cleaned = predictor.predict(references, progress.step(pass, passes + 1));
        parallelFor(input.channelCount(),
                    [&](std::size_t channel) { subtractFrom(input.traces()[channel], cleaned[channel]); });
        return cleaned;
    };
    Traces cleaned = subtract(input.traces(), 0);
    float firstThreshold = 0;
    for (int pass = 0; pass < passes; ++pass) {
        const Traces loudness = loudnessOf(grid, cleaned, window / 28);
        firstThreshold = pass == 0 ? std::max(peak(loudness.flat()) / 2, lastThreshold) : firstThreshold;
        const float way = passes > 1 ? static_cast<float>(pass) / static_cast<float>(passes - 1) : 1;
        const float threshold = firstThreshold * std::pow(lastThreshold / firstThreshold, way);
        parallelFor(input.channelCount(), [&](std::size_t channel) {
            takeOutArrivals(input.traces()[channel].data(), loudness[input.layout().receiverOf(channel)].data(),
                            threshold, cleaned[channel]);
        });
        cleaned = subtract(cleaned, pass + 1);
    }
    return cleaned;
}

Diagnostic eigenvaluePlot(const Matrix<float>& eigenvalues, double cut) {
    constexpr std::size_t mostCurves = 48;
    static constexpr double leastShown = 1e-4;
    Diagnostic plot{.key = "eigenvalues",
                    .title = "Eigenvalues",
                    .help =
                        "The eigenvalues of the selected receiver's reference channels, one faint line per frequency. "
                        "Only those above the cut predict noise.",
                    .x = {.label = "Rank"},
                    .y = {.label = "Fraction of the largest", .logarithmic = true},
                    .markers = {{.label = "Condition cut", .value = cut, .parameter = "cut"}}};
    const auto curveOf = [](Curve curve, std::span<const float> values) {
        for (std::size_t rank = 0; rank < values.size(); ++rank) {
            curve.x.push_back(static_cast<double>(rank + 1));
            curve.y.push_back(std::max<double>(values[rank] / (values[0] + 1e-30F), leastShown));
        }
        return curve;
    };
    std::vector<float> total(eigenvalues.columns());
    for (std::size_t bin = 0; bin < eigenvalues.rows(); ++bin) {
        addScaled(eigenvalues[bin], 1, total);
        if (bin % (eigenvalues.rows() / mostCurves + 1) == 0) {
            plot.curves.push_back(curveOf({.style = Curve::Style::Faint}, eigenvalues[bin]));
        }
    }
    plot.curves.push_back(curveOf({.label = "All frequencies"}, total));
    return plot;
}

PredictorDesign chooseDesign(const MethodInput& input, const McwfSettings& settings, Values& automatic) {
    const Conditioned* noiseRecord = input.noise.noiseRecord();
    const auto lesson = static_cast<double>(
        noiseRecord != nullptr ? noiseRecord->traces.columns()
                               : input.noise.markedWindow().value_or(SampleRange{0, input.sampleCount()}).size());
    // The filters' memory grows with channels × window.
    const double affordable = std::max(250'000 / static_cast<double>(input.channelCount()), 64.0);
    const std::size_t window = chooseWindow(
        input, settings.window,
        std::min({0.3 * input.rate(), lesson / 6.5, static_cast<double>(input.sampleCount()) / 2, affordable}),
        automatic);
    if (lesson < 2 * static_cast<double>(window)) {
        throw DataError(
            Message("It needs at least {:g} s of noise to learn from, twice its window, but has {:g} s. Give more, "
                    "or shorten the window.",
                    2 * static_cast<double>(window) / input.rate(), lesson / input.rate()));
    }
    const int group = settings.group.value_or(lesson >= 30 * static_cast<double>(window) ? 36 : 18);
    if (!settings.group) {
        automatic["group"] = group;
    }
    return {window, static_cast<std::size_t>(group), static_cast<float>(settings.cut)};
}

MethodResult mcwf(const MethodInput& input, const McwfSettings& settings) {
    input.requireReceivers(2);
    MethodResult result{.notes = arrayNotes(input.layout())};
    const PredictorDesign design = chooseDesign(input, settings, result.automatic);
    const auto predictor =
        input.memo.get("noise predictor", fmt::format("{} {} {}", design.window, design.group, design.cut),
                       [&] { return NoisePredictor(input, design, input.progress.part(0, 0.6)); });
    result.traces = subtractNoise(input, *predictor, design.window, settings.passes, input.progress.part(0.6, 1));
    if (input.noise.source() == NoiseModel::Source::Automatic) {
        result.notes.push_back(Message("mcwf learnt from the record itself. It does better with a long noise record."));
    }
    if (input.diagnostics) {
        const std::size_t receiver = input.layout().receiverOf(input.diagnostics->channel);
        result.diagnostics = {eigenvaluePlot(predictor->eigenvalues(receiver), settings.cut),
                              snrPlot(input, result.traces)};
    }
    return result;
}

}  // namespace

Method mcwfMethod() {
    using S = McwfSettings;
    return makeMethod<S>(
        {.name = "mcwf",
         .label = "Multichannel Wiener",
         .help = "Subtracts noise that other receivers predict, such as tube waves and pumps."},
        mcwf,
        {{&S::window,
          {.key = "window",
           .label = "Window",
           .help = "The length of the spectral window, which should be several times the noise's travel time across "
                   "the reference channels. Automatic: 0.3 s, or less where there is little noise to learn from.",
           .unit = "s",
           .minimum = 0.001,
           .maximum = 4,
           .logarithmic = true}},
         {&S::group,
          {.key = "group",
           .label = "Group size",
           .help = "How many channels of the nearest other receivers serve as references to predict a receiver's "
                   "noise. Automatic: 36, or 18 with under 30 windows of noise.",
           .minimum = 2,
           .maximum = 60}},
         {&S::cut,
          {.key = "cut",
           .label = "Condition cut",
           .help = "Eigenvalues below this fraction of the largest are left out. A lower cut removes more noise, and "
                   "distorts events more.",
           .minimum = 0.001,
           .maximum = 0.9,
           .logarithmic = true}},
         {&S::passes,
          {.key = "passes",
           .label = "Protection passes",
           .help = "Each pass removes weaker arrivals from the reference channels, so that they are not subtracted as "
                   "noise. The published method has none.",
           .minimum = 0,
           .maximum = 16}}});
}

}  // namespace undertone
