#include "engine/events/pick.h"

#include <fmt/core.h>

#include "engine/core/parallel.h"
#include "engine/events/cleaning.h"
#include "engine/events/picking/pickers.h"
#include "engine/events/series.h"
#include "engine/jobs/run_recipe.h"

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

/// Where an event's onsets may lie: its detection may be of P or of S, and its neighbours keep their own.
TimeRange searchRange(Time detected, double span, std::optional<Time> previous = {}, std::optional<Time> next = {}) {
    const double lead = span / 3;
    TimeRange range{detected.plusSeconds(-span - lead), detected.plusSeconds(span + 2 * lead)};
    if (previous) {
        range.from = std::clamp(previous->plusSeconds(span), range.from, detected.plusSeconds(-lead));
    }
    if (next) {
        range.to = std::clamp(next->plusSeconds(-lead), detected.plusSeconds(lead), range.to);
    }
    return range;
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

/// One event's raw and guiding records, ready for picking.
struct EventRecords {
    const Gather& gather;
    Conditioned raw;
    std::optional<Conditioned> guide;
    PickLimits limits;
    std::optional<double> period;

    /// Runs `picker` on some receivers that share their filters.
    template <class Picker>
    std::vector<Pick> pick(std::span<const std::size_t> receivers, const Picker& picker) const {
        const auto traces = filterForOnsets(raw, receivers, limits.search, period);
        const auto onsets =
            guide ? picker(traces, filterForOnsets(*guide, receivers, limits.search, period)) : picker(traces, traces);
        std::vector<Pick> picks;
        for (std::size_t row = 0; row < traces.size(); ++row) {
            for (const PhaseOnset& onset : onsets[row]) {
                picks.push_back(makePick(gather, traces[row], onset));
            }
        }
        return picks;
    }
};

std::vector<Pick> pickEachStation(const EventRecords& records) {
    std::vector<std::vector<Pick>> own(records.gather.layout().receivers().size());
    parallelFor(own.size(), [&](std::size_t receiver) {
        own[receiver] = records.pick({&receiver, 1}, [&](const auto& raw, const auto& guide) {
            return std::vector<std::vector<PhaseOnset>>{pickStation(raw[0], guide[0], records.limits)};
        });
    });
    std::vector<Pick> picks;
    for (std::vector<Pick>& some : own) {
        std::ranges::move(some, std::back_inserter(picks));
    }
    flagInconsistentPicks(picks, records.gather.layout().geometry());
    return picks;
}

std::vector<Pick> pickWithin(const Gather& raw, const Gather* recovered, const PickerSettings& settings,
                             std::optional<TimeRange> search) {
    constexpr double guideResidue = 0.5;
    const Layout& layout = raw.layout();
    if (settings.frequency && *settings.frequency > raw.rate() / 2) {
        throw UsageError(
            fmt::format("pick: 'frequency' must lie below the Nyquist frequency, {:g} Hz.", raw.rate() / 2));
    }
    if (settings.mode == PickerSettings::Mode::Line && layout.receivers().size() < 4) {
        throw DataError(fmt::format("Following a moveout takes at least 4 receivers, and the record has {}.",
                                    layout.receivers().size()));
    }
    EventRecords records{.gather = raw,
                         .raw = conditionAndDespike(raw),
                         .limits = {.search = raw.samplesIn(search.value_or(raw.range())),
                                    .span = static_cast<std::size_t>(spanSeconds(settings, layout) * raw.rate()),
                                    .snr = settings.snr}};
    if (records.limits.search.size() == 0) {
        return {};
    }
    if (recovered != nullptr) {
        records.guide = conditionAndDespike(withResidue(raw, *recovered, guideResidue));
    }
    if (settings.frequency) {
        records.period = std::max(raw.rate() / *settings.frequency, 4.0);
    }
    if (settings.mode == PickerSettings::Mode::Auto ? !isDenseLine(layout)
                                                    : settings.mode == PickerSettings::Mode::Station) {
        return pickEachStation(records);
    }
    const ReceiverLine line = receiverLine(layout);
    records.limits.moveout =
        line.measured ? line.aperture() / settings.velocity * raw.rate() : static_cast<double>(records.limits.span) / 2;
    return records.pick(line.receivers, [&](const auto& traces, const auto& guide) {
        return pickLine(traces, guide, line, records.limits);
    });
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
    return pickWithin(
        raw, recovered, settings,
        detected ? std::optional(searchRange(*detected, spanSeconds(settings, raw.layout()))) : std::nullopt);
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
                                  searchRange(detections[index].time, span, timeOf(index - 1), timeOf(index + 1)));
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
