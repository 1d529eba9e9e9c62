// Subtracts what all channels of a component record at the same instant, such as a fibre interrogator's own shaking.

#include "engine/core/parallel.h"
#include "engine/denoise/array/array_grid.h"
#include "engine/dsp/filters/median_network.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

struct CommonModeSettings {
    enum class Average { Median, Mean };

    Average average = Average::Median;
    bool fit = true;
};

std::vector<float> commonTrace(const Traces& traces, const std::vector<std::size_t>& channels,
                               CommonModeSettings::Average average, const Progress& progress) {
    if (average == CommonModeSettings::Average::Median) {
        return medianOfRows(traces, channels, progress);
    }
    std::vector<float> mean(traces.columns());
    for (const std::size_t channel : channels) {
        addScaled(traces[channel], 1 / static_cast<float>(channels.size()), mean);
    }
    return mean;
}

MethodResult removeCommonMode(const MethodInput& input, const CommonModeSettings& settings) {
    constexpr std::size_t fewestChannels = 3;
    input.requireReceivers(fewestChannels);
    const ArrayGrid grid(input.record);
    MethodResult result{.traces = input.copyOfTraces()};
    Diagnostic plot{.key = "coupling",
                    .title = "Common-mode coupling",
                    .help = "How much of the common trace was subtracted from each channel.",
                    .x = Axis::channel(),
                    .y = {.label = "Factor"},
                    .curves = {{.style = Curve::Style::Points}}};
    for (std::size_t component = 0; component < grid.components(); ++component) {
        const std::vector<std::size_t> live = grid.liveChannels(component);
        if (live.size() < fewestChannels) {
            continue;
        }
        const Progress progress = input.progress.step(component, grid.components());
        const std::vector<float> common = commonTrace(input.traces(), live, settings.average, progress);
        const float total = energy(common) + 1e-30F;
        std::vector<float> factors(live.size(), 1);
        parallelFor(
            live.size(),
            [&](std::size_t place) {
                if (settings.fit) {
                    factors[place] = dot(input.traces()[live[place]], common) / total;
                }
                addScaled(common, -factors[place], result.traces[live[place]]);
            },
            progress.silent());
        plot.curves[0].x.insert(plot.curves[0].x.end(), live.begin(), live.end());
        plot.curves[0].y.insert(plot.curves[0].y.end(), factors.begin(), factors.end());
    }
    if (input.diagnostics) {
        result.diagnostics = {std::move(plot)};
    }
    return result;
}

}  // namespace

Method commonModeMethod() {
    using S = CommonModeSettings;
    return makeMethod<S>(
        {.name = "common-mode",
         .label = "Common mode",
         .help = "Removes noise that appears on all channels at once, such as the stripes in DAS data.",
         .kind = Method::Kind::Everyday},
        removeCommonMode,
        {{&S::average,
          {.key = "average",
           .label = "Average",
           .help = "How the channels are averaged into the common trace. The median ignores an event that is on fewer "
                   "than half of them at a time.",
           .choices = {"median", "mean"}}},
         {&S::fit,
          {.key = "fit",
           .label = "Fit each channel",
           .help = "Scales the common trace to each channel by least squares."}}});
}

}  // namespace undertone
