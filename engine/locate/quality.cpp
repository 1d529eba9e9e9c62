#include "engine/locate/quality.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>
#include <utility>

#include "engine/catalog/catalog.h"
#include "engine/catalog/ellipsoid.h"
#include "engine/dsp/series/statistics.h"
#include "engine/traveltime/travel_tables.h"

namespace undertone {
namespace {

/// `limits` are the largest values that get A, B and C.
Quality gradeOf(double value, const std::array<double, 3>& limits) {
    const auto passed = std::ranges::count_if(limits, [value](double limit) { return !(value <= limit); });
    return static_cast<Quality>(static_cast<std::ptrdiff_t>(Quality::A) + passed);
}

/// What the picks that the fit used come to.
struct UsedPicks {
    UsedPicks(const Location& location, const Event& event) {
        // What a one-dimensional model commonly misses, as a share of the travel time.
        constexpr double usualModelError = 0.03;
        std::set<std::string_view> names;
        std::vector<double> distances;
        for (const Arrival& arrival : location.arrivals) {
            const Pick* pick = findPick(event, arrival.station, arrival.phase);
            if (pick == nullptr || pick->outlier) {
                continue;
            }
            offered += 1;
            if (arrival.weight > 0) {
                const double travel = pick->time.secondsSince(location.time);
                count += 1;
                meanTravel += travel;
                misfit += std::pow(arrival.residual / std::hypot(pick->uncertainty, usualModelError * travel), 2);
                names.insert(arrival.station);
                distances.push_back(arrival.distance);
            }
        }
        stations = static_cast<double>(names.size());
        meanTravel /= count;
        // The fit takes up four picks' worth of any error.
        misfit = std::sqrt(misfit / std::max(count - 4, 1.0));
        nearest = quantile(distances, 0);
        usualDistance = median(std::move(distances));
    }

    double offered = 0;
    double count = 0;
    double stations = 0;
    double misfit = 0;  ///< The rms of the residuals over their expected sizes.
    double meanTravel = 0;
    double nearest = 0;
    double usualDistance = 0;
};

}  // namespace

void gradeLocation(Location& location, const Event& event, const Geometry& geometry) {
    constexpr double fewFalseAlarms = 0.001;
    constexpr double never = HUGE_VAL;
    const UsedPicks used(location, event);
    // Counted over a thousand travel times, a rate means the same on a survey of any size.
    const double falseAlarms = event.clue.falseAlarmRate.value_or(0) / 3600 * 1000 * used.meanTravel;
    const double size = confidenceEllipsoid(location.covariance).axes[0].length / used.usualDistance;
    std::vector<Vector3> picked;
    for (const Arrival& arrival : location.arrivals) {
        if (const auto station = geometry.stations.find(arrival.station); station != geometry.stations.end()) {
            picked.push_back(vectorOf(station->second));
        }
    }
    const std::array ambiguityGrades{Quality::A, Quality::C, Quality::D};
    const std::array<std::pair<Doubt, Quality>, 8> grades{{
        {Doubt::FewPicks, std::max(gradeOf(-used.count, {-10, -7, -5}), gradeOf(-used.stations, {-6, -4, -3}))},
        {Doubt::LargeResiduals,
         std::max(gradeOf(used.misfit, {1.5, 2.5, 6}), gradeOf(1 - used.count / used.offered, {0.15, 0.3, 0.5}))},
        {Doubt::WideGap, gradeOf(location.gap, {135, 225, never})},
        {Doubt::LargeEllipsoid, gradeOf(size, {0.1, 0.25, 1})},
        {Doubt::FalseAlarms, gradeOf(falseAlarms, {fewFalseAlarms, 0.1, 30})},
        {Doubt::OnBound, std::ranges::count(location.doubts, Doubt::OnBound) > 0 ? Quality::C : Quality::A},
        {Doubt::OutOfReach, gradeOf(used.nearest / apertureOf(picked), {1, 3, 10})},
        {Doubt::Ambiguous, ambiguityGrades.at(static_cast<std::size_t>(location.ambiguity))},
    }};
    location.quality = std::ranges::max(grades, {}, &std::pair<Doubt, Quality>::second).second;
    location.doubts.clear();
    for (const auto& [doubt, quality] : grades) {
        if (quality == location.quality && quality != Quality::A) {
            location.doubts.push_back(doubt);
        }
    }
    // A detection that chance could have made needs a location that bears it out: well fitted, and well pinned down.
    constexpr double vagueSize = 0.35;
    constexpr double looseShare = 0.06;
    const bool isLoose = location.rms > looseShare * used.meanTravel;
    if (location.quality != Quality::D && falseAlarms > fewFalseAlarms && (size > vagueSize || isLoose)) {
        location.quality = Quality::D;
        location.doubts = {isLoose ? Doubt::LargeResiduals : Doubt::LargeEllipsoid, Doubt::FalseAlarms};
    }
}

}  // namespace undertone
