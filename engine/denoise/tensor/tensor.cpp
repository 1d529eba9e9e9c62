// Time-frequency tensor denoising, after Iqbal et al. An arrival that is coherent across the array fills a few
// singular values of a few wavenumber slices, and noise fills all of them evenly.

#include <cmath>

#include <fmt/core.h>

#include "engine/core/parallel.h"
#include "engine/denoise/array/array_envelopes.h"
#include "engine/denoise/array/framing.h"
#include "engine/denoise/tensor/autoregression.h"
#include "engine/denoise/tensor/singular_values.h"
#include "engine/dsp/arrays/slice_tensor.h"
#include "engine/dsp/series/elementwise.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

struct TensorSettings {
    enum class Shrinkage { Optimal, Soft, Hard };
    enum class Rule { NoiseEdge, RateOfChange };
    enum class Whitening { NoiseModel, Autoregressive, None };

    std::optional<double> window;
    std::optional<double> hop;
    std::optional<double> threshold;
    Rule rule = Rule::NoiseEdge;
    Shrinkage shrinkage = Shrinkage::Optimal;
    int passes = 3;
    bool flatten = false;
    Whitening whitening = Whitening::NoiseModel;
    int order = 1;
    int block = 8;
    int receivers = 64;
};

float shrinkageGain(TensorSettings::Shrinkage shrinkage, float value, float threshold) {
    if (value <= threshold) {
        return 0;
    }
    const float ratio = threshold / value;
    if (shrinkage == TensorSettings::Shrinkage::Soft) {
        return 1 - ratio;
    }
    return shrinkage == TensorSettings::Shrinkage::Hard ? 1 : std::sqrt(1 - ratio * ratio);
}

/// The record as the tensor sees it: whitened in time if asked, with loud channels tamed and the moveout taken out.
class TensorInput {
public:
    TensorInput(const MethodInput& input, const ArrayGrid& grid, const TensorSettings& settings, const Stft& stft)
        : input_(input), traces_(input.traces()), delays_(grid.receivers()) {
        if (settings.whitening == TensorSettings::Whitening::Autoregressive) {
            filters_ = whitenByPrediction(traces_, static_cast<std::size_t>(settings.order));
        }
        noise_ = settings.whitening == TensorSettings::Whitening::NoiseModel ? *input.noise.power(stft.length())
                                                                             : flatNoise(stft);
        divisors_ = grid.tamingDivisors(noise_);
        if (settings.flatten) {
            delays_ = strongestMoveout(input, static_cast<double>(stft.length()) / 2);
        }
        const auto [earliest, latest] = std::ranges::minmax(delays_);
        latest_ = latest;
        Traces aligned(traces_.rows(), traces_.columns() + static_cast<std::size_t>(latest - earliest));
        parallelFor(traces_.rows(), [&](std::size_t channel) {
            addScaled(traces_[channel], 1 / divisors_[channel], aligned[channel].subspan(leadOf(channel)));
        });
        traces_ = std::move(aligned);
    }

    const Traces& traces() const { return traces_; }
    const Matrix<float>& noise() const { return noise_; }
    const std::vector<float>& divisors() const { return divisors_; }
    /// The samples by which the traces, on average, were moved later.
    int lead() const { return latest_; }

    Traces restored(const Traces& estimate) const {
        Traces output(input_.channelCount(), input_.sampleCount());
        parallelFor(output.rows(), [&](std::size_t channel) {
            // A tamed channel's estimate comes mostly from its neighbours, so it gets back only the gain that fits it.
            const float fit = dot(estimate[channel], traces_[channel]) / (energy(estimate[channel]) + 1e-30F);
            const float gain = divisors_[channel] > 1 ? divisors_[channel] * std::clamp(fit, 0.0F, 1.0F) : 1;
            addScaled(estimate[channel].subspan(leadOf(channel), output.columns()), gain, output[channel]);
        });
        if (!filters_.empty()) {
            undoPrediction(output, filters_);
        }
        return output;
    }

private:
    std::size_t leadOf(std::size_t channel) const {
        return static_cast<std::size_t>(latest_ - delays_[input_.layout().receiverOf(channel)]);
    }

    Matrix<float> flatNoise(const Stft& stft) const {
        Matrix<float> power(traces_.rows(), stft.bins());
        for (std::size_t channel = 0; channel < traces_.rows(); ++channel) {
            const float level = std::max(robustDeviation(traces_[channel]), 1e-5F * peak(traces_[channel]));
            std::ranges::fill(power[channel], level * level * stft.windowEnergy());
        }
        return power;
    }

    const MethodInput& input_;
    Traces traces_;
    Matrix<float> filters_;
    Matrix<float> noise_;
    std::vector<float> divisors_;
    std::vector<int> delays_;
    int latest_ = 0;
};

SliceTensor tensorOf(const Sections& block, const TensorShape& shape, Matrix<float> noise) {
    // Single precision cannot hold the singular values of a cleaner record than this.
    for (std::size_t component = 0; component < block.size(); ++component) {
        const float floor =
            std::pow(1e-5F * peak(block[component].flat()), 2.0F) * static_cast<float>(shape.receivers * shape.window);
        std::ranges::transform(noise[component], noise[component].begin(),
                               [floor](float power) { return std::max(power, floor); });
    }
    SliceTensor tensor(shape, noise);
    tensor.analyse(block);
    return tensor;
}

void denoiseBlock(const SliceTensor& noisy, const TensorSettings& settings, float threshold, Sections& block,
                  const Progress& progress) {
    SliceTensor estimate = noisy;
    estimate.shrink([&](float value) { return shrinkageGain(settings.shrinkage, value, threshold); });
    estimate.synthesise(block);
    for (int pass = 0; pass < settings.passes; ++pass) {
        progress.checkpoint();
        estimate.analyse(block);
        estimate.filterFrom(noisy);
        estimate.synthesise(block);
    }
}

/// Where the noise at high frequencies is faint, a block's cut through a strong wave would outshine the wave itself.
Sections withFadedEnds(Sections block, std::size_t window) {
    const std::size_t length = std::min(window, block[0].columns() / 8);
    const std::vector<float> ramps = hannWindow(2 * length);
    for (Traces& section : block) {
        for (std::size_t row = 0; row < section.rows(); ++row) {
            multiplyEach(section[row].first(length), ramps, section[row]);
            multiplyEach(section[row].last(length), std::span(ramps).last(length), section[row].last(length));
        }
    }
    return block;
}

Diagnostic rankOnePlot(const SliceTensor& tensor, double firstSample, double rate) {
    return {
        .key = "hosvd",
        .title = "Rank-1 HOSVD",
        .help = "The strongest pattern in time and frequency that the loudest block's traces share, stacked over them.",
        .x = Axis::time(),
        .y = Axis::frequency(),
        .colour = {.label = "Amplitude / noise"},
        .images = {timeFrequencyImage(tensor.rankOnePicture(), tensor.stft(), rate, firstSample)}};
}

MethodResult denoiseTensor(const MethodInput& input, const TensorSettings& settings) {
    constexpr std::size_t mostHops = 50;
    input.requireReceivers(3);
    MethodResult result{.notes = arrayNotes(input.layout())};
    const double automatic = settings.window ? 0
                                             : std::min(2 * input.rate() / input.noise.dominantFrequency(),
                                                        static_cast<double>(input.sampleCount()) / 4);
    const std::size_t window = chooseWindow(input, settings.window, automatic, result.automatic);
    const Stft stft(window, chooseHop(input, settings.hop, window, mostHops, result.automatic));
    const ArrayGrid grid(input.record);
    const TensorInput prepared(input, grid, settings, stft);

    // Less the frames that overhang it, so that the default block fills whole vectors of frames.
    const std::size_t length = static_cast<std::size_t>(settings.block - 1) * window + stft.hop();
    const auto width = static_cast<std::size_t>(settings.receivers);
    const Patchwork patches(grid, overlappingRanges(grid.receivers(), width, width / 3),
                            overlappingRanges(prepared.traces().columns(), length, length / 3));
    const TensorShape shape{grid.components(), patches.patch(0).receivers.size(), patches.patch(0).samples.size(),
                            window, stft.hop()};
    const float edge =
        *input.memo.get("noise edge", fmt::format("{} {} {} {}", shape.receivers, shape.samples, window, shape.hop),
                        [&] { return noiseEdge(shape); });
    const auto analyse = [&](const Patch& patch, const Sections& block) {
        return tensorOf(block, shape, grid.summedNoise(prepared.noise(), prepared.divisors(), patch.receivers));
    };

    double threshold = settings.threshold.value_or(1);
    const bool followsRate = !settings.threshold && settings.rule == TensorSettings::Rule::RateOfChange;
    if (followsRate || input.diagnostics) {
        const Patch patch = patches.loudest(prepared.traces());
        const SliceTensor loudest = analyse(patch, withFadedEnds(patches.cut(prepared.traces(), patch), window));
        const Matrix<float> values = loudest.singularValues();
        threshold = followsRate ? rateOfChangeThreshold(values, edge) : threshold;
        if (input.diagnostics) {
            result.diagnostics = singularValuePlots(values, edge, threshold);
            result.diagnostics.push_back(
                rankOnePlot(loudest, static_cast<double>(patch.samples.begin) - prepared.lead(), input.rate()));
        }
    }
    if (!settings.threshold) {
        result.automatic["threshold"] = threshold;
    }
    result.traces = prepared.restored(patches.apply(
        prepared.traces(),
        [&](const Patch& patch, Sections& block, const Progress& progress) {
            denoiseBlock(analyse(patch, block), settings, static_cast<float>(threshold) * edge, block, progress);
        },
        input.progress));
    return result;
}

}  // namespace

Method tensorMethod() {
    using S = TensorSettings;
    return makeMethod<S>(
        {.name = "tensor",
         .label = "Tensor (t-SVD)",
         .help = "Keeps what is coherent across a dense line or string, by the singular values of its time-frequency "
                 "tensor."},
        denoiseTensor,
        {{&S::window,
          {.key = "window",
           .label = "Window",
           .help = "The length of the spectral window. Automatic: two dominant periods.",
           .unit = "s",
           .minimum = 0.001,
           .maximum = 4,
           .logarithmic = true}},
         {&S::hop,
          {.key = "hop",
           .label = "Hop",
           .help = "The step between windows, from a fiftieth to half of their length. Automatic: a quarter.",
           .unit = "s",
           .minimum = 0.0001,
           .maximum = 2,
           .logarithmic = true}},
         {&S::threshold,
          {.key = "threshold",
           .label = "Threshold",
           .help = "Singular values below this multiple of the noise edge, the largest singular value of noise alone, "
                   "are dropped. Automatic: by the threshold rule.",
           .minimum = 0.05,
           .maximum = 50,
           .logarithmic = true}},
         {&S::rule,
          {.key = "rule",
           .label = "Threshold rule",
           .help = "Where the automatic threshold lies: at the largest singular value of noise alone or, as published, "
                   "where the averaged singular values level off.",
           .choices = {"noise-edge", "rate-of-change"}}},
         {&S::shrinkage,
          {.key = "shrinkage",
           .label = "Shrinkage",
           .help = "How singular values above the threshold shrink. 'soft', as published, subtracts the threshold; "
                   "'hard' leaves them unchanged; 'optimal' lies between the two.",
           .choices = {"optimal", "soft", "hard"}}},
         {&S::passes,
          {.key = "passes",
           .label = "Wiener passes",
           .help = "Each pass filters the data again, with Wiener gains from the previous estimate. The published "
                   "method has none.",
           .minimum = 0,
           .maximum = 6}},
         {&S::flatten,
          {.key = "flatten",
           .label = "Flatten moveout",
           .help = "Aligns the traces on the strongest arrival first, which helps steep events."}},
         {&S::whitening,
          {.key = "whitening",
           .label = "Whitening",
           .help = "How the noise is whitened: by the noise model's spectrum, by an autoregressive filter of each "
                   "trace as published, or not at all.",
           .choices = {"noise-model", "ar", "none"}}},
         {&S::order,
          {.key = "order",
           .label = "AR order",
           .help = "The length of the autoregressive filter, in samples.",
           .minimum = 1,
           .maximum = 20,
           .advanced = true}},
         {&S::block,
          {.key = "block",
           .label = "Block length",
           .help = "The length, in spectral windows, of the overlapping blocks that are decomposed separately.",
           .minimum = 3,
           .maximum = 32,
           .advanced = true}},
         {&S::receivers,
          {.key = "receivers",
           .label = "Block width",
           .help = "Arrays with more receivers are cut into overlapping blocks of this many.",
           .minimum = 6,
           .maximum = 256,
           .advanced = true}}});
}

}  // namespace undertone
