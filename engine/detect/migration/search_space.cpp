#include "engine/detect/migration/search_space.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "engine/core/error.h"

namespace undertone {
namespace {

/// A small array records sources many times its own size away, as a well does. A regional network looks inward.
double usualMargin(double aperture) {
    constexpr double apertures = 6;
    constexpr double localMetres = 40'000;
    return std::min(apertures * aperture, std::max(aperture / 2, localMetres));
}

}  // namespace

SearchSpace::SearchSpace(const std::vector<std::string>& names, const StageContext& context,
                         const SearchBounds& bounds) {
    std::vector<Vector3> points;
    for (const std::string& name : names) {
        stations.push_back({name, {context.tables->find(name, Wave::P), context.tables->find(name, Wave::S)}});
        points.push_back(stations.back().position());
    }
    aperture = apertureOf(points);
    if (stations.size() < fewestStackStations || !(aperture > 0)) {
        throw DataError(Message("Stacking along travel times takes at least {} stations at different, known positions.",
                                fewestStackStations));
    }
    low = high = points.front();
    for (const Vector3& point : points) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            low[axis] = std::min(low[axis], point[axis]);
            high[axis] = std::max(high[axis], point[axis]);
        }
    }
    const Vector3 beside = points.front() + Vector3{aperture, 0, 0};
    crossing = stations.front().tables[0]->seconds(beside) - stations.front().tables[0]->seconds(points.front());
    // A sample's worth at the usual rates, for callers that have no samples.
    tick = crossing / 1000;
    isAxial = std::hypot(high[0] - low[0], high[1] - low[1]) < aperture / 100;
    margin = bounds.margin.value_or(usualMargin(aperture));
    const double top =
        bounds.shallowest.value_or(std::max(ceilingOf(*context.geometry), low[2] - usualMargin(aperture)));
    const double bottom = bounds.deepest.value_or(std::max(high[2], top) + usualMargin(aperture));
    if (!(bottom > top)) {
        throw UsageError(Message("'deepest' must lie below 'shallowest', which is {:g} m.", top));
    }
    const Vector3 middle = 0.5 * (low + high);
    low = isAxial ? Vector3{middle[0], middle[1], top} : Vector3{low[0] - margin, low[1] - margin, top};
    high = {high[0] + margin, isAxial ? middle[1] : high[1] + margin, bottom};
}

Vector3 SearchSpace::inside(Vector3 position) const {
    for (std::size_t axis = 0; axis < 3; ++axis) {
        position[axis] = std::clamp(position[axis], low[axis], high[axis]);
    }
    return position;
}

std::vector<std::size_t> SearchSpace::byDistance(const Vector3& position) const {
    std::vector<std::pair<double, std::size_t>> ranges(stations.size());
    for (std::size_t index = 0; index < ranges.size(); ++index) {
        const Vector3 away = position - stations[index].position();
        ranges[index] = {dot(away, away), index};
    }
    std::sort(ranges.begin(), ranges.end());
    std::vector<std::size_t> order(ranges.size());
    std::ranges::transform(ranges, order.begin(), [](const auto& range) { return range.second; });
    return order;
}

double SearchSpace::firstArrival(const Vector3& position) const {
    double first = HUGE_VAL;
    for (const StackStation& station : stations) {
        first = std::min(first, station.tables[0]->seconds(position));
    }
    return first;
}

double SearchSpace::longestMoveout() const {
    double longest = 0;
    for (const unsigned corner : {0U, 1U, 2U, 3U, 4U, 5U, 6U, 7U}) {
        Vector3 position{};
        for (unsigned axis = 0; axis < 3; ++axis) {
            position[axis] = (corner >> axis & 1U) != 0 ? high[axis] : low[axis];
        }
        const double first = firstArrival(position);
        for (const StackStation& station : stations) {
            longest = std::max(longest, station.tables[1]->seconds(position) - first);
        }
    }
    // Bounds the memory where a margin or a coordinate is wildly large.
    constexpr double mostTicks = 30'000;
    return std::min(longest, mostTicks * tick);
}

}  // namespace undertone
