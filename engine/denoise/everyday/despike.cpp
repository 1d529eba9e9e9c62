// Replaces samples that stand far from the moving median, unless the trace is as lively just before or after them.

#include <cmath>

#include "engine/core/parallel.h"
#include "engine/denoise/method.h"
#include "engine/dsp/filters/spikes.h"

namespace undertone {
namespace {

struct DespikeSettings {
    std::optional<double> width;
    double threshold = 6;
};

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
           .help = "The duration of the longest spike to remove, from 1 to 64 samples. Automatic: two samples.",
           .unit = "s",
           .minimum = 1e-5,
           .maximum = 0.5,
           .logarithmic = true}},
         {&S::threshold,
          {.key = "threshold",
           .label = "Threshold",
           .help = "A sample is a spike if it departs from the moving median by this many times the mean difference "
                   "between successive samples.",
           .minimum = 2,
           .maximum = 30,
           .logarithmic = true}}});
}

}  // namespace undertone
