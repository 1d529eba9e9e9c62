#include "engine/denoise/array/snr_plot.h"

#include <cmath>

#include "engine/core/parallel.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

SampleRange strongestArrival(const Traces& traces, const Receiver& receiver, std::size_t radius) {
    std::vector<float> power(traces.columns());
    std::vector<float> smooth(power.size());
    for (const std::size_t channel : receiver.channels) {
        std::ranges::transform(power, traces[channel], power.begin(),
                               [](float total, float value) { return total + value * value; });
    }
    movingMean(power, radius, smooth);
    const auto centre = static_cast<std::size_t>(std::ranges::max_element(smooth) - smooth.begin());
    return {centre - std::min(centre, radius), std::min(centre + radius + 1, power.size())};
}

double meanPowerIn(std::span<const float> trace, const std::vector<SampleRange>& ranges) {
    double total = 0;
    double count = 0;
    for (const SampleRange& range : ranges) {
        total += energy(trace.subspan(range.begin, range.size()));
        count += static_cast<double>(range.size());
    }
    return count > 0 ? total / count : 0;
}

}  // namespace

Diagnostic snrPlot(const MethodInput& input, const Traces& output) {
    const auto period = static_cast<std::size_t>(input.rate() / input.noise.dominantFrequency());
    const std::vector<Receiver>& receivers = input.layout().receivers();
    std::vector<SampleRange> arrivals(receivers.size());
    parallelFor(receivers.size(), [&](std::size_t receiver) {
        arrivals[receiver] = strongestArrival(output, receivers[receiver], period);
    });
    const auto measure = [&](Curve curve, const Traces& traces) {
        for (const std::size_t channel : input.record.liveChannels()) {
            const SampleRange arrival = arrivals[input.layout().receiverOf(channel)];
            const double signal = meanPowerIn(traces[channel], {arrival});
            const double noise = meanPowerIn(traces[channel], without(input.noise.quietRanges(channel), {arrival}));
            if (signal > 0 && noise > 0) {
                curve.x.push_back(static_cast<double>(channel));
                curve.y.push_back(10 * std::log10(signal / noise));
            }
        }
        return curve;
    };
    return {.key = "snr",
            .title = "SNR per channel",
            .help = "The ratio of the power within one period of each receiver's strongest arrival to the noise power.",
            .x = Axis::channel(),
            .y = {.label = "SNR", .unit = "dB"},
            .curves = {measure({.label = "Before this step", .style = Curve::Style::Dashed}, input.traces()),
                       measure({.label = "After this step"}, output)}};
}

}  // namespace undertone
