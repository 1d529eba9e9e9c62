#include "engine/pipeline/correction_fit.h"

#include <algorithm>
#include <numeric>

#include "engine/core/text.h"
#include "engine/formats/stations/geometry_file.h"
#include "engine/pipeline/pipeline.h"

namespace undertone {
namespace {

using StationPhase = std::pair<std::string, Wave>;

/// A pick less its prediction, where its event is located.
struct StationResidual {
    const Event* event;
    const Pick* pick;
    double distance;
    std::optional<double> seconds;
};

/// In the same order for the same events, wherever they lie.
std::vector<StationResidual> stationResiduals(const std::vector<Event>& events, const PipelineSettings& settings) {
    const auto times = travelTimesOf(settings);
    std::vector<StationResidual> residuals;
    for (const Event& event : events) {
        for (const Pick& pick : event.picks) {
            StationResidual& residual = residuals.emplace_back(StationResidual{&event, &pick});
            const auto station = settings.geometry.stations.find(pick.station);
            if (event.location && !pick.outlier && station != settings.geometry.stations.end()) {
                residual.distance = distance(event.location->position, station->second);
                residual.seconds = pick.time.secondsSince(event.location->time) -
                                   times->trace(pick.phase, event.location->position, station->second).seconds;
            }
        }
    }
    return residuals;
}

/// Of the middle half: a quarter of the picks may be wrong on either side, and it scatters less than a median.
double interquartileMean(std::vector<double> values) {
    std::ranges::sort(values);
    const std::ptrdiff_t cut = (std::ssize(values) + 1) / 4;
    return std::accumulate(values.begin() + cut, values.end() - cut, 0.0) /
           static_cast<double>(std::ssize(values) - 2 * cut);
}

std::map<StationPhase, std::vector<double>> byStationAndPhase(const std::vector<StationResidual>& residuals) {
    std::map<StationPhase, std::vector<double>> groups;
    for (const StationResidual& residual : residuals) {
        if (residual.seconds) {
            groups[{residual.pick->station, residual.pick->phase}].push_back(*residual.seconds);
        }
    }
    return groups;
}

void absorbResiduals(const std::vector<StationResidual>& residuals, PipelineSettings& settings) {
    for (const auto& [key, seconds] : byStationAndPhase(residuals)) {
        if (seconds.size() >= fewestPicksForCorrection) {
            settings.corrections[key.first].of(key.second) += interquartileMean(seconds);
        }
    }
}

double typicalResidual(const std::vector<StationResidual>& residuals) {
    std::vector<double> sizes;
    for (const StationResidual& residual : residuals) {
        if (residual.seconds) {
            sizes.push_back(std::abs(*residual.seconds));
        }
    }
    return sizes.empty() ? 0 : interquartileMean(std::move(sizes));
}

/// Under the names that the picks use, so that no station gets a second correction under another.
void nameCorrectionsAsPicked(const std::vector<Event>& events, PipelineSettings& settings) {
    Geometry picked;
    for (const Event& event : events) {
        for (const Pick& pick : event.picks) {
            if (const auto station = settings.geometry.stations.find(pick.station);
                station != settings.geometry.stations.end()) {
                picked.stations.insert(*station);
            }
        }
    }
    const auto times = travelTimesOf(settings);
    const StationFinder finder(picked);
    std::erase_if(settings.corrections,
                  [&](const auto& correction) { return finder.find(correction.first).has_value(); });
    for (const auto& [name, position] : picked.stations) {
        settings.corrections[name] = {times->trace(Wave::P, position, position).seconds,
                                      times->trace(Wave::S, position, position).seconds};
    }
}

/// Locates the events, and keeps those that are fit to judge stations by.
void keepTellingEvents(std::vector<Event>& events, const PipelineSettings& settings, const Progress& progress) {
    std::erase_if(events,
                  [](const Event& event) { return event.status == ReviewStatus::Rejected || event.picks.empty(); });
    if (events.size() > mostEventsForCorrections) {
        std::ranges::stable_sort(events, std::greater(), [](const Event& event) { return event.picks.size(); });
        events.resize(mostEventsForCorrections);
    }
    Pipeline(settings).locate(events, progress);
    std::erase_if(events, [](const Event& event) { return !event.location; });
    const auto isDoubtful = [](const Event& event) { return event.location && event.location->quality == Quality::D; };
    // Large delays at the stations may be the very reason for a poor quality.
    if (const auto sound = events.size() - static_cast<std::size_t>(std::ranges::count_if(events, isDoubtful));
        sound >= 4 * fewestPicksForCorrection) {
        std::erase_if(events, isDoubtful);
    }
}

Notes notesOnThinStations(const std::vector<StationResidual>& residuals, std::size_t events) {
    const auto groups = byStationAndPhase(residuals);
    std::vector<std::string> thin;
    for (const auto& [key, seconds] : groups) {
        if (seconds.size() < fewestPicksForCorrection) {
            thin.push_back(key.first + ' ' + letterOf(key.second));
        }
    }
    if (thin.size() == groups.size()) {
        throw DataError(Message(
            "No station has the picks of {} located events that a correction takes. Events that could be located: {}.",
            fewestPicksForCorrection, events));
    }
    if (thin.empty()) {
        return {};
    }
    return {Message("These have fewer than {} picks, so their corrections stay as they were: {}.",
                    fewestPicksForCorrection, listSome(thin))};
}

std::vector<ResidualChange> residualChanges(const std::vector<StationResidual>& before,
                                            const std::vector<StationResidual>& after) {
    std::vector<ResidualChange> changes;
    for (std::size_t index = 0; index < std::min(before.size(), after.size()); ++index) {
        const StationResidual& was = before[index];
        const StationResidual& now = after[index];
        if (was.seconds && now.seconds) {
            changes.push_back(
                {now.event->name, now.pick->station, now.pick->phase, now.distance, *was.seconds, *now.seconds});
        }
    }
    return changes;
}

}  // namespace

void requireModelAndGeometry(const PipelineSettings& settings) {
    if (!settings.model) {
        throw UsageError(Message("Fitting takes a velocity model to start from."));
    }
    if (settings.geometry.stations.empty()) {
        throw UsageError(Message("Fitting takes the receivers' positions."));
    }
}

CorrectionFit fitCorrections(std::vector<Event> events, PipelineSettings settings, const Progress& progress) {
    constexpr int mostRounds = 12;
    requireModelAndGeometry(settings);
    settings.stages.set(StageKind::Source, {});
    keepTellingEvents(events, settings, progress.step(0, mostRounds + 1));
    nameCorrectionsAsPicked(events, settings);
    const std::vector<StationResidual> before = stationResiduals(events, settings);
    CorrectionFit fit{.events = events.size(), .notes = notesOnThinStations(before, events.size())};
    std::vector<StationResidual> after = before;
    // A shift of all events fits as well as a set of delays, so rounds that gain little only let them drift.
    constexpr double worthwhile = 0.97;
    for (bool gains = true; gains && fit.rounds < mostRounds;) {
        const double misfit = typicalResidual(after);
        absorbResiduals(after, settings);
        Pipeline(settings).locate(events, progress.step(static_cast<std::size_t>(++fit.rounds), mostRounds + 1));
        after = stationResiduals(events, settings);
        gains = typicalResidual(after) < worthwhile * misfit;
    }
    fit.residuals = residualChanges(before, after);
    fit.corrections = std::move(settings.corrections);
    std::erase_if(fit.corrections, [](const auto& one) { return one.second == StationCorrection(); });
    return fit;
}

}  // namespace undertone
