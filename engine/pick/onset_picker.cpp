#include "engine/pick/onset_picker.h"

#include <algorithm>
#include <cmath>

#include "engine/core/parallel.h"
#include "engine/dsp/noise/cleaning.h"
#include "engine/dsp/series/series.h"
#include "engine/pick/onsets/pickers.h"

namespace undertone {
namespace {

/// How a pick was timed where no correlation with its neighbours was used: by the Akaike information criterion.
constexpr const char* aicMethod = "aic";

double spanSeconds(const PickerSettings& settings, const Layout& layout) {
    return settings.span ? *settings.span : usualEventSeconds(layout);
}

/// Which event of a record is meant, and where its onsets may lie.
struct Focus {
    Time detected;
    TimeRange search;
};

/// The detection may be of P or of S, and neighbouring events keep their own arrivals.
Focus focusOn(Time detected, double span, std::optional<Time> previous, std::optional<Time> next) {
    // A detection marks the array's middle and the statistic's peak, so the first onset comes a little before it.
    const double lead = span / 3;
    TimeRange range{detected.plusSeconds(-span - lead), detected.plusSeconds(span + 2 * lead)};
    if (previous) {
        range.from = std::clamp(previous->plusSeconds(span), range.from, detected.plusSeconds(-lead));
    }
    if (next) {
        range.to = std::clamp(next->plusSeconds(-lead), detected.plusSeconds(lead), range.to);
    }
    return {detected, range};
}

/// A line's receivers share their filters. Those of a network lie on different ground, and each gets its own.
std::vector<OnsetTraces> filterReceivers(const Gather& gather, const std::optional<ReceiverLine>& line,
                                         SampleRange search, std::optional<double> period) {
    const Conditioned record = conditionAndDespike(gather);
    if (line) {
        return filterForOnsets(record, line->receivers, search, period);
    }
    std::vector<OnsetTraces> traces(gather.layout().receivers().size());
    parallelFor(traces.size(), [&](std::size_t receiver) {
        traces[receiver] = std::move(filterForOnsets(record, {&receiver, 1}, search, period).front());
    });
    return traces;
}

PickLimits limitsFor(const Gather& raw, const PickerSettings& settings, const std::optional<Focus>& focus) {
    const ReceiverLine line = receiverLine(raw.layout());
    const double span = spanSeconds(settings, raw.layout()) * raw.rate();
    return {.search = raw.samplesIn(focus ? focus->search : raw.range()),
            .span = static_cast<std::size_t>(span),
            .snr = settings.snr,
            .moveout = line.measured ? line.aperture() / settings.velocity * raw.rate() : span / 2,
            .detected = focus ? std::optional(focus->detected.secondsSince(raw.start()) * raw.rate()) : std::nullopt,
            .isNetwork = line.receivers.size() >= 3,
            .steep = !line.isWell};
}

std::vector<Pick> pickOnsets(const PickInput& input, const PickerSettings& settings) {
    const Gather& raw = input.raw;
    const Gather* recovered = input.recovered;
    const std::optional<double> period = settings.periodAt(raw.rate());
    if (raw.empty()) {
        return {};
    }
    const std::optional<ReceiverLine> line = lineToFollow(raw.layout(), settings.mode);
    std::optional<Focus> focus;
    if (input.detected) {
        focus = focusOn(*input.detected, spanSeconds(settings, raw.layout()), input.previous, input.next);
    }
    const PickLimits limits = limitsFor(raw, settings, focus);
    const std::vector<OnsetTraces> traces = filterReceivers(raw, line, limits.search, period);
    std::vector<OnsetTraces> guiding;
    if (recovered != nullptr) {
        guiding = filterReceivers(withResidue(raw, *recovered, guideResidue), line, limits.search, period);
    }
    const std::vector<OnsetTraces>& guide = recovered != nullptr ? guiding : traces;
    const auto onsets =
        line ? pickLine(traces, guide, *line, limits) : pickNetwork(traces, guide, raw.layout(), limits);
    std::vector<Pick> picks;
    for (std::size_t row = 0; row < traces.size(); ++row) {
        for (const PhaseOnset& onset : onsets[row]) {
            picks.push_back(makePick(raw, traces[row], onset));
        }
    }
    if (!line) {
        flagInconsistentPicks(picks, raw.layout().geometry());
    }
    return picks;
}

}  // namespace

const SettingTable<PickerSettings>& pickerTable() {
    using S = PickerSettings;
    static const SettingTable<S> table{
        {&S::snr,
         {.key = "snr",
          .label = "Minimum SNR",
          .help = "An arrival whose amplitude is less than this many times the noise gets no pick.",
          .minimum = 1.1,
          .maximum = 100,
          .logarithmic = true}},
        {&S::span,
         {.key = "span",
          .label = "Event length",
          .help = "The longest S − P time. It sets the window around each detection. Automatic: as for detection.",
          .unit = "s",
          .minimum = 1e-7,
          .maximum = 600,
          .logarithmic = true}},
        {&S::frequency,
         {.key = "frequency",
          .label = "Frequency",
          .help = "The dominant frequency, whose period sets the picker's windows. Automatic: measured on each event.",
          .unit = "Hz",
          .minimum = 0.01,
          .maximum = 1e8,
          .logarithmic = true}},
        {&S::mode,
         {.key = "mode",
          .label = "Mode",
          .help = "Pick each station by itself, or follow the moveout along a well or line.",
          .choices = {"auto", "station", "line"}}},
        {&S::velocity,
         {.key = "velocity",
          .label = "Slowest velocity",
          .help = "The slowest apparent velocity along a well or line.",
          .unit = "m/s",
          .minimum = 100,
          .maximum = 20000,
          .logarithmic = true,
          .advanced = true}}};
    return table;
}

std::optional<double> PickerSettings::periodAt(double rate) const {
    if (frequency && *frequency > rate / 4) {
        throw UsageError(Message("pick: at this sampling rate 'frequency' can be at most {:g} Hz.", rate / 4));
    }
    return frequency ? std::optional(rate / *frequency) : std::nullopt;
}

std::optional<ReceiverLine> lineToFollow(const Layout& layout, PickerSettings::Mode mode) {
    if (mode == PickerSettings::Mode::Line && layout.receivers().size() < 4) {
        throw DataError(Message("Following a moveout takes at least 4 receivers, and the record has {}.",
                                layout.receivers().size()));
    }
    const bool follow = mode == PickerSettings::Mode::Auto ? isDenseLine(layout) : mode == PickerSettings::Mode::Line;
    return follow ? std::optional(receiverLine(layout)) : std::nullopt;
}

Pick makePick(const Gather& gather, const OnsetTraces& traces, const PhaseOnset& found) {
    // Whole microseconds, which other programs' tables keep too, unless a sample is only some of those long.
    const double perSecond = gather.rate() > 5e4 ? 1e9 : 1e6;
    const double seconds = std::round(found.onset.sample / gather.rate() * perSecond) / perSecond;
    Pick pick{.station = gather.layout().receivers()[traces.receiver].name,
              .phase = found.phase,
              .time = gather.start().plusSeconds(seconds),
              .uncertainty = found.onset.deviation / gather.rate(),
              .method = found.correlated ? Pick::correlationMethod : aicMethod,
              .outlier = found.outlier};
    describeArrival(traces, found.onset.index(), pick);
    return pick;
}

Picker onsetPicker() {
    Picker picker = makePicker({.name = "onset",
                                .label = "Onsets",
                                .help = "Times each onset by the Akaike information criterion (AIC), and along a well "
                                        "or line also by cross-correlation."},
                               pickOnsets, pickerTable());
    picker.span = [](const Layout& layout, const SettingValues& values) {
        return spanSeconds(pickerTable().read(values, "pick"), layout);
    };
    picker.lateInNoise = {aicMethod, Pick::correlationMethod};
    return picker;
}

}  // namespace undertone
