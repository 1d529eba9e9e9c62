// Geiger's method from a grid-search start, robust to bad picks.

#include <algorithm>
#include <cmath>
#include <set>

#include "engine/dsp/series/statistics.h"
#include "engine/locate/geiger/search.h"
#include "engine/locate/locator.h"
#include "engine/pick/registry.h"

namespace undertone {
namespace {

struct GeigerSettings {
    double pickError = 0.005;
    double velocityError = 0;
    std::optional<double> shallowest;
    bool polarisation = true;
};

const SettingTable<GeigerSettings>& geigerTable() {
    using S = GeigerSettings;
    static const SettingTable<S> table{
        {&S::pickError,
         {.key = "pick-error",
          .label = "Pick error",
          .help = "The uncertainty assumed for a P pick that has none. S gets twice this.",
          .unit = "s",
          .minimum = 1e-6,
          .maximum = 10,
          .logarithmic = true}},
        {&S::velocityError,
         {.key = "velocity-error",
          .label = "Velocity error",
          .help = "The uncertainty of the model's P and S velocities. It widens the ellipsoid.",
          .unit = "%",
          .maximum = 50}},
        {&S::shallowest,
         {.key = "shallowest",
          .label = "Shallowest depth",
          .help = "No hypocentre is placed above this depth. Automatic: the datum, or the highest receiver if that is "
                  "higher.",
          .unit = "m",
          .minimum = -1e4,
          .maximum = 1e5}},
        {&S::polarisation,
         {.key = "polarisation",
          .label = "Use polarisation",
          .help = "On a single well or line, take the back-azimuth from the P-wave polarisation. The horizontals must "
                  "be oriented."}}};
    return table;
}

std::vector<TimeObservation> timeObservations(const std::vector<Pick>& picks, const Geometry& geometry,
                                              const GeigerSettings& settings) {
    std::vector<TimeObservation> times;
    std::vector<double> deviations;
    for (const Pick& pick : picks) {
        if (const auto station = geometry.stations.find(pick.station);
            station != geometry.stations.end() && !pick.outlier) {
            const double assumed = (pick.phase == Wave::P ? 1 : 2) * settings.pickError;
            deviations.push_back(pick.uncertainty > 0 ? pick.uncertainty : assumed);
            times.push_back({.pick = &pick, .station = station->second, .deviation = deviations.back()});
        }
    }
    // One overconfident pick must not outvote all the others.
    const double floor = median(deviations) / 4;
    for (TimeObservation& time : times) {
        time.seconds = time.pick->time.secondsSince(times.front().pick->time);
        time.deviation = std::max(time.deviation, floor);
    }
    return times;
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

/// The random errors of the picks, plus those that all picks of a phase share and that no residual shows: the
/// velocity's, and the picker's, which is late alike wherever an onset is hidden in noise.
Covariance positionCovariance(const Solution& solution, const GeigerSettings& settings) {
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
        Vector3 byVelocity{};
        Vector3 byOnset{};
        for (std::size_t index = 0; index < times.size(); ++index) {
            const TimeObservation& time = times[index];
            if (time.pick->phase == wave) {
                const Vector3 pull = time.weight / std::pow(time.deviation, 2) * misfit.times[index].gradient;
                byVelocity = byVelocity + settings.velocityError / 100 * (time.seconds - misfit.originSeconds) * pull;
                byOnset = byOnset + (isLateInNoise(*time.pick) ? time.deviation : 0) * pull;
            }
        }
        addOuter(axes.solve(byVelocity, prior), 1, covariance);
        addOuter(axes.solve(byOnset, prior), 1, covariance);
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

Location locateByGeiger(const Event& event, const StageContext& context, const GeigerSettings& settings) {
    Observations observations{timeObservations(event.picks, *context.geometry, settings)};
    requireEnough(observations.times, event.picks.size());
    if (settings.polarisation && ArrayShape(observations.times).isLinear()) {
        observations.azimuths = azimuthObservations(observations.times);
    }
    double ceiling = 0;
    for (const auto& [name, position] : context.geometry->stations) {
        ceiling = std::min(ceiling, position.depth);
    }
    const SearchResult found =
        searchPosition(observations, *context.travelTimes, settings.shallowest.value_or(ceiling));

    Location location{.time = observations.times.front().pick->time.plusSeconds(
                          std::round(found.best.misfit.originSeconds * 1e6) / 1e6),
                      .position = positionOf(found.best.misfit.position),
                      .covariance = positionCovariance(found.best, settings),
                      .ambiguity = found.ambiguity,
                      .alternative = found.alternative};
    location.timeUncertainty = originTimeDeviation(found.best, location.covariance);
    describeFit(location, event.picks, context, [&times = found.best.observations.times](const Pick& pick) {
        const auto used = std::ranges::find(times, &pick, &TimeObservation::pick);
        return used == times.end() ? 0 : used->weight;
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
