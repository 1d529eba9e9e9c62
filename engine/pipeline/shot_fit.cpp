#include "engine/pipeline/shot_fit.h"

#include <algorithm>

#include "engine/core/text.h"
#include "engine/dsp/series/statistics.h"
#include "engine/pipeline/correction_fit.h"
#include "engine/pipeline/pipeline.h"

namespace undertone {
namespace {

/// The shots that have picks, in each of the forms that the fit needs.
struct PickedShots {
    std::vector<Event> events;
    std::vector<Position> positions;
    std::vector<TimedShot> timed;
    std::vector<ResidualChange> residuals;

    bool has(Wave wave) const { return std::ranges::count(residuals, wave, &ResidualChange::phase) > 0; }
    bool add(const Shot& shot, const Event& event, const Geometry& geometry, const TravelTimes& times);
};

/// A firing time that is a clock's error away would be blamed on the velocities.
void requireCredibleFiring(const Shot& shot, const TimedShot& timed, const TravelTimes& times) {
    constexpr double widestFactor = 3;
    std::vector<double> picked;
    std::vector<double> predicted;
    for (const TimedRay& ray : timed.rays) {
        picked.push_back(ray.seconds);
        predicted.push_back(times.trace(ray.wave, ray.source, ray.receiver).seconds);
    }
    if (const double ratio = median(picked) / median(predicted); !(ratio > 1 / widestFactor && ratio < widestFactor)) {
        throw DataError(
            Message("The picks of shot '{}' come {:.3g} s after its firing time, where the model predicts {:.3g} s. "
                    "Check its place and time, or leave the time out.",
                    shot.event, median(picked), median(predicted)));
    }
}

/// Returns whether the shot says anything of the velocities. A lone pick is used up by an unknown origin time.
bool PickedShots::add(const Shot& shot, const Event& event, const Geometry& geometry, const TravelTimes& times) {
    TimedShot rays{.knowsOrigin = shot.time.has_value()};
    std::vector<ResidualChange> rows;
    for (const Pick& pick : event.picks) {
        if (const auto station = geometry.stations.find(pick.station);
            !pick.outlier && station != geometry.stations.end()) {
            const Position& at = station->second;
            const double seconds = pick.time.secondsSince(shot.time.value_or(event.picks.front().time));
            rays.rays.push_back(
                {pick.phase, shot.position, at, seconds - times.trace(pick.phase, at, at).seconds, pick.uncertainty});
            rows.push_back({event.name, pick.station, pick.phase, distance(shot.position, at)});
        }
    }
    if (rows.size() < (shot.time ? 1U : 2U)) {
        return false;
    }
    if (shot.time) {
        requireCredibleFiring(shot, rays, times);
    }
    events.push_back(event);
    positions.push_back(shot.position);
    timed.push_back(std::move(rays));
    residuals.insert(residuals.end(), rows.begin(), rows.end());
    return true;
}

PickedShots pickedShots(const std::vector<Shot>& shots, const std::vector<Event>& events,
                        const PipelineSettings& settings, Notes& notes) {
    const auto times = travelTimesOf(settings);
    PickedShots picked;
    std::vector<std::string> unpicked;
    for (const Shot& shot : shots) {
        const auto event = std::ranges::find(events, shot.event, &Event::name);
        if (event == events.end() || !picked.add(shot, *event, settings.geometry, *times)) {
            unpicked.push_back(shot.event);
        }
    }
    if (picked.events.empty()) {
        throw DataError(Message("No shot has the name of an event with picks at known receivers. The shots are: {}.",
                                listSome(unpicked)));
    }
    if (!unpicked.empty()) {
        notes.emplace_back(Message("These shots name no event with picks at known receivers, and are left out: {}.",
                                   listSome(unpicked)));
    }
    return picked;
}

std::vector<std::optional<double>> missesOfShots(const PickedShots& shots, const PipelineSettings& settings,
                                                 const Progress& progress) {
    std::vector<Event> events = shots.events;
    Pipeline(settings).locate(events, progress);
    std::vector<std::optional<double>> misses(events.size());
    for (std::size_t index = 0; index < events.size(); ++index) {
        if (const auto& location = events[index].location) {
            misses[index] = distance(location->position, shots.positions[index]);
        }
    }
    return misses;
}

void noteLimitsOfShots(const PickedShots& shots, ShotFit& fit) {
    // A velocity that is known no better than this is hardly worth more than a guess.
    constexpr double loose = 0.1;
    if (!shots.has(Wave::P) || !shots.has(Wave::S)) {
        fit.notes.emplace_back(
            Message("The shots have no {} picks, so each layer keeps its vp/vs.", shots.has(Wave::P) ? 'S' : 'P'));
    }
    if (std::ranges::min(fit.uncertainties, {}, &LayerUncertainty::vp).vp > loose) {
        fit.notes.emplace_back(Message(
            "The shots fix no layer's vp to within {:g}%. That takes firing times, or a wider range of distances.",
            100 * loose));
    }
}

}  // namespace

ShotFit fitToShots(const std::vector<Shot>& shots, const std::vector<Event>& events, PipelineSettings settings,
                   const ShotFitOptions& options, const Progress& progress) {
    requireModelAndGeometry(settings);
    if (!(options.layerChange >= 0 && options.layerChange <= ShotFitOptions::mostLayerChange)) {
        throw UsageError(Message("The change expected of a layer must be from 0 to {:g}%, not {:g}%.",
                                 ShotFitOptions::mostLayerChange, options.layerChange));
    }
    settings.stages.set(StageKind::Source, {});
    Notes notes;
    const PickedShots picked = pickedShots(shots, events, settings, notes);
    const ModelChanges changes(settings.model.value(), {picked.has(Wave::P), picked.has(Wave::S), options.anisotropy,
                                                        options.layerChange / 100});
    const VelocityInversion inversion = invertVelocities(picked.timed, changes, progress.part(0, 0.8));

    ShotFit fit{.model = inversion.model,
                .uncertainties = inversion.uncertainties,
                .residuals = picked.residuals,
                .notes = notes};
    for (std::size_t index = 0; index < fit.residuals.size(); ++index) {
        fit.residuals[index].before = inversion.before[index];
        fit.residuals[index].after = inversion.after[index];
    }
    const auto before = missesOfShots(picked, settings, progress.part(0.8, 0.9));
    settings.model = fit.model;
    const auto after = missesOfShots(picked, settings, progress.part(0.9, 1));
    for (std::size_t index = 0; index < picked.events.size(); ++index) {
        fit.misses.push_back({picked.events[index].name, before[index], after[index]});
    }
    noteLimitsOfShots(picked, fit);
    return fit;
}

}  // namespace undertone
