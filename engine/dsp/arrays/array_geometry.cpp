#include "engine/dsp/arrays/array_geometry.h"

#include <algorithm>
#include <numeric>

#include "engine/dsp/linear_algebra/vector3.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

/// Each receiver's place on the straight line through them; empty if they stray from it.
std::vector<double> placesOnAxis(const std::vector<Receiver>& receivers) {
    constexpr double thinness = 0.1;
    std::vector<Vector3> points(receivers.size());
    std::ranges::transform(receivers, points.begin(), [](const Receiver& one) { return vectorOf(*one.position); });
    const Vector3 centre = meanOf(points);
    const PrincipalAxes axes(scatterOf(points));
    std::vector<double> places;
    if (axes.values[1] < thinness * thinness * axes.values[0]) {
        for (const Vector3& point : points) {
            places.push_back(dot(point - centre, axes.vectors[0]));
        }
    }
    return places;
}

/// The S − P time at 3 to 6 km. Very low and very high rates stand for larger and smaller surveys.
double localEventSeconds(double rate) {
    return std::clamp(0.7, 300 / rate, 3000 / rate);
}

}  // namespace

ReceiverLine receiverLine(const Layout& layout) {
    ReceiverLine line{.receivers = std::vector<std::size_t>(layout.receivers().size())};
    std::iota(line.receivers.begin(), line.receivers.end(), 0);
    std::vector<double> places = layout.distancesAlongArray();
    line.measured = !places.empty() && places.back() > 0;
    if (!line.measured) {
        line.along.assign(line.receivers.begin(), line.receivers.end());
        return line;
    }
    if (std::vector<double> straight = placesOnAxis(layout.receivers()); !straight.empty()) {
        places = std::move(straight);
        std::ranges::stable_sort(line.receivers, {}, [&](std::size_t receiver) { return places[receiver]; });
    }
    for (const std::size_t receiver : line.receivers) {
        line.along.push_back(places[receiver] - places[line.receivers.front()]);
    }
    const auto depthOf = [&](std::size_t receiver) { return layout.receivers()[receiver].position->depth; };
    line.isWell = std::abs(depthOf(line.receivers.back()) - depthOf(line.receivers.front())) > 0.7 * line.aperture();
    return line;
}

bool isDenseLine(const Layout& layout) {
    constexpr std::size_t fewest = 6;
    constexpr double widestSpacing = 100;
    constexpr double mostWinding = 1.5;
    const std::vector<Receiver>& receivers = layout.receivers();
    if (receivers.size() < fewest) {
        return false;
    }
    const ReceiverLine line = receiverLine(layout);
    if (!line.measured) {
        // Traces that have only numbers come in their order in the field. Named stations come in the alphabet's.
        return receivers.front().name.find_first_not_of("R0123456789") == std::string::npos;
    }
    const double endToEnd =
        distance(*receivers[line.receivers.front()].position, *receivers[line.receivers.back()].position);
    return line.aperture() <=
           std::min(mostWinding * endToEnd, widestSpacing * static_cast<double>(receivers.size() - 1));
}

std::size_t usualCoincidence(std::size_t receivers) {
    return std::min(receivers, std::max<std::size_t>(3, static_cast<std::size_t>(std::ceil(std::sqrt(receivers)))));
}

double coincidenceSeconds(const Layout& layout, std::size_t receivers) {
    constexpr double apparentVelocity = 4000;
    constexpr double fewestSamples = 40;
    if (!layout.hasPositions()) {
        return std::clamp(0.25, 100 / layout.rate(), 1000 / layout.rate());
    }
    const std::vector<Receiver>& all = layout.receivers();
    std::vector<double> reaches;
    for (std::size_t index = 0; index < all.size(); index += all.size() / 64 + 1) {
        std::vector<double> distances(all.size());
        std::ranges::transform(all, distances.begin(),
                               [&](const Receiver& other) { return distance(*all[index].position, *other.position); });
        std::ranges::sort(distances);
        reaches.push_back(distances[std::clamp<std::size_t>(receivers, 1, all.size()) - 1]);
    }
    return std::max(median(reaches) / apparentVelocity, fewestSamples / layout.rate());
}

double usualEventSeconds(const Layout& layout) {
    const std::vector<Receiver>& receivers = layout.receivers();
    if (!layout.hasPositions() || receivers.size() < 3 || isDenseLine(layout) || receiverLine(layout).isWell) {
        return localEventSeconds(layout.rate());
    }
    // A network is laid out about as wide as its sources are far.
    constexpr double metresPerSecondOfDelay = 5000;
    double radius = 0;
    for (const Receiver& receiver : receivers) {
        radius = std::max(radius, distance(*receiver.position, *receivers.front().position));
    }
    return std::max({std::clamp(0.4, 200 / layout.rate(), 2000 / layout.rate()), radius / metresPerSecondOfDelay,
                     3 * coincidenceSeconds(layout, usualCoincidence(receivers.size()))});
}

double fittedEventSeconds(const Layout& layout, double seen) {
    const double usual = usualEventSeconds(layout);
    if (!layout.hasPositions() || layout.receivers().size() < 3) {
        return std::clamp(seen, usual, 4 * usual);
    }
    // Small events reach only part of a wide network.
    return std::min(usual, std::max({seen, usual / 2, localEventSeconds(layout.rate())}));
}

}  // namespace undertone
