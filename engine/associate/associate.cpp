#include "engine/associate/associate.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <span>
#include <utility>

#include "engine/detect/migration/migration_settings.h"
#include "engine/detect/migration/source_search.h"
#include "engine/dsp/series/series.h"

namespace undertone {
namespace {

struct AssociatorSettings {
    std::optional<double> falseAlarms;
    int fewestPicks = 5;
    std::optional<double> margin;
    std::optional<double> shallowest;
    std::optional<double> deepest;
};

const SettingTable<AssociatorSettings>& associatorTable() {
    using S = AssociatorSettings;
    static const SettingTable<S> table{
        {&S::falseAlarms,
         {.key = falseAlarmsKey,
          .label = "False alarms",
          .help = "How many events an hour may be due to chance. Automatic: one for every 2,000 picks.",
          .unit = "1/h",
          .minimum = 1e-6,
          .maximum = 1e9,
          .logarithmic = true}},
        {&S::fewestPicks,
         {.key = "picks",
          .label = "Fewest picks",
          .help = "A group with fewer picks is no event. Some source fits any four.",
          .minimum = 4,
          .maximum = 1000}},
        {&S::margin, marginParameter()},
        {&S::shallowest, shallowestParameter()},
        {&S::deepest, deepestParameter()}};
    return table;
}

/// A pick counts by the usual wait for one in its row at that time, so a noisy station or hour counts for less.
void setPickOdds(CandidateRow& row, const SearchSpace& space) {
    constexpr std::size_t neighbours = 10;
    std::vector<Candidate>& all = row.candidates;
    for (std::size_t index = 0; index < all.size(); ++index) {
        const std::size_t first = before(index, neighbours);
        const std::size_t last = std::min(index + neighbours, all.size() - 1);
        // The table of one event would otherwise say that picks come all the time.
        const double seconds =
            all[last].seconds - all[first].seconds + 100 * space.crossing / static_cast<double>(last - first + 1);
        all[index].odds = std::min(seconds / static_cast<double>(last - first + 1), 1000 * space.crossing);
    }
}

/// The rows within a span. A station that has no pick in it may have been down, and says nothing.
CandidateRows rowsWithin(const CandidateRows& all, const Interval& span) {
    CandidateRows rows(all.size());
    for (std::size_t index = 0; index < 2 * all.size(); ++index) {
        const CandidateRow& whole = all[index / 2][index % 2];
        CandidateRow& row = rows[index / 2][index % 2];
        const std::span part =
            std::span(whole.candidates).first(whole.firstFrom(span.to)).subspan(whole.firstFrom(span.from));
        row.candidates.assign(part.begin(), part.end());
        row.live.assign(part.empty() ? 0 : 1, span);
        row.sort();
    }
    return rows;
}

/// The picks by station and wave, and the times about them.
struct PickRows {
    CandidateRows rows;
    std::vector<Interval> covered;
};

PickRows rowsOfPicks(const std::vector<Pick>& picks, const SearchSpace& space, Time start) {
    PickRows result{.rows = CandidateRows(space.stations.size())};
    // Room for the stations to be shifted apart in.
    const double margin = 2 * space.longestMoveout();
    for (std::size_t index = 0; index < picks.size(); ++index) {
        const Pick& pick = picks[index];
        const auto station = std::ranges::lower_bound(space.stations, pick.station, {}, &StackStation::name);
        if (station != space.stations.end() && station->name == pick.station) {
            const double seconds = pick.time.secondsSince(start);
            result.rows[static_cast<std::size_t>(station - space.stations.begin())][indexOf(pick.phase)]
                .candidates.push_back(
                    {.seconds = seconds, .deviation = std::max(pick.uncertainty, space.tick), .tag = index});
            result.covered.push_back({seconds - margin, seconds + margin});
        }
    }
    std::ranges::sort(result.covered, {}, &Interval::from);
    for (auto& both : result.rows) {
        for (CandidateRow& row : both) {
            row.sort();
            setPickOdds(row, space);
        }
    }
    return result;
}

std::vector<std::string> pickedStations(const std::vector<Pick>& picks, const StageContext& context) {
    std::set<std::string> names;
    for (const Pick& pick : picks) {
        if (context.tables->find(pick.station, pick.phase) != nullptr) {
            names.insert(pick.station);
        }
    }
    return {names.begin(), names.end()};
}

/// Events of neighbouring stretches may have taken the same pick, which stays with the better one.
std::vector<Event> eventsOfSources(std::vector<Source> sources, const std::vector<Pick>& picks, std::size_t fewest) {
    std::ranges::stable_sort(sources, std::greater{}, &Source::score);
    std::vector<bool> isTaken(picks.size());
    std::vector<Event> events;
    for (Source& source : sources) {
        std::erase_if(source.matches, [&](const Match& match) { return isTaken[match.candidate.tag]; });
        if (source.matches.size() < fewest) {
            continue;
        }
        Event& event = events.emplace_back(Event{.detector = associator().name, .clue = {positionOf(source.position)}});
        for (const Match& match : source.matches) {
            isTaken[match.candidate.tag] = true;
            event.picks.push_back(picks[match.candidate.tag]);
        }
        std::ranges::stable_sort(event.picks, {}, &Pick::time);
        event.detection = Detection{event.picks.front().time, source.score};
    }
    std::ranges::stable_sort(events, {}, [](const Event& event) { return event.detection->time; });
    return events;
}

}  // namespace

const Stage& associator() {
    static const Stage stage{
        .name = "associate",
        .label = "Association",
        .help = "Stacks the picks along P and S travel times, and gives each to the source that explains it.",
        .settings = associatorTable().settings()};
    return stage;
}

std::vector<Event> associatePicks(const std::vector<Pick>& picks, const StageContext& context,
                                  const SettingValues& values) {
    constexpr double picksPerFalseEvent = 2000;
    const AssociatorSettings settings = associatorTable().read(values, associator().name);
    const SearchSpace space(pickedStations(picks, context), context,
                            {settings.margin, settings.shallowest, settings.deepest});
    const SourceGrid grid(space);
    const PickRows all = rowsOfPicks(picks, space, std::ranges::min(picks, {}, &Pick::time).time);
    const std::vector<Stretch> stretches = stretchesOver(all.covered, space);
    std::vector<Source> sources;
    ChancePeaks chance;
    double hours = 0;
    for (std::size_t index = 0; index < stretches.size(); ++index) {
        const auto& [core, padded] = stretches[index];
        const CandidateRows rows = rowsWithin(all.rows, padded);
        std::vector<Source> found = findSources(space, grid, rows, padded, context.progress);
        measureChance(space, grid, rows, padded, found, context.progress, chance);
        for (Source& source : found) {
            if (core.contains(source.origin + space.firstArrival(source.position))) {
                sources.push_back(std::move(source));
            }
        }
        hours += core.length() / 3600;
        context.progress.step(index, stretches.size()).report(1);
    }
    const ChanceCurve curve = chanceCurveOf(std::move(chance));
    const double limit = settings.falseAlarms.value_or(static_cast<double>(picks.size()) / picksPerFalseEvent / hours);
    std::erase_if(sources, [&](const Source& source) { return curve.ratePerHour(source.score) > limit; });
    std::vector<Event> events =
        eventsOfSources(std::move(sources), picks, static_cast<std::size_t>(settings.fewestPicks));
    for (Event& event : events) {
        event.clue.falseAlarmRate = curve.ratePerHour(event.detection->score);
    }
    return events;
}

}  // namespace undertone
