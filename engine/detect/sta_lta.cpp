// STA/LTA with coincidence. The cube root of a short-term energy is nearly Gaussian, so its excess over the long-term
// average is counted in standard deviations, and one threshold serves every band and window length.

#include "engine/archive/archive.h"
#include "engine/core/kernel.h"
#include "engine/core/message.h"
#include "engine/core/parallel.h"
#include "engine/detect/background.h"
#include "engine/detect/chance_search.h"
#include "engine/detect/false_alarms.h"
#include "engine/detect/whitened_window.h"
#include "engine/detect/window_scan.h"
#include "engine/dsp/arrays/array_geometry.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/series/elementwise.h"
#include "engine/dsp/series/series.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

struct StaLtaSettings {
    std::optional<double> threshold;
    std::optional<double> falseAlarms;
    std::optional<double> frequency;
    double sta = 2;
    double lta = 15;
    std::optional<int> coincidence;
    std::optional<double> window;
};

/// One vote on whether there is an event: groups of channels, of which the most excited counts.
using Voter = std::vector<std::vector<std::size_t>>;

/// The live channels of each receiver that has any.
std::vector<std::vector<std::size_t>> liveReceivers(const WhitenedWindow& window) {
    std::vector<std::vector<std::size_t>> live;
    for (const Receiver& receiver : window.layout().receivers()) {
        std::vector<std::size_t> channels = receiver.channels;
        std::erase_if(channels, [&](std::size_t channel) { return !window.isLive(channel); });
        if (!channels.empty()) {
            live.push_back(std::move(channels));
        }
    }
    return live;
}

/// P shows on the vertical and S on the horizontals, so each is watched apart. A lone receiver's channels vote
/// separately, so that a glitch on one is outvoted.
std::vector<Voter> votersOf(const std::vector<std::vector<std::size_t>>& receivers, const Layout& layout) {
    std::vector<Voter> voters;
    if (receivers.size() == 1) {
        for (const std::size_t channel : receivers.front()) {
            voters.push_back({{channel}});
        }
        return voters;
    }
    for (const std::vector<std::size_t>& channels : receivers) {
        Voter& voter = voters.emplace_back(2);
        for (const std::size_t channel : channels) {
            voter[layout.channels()[channel].component <= Component::North ? 0 : 1].push_back(channel);
        }
        std::erase(voter, std::vector<std::size_t>{});
    }
    return voters;
}

/// How many voters must agree: `usual`, or all where fewer have a vote, but never under `fewest`.
struct Quorum {
    std::size_t fewest = 1;
    std::size_t usual = 1;
};

/// Turns short-term averages into standard deviations above the long-term ones, which never lie below the level.
UNDERTONE_KERNEL void standardise(std::span<float> sta, const float* lta, const float* level, float spread) {
#pragma omp simd
    for (std::size_t cell = 0; cell < sta.size(); ++cell) {
        sta[cell] = (sta[cell] / (lta[cell] > level[cell] ? lta[cell] : level[cell]) - 1) * (1 / spread);
    }
}

std::vector<float> staOverLta(const std::vector<float>& energy, const Band& band, const StaLtaSettings& settings) {
    const auto cellsIn = [&](double periods) {
        return static_cast<std::size_t>(std::ceil(periods * band.period / static_cast<double>(band.step)));
    };
    const std::size_t radius = cellsIn(settings.sta) / 2;
    std::vector<float> sta(energy.size());
    movingMean(energy, radius, sta);
    std::ranges::transform(sta, energy, sta.begin(), [](float mean, float own) { return own > 0 ? mean : 0; });
    takeCubeRoots(sta);
    const std::vector<float> level = backgroundLevel(sta, cellsIn(16 * std::max(settings.sta, 2.0)));
    // The long window ends a short window before the cell.
    const std::size_t longRadius = cellsIn(settings.lta) / 2;
    std::vector<float> lta(sta.size() + longRadius + 2 * radius + 1);
    movingMean(sta, longRadius, std::span(lta).last(sta.size()));
    standardise(sta, lta.data(), level.data(), relativeSpread(sta, level));
    return sta;
}

/// Sorts `vote` into the strongest so far, cell by cell, and drops what then comes last.
UNDERTONE_KERNEL void rankVote(std::span<float> vote, Matrix<float>& strongest) {
    for (std::size_t rank = 0; rank < strongest.rows(); ++rank) {
        float* held = strongest[rank].data();
#pragma omp simd
        for (std::size_t cell = 0; cell < vote.size(); ++cell) {
            const float weaker = vote[cell] < held[cell] ? vote[cell] : held[cell];
            held[cell] = vote[cell] < held[cell] ? held[cell] : vote[cell];
            vote[cell] = weaker;
        }
    }
}

/// In each cell, the weakest of the `needed` strongest votes, none of which is negative.
std::vector<float> weakestAgreeing(std::vector<std::vector<float>> votes, std::size_t needed) {
    constexpr std::size_t stretch = 512;
    std::vector<float> result(needed <= votes.size() ? votes.front().size() : 0);
    parallelFor((result.size() + stretch - 1) / stretch, [&](std::size_t index) {
        const std::size_t first = index * stretch;
        Matrix<float> strongest(needed, std::min(stretch, result.size() - first));
        for (std::vector<float>& vote : votes) {
            rankVote(std::span(vote).subspan(first, strongest.columns()), strongest);
        }
        std::ranges::copy(strongest[needed - 1], &result[first]);
    });
    return result;
}

/// A row for each voter, with a value for every step of a statistic.
using Votes = std::vector<std::vector<float>>;

/// Also raises each voter's `activity`.
Votes votesIn(const Band& band, const WhitenedWindow& window, const std::vector<Voter>& voters,
              const StaLtaSettings& settings, std::vector<Statistic>& activity) {
    Votes votes(voters.size());
    parallelFor(voters.size(), [&](std::size_t voter) {
        std::vector<float> excited(window.sampleCount() / band.step);
        for (const std::vector<std::size_t>& channels : voters[voter]) {
            largerOfEach(excited, staOverLta(window.energy(channels, band), band, settings), excited);
        }
        Statistic own(window.sampleCount());
        own.raiseTo(excited, band.step);
        activity[voter].raiseTo(own.values, Statistic::step);
        votes[voter] = std::move(own.values);
    });
    return votes;
}

Votes shiftedVotes(const Votes& votes, const Shuffle& shuffle) {
    Votes shifted(votes.size());
    parallelFor(votes.size(), [&](std::size_t voter) {
        shifted[voter].resize(shuffle.sampleCount() / Statistic::step);
        shuffle.apply<float>(voter, votes[voter], Statistic::step, shifted[voter]);
    });
    return shifted;
}

/// Each vote holds for `radius` values to either side.
Votes heldVotes(Votes votes, std::size_t radius) {
    parallelFor(votes.size(), [&](std::size_t voter) { votes[voter] = movingMaximum(votes[voter], radius); });
    return votes;
}

/// The voters must agree on the band as well as the time, which unrelated noises seldom do.
Statistic coincidenceStatistic(const WhitenedWindow& window, const std::vector<Voter>& voters,
                               const StaLtaSettings& settings, Quorum quorum, const ChanceSearch& search) {
    std::vector<Statistic> activity(voters.size(), Statistic(window.sampleCount()));
    std::vector<Votes> bands;
    for (const Band& band : searchBands(settings.frequency, window.layout().rate(), window.sampleCount())) {
        bands.push_back(votesIn(band, window, voters, settings, activity));
    }
    ChancePlan plan = search.plan(activity);
    // Where one vote is enough, shifting changes nothing.
    const Shuffle shuffle = quorum.fewest > 1 ? std::move(plan.shuffle) : Shuffle();
    const auto radius =
        static_cast<std::size_t>(std::ceil(*settings.window * window.layout().rate() / 2 / Statistic::step));
    Statistic result(window.sampleCount());
    Statistic chance(shuffle.sampleCount());
    for (Votes& votes : bands) {
        const auto cast = std::ranges::count_if(votes, [](const auto& vote) { return peak(vote) > 0; });
        const std::size_t needed = std::clamp(static_cast<std::size_t>(cast), quorum.fewest, quorum.usual);
        if (shuffle.sampleCount() > 0) {
            chance.raiseTo(weakestAgreeing(heldVotes(shiftedVotes(votes, shuffle), radius), needed), Statistic::step);
        }
        result.raiseTo(weakestAgreeing(heldVotes(std::move(votes), radius), needed), Statistic::step);
    }
    result.chance = std::move(chance.values);
    result.eventLengths = std::move(plan.eventLengths);
    return result;
}

/// Where stations fail, an automatic coincidence gives way to those that are left. One that was set does not.
Statistic staLtaStatistic(const WhitenedWindow& window, const StaLtaSettings& settings, const ChanceSearch& search) {
    const Layout& layout = window.layout();
    const std::vector<std::vector<std::size_t>> live = liveReceivers(window);
    const std::vector<Voter> voters = votersOf(live, layout);
    const auto asked = static_cast<std::size_t>(settings.coincidence.value_or(1));
    const Quorum quorum =
        settings.coincidence
            ? Quorum{asked, asked}
            : Quorum{voters.size() > 1 ? 2U : 1U,
                     std::max<std::size_t>(usualCoincidence(live.size() > 1 ? layout.receivers().size() : 1), 2)};
    Statistic result = live.size() < asked ? Statistic(window.sampleCount())
                                           : coincidenceStatistic(window, voters, settings, quorum, search);

    const std::size_t needed = settings.coincidence ? asked : std::min(quorum.usual, live.size());
    if (lacksReceivers(window, needed)) {
        result.notes.push_back(Message(
            "Where fewer receivers are live than the coincidence needs, events are missed. Lower 'coincidence' to find "
            "them."));
    }
    const bool isLeftAlone =
        live.size() == 1 && (layout.receivers().size() > 1 || (voters.size() == 1 && layout.channels().size() > 1));
    if (isLeftAlone && !settings.coincidence) {
        result.notes.push_back(Message(
            "Where only one receiver or channel is live, it triggers on its own, so a glitch may count as an event."));
    }
    return result;
}

Scanner prepareStaLta(const StageContext& context, const StaLtaSettings& given) {
    const Layout& layout = *context.archive->layout();
    StaLtaSettings settings = given;
    const std::size_t receivers = layout.receivers().size();
    requireSuitable(layout, "stalta", settings.frequency, 1);
    if (std::cmp_greater(settings.coincidence.value_or(1), receivers)) {
        throw UsageError(Message("stalta: 'coincidence' cannot exceed the record's {} receivers.", receivers));
    }
    Scanner scanner{
        .notes = withoutGeometry(layout, Message("There is no geometry, so the coincidence window is a guess."))};
    const std::size_t coincidence =
        settings.coincidence ? static_cast<std::size_t>(*settings.coincidence) : usualCoincidence(receivers);
    if (!settings.coincidence) {
        scanner.automatic["coincidence"] = static_cast<double>(coincidence);
    }
    if (!settings.window) {
        settings.window = coincidenceSeconds(layout, coincidence);
        scanner.automatic["window"] = *settings.window;
    }
    scanner.reach = *settings.window;
    scanner.usual = {.threshold = 5.5, .fall = 0.25};
    const ChanceSearch search(*context.archive, 1, *settings.window);
    scanner.statistic =
        afterWhitening([=](const WhitenedWindow& window) { return staLtaStatistic(window, settings, search); });
    return scanner;
}

}  // namespace

DetectorStage staLtaDetector() {
    using S = StaLtaSettings;
    const SettingTable<S> table{
        {&S::threshold,
         thresholdParameter(Phrase("How many standard deviations the short-term average must rise above the long-term "
                                   "one. Automatic: set by the false alarms that are allowed."),
                            2.5, 1000)},
        {&S::falseAlarms, falseAlarmsParameter()},
        {&S::frequency, frequencyParameter()},
        {&S::coincidence,
         {.key = "coincidence",
          .label = "Coincidence",
          .help = "How many receivers must trigger. Automatic: the square root of the number of receivers, and at "
                  "least three.",
          .minimum = 1,
          .maximum = 1000}},
        {&S::window,
         {.key = "window",
          .label = "Coincidence window",
          .help = "The time within which the receivers must trigger. Automatic: from the distances between receivers.",
          .unit = "s",
          .minimum = 1e-8,
          .maximum = 600,
          .logarithmic = true}},
        {&S::sta,
         {.key = "sta",
          .label = "Short window",
          .help = "The length of the short-term average, in periods of each band.",
          .unit = "periods",
          .minimum = 0.5,
          .maximum = 20,
          .advanced = true}},
        {&S::lta,
         {.key = "lta",
          .label = "Long window",
          .help = "The length of the long-term average, in periods. That average is never taken below the background "
                  "noise level.",
          .unit = "periods",
          .minimum = 4,
          .maximum = 1000,
          .logarithmic = true,
          .advanced = true}}};
    DetectorStage detector = makeDetector(
        {.name = "stalta",
         .label = "STA/LTA with coincidence",
         .help = "For networks, areal arrays and single stations: several receivers must trigger together."},
        prepareStaLta, table);
    detector.suitability = [](const Layout&, const StageContext&) { return Suitability::Fair; };
    return detector;
}

}  // namespace undertone
