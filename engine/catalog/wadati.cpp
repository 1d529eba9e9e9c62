#include "engine/catalog/wadati.h"

#include <map>

#include "engine/dsp/series/robust_line.h"

namespace undertone {

std::vector<WadatiPoint> wadatiPoints(const std::vector<Pick>& picks) {
    std::map<std::string_view, Time> shear;
    for (const Pick& pick : picks) {
        if (pick.phase == Wave::S && !pick.outlier) {
            shear[pick.station] = pick.time;
        }
    }
    std::vector<WadatiPoint> points;
    for (const Pick& pick : picks) {
        if (pick.phase == Wave::P && !pick.outlier && shear.contains(pick.station)) {
            points.push_back({pick.station, pick.time, shear[pick.station].secondsSince(pick.time)});
        }
    }
    return points;
}

std::optional<WadatiFit> fitWadati(const std::vector<WadatiPoint>& points) {
    // A flatter line would put the origin absurdly far back.
    constexpr double leastSlope = 0.01;
    std::vector<double> arrivals;
    std::vector<double> delays;
    for (const WadatiPoint& point : points) {
        arrivals.push_back(point.p.secondsSince(points.front().p));
        delays.push_back(point.sMinusP);
    }
    const auto line = fitRobustLine(arrivals, delays);
    if (!line || line->slope < leastSlope) {
        return std::nullopt;
    }
    double squares = 0;
    for (std::size_t index = 0; index < points.size(); ++index) {
        squares += std::pow(delays[index] - line->at(arrivals[index]), 2);
    }
    return WadatiFit{1 + line->slope, points.front().p.plusSeconds(-line->intercept / line->slope),
                     std::sqrt(squares / static_cast<double>(points.size()))};
}

}  // namespace undertone
