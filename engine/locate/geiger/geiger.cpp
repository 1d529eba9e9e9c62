// Geiger's method from a grid-search start, robust to bad picks.

#include <algorithm>
#include <cmath>
#include <set>

#include "engine/detect/migration/migration_settings.h"
#include "engine/dsp/series/statistics.h"
#include "engine/locate/geiger/search.h"
#include "engine/locate/locator.h"
#include "engine/pick/registry.h"

namespace undertone {
namespace {

struct GeigerSettings {
    std::optional<double> pickError;
    double modelError = 1;
    double velocityError = 1.5;
    std::optional<double> shallowest;
    bool polarisation = true;
};

const SettingTable<GeigerSettings>& geigerTable() {
    using S = GeigerSettings;
    static const SettingTable<S> table{
        {&S::pickError,
         {.key = "pick-error",
          .label = "Pick error",
          .help = "The uncertainty assumed for a P pick that has none. S gets twice this. Automatic: 1% of its travel "
                  "time.",
          .unit = "s",
          .minimum = 1e-9,
          .maximum = 10,
          .logarithmic = true}},
        {&S::modelError,
         {.key = "model-error",
          .label = "Model error",
          .help = "What the model may miss on any one path, as a share of the travel time. It is added to each pick's "
                  "uncertainty.",
          .unit = "%",
          .maximum = 20}},
        {&S::velocityError,
         {.key = "velocity-error",
          .label = "Velocity error",
          .help = "The uncertainty of the model's P and S velocities as a whole. The fit allows for it, and so does "
                  "the ellipsoid.",
          .unit = "%",
          .maximum = 50}},
        {&S::shallowest, shallowestParameter()},
        {&S::polarisation,
         {.key = "polarisation",
          .label = "Use polarisation",
          .help = "On a single well or line, take the back-azimuth from the P-wave polarisation, and on two wells the "
                  "side. The horizontals must "
                  "be oriented."}}};
    return table;
}

/// The picker is late where noise hides the onset, on generated events by about half the uncertainty that it states.
double latenessOf(const Pick& pick) {
    return isLateInNoise(pick) ? pick.uncertainty / 2 : 0;
}

std::vector<TimeObservation> timeObservations(const std::vector<Pick>& picks, const TravelTables& tables) {
    std::vector<TimeObservation> times;
    for (const Pick& pick : picks) {
        if (const TimeTable* table = tables.find(pick.station, pick.phase); table != nullptr && !pick.outlier) {
            const Time first = times.empty() ? pick.time : times.front().pick->time;
            times.push_back({.pick = &pick,
                             .station = positionOf(table->receiver()),
                             .seconds = pick.time.secondsSince(first) - latenessOf(pick),
                             .table = table});
        }
    }
    return times;
}

/// No pick may claim so much that it outvotes the others, or more than the model can give from `source`.
void setDeviations(std::vector<TimeObservation>& times, const Vector3& source, const GeigerSettings& settings) {
    constexpr double usualShare = 0.01;
    constexpr double mostOverMedian = 4;
    std::vector<double> stated;
    for (const TimeObservation& time : times) {
        if (time.pick->uncertainty > 0) {
            stated.push_back(time.pick->uncertainty);
        }
    }
    const double least = median(std::move(stated)) / mostOverMedian;
    for (TimeObservation& time : times) {
        const double travel = std::abs(time.table->seconds(source));
        const double assumed =
            settings.pickError ? (time.pick->phase == Wave::P ? 1 : 2) * *settings.pickError : usualShare * travel;
        time.deviation = std::hypot(time.pick->uncertainty > 0 ? std::max(time.pick->uncertainty, least) : assumed,
                                    settings.modelError / 100 * travel);
    }
}

void requireEnough(const std::vector<TimeObservation>& times, std::size_t picks) {
    std::set<std::array<double, 3>> places;
    for (const TimeObservation& time : times) {
        places.insert(vectorOf(time.station));
    }
    if (times.size() < 4 || places.size() < 2) {
        const Message cause("Locating takes at least 4 picks at 2 or more places, and this event has {} at {}.",
                            times.size(), places.size());
        throw DataError(picks > times.size()
                            ? Message("{} Outliers and stations that the geometry lacks do not count.", cause)
                            : cause);
    }
}

/// None if the bearings point every way, as those of unoriented sensors do.
std::vector<AzimuthObservation> azimuthObservations(const std::vector<TimeObservation>& times) {
    constexpr double leastDegrees = 1;
    constexpr double leastAgreement = 0.6;
    std::vector<AzimuthObservation> azimuths;
    Vector3 resultant{};
    double total = 0;
    for (const TimeObservation& time : times) {
        if (const auto& bearing = time.pick->bearing; bearing && time.pick->phase == Wave::P) {
            const double level = std::max(std::cos(bearing->dip * radiansPerDegree), 0.01);
            const double deviation = std::max(bearing->uncertainty, leastDegrees) * radiansPerDegree / level;
            azimuths.push_back({time.station, *bearing, deviation});
            // Doubling the angle makes the two ends of a line agree.
            const double weight = 1 / std::max(deviation, 10 * radiansPerDegree);
            resultant = resultant + weight * unitVector({2 * bearing->azimuth, 0});
            total += weight;
        }
    }
    return length(resultant) >= leastAgreement * total ? azimuths : std::vector<AzimuthObservation>{};
}

/// How much wider the residuals are than stated, as a variance. The stated deviations count as four observations,
/// and the last factor allows for the estimate's own error (Jordan and Sverdrup's compromise).
double varianceFactor(const Solution& solution) {
    constexpr double priorCount = 4;
    double count = 0;
    double chiSquare = 0;
    const auto add = [&](const auto& observations, const std::vector<Residual>& residuals) {
        for (std::size_t index = 0; index < residuals.size(); ++index) {
            if (observations[index].weight > 0) {
                count += 1;
                chiSquare += std::pow(residuals[index].value / observations[index].deviation, 2);
            }
        }
    };
    add(solution.observations.times, solution.misfit.times);
    add(solution.observations.azimuths, solution.misfit.azimuths);
    return (priorCount + chiSquare) / (priorCount + std::max(count - 4, 0.0) - 2);
}

/// That of the fit, plus what all picks of a phase share and no residual shows: the picker's lateness may be none,
/// or twice the usual.
Covariance positionCovariance(const Solution& solution, const Matrix3& scatter) {
    const Misfit& misfit = solution.misfit;
    const std::vector<TimeObservation>& times = solution.observations.times;
    const ArrayShape shape(times);
    // A direction that nothing constrains is as uncertain as the source is far.
    const double prior = 1 / (std::pow(length(misfit.position - shape.centre), 2) + shape.spread.values[0]);
    const PrincipalAxes axes(misfit.normal);
    const double factor = varianceFactor(solution);
    Covariance covariance{};
    for (std::size_t axis = 0; axis < 3; ++axis) {
        addOuter(axes.vectors[axis], 1 / (axes.values[axis] / factor + prior), covariance);
    }
    for (const Wave wave : {Wave::P, Wave::S}) {
        Vector3 byOnset{};
        for (std::size_t index = 0; index < times.size(); ++index) {
            const TimeObservation& time = times[index];
            if (time.pick->phase == wave) {
                const Vector3 pull = time.weight / std::pow(time.deviation, 2) * misfit.times[index].gradient;
                byOnset = byOnset + (latenessOf(*time.pick))*pull;
            }
        }
        addOuter(axes.solve(byOnset, prior), 1, covariance);
    }
    // The linearised fit has some of the scatter already.
    const double excess = scatter[2][2] > covariance[2][2] ? 1 - covariance[2][2] / scatter[2][2] : 0;
    for (std::size_t row = 0; row < 3; ++row) {
        covariance[row] = Vector3{covariance[row]} + excess * Vector3{scatter[row]};
    }
    return covariance;
}

double originTimeDeviation(const Solution& solution, const Covariance& covariance) {
    double precision = 0;
    for (const TimeObservation& time : solution.observations.times) {
        precision += time.weight / std::pow(time.deviation, 2);
    }
    double variance = varianceFactor(solution) / precision;
    for (std::size_t row = 0; row < 3; ++row) {
        variance += solution.misfit.originGradient[row] * dot({covariance[row]}, solution.misfit.originGradient);
    }
    return std::sqrt(variance);
}

/// The search on the tables, and then the fit to traced rays.
SearchResult fitTimes(std::vector<TimeObservation> times, const TravelTimes& travelTimes, double shallowest,
                      const GeigerSettings& settings) {
    const ArrayShape shape(times);
    Observations observations{.times = std::move(times),
                              .velocityError = settings.velocityError / 100,
                              .usesBearings = settings.polarisation,
                              .centre = shape.centre,
                              .aperture = 4 * std::sqrt(shape.spread.values[0])};
    observations.farthest = 10 * searchRadius(observations, travelTimes, shape);
    if (settings.polarisation && shape.isLinear()) {
        observations.azimuths = azimuthObservations(observations.times);
    }
    // Until the source is known, it is taken to lie half an aperture away.
    setDeviations(observations.times, shape.centre + Vector3{observations.aperture / 3, 0, observations.aperture / 3},
                  settings);
    SearchResult found = searchPosition(observations, travelTimes, shallowest);
    setDeviations(observations.times, found.best.misfit.position, settings);
    const Vector3 start = refine(observations, found.best.misfit.position, shallowest).misfit.position;
    observations.rays = &travelTimes;
    found.best = refine(std::move(observations), start, shallowest);
    return found;
}

/// A pick that the fit rejects may still have chosen where the search began. So the rest are fitted afresh.
SearchResult fitWithoutWild(const std::vector<TimeObservation>& times, const TravelTimes& travelTimes,
                            double shallowest, const GeigerSettings& settings) {
    SearchResult found = fitTimes(times, travelTimes, shallowest, settings);
    std::vector<TimeObservation> kept;
    for (std::size_t index = 0; index < times.size(); ++index) {
        if (found.best.observations.times[index].weight > 0) {
            kept.push_back(times[index]);
        }
    }
    const bool isWorthIt = kept.size() < times.size() && kept.size() >= 4 && ArrayShape(kept).spread.values[0] > 0;
    return isWorthIt ? fitTimes(std::move(kept), travelTimes, shallowest, settings) : found;
}

Location locateByGeiger(const Event& event, const StageContext& context, const GeigerSettings& settings) {
    std::optional<TravelTables> ownTables;
    const std::vector<TimeObservation> times = timeObservations(
        event.picks,
        context.tables != nullptr ? *context.tables : ownTables.emplace(*context.travelTimes, *context.geometry));
    requireEnough(times, event.picks.size());
    const double shallowest = settings.shallowest.value_or(ceilingOf(*context.geometry));
    SearchResult found = fitWithoutWild(times, *context.travelTimes, shallowest, settings);
    averageOverDepth(found, *context.travelTimes, shallowest);
    // Whole microseconds, which other programs' tables keep too, unless the picks are nearly that exact.
    const double perSecond = found.best.observations.times.front().deviation < 1e-4 ? 1e9 : 1e6;
    Location location{.time = times.front().pick->time.plusSeconds(
                          std::round(found.best.misfit.originSeconds * perSecond) / perSecond),
                      .position = positionOf(found.best.misfit.position),
                      .covariance = positionCovariance(found.best, found.scatter),
                      .ambiguity = found.ambiguity,
                      .alternative = found.alternative};
    if (location.position.depth - shallowest < found.best.observations.aperture / 1000 ||
        length(found.best.misfit.position - found.best.observations.centre) > 0.9 * found.best.observations.farthest) {
        location.doubts = {Doubt::OnBound};
    }
    location.timeUncertainty = originTimeDeviation(found.best, location.covariance);
    describeFit(location, event.picks, context, [&fitted = found.best.observations.times](const Pick& pick) {
        const auto used = std::ranges::find(fitted, &pick, &TimeObservation::pick);
        return used == fitted.end() ? 0 : used->weight;
    });
    return location;
}

}  // namespace

Locator geigerLocator() {
    return makeLocator({.name = "geiger",
                        .label = "Geiger",
                        .help = "Geiger's method with outlier weighting, started from a grid search. It gives a "
                                "hypocentre and its confidence ellipsoid."},
                       locateByGeiger, geigerTable());
}

}  // namespace undertone
