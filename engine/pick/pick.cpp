#include "engine/pick/pick.h"

#include "engine/core/message.h"
#include "engine/core/parallel.h"
#include "engine/dsp/noise/cleaning.h"
#include "engine/dsp/series/series.h"
#include "engine/jobs/run_recipe.h"
#include "engine/pick/onsets/pickers.h"

namespace undertone {
namespace {

struct PickerSettings {
    enum class Mode { Auto, Station, Line };

    double snr = 1.6;
    std::optional<double> span;
    std::optional<double> frequency;
    Mode mode = Mode::Auto;
    double velocity = 1500;
};

const ParameterTable<PickerSettings>& pickerTable() {
    using S = PickerSettings;
    static const ParameterTable<S> table{
        {&S::snr,
         {.key = "snr",
          .label = "Least SNR",
          .help = "An arrival whose amplitude is less than this many times the noise gets no pick.",
          .minimum = 1.1,
          .maximum = 100,
          .logarithmic = true}},
        {&S::span,
         {.key = "span",
          .label = "Event length",
          .help = "The longest S − P time. It sets the window around each detection. Automatic: as for detection.",
          .unit = "s",
          .minimum = 1e-3,
          .maximum = 600,
          .logarithmic = true}},
        {&S::frequency,
         {.key = "frequency",
          .label = "Frequency",
          .help = "The dominant frequency, whose period sets the picker's windows. Automatic: measured on each event.",
          .unit = "Hz",
          .minimum = 0.01,
          .maximum = 1e6,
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

double spanSeconds(const PickerSettings& settings, const Layout& layout) {
    return settings.span ? *settings.span : usualEventSeconds(layout);
}

/// Which event of a record is meant, and where its onsets may lie.
struct Focus {
    Time detected;
    TimeRange search;
};

/// The detection may be of P or of S, and neighbouring events keep their own arrivals.
Focus focusOn(Time detected, double span, std::optional<Time> previous = {}, std::optional<Time> next = {}) {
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

Pick makePick(const Gather& gather, const OnsetTraces& traces, const PhaseOnset& found) {
    // Whole microseconds survive every table.
    const double seconds = std::round(found.onset.sample / gather.rate() * 1e6) / 1e6;
    Pick pick{.station = gather.layout().receivers()[traces.receiver].name,
              .phase = found.phase,
              .time = gather.start().plusSeconds(seconds),
              .uncertainty = found.onset.deviation / gather.rate(),
              .method = found.correlated ? Pick::correlationMethod : "aic",
              .outlier = found.outlier};
    describeArrival(traces, found.onset.index(), pick);
    return pick;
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

/// The line whose moveout is to be followed, if any.
std::optional<ReceiverLine> lineToFollow(const Layout& layout, PickerSettings::Mode mode) {
    if (mode == PickerSettings::Mode::Line && layout.receivers().size() < 4) {
        throw DataError(Message("Following a moveout takes at least 4 receivers, and the record has {}.",
                                layout.receivers().size()));
    }
    const bool follow = mode == PickerSettings::Mode::Auto ? isDenseLine(layout) : mode == PickerSettings::Mode::Line;
    return follow ? std::optional(receiverLine(layout)) : std::nullopt;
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

std::vector<Pick> pickWithin(const Gather& raw, const Gather* recovered, const PickerSettings& settings,
                             const std::optional<Focus>& focus) {
    constexpr double guideResidue = 0.5;
    if (settings.frequency && *settings.frequency > raw.rate() / 4) {
        throw UsageError(Message("pick: at this sampling rate 'frequency' can be at most {:g} Hz.", raw.rate() / 4));
    }
    if (raw.empty()) {
        return {};
    }
    const auto period = settings.frequency ? std::optional(raw.rate() / *settings.frequency) : std::nullopt;
    const std::optional<ReceiverLine> line = lineToFollow(raw.layout(), settings.mode);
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

/// One receiver's surroundings of a time.
struct Neighbourhood {
    Neighbourhood(const Gather& whole, std::size_t receiver, Time time, double reach) {
        const double margin = reach + 1500 / whole.rate();
        const SampleRange range = whole.samplesIn({time.plusSeconds(-margin), time.plusSeconds(margin)});
        std::vector<Channel> channels;
        const std::vector<std::size_t>& own = whole.layout().receivers().at(receiver).channels;
        Matrix<double> samples(own.size(), range.size());
        for (const std::size_t channel : own) {
            std::ranges::copy(whole[channel].subspan(range.begin, range.size()), samples[channels.size()].begin());
            channels.push_back(whole.layout().channels()[channel]);
        }
        gather = {std::make_shared<const Layout>(std::move(channels), whole.rate()), whole.timeOf(range.begin),
                  std::move(samples)};
        search = gather.samplesIn({time.plusSeconds(-reach), time.plusSeconds(reach + 1 / whole.rate())});
        if (search.size() > 0) {
            traces = filterForOnsets(conditionAndDespike(gather), std::array<std::size_t, 1>{}, search).front();
        }
    }

    bool isLive() const { return search.begin < traces.usable.end && search.end > traces.usable.begin; }

    Gather gather;
    SampleRange search;
    OnsetTraces traces;
};

}  // namespace

const std::vector<Parameter>& pickerParameters() {
    return pickerTable().parameters();
}

std::vector<Pick> pickGather(const Gather& raw, const Values& values, const Gather* recovered,
                             std::optional<Time> detected) {
    const PickerSettings settings = pickerTable().settings(values, "pick");
    return pickWithin(raw, recovered, settings,
                      detected ? std::optional(focusOn(*detected, spanSeconds(settings, raw.layout()))) : std::nullopt);
}

SampleRange eventWindow(const Archive& archive, Time time, const Values& values) {
    const double span =
        std::max(spanSeconds(pickerTable().settings(values, "pick"), *archive.layout()), 200 / archive.rate());
    const auto sampleAt = [&](double spans) {
        const double sample = (time.secondsSince(archive.start()) + spans * span) * archive.rate();
        return static_cast<std::size_t>(std::clamp(sample, 0.0, static_cast<double>(archive.sampleCount())));
    };
    return {sampleAt(-2), sampleAt(2)};
}

std::vector<std::vector<Pick>> pickEvents(const Archive& archive, const std::vector<Detection>& detections,
                                          const PickOptions& options, const Progress& progress) {
    const PickerSettings settings = pickerTable().settings(options.values, "pick");
    const double span = spanSeconds(settings, *archive.layout());
    const auto timeOf = [&](std::size_t index) {
        return index < detections.size() ? std::optional(detections[index].time) : std::nullopt;
    };
    std::vector<std::vector<Pick>> picks(detections.size());
    const auto pickOne = [&](std::size_t index) {
        const Gather raw = archive.read(eventWindow(archive, detections[index].time, options.values));
        if (raw.empty()) {
            return;
        }
        const bool guided = !options.recipe.steps.empty();
        const Gather recovered = guided ? runRecipe(raw, options.recipe, {}, progress.silent()).recovered : Gather{};
        picks[index] = pickWithin(raw, guided ? &recovered : nullptr, settings,
                                  focusOn(detections[index].time, span, timeOf(index - 1), timeOf(index + 1)));
    };
    parallelFor(detections.size(), pickOne, progress);
    return picks;
}

std::optional<Pick> pickNear(const Gather& raw, std::size_t receiver, Wave phase, Time near, double reach) {
    const Neighbourhood around(raw, receiver, near, reach);
    if (!around.isLive()) {
        return std::nullopt;
    }
    const OnsetTraces& traces = around.traces;
    const SampleRange window{before(around.search.begin, traces.samplesIn(3)),
                             around.search.end + traces.samplesIn(1.5)};
    // The window ends at the arrival's peak, lest the quiet after it hide the step.
    const std::vector<float> squares =
        meanSquare(traces.matched, phase == Wave::S ? traces.horizontalRows : traces.verticalRows);
    const std::size_t top =
        around.search.begin + indexOfLargest(std::span(squares).subspan(
                                  around.search.begin, std::min(window.end, squares.size()) - around.search.begin));
    const SampleRange rising{window.begin, top + traces.samplesIn(0.5)};
    const Onset onset = phase == Wave::P ? timeFirstArrival(traces, rising) : timeLaterArrival(traces, rising, top);
    const Pick pick = makePick(around.gather, traces, {phase, onset});
    return std::abs(pick.time.secondsSince(near)) <= reach && *pick.snr >= PickerSettings{}.snr ? std::optional(pick)
                                                                                                : std::nullopt;
}

Pick measurePick(const Gather& raw, Pick pick) {
    const std::vector<Receiver>& receivers = raw.layout().receivers();
    if (const auto found = std::ranges::find(receivers, pick.station, &Receiver::name); found != receivers.end()) {
        const Neighbourhood around(raw, static_cast<std::size_t>(found - receivers.begin()), pick.time, 0);
        if (around.isLive()) {
            describeArrival(around.traces, around.search.begin, pick);
        }
    }
    return pick;
}

std::optional<FirstMotion> firstMotion(const Gather& raw, std::size_t receiver, Time onset) {
    const Neighbourhood around(raw, receiver, onset, 0);
    const auto swing = around.isLive() ? firstSwing(around.traces, around.search.begin) : std::nullopt;
    return swing ? std::optional(swing->motion) : std::nullopt;
}

std::vector<Pick> keepingManualPicks(const std::vector<Pick>& existing, std::vector<Pick> fresh) {
    for (const Pick& pick : existing) {
        if (pick.isManual()) {
            std::erase_if(
                fresh, [&](const Pick& other) { return other.station == pick.station && other.phase == pick.phase; });
            fresh.push_back(pick);
        }
    }
    return fresh;
}

}  // namespace undertone
