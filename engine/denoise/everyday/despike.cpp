// Replaces samples that stand far from the moving median, unless the trace is as lively just before or after them.

#include <cmath>

#include "engine/core/parallel.h"
#include "engine/denoise/method.h"
#include "engine/dsp/filters/median_network.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

struct DespikeSettings {
    std::optional<double> width;
    double threshold = 6;
};

/// Returns the samples that it replaced.
std::vector<std::size_t> replaceSpikes(std::span<float> trace, const MovingMedian& median, std::size_t width,
                                       float threshold) {
    const std::size_t size = trace.size();
    const std::size_t radius = 2 * width;
    Matrix<float> work(3, size);
    const std::span<float> centre = work[0];
    const std::span<float> steps = work[1];
    const std::span<float> liveliness = work[2];
    median.apply(trace, centre);
    std::ranges::transform(trace.subspan(1), trace, steps.begin(), [](float a, float b) { return std::abs(a - b); });
    movingMean(steps, radius, liveliness);
    const float usual = roughQuantile(liveliness, 0.5);
    // The means on either side end just clear of any spike here. Taking the larger spares a sharp onset.
    const std::size_t away = radius + width + 1;
    std::vector<std::size_t> spikes;
    for (std::size_t index = 0; index < size; ++index) {
        const float before = index >= away ? liveliness[index - away] : 0;
        const float after = index + away < size ? liveliness[index + away] : 0;
        if (std::abs(trace[index] - centre[index]) > threshold * std::max({usual, before, after})) {
            trace[index] = centre[index];
            spikes.push_back(index);
        }
    }
    return spikes;
}

Diagnostic spikePlot(const std::vector<std::vector<std::size_t>>& spikes, double rate) {
    Curve points{.label = "Replaced sample", .style = Curve::Style::Points};
    for (std::size_t channel = 0; channel < spikes.size(); ++channel) {
        for (const std::size_t sample : spikes[channel]) {
            points.x.push_back(static_cast<double>(sample) / rate);
            points.y.push_back(static_cast<double>(channel));
        }
    }
    return {.key = "spikes",
            .title = "Spikes",
            .help = "Where samples were replaced. They should not line up with an arrival.",
            .x = Axis::time(),
            .y = Axis::channel(),
            .curves = {std::move(points)}};
}

MethodResult despike(const MethodInput& input, const DespikeSettings& settings) {
    MethodResult result{.traces = input.copyOfTraces()};
    const double seconds = settings.width ? *settings.width : (result.automatic["width"] = 2 / input.rate());
    const auto width = std::clamp<std::size_t>(std::lround(seconds * input.rate()), 1, 64);
    input.requireSamples(8 * width);
    const MovingMedian median(width);
    std::vector<std::vector<std::size_t>> spikes(input.channelCount());
    parallelFor(
        input.channelCount(),
        [&](std::size_t channel) {
            spikes[channel] =
                replaceSpikes(result.traces[channel], median, width, static_cast<float>(settings.threshold));
        },
        input.progress);
    if (input.diagnostics) {
        result.diagnostics = {spikePlot(spikes, input.rate())};
    }
    return result;
}

}  // namespace

Method despikeMethod() {
    using S = DespikeSettings;
    return makeMethod<S>(
        {.name = "despike",
         .label = "Despike",
         .help = "Replaces isolated spikes, and leaves every other sample as it is.",
         .kind = Method::Kind::Everyday},
        despike,
        {{&S::width,
          {.key = "width",
           .label = "Longest spike",
           .help = "From 1 to 64 samples. Automatic: two samples.",
           .unit = "s",
           .minimum = 1e-5,
           .maximum = 0.5,
           .logarithmic = true}},
         {&S::threshold,
          {.key = "threshold",
           .label = "Threshold",
           .help = "A spike stands this many typical steps between samples away from the moving median.",
           .minimum = 2,
           .maximum = 30,
           .logarithmic = true}}});
}

}  // namespace undertone
