#include "engine/detect/detector.h"

namespace undertone {

Parameter thresholdParameter(Phrase help, double minimum, double maximum) {
    return {.key = thresholdKey,
            .label = "Threshold",
            .help = help.text,
            .minimum = minimum,
            .maximum = maximum,
            .logarithmic = true};
}

Parameter frequencyParameter() {
    return {.key = "frequency",
            .label = "Frequency",
            .help =
                "The events' dominant frequency. Automatic: every octave from a fifth to an eightieth of the sampling "
                "rate is searched.",
            .unit = "Hz",
            .minimum = 0.01,
            .maximum = 1e8,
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

Notes withoutGeometry(const Layout& layout, Message note) {
    return !layout.hasPositions() && layout.receivers().size() > 1 ? Notes{std::move(note)} : Notes();
}

}  // namespace undertone
