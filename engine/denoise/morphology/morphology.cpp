// Multi-scale morphological reconstruction: a trace is split by the width of its peaks and troughs, and rebuilt
// from the scales that hold the event.

#include <cmath>

#include "engine/core/message.h"
#include "engine/core/parallel_scratch.h"
#include "engine/denoise/array/framing.h"
#include "engine/denoise/morphology/gated_fit.h"
#include "engine/denoise/morphology/morphology_plots.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

struct MorphologySettings {
    enum class Reconstruction { Joint, Shaping, Manual, Varimax };

    std::optional<double> frequency;
    int first = 3;
    int last = scaleCount;
    Reconstruction reconstruction = Reconstruction::Joint;
    double window = 0.4;
    double threshold = 4;
    StructuringElement::Shape element = StructuringElement::Shape::Flat;
    ScaleLadder::Growth growth = ScaleLadder::Growth::Doubling;
    double radius = 0.02;
    double height = 0.1;
    double smoothing = 0.05;
    int iterations = 30;
    double weight1 = 1;
    double weight2 = 1;
    double weight3 = 1;
    double weight4 = 1;
    double weight5 = 1;
    double weight6 = 1;
    double weight7 = 0.5;
};

/// Rebuilds one trace after another, and keeps its buffers.
class Reconstructor {
public:
    Reconstructor(const MethodInput& input, const MorphologySettings& settings, double period)
        : input_(input),
          settings_(settings),
          period_(period),
          // Shorter gates open on noise.
          radius_(std::max<std::size_t>(12, std::lround(settings.window * period))),
          fit_(std::lround(settings.smoothing * period), radius_) {}

    ScaleLadder ladderOf(std::size_t channel) const {
        return {settings_.element, settings_.growth, settings_.radius * period_,
                static_cast<float>(settings_.height) * peak(input_.traces()[channel])};
    }

    /// Gives each chosen scale's weight against time as well, if `weights` is not null.
    void rebuild(std::size_t channel, std::span<float> result, PerScale* weights) {
        if (settings_.reconstruction != MorphologySettings::Reconstruction::Joint) {
            rebuildByScale(channel, result, weights);
            return;
        }
        rebuildJointly(channel, result);
        for (int scale = settings_.first; weights != nullptr && scale <= settings_.last; ++scale) {
            (*weights)[scale - 1].assign(fit_.weight().begin(), fit_.weight().end());
        }
    }

private:
    void fitScales(std::span<const float> trace, const ScaleLadder& ladder) {
        chosen_.resize(trace.size());
        sumOfScales(trace, ladder, settings_.first, settings_.last, chosen_, input_.progress);
        fit_.fit(trace, chosen_);
    }

    void rebuildJointly(std::size_t channel, std::span<float> result) {
        const ScaleLadder ladder = ladderOf(channel);
        std::optional<GatedFit::Floors> floors;
        if (const Conditioned* noise = input_.noise.noiseRecord(); noise != nullptr && noise->channels[channel].live) {
            fitScales(noise->traces[channel], ladder);
            floors = fit_.floorsIn(noise->soundRanges(channel));
        }
        const std::span<const float> trace = input_.traces()[channel];
        fitScales(trace, ladder);
        fit_.gate(trace, floors ? *floors : fit_.floorsIn(input_.noise.quietRanges(channel)),
                  static_cast<float>(settings_.threshold), result);
    }

    std::array<double, scaleCount> constantWeights(const PerScale& scales) const {
        const MorphologySettings& s = settings_;
        if (s.reconstruction == MorphologySettings::Reconstruction::Manual) {
            return {s.weight1, s.weight2, s.weight3, s.weight4, s.weight5, s.weight6, s.weight7};
        }
        std::array<double, scaleCount> weights{};
        std::ranges::transform(scales, weights.begin(), [](const auto& scale) { return 1 / varimaxNorm(scale); });
        const double largest = *std::max_element(weights.begin() + s.first - 1, weights.begin() + s.last);
        std::ranges::transform(weights, weights.begin(), [largest](double weight) { return weight / largest; });
        return weights;
    }

    void rebuildByScale(std::size_t channel, std::span<float> result, PerScale* weights) const {
        const std::span<const float> trace = input_.traces()[channel];
        const PerScale scales = decomposeIntoScales(trace, ladderOf(channel), input_.progress);
        const bool isShaped = settings_.reconstruction == MorphologySettings::Reconstruction::Shaping;
        const auto constants = isShaped ? std::array<double, scaleCount>{} : constantWeights(scales);
        std::ranges::fill(result, 0);
        for (int scale = settings_.first - 1; scale < settings_.last; ++scale) {
            std::vector<float> weight =
                isShaped ? shapingWeight(scales[scale], trace, radius_, settings_.iterations, input_.progress)
                         : std::vector(trace.size(), static_cast<float>(constants[scale]));
            for (std::size_t index = 0; index < trace.size(); ++index) {
                result[index] += weight[index] * scales[scale][index];
            }
            if (weights != nullptr) {
                (*weights)[scale] = std::move(weight);
            }
        }
    }

    const MethodInput& input_;
    const MorphologySettings& settings_;
    double period_;
    std::size_t radius_;
    GatedFit fit_;
    std::vector<float> chosen_;
};

MethodResult morphology(const MethodInput& input, const MorphologySettings& settings) {
    if (settings.first > settings.last) {
        throw UsageError(Message("morphology: the 'first' scale must not lie above the 'last'."));
    }
    input.requireSamples(64);
    MethodResult result{.traces = Traces::forOverwrite(input.channelCount(), input.sampleCount())};
    const double period = choosePeriod(input, settings.frequency, result.automatic);
    if (settings.reconstruction == MorphologySettings::Reconstruction::Joint && input.noise.noiseRecord() == nullptr) {
        input.noise.quietTime();  // Found here, where it can use every thread.
    }
    PerScale weights;
    parallelForWith(
        input.channelCount(), [&] { return Reconstructor(input, settings, period); },
        [&](Reconstructor& reconstructor, std::size_t channel) {
            const bool isShown = input.diagnostics && input.diagnostics->channel == channel;
            reconstructor.rebuild(channel, result.traces[channel], isShown ? &weights : nullptr);
        },
        input.progress);
    if (input.diagnostics) {
        const std::size_t channel = input.diagnostics->channel;
        const ScaleLadder ladder = Reconstructor(input, settings, period).ladderOf(channel);
        result.diagnostics =
            morphologyPlots(input, decomposeIntoScales(input.traces()[channel], ladder, input.progress), weights,
                            result.traces[channel], period);
    }
    return result;
}

Parameter manualWeight(const Parameter& named) {
    return {.key = named.key,
            .label = named.label,
            .help = "The weight of this scale in the manual reconstruction.",
            .minimum = 0,
            .maximum = 2,
            .advanced = true};
}

}  // namespace

Method morphologyMethod() {
    using S = MorphologySettings;
    return makeMethod<S>(
        {.name = "morphology",
         .label = "Morphology",
         .help = "Reconstructs each trace from its broader peaks and troughs, and mutes the noise between events."},
        morphology,
        {{&S::frequency, dominantFrequencyParameter()},
         {&S::first,
          {.key = "first",
           .label = "First scale",
           .help = "The finest of the seven scales to keep. The finest scales hold mostly noise.",
           .minimum = 1,
           .maximum = scaleCount}},
         {&S::last,
          {.key = "last",
           .label = "Last scale",
           .help = "The broadest scale to keep. The seventh is the remainder of the trace.",
           .minimum = 1,
           .maximum = scaleCount}},
         {&S::reconstruction,
          {.key = "reconstruction",
           .label = "Reconstruction",
           .help = "How the scales are weighted. 'joint' fits them together and gates the result; 'shaping' fits each "
                   "separately, as published; 'manual' and 'varimax' use constant weights.",
           .choices = {"joint", "shaping", "manual", "varimax"}}},
         {&S::window,
          {.key = "window",
           .label = "Weight smoothing",
           .help = "The radius over which the weights and the gates are smoothed.",
           .unit = "periods",
           .minimum = 0.2,
           .maximum = 3}},
         {&S::threshold,
          {.key = "threshold",
           .label = "Gate threshold",
           .help = "The joint fit's gate opens where the local energy exceeds this many times that of the noise. 0 "
                   "leaves it open.",
           .minimum = 0,
           .maximum = 10}},
         {&S::element,
          {.key = "element",
           .label = "Element",
           .help = "The shape of the structuring element. The published one is a semicircle; flat is the fastest.",
           .choices = {"flat", "triangle", "semicircle"}}},
         {&S::growth,
          {.key = "growth",
           .label = "Growth",
           .help = "How the elements grow. With 'doubling', each smooths the previous level; with 'linear', as "
                   "published, each smooths the original trace.",
           .advanced = true,
           .choices = {"doubling", "linear"}}},
         {&S::radius,
          {.key = "radius",
           .label = "First radius",
           .help = "The radius of the finest element, at least one sample.",
           .unit = "periods",
           .minimum = 0.005,
           .maximum = 0.2,
           .logarithmic = true,
           .advanced = true}},
         {&S::height,
          {.key = "height",
           .label = "First height",
           .help = "The height of the finest triangle or semicircle, as a fraction of the trace's peak. Element k is k "
                   "times as high.",
           .minimum = 0.001,
           .maximum = 1,
           .logarithmic = true,
           .advanced = true}},
         {&S::smoothing,
          {.key = "smoothing",
           .label = "Model smoothing",
           .help = "Rounds off the steps that the elements leave, before the joint fit.",
           .unit = "periods",
           .minimum = 0,
           .maximum = 0.2,
           .advanced = true}},
         {&S::iterations,
          {.key = "iterations",
           .label = "Iterations",
           .help = "Conjugate-gradient steps of the shaping reconstruction.",
           .minimum = 1,
           .maximum = 100,
           .advanced = true}},
         {&S::weight1, manualWeight({.key = "weight1", .label = "Weight 1"})},
         {&S::weight2, manualWeight({.key = "weight2", .label = "Weight 2"})},
         {&S::weight3, manualWeight({.key = "weight3", .label = "Weight 3"})},
         {&S::weight4, manualWeight({.key = "weight4", .label = "Weight 4"})},
         {&S::weight5, manualWeight({.key = "weight5", .label = "Weight 5"})},
         {&S::weight6, manualWeight({.key = "weight6", .label = "Weight 6"})},
         {&S::weight7, manualWeight({.key = "weight7", .label = "Weight 7"})}});
}

}  // namespace undertone
