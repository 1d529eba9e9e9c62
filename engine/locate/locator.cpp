#include "engine/locate/locator.h"

#include <algorithm>
#include <cmath>

#include "engine/dsp/linear_algebra/vector3.h"

namespace undertone {
namespace {

double widestGap(std::vector<double> azimuths) {
    std::ranges::sort(azimuths);
    double gap = 360 + azimuths.front() - azimuths.back();
    for (std::size_t index = 1; index < azimuths.size(); ++index) {
        gap = std::max(gap, azimuths[index] - azimuths[index - 1]);
    }
    return gap;
}

}  // namespace

void describeFit(Location& location, const std::vector<Pick>& picks, const StageContext& context,
                 const std::function<double(const Pick&)>& weightOf) {
    double squares = 0;
    std::vector<double> azimuths;
    location.arrivals.clear();
    for (const Pick& pick : picks) {
        const auto station = context.geometry->stations.find(pick.station);
        if (station == context.geometry->stations.end()) {
            continue;
        }
        const Position& receiver = station->second;
        const Ray ray = context.travelTimes->trace(pick.phase, location.position, receiver);
        const double residual = pick.time.secondsSince(location.time.plusSeconds(ray.seconds));
        const double weight = weightOf ? weightOf(pick) : (pick.outlier ? 0 : 1);
        location.arrivals.push_back(
            {pick.station, pick.phase, residual, weight, distance(location.position, receiver)});
        if (weight > 0) {
            squares += residual * residual;
            azimuths.push_back(orientationOf(vectorOf(receiver) - vectorOf(location.position)).azimuth);
        }
    }
    if (!azimuths.empty()) {
        location.rms = std::sqrt(squares / static_cast<double>(azimuths.size()));
        location.gap = widestGap(std::move(azimuths));
    }
}

}  // namespace undertone
