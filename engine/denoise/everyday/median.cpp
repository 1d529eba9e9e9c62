// A moving median along time, and then across receivers.

#include <cmath>

#include "engine/core/parallel.h"
#include "engine/denoise/array/array_grid.h"
#include "engine/dsp/filters/median_network.h"
#include "engine/dsp/filters/smoothing.h"

namespace undertone {
namespace {

struct MedianSettings {
    std::optional<double> window;
    int neighbours = 0;
};

Traces medianAcrossReceivers(const MethodInput& input, const Traces& traces, int reach) {
    const ArrayGrid grid(input.record);
    const MedianNetwork network(2 * reach + 1);
    Traces result(traces.rows(), traces.columns());
    for (std::size_t component = 0; component < grid.components(); ++component) {
        const std::vector<std::size_t> live = grid.liveChannels(component);
        parallelFor(
            live.size(),
            [&](std::size_t place) {
                std::vector<const float*> rows;
                for (int step = -reach; step <= reach; ++step) {
                    rows.push_back(
                        traces[live[mirrored(std::abs(static_cast<int>(place) + step), live.size())]].data());
                }
                network.apply(rows, result[live[place]]);
            },
            input.progress.part(0.5, 1).step(component, grid.components()));
    }
    return result;
}

MethodResult medianFilter(const MethodInput& input, const MedianSettings& settings) {
    constexpr std::size_t largestRadius = 127;
    const double samples = settings.window ? *settings.window * input.rate()
                                           : std::max(input.rate() / input.noise.dominantFrequency() / 4, 3.0);
    const std::size_t radius = std::min(static_cast<std::size_t>(samples / 2), largestRadius);
    MethodResult result{.traces = Traces::forOverwrite(input.channelCount(), input.sampleCount())};
    if (!settings.window) {
        result.automatic["window"] = static_cast<double>(2 * radius + 1) / input.rate();
    }
    const MovingMedian median(radius);
    parallelFor(
        input.channelCount(),
        [&](std::size_t channel) { median.apply(input.traces()[channel], result.traces[channel]); },
        input.progress.part(0, settings.neighbours > 0 ? 0.5 : 1));
    if (settings.neighbours > 0) {
        input.requireReceivers(3);
        result.traces = medianAcrossReceivers(input, result.traces, settings.neighbours);
        result.notes = arrayNotes(input.layout());
    }
    return result;
}

}  // namespace

Method medianMethod() {
    using S = MedianSettings;
    return makeMethod<S>(
        {.name = "median",
         .label = "Median",
         .help = "A moving median along time, and optionally across receivers.",
         .kind = Method::Kind::Everyday},
        medianFilter,
        {{&S::window,
          {.key = "window",
           .label = "Window",
           .help = "The length of the median in time, up to 255 samples. 0 switches it off. Automatic: a quarter of "
                   "the dominant period.",
           .unit = "s",
           .minimum = 0,
           .maximum = 0.2}},
         {&S::neighbours,
          {.key = "neighbours",
           .label = "Neighbours",
           .help =
               "Receivers on each side for a median across the array, which suits dense arrays with erratic channels.",
           .minimum = 0,
           .maximum = 15}}});
}

}  // namespace undertone
