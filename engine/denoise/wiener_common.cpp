#include "engine/denoise/wiener_common.h"

namespace undertone {

std::vector<std::size_t> stackedChannels(const MethodInput& input, std::size_t channel, std::size_t reach,
                                         bool components) {
    const Layout& layout = input.layout();
    const std::size_t centre = layout.receiverOf(channel);
    const std::size_t end = std::min(centre + reach + 1, layout.receivers().size());
    std::vector<std::size_t> stack;
    for (std::size_t receiver = centre - std::min(centre, reach); receiver < end; ++receiver) {
        for (const std::size_t other : layout.receivers()[receiver].channels) {
            const bool alike = receiver == centre
                                   ? other == channel
                                   : layout.channels()[other].component == layout.channels()[channel].component;
            if (input.isLive(other) && (components || alike)) {
                stack.push_back(other);
            }
        }
    }
    return stack;
}

std::vector<bool> quietColumns(const MethodInput& input, std::size_t channel, std::size_t count, std::size_t step,
                               std::size_t span, std::size_t lead) {
    std::vector<bool> quiet(count);
    for (const SampleRange& range : input.noise.quietRanges(channel)) {
        for (std::size_t column = (range.begin + lead + step - 1) / step;
             column < count && column * step + span <= range.end + lead; ++column) {
            quiet[column] = true;
        }
    }
    return quiet;
}

Diagnostic gainPlot(const MethodInput& input, Matrix<float> gain, Image::Extent seconds) {
    return {.key = "gain",
            .title = "Filter gain",
            .help = "How much of the selected trace the filter lets through at each time and frequency.",
            .x = Axis::time(),
            .y = Axis::frequency(),
            .colour = {.label = "Gain"},
            .images = {{.values = std::move(gain), .x = seconds, .y = {0, input.rate() / 2}}}};
}

}  // namespace undertone
