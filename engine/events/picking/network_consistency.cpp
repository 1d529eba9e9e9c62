#include "engine/events/picking/pickers.h"
#include "engine/events/wadati.h"

namespace undertone {
namespace {

/// No wave can reach two stations further apart in time than it takes to run from one to the other.
bool contradict(const Pick& a, const Pick& b, const Geometry& geometry) {
    const auto first = geometry.stations.find(a.station);
    const auto second = geometry.stations.find(b.station);
    const double slowest = a.phase == Wave::P ? 2000 : 1100;
    return first != geometry.stations.end() && second != geometry.stations.end() &&
           std::abs(a.time.secondsSince(b.time)) >
               distance(first->second, second->second) / slowest + 3 * (a.uncertainty + b.uncertainty);
}

/// Flags the pick with the most contradictions, and the weaker of equals. Returns whether there was one.
bool flagMostContradicted(std::vector<Pick>& picks, const Geometry& geometry) {
    Pick* worst = nullptr;
    std::pair<std::ptrdiff_t, double> most{0, 0};
    for (Pick& pick : picks) {
        const std::pair rank{std::ranges::count_if(picks,
                                                   [&](const Pick& other) {
                                                       return !pick.outlier && !other.outlier &&
                                                              other.phase == pick.phase &&
                                                              contradict(pick, other, geometry);
                                                   }),
                             -pick.snr.value_or(0)};
        if (rank > most) {
            most = rank;
            worst = &pick;
        }
    }
    if (worst != nullptr) {
        worst->outlier = true;
    }
    return worst != nullptr;
}

/// Of a pair that lies far off the Wadati line, flags the weaker pick.
void flagOffWadatiLine(std::vector<Pick>& picks) {
    constexpr std::size_t fewestPoints = 5;
    constexpr double tolerance = 0.25;
    const std::vector<WadatiPoint> points = wadatiPoints(picks);
    const auto fit = points.size() >= fewestPoints ? fitWadati(points) : std::nullopt;
    for (const WadatiPoint& point : fit ? points : std::vector<WadatiPoint>{}) {
        const double expected = (fit->vpOverVs - 1) * point.p.secondsSince(fit->originTime);
        if (std::abs(point.sMinusP - expected) > tolerance * std::abs(expected)) {
            std::ranges::min_element(picks, {}, [&](const Pick& pick) {
                return std::pair(pick.station != point.station, pick.snr);
            })->outlier = true;
        }
    }
}

}  // namespace

void flagInconsistentPicks(std::vector<Pick>& picks, const Geometry& geometry) {
    while (flagMostContradicted(picks, geometry)) {
    }
    flagOffWadatiLine(picks);
}

}  // namespace undertone
