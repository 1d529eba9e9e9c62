#include "engine/detect/statistic.h"

#include <algorithm>
#include <utility>

#include "engine/dsp/series/elementwise.h"

namespace undertone {

void Statistic::raiseTo(std::span<const float> series, std::size_t seriesStep) {
    // The two finest bands hold most of the cells, and their loops vectorise.
    const std::size_t count = std::min(series.size() * seriesStep / step, values.size());
    if (seriesStep == step) {
        largerOfEach(series.first(count), values, values);
        return;
    }
    if (2 * seriesStep == step) {
        for (std::size_t index = 0; index < count; ++index) {
            values[index] = std::max({values[index], series[2 * index], series[2 * index + 1]});
        }
        return;
    }
    for (std::size_t cell = 0; cell < series.size(); ++cell) {
        const std::size_t centre = cell * seriesStep + step / 2;
        const std::size_t first = (centre - std::min(centre, seriesStep / 2)) / step;
        const std::size_t last = std::min(std::max((centre + seriesStep / 2) / step, first + 1), values.size());
        for (std::size_t index = first; index < last; ++index) {
            values[index] = std::max(values[index], series[cell]);
        }
    }
}

bool lacksReceivers(const WhitenedWindow& window, std::size_t needed) {
    constexpr std::size_t probes = 32;
    // Receivers start and end a little apart, which is no fault.
    constexpr std::size_t excused = 4;
    std::size_t lacking = 0;
    for (std::size_t probe = 0; probe < probes; ++probe) {
        const std::size_t sample = window.sampleCount() * (2 * probe + 1) / (2 * probes);
        const auto isSound = [&](std::size_t channel) {
            return std::ranges::any_of(window.soundRanges(channel), [&](const SampleRange& range) {
                return range.begin <= sample && sample < range.end;
            });
        };
        const auto live = std::ranges::count_if(window.layout().receivers(), [&](const Receiver& receiver) {
            return std::ranges::any_of(receiver.channels, isSound);
        });
        lacking += live > 0 && std::cmp_less(live, needed) ? 1 : 0;
    }
    return lacking > excused;
}

Parameter thresholdParameter(Phrase help, double minimum, double maximum) {
    return {.key = "threshold",
            .label = "Threshold",
            .help = help.text,
            .minimum = minimum,
            .maximum = maximum,
            .logarithmic = true};
}

Parameter frequencyParameter() {
    return {.key = "frequency",
            .label = "Frequency",
            .help = "The events' dominant frequency. Automatic: every octave from a fifth to an eightieth of the rate.",
            .unit = "Hz",
            .minimum = 0.01,
            .maximum = 1e6,
            .logarithmic = true};
}

void requireSuitable(const Layout& layout, std::string_view detector, std::optional<double> frequency,
                     std::size_t fewestReceivers) {
    const double lowest = layout.rate() / 500;
    const double highest = 0.4 * layout.rate();
    if (frequency && (*frequency < lowest || *frequency > highest)) {
        throw UsageError(Message("{}: at this sampling rate 'frequency' takes {:g} to {:g} Hz, not {:g}.", detector,
                                 lowest, highest, *frequency));
    }
    if (layout.receivers().size() < fewestReceivers) {
        throw DataError(Message("The {} detector needs at least {} receivers, and the record has {}. Use stalta.",
                                detector, fewestReceivers, layout.receivers().size()));
    }
}

}  // namespace undertone
