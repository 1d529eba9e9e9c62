#include "engine/locate/geiger/search.h"

#include <algorithm>
#include <utility>

#include "engine/dsp/linear_algebra/cofactors.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

std::vector<Vector3> stationsOf(const std::vector<TimeObservation>& times) {
    std::vector<Vector3> stations(times.size());
    std::ranges::transform(times, stations.begin(), vectorOf, &TimeObservation::station);
    return stations;
}

struct GridNode {
    double misfit = 0;
    Vector3 position{};
};

/// The nodes of a cube of (2·reach)³ cells about `centre`, the best first.
std::vector<GridNode> scoreGrid(const Observations& observations, const Vector3& centre, double cell, int reach,
                                double shallowest) {
    std::vector<GridNode> nodes;
    for (int down = -reach; down < reach; ++down) {
        for (int north = -reach; north < reach; ++north) {
            for (int east = -reach; east < reach; ++east) {
                const Vector3 position = centre + cell * Vector3{east + 0.5, north + 0.5, down + 0.5};
                if (position[2] > shallowest) {
                    nodes.push_back({robustMisfit(observations, position, cell / 2), position});
                }
            }
        }
    }
    std::ranges::stable_sort(nodes, {}, &GridNode::misfit);
    return nodes;
}

/// A start needs only some of a large array's observations. An odd stride keeps both phases.
template <class Observation>
std::vector<Observation> thinned(const std::vector<Observation>& all) {
    constexpr std::size_t enough = 24;
    std::vector<Observation> some;
    for (std::size_t index = 0; index < all.size(); index += (all.size() / enough) | 1U) {
        some.push_back(all[index]);
    }
    return some;
}

/// A few well separated minima of a coarse grid, each narrowed down on finer ones.
std::vector<Vector3> gridStarts(const Observations& observations, const TravelTimes& travelTimes,
                                const ArrayShape& shape, double shallowest) {
    constexpr int reach = 5;
    constexpr std::size_t mostStarts = 4;
    const double cell = searchRadius(observations, travelTimes, shape) / reach;
    const Vector3 centre{shape.centre[0], shape.centre[1], std::max(shape.centre[2], shallowest)};
    std::vector<Vector3> starts;
    for (const GridNode& node : scoreGrid(observations, centre, cell, reach, shallowest)) {
        const auto isNear = [&](const Vector3& start) { return length(start - node.position) < 1.9 * cell; };
        if (starts.size() < mostStarts && std::ranges::none_of(starts, isNear)) {
            starts.push_back(node.position);
        }
    }
    for (Vector3& start : starts) {
        for (const double fraction : {0.5, 0.2, 0.08}) {
            start = scoreGrid(observations, start, fraction * cell, 2, shallowest).front().position;
        }
    }
    return starts;
}

/// The log-likelihood that the source is on this side of the well rather than opposite. A ray from below moves the
/// ground along a line whose lower end points to the source, and a ray from above the other way.
double sideEvidence(const Observations& observations, const TravelTimes& travelTimes, const Vector3& position) {
    constexpr double modelDegrees = 10;
    constexpr double mostPerReceiver = 3;
    double evidence = 0;
    for (const AzimuthObservation& azimuth : observations.azimuths) {
        const double predicted = travelTimes.trace(Wave::P, positionOf(position), azimuth.station).dipAtReceiver;
        const bool facing = dot(unitVector({azimuth.bearing.azimuth, 0}), position - vectorOf(azimuth.station)) > 0;
        const double variance = std::pow(azimuth.bearing.uncertainty, 2) + modelDegrees * modelDegrees;
        evidence += std::clamp((facing ? 2 : -2) * predicted * azimuth.bearing.dip / variance, -mostPerReceiver,
                               mostPerReceiver);
    }
    return evidence;
}

/// The log-likelihood that P moves along the lines to this position, against sensors that point any way.
double bearingEvidence(const std::vector<TimeObservation>& times, const Vector3& position) {
    constexpr double modelDegrees = 10;
    // The odds against so many sensors being oriented at all.
    double evidence = -2;
    for (const TimeObservation& time : times) {
        if (const auto& bearing = time.pick->bearing; bearing && time.pick->phase == Wave::P) {
            const double width =
                std::hypot(bearing->uncertainty / std::max(std::cos(bearing->dip * radiansPerDegree), 0.1),
                           modelDegrees) *
                radiansPerDegree;
            const double miss = azimuthResidual({time.station, *bearing}, position).value;
            // Cauchy's density, wrapped round half a turn, over an even one.
            evidence += std::log(std::sinh(2 * width) / (std::cosh(2 * width) - std::cos(2 * miss)));
        }
    }
    return std::max(evidence, 0.0);
}

/// Minus the log-probability of a solution. Errors are Cauchy's, `width` times as wide as stated. Sources are taken
/// to thin out with the cube of their epicentre's distance, since an array is laid out over what it is to record.
struct Ranking {
    const Observations& observations;
    const TravelTimes& travelTimes;
    Vector3 centre;
    bool usesBearings = false;
    double width = 1;

    double operator()(const Solution& solution) const {
        const Misfit& misfit = solution.misfit;
        double total = 0;
        const auto add = [&](const auto& observed, const std::vector<Residual>& residuals) {
            for (std::size_t index = 0; index < residuals.size(); ++index) {
                total += std::log1p(std::pow(residuals[index].value / (width * observed[index].deviation), 2));
            }
        };
        add(observations.times, misfit.times);
        // Residuals that are wider than stated come from the model, and are not independent.
        total /= std::min(width, 2.0);
        const Vector3 away = misfit.position - centre;
        total += misfit.velocityChiSquare / 2 + 3 * std::log(std::hypot(away[0], away[1], observations.aperture / 2));
        add(observations.azimuths, misfit.azimuths);
        return total - sideEvidence(observations, travelTimes, misfit.position) / 2 -
               (usesBearings ? bearingEvidence(observations.times, misfit.position) : 0);
    }
};

/// How many times as wide as stated the residuals are.
double residualWidth(const Solution& solution) {
    std::vector<double> sizes(solution.misfit.times.size());
    for (std::size_t index = 0; index < sizes.size(); ++index) {
        sizes[index] = std::abs(solution.misfit.times[index].value) / solution.observations.times[index].deviation;
    }
    return quantile(std::move(sizes), 0.68);
}

/// Whether `other` is a minimum of its own, rather than a point in the same valley.
bool isDistinct(const Solution& best, const Solution& other, double width) {
    const Vector3 apart = other.misfit.position - best.misfit.position;
    double chiSquare = 0;
    for (std::size_t row = 0; row < 3; ++row) {
        chiSquare += apart[row] * dot({best.misfit.normal[row]}, apart);
    }
    return chiSquare > 25 * width * width;
}

/// Where any direction around the line fits, the source is put beneath a level line and east of a well.
Vector3 conventionalPlace(const ArrayShape& shape, const Vector3& position) {
    const bool isWell = shape.spread.vectors[0][2] > std::numbers::sqrt2 / 2;
    const Vector3 side = shape.offsetFromLine(shape.centre + (isWell ? Vector3{1, 0, 0} : Vector3{0, 0, 1}));
    const Vector3 offset = shape.offsetFromLine(position);
    return position - offset + length(offset) / length(side) * side;
}

/// The best epicentre at this depth, starting from that of `near`.
Solution fitAtDepth(const Solution& near, double depth) {
    constexpr int steps = 4;
    const Observations& observations = near.observations;
    Misfit misfit(observations, {near.misfit.position[0], near.misfit.position[1], depth});
    for (int step = 0; step < steps; ++step) {
        const Matrix3& normal = misfit.normal;
        const double damping = 1 / (observations.aperture * observations.aperture);
        const Matrix3 level{
            {{normal[0][0] + damping, normal[0][1], 0}, {normal[1][0], normal[1][1] + damping, 0}, {0, 0, 1}}};
        const Vector3 move = solveSymmetric(level, {misfit.right[0], misfit.right[1], 0});
        for (const double share : {1.0, 0.3}) {
            if (Misfit next(observations, misfit.position + share * move); next.chiSquare < misfit.chiSquare) {
                misfit = std::move(next);
                break;
            }
        }
    }
    return {observations, std::move(misfit)};
}

}  // namespace

double searchRadius(const Observations& observations, const TravelTimes& travelTimes, const ArrayShape& shape) {
    std::vector<double> p;
    std::vector<double> s;
    for (const TimeObservation& time : observations.times) {
        (time.pick->phase == Wave::P ? p : s).push_back(time.seconds);
    }
    const double delay = p.empty() || s.empty() ? 0 : median(s) - median(p);
    return std::max(6 * std::sqrt(shape.spread.values[0]), travelTimes.longestPath(1.5 * delay));
}

ArrayShape::ArrayShape(const std::vector<TimeObservation>& times)
    : centre(meanOf(stationsOf(times))), spread(scatterOf(stationsOf(times))) {}

bool ArrayShape::isLinear() const {
    constexpr double thinness = 0.05;
    return spread.values[1] <= thinness * thinness * spread.values[0];
}

bool ArrayShape::isUprightPlane() const {
    constexpr double thinness = 0.1;
    return !isLinear() && spread.values[2] <= thinness * thinness * spread.values[0] &&
           spread.vectors[2][2] < std::numbers::sqrt2 / 2;
}

Vector3 ArrayShape::offsetFromLine(const Vector3& position) const {
    return position - centre - dot(position - centre, spread.vectors[0]) * spread.vectors[0];
}

SearchResult searchPosition(const Observations& observations, const TravelTimes& travelTimes, double shallowest) {
    constexpr double decisiveEvidence = 3;
    const ArrayShape shape(observations.times);
    std::vector<Solution> solutions;
    Ranking rank{observations, travelTimes, shape.centre, observations.usesBearings && shape.isUprightPlane()};
    const auto tryFrom = [&](const Vector3& start) {
        if (start[2] > shallowest) {
            solutions.push_back(refine(observations, start, shallowest));
        }
    };
    for (const Vector3& start :
         gridStarts({thinned(observations.times), thinned(observations.azimuths)}, travelTimes, shape, shallowest)) {
        tryFrom(start);
    }
    rank.width = std::max(1.0, residualWidth(std::ranges::min(solutions, {}, residualWidth)));
    std::ranges::stable_sort(solutions, {}, rank);
    const Vector3 found = solutions.front().misfit.position;
    if (shape.isLinear() && observations.azimuths.empty()) {
        Vector3 start = conventionalPlace(shape, found);
        start[2] = std::max(start[2], shallowest);
        return {refine(observations, start, shallowest), Location::Ambiguity::Azimuth};
    }
    const Vector3& normal = shape.spread.vectors[2];
    tryFrom(found - 2 * (shape.isLinear() ? shape.offsetFromLine(found) : dot(found - shape.centre, normal) * normal));

    std::ranges::stable_sort(solutions, {}, rank);
    SearchResult result{solutions.front()};
    for (const Solution& other : solutions) {
        if (rank(other) - rank(result.best) < decisiveEvidence && isDistinct(result.best, other, rank.width)) {
            result.ambiguity = Location::Ambiguity::Side;
            result.alternative = positionOf(other.misfit.position);
            break;
        }
    }
    return result;
}

void averageOverDepth(SearchResult& result, const TravelTimes& travelTimes, double shallowest) {
    // Picks that fit far better than stated are nearly exact, and so is their best place.
    constexpr double leastWidth = 0.3;
    constexpr int depthsPerSide = 10;
    const ArrayShape shape(result.best.observations.times);
    const double width = residualWidth(result.best);
    const Ranking rank{result.best.observations, travelTimes, shape.centre, false, std::max(width, 1.0)};
    if (width < leastWidth || shape.isLinear() || shape.isUprightPlane()) {
        return;
    }
    const Vector3 best = result.best.misfit.position;
    const double step =
        0.6 * std::hypot(length(best - shape.centre), result.best.observations.aperture / 2) / depthsPerSide;
    std::vector<std::pair<double, Vector3>> places{{rank(result.best), best}};
    for (const double side : {-1.0, 1.0}) {
        Solution near = result.best;
        near.observations.rays = nullptr;
        for (int index = 1; index <= depthsPerSide && best[2] + side * index * step > shallowest; ++index) {
            near = fitAtDepth(near, best[2] + side * index * step);
            places.emplace_back(rank(near), near.misfit.position);
        }
    }
    const double lowest = std::ranges::min(places, {}, &std::pair<double, Vector3>::first).first;
    double total = 0;
    Vector3 mean{};
    for (auto& [weight, position] : places) {
        weight = std::exp(lowest - weight);
        total += weight;
        mean = mean + weight * position;
    }
    mean = 1 / total * mean;
    for (const auto& [weight, position] : places) {
        addOuter(position - mean, weight / total, result.scatter);
    }
    result.best.misfit = Misfit(result.best.observations, mean);
}

}  // namespace undertone
