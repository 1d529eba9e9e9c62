#include "engine/traveltime/travel_tables.h"

#include <algorithm>
#include <atomic>
#include <bit>
#include <cmath>
#include <cstdint>
#include <mutex>

#include "engine/dsp/series/statistics.h"

namespace undertone {

namespace {

/// A sixteenth of the stations' usual distance from their middle, which no distant station moves. The tables reach a
/// thousand times as far as that distance.
double tableUnit(const Geometry& geometry) {
    std::vector<Vector3> points;
    points.reserve(geometry.stations.size());
    for (const auto& [name, position] : geometry.stations) {
        points.push_back(vectorOf(position));
    }
    std::vector<double> values(points.size());
    Vector3 middle{};
    for (std::size_t axis = 0; axis < 3; ++axis) {
        std::ranges::transform(points, values.begin(), [axis](const Vector3& point) { return point[axis]; });
        middle[axis] = median(values);
    }
    std::ranges::transform(points, values.begin(), [&](const Vector3& point) { return length(point - middle); });
    std::erase(values, 0);
    return values.empty() ? 1 : median(values) / 16;
}

}  // namespace

/// Nodes lie ever further apart with distance, eight to each doubling, so one size of table serves any survey.
class TimeTable::Slownesses {
public:
    struct Value {
        double slowness = 0;
        double byOffset = 0;
        double byDepth = 0;
    };

    Slownesses(const TravelTimes& travelTimes, Wave wave, const Position& receiver, double unit)
        : travelTimes_(travelTimes), wave_(wave), receiver_(receiver), unit_(unit) {}

    /// `below` is the source's depth less the receiver's.
    Value at(double offset, double below) const {
        if (!isAllocated_.load(std::memory_order_acquire)) {
            allocate();
        }
        const Cell across = cellOf(offset);
        const Cell down = cellOf(std::abs(below));
        const std::size_t first = ((below < 0 ? side : 0) + down.index) * side + across.index;
        const double near = node(first);
        const double nearSlope = node(first + 1) - near;
        const double far = node(first + side);
        const double farSlope = node(first + side + 1) - far;
        const double step = far - near + across.fraction * (farSlope - nearSlope);
        return {near + across.fraction * nearSlope + down.fraction * step,
                (nearSlope + down.fraction * (farSlope - nearSlope)) * across.perMetre,
                (below < 0 ? -step : step) * down.perMetre};
    }

private:
    static constexpr std::uint32_t fractionBits = 20;
    static constexpr std::size_t side = 8 * 14 + 1;
    static constexpr auto bitsOfOne = std::bit_cast<std::uint32_t>(1.0F);

    struct Cell {
        std::size_t index = 0;
        double fraction = 0;
        double perMetre = 0;
    };

    [[gnu::noinline]] void allocate() const {
        std::call_once(allocated_, [this] { nodes_ = std::vector<std::atomic<float>>(2 * side * side); });
        isAllocated_.store(true, std::memory_order_release);
    }

    /// A float's bits count its octaves, and run evenly within each.
    Cell cellOf(double metres) const {
        const std::uint32_t bits = std::bit_cast<std::uint32_t>(static_cast<float>(1 + metres * perUnit_)) - bitsOfOne;
        const std::size_t index = bits >> fractionBits;
        if (index + 1 >= side) {
            return {side - 2, 1, 0};
        }
        return {index, static_cast<double>(bits & ((1U << fractionBits) - 1)) / (1U << fractionBits),
                8 * perUnit_ * std::bit_cast<float>(bitsOfOne - static_cast<std::uint32_t>(index / 8 << 23U))};
    }

    double metresAt(std::size_t index) const {
        return unit_ * (std::bit_cast<float>(bitsOfOne + static_cast<std::uint32_t>(index << fractionBits)) - 1);
    }

    double node(std::size_t index) const {
        const float known = nodes_[index].load(std::memory_order_relaxed);
        return known > 0 ? known : trace(index);
    }

    /// Threads that trace the same node store the same value.
    [[gnu::noinline]] float trace(std::size_t index) const {
        // At the receiver itself a slowness has no path to be measured on.
        const double down = std::max(metresAt(index / side % side), unit_ / 1024);
        const Position source{receiver_.x + metresAt(index % side), receiver_.y,
                              receiver_.depth + (index < side * side ? down : -down)};
        const double seconds = travelTimes_.trace(wave_, source, receiver_).seconds -
                               travelTimes_.trace(wave_, receiver_, receiver_).seconds;
        const auto slowness = static_cast<float>(seconds / distance(source, receiver_));
        nodes_[index].store(slowness, std::memory_order_relaxed);
        return slowness;
    }

    const TravelTimes& travelTimes_;
    Wave wave_;
    Position receiver_;
    double unit_;
    double perUnit_ = 1 / unit_;
    mutable std::once_flag allocated_;
    mutable std::atomic<bool> isAllocated_{false};  ///< Far quicker to ask than the flag.
    mutable std::vector<std::atomic<float>> nodes_;
};

TimeTable::Sample TimeTable::at(const Vector3& source) const {
    const Vector3 away = source - receiver_;
    const double offset = std::sqrt(away[0] * away[0] + away[1] * away[1]);
    const double range = length(away);
    const Slownesses::Value value = slownesses_->at(offset, away[2]);
    const double along = range > 0 ? value.slowness / range : 0;
    const double across = along + (offset > 0 ? range * value.byOffset / offset : 0);
    return {delay_ + range * value.slowness,
            {across * away[0], across * away[1], along * away[2] + range * value.byDepth}};
}

double TimeTable::seconds(const Vector3& source) const {
    const Vector3 away = source - receiver_;
    return delay_ + length(away) * slownesses_->at(std::sqrt(away[0] * away[0] + away[1] * away[1]), away[2]).slowness;
}

TravelTables::TravelTables(const TravelTimes& travelTimes, const Geometry& geometry) {
    const double unit = tableUnit(geometry);
    std::map<std::pair<double, Wave>, std::shared_ptr<const TimeTable::Slownesses>> shared;
    for (const auto& [name, position] : geometry.stations) {
        const auto tableOf = [&, &receiver = position](Wave wave) {
            auto& slownesses = shared[{receiver.depth, wave}];
            if (!slownesses) {
                slownesses = std::make_shared<const TimeTable::Slownesses>(travelTimes, wave, receiver, unit);
            }
            return TimeTable(slownesses, receiver, travelTimes.trace(wave, receiver, receiver).seconds);
        };
        tables_.emplace(name, std::array{tableOf(Wave::P), tableOf(Wave::S)});
    }
}

const TimeTable* TravelTables::find(std::string_view station, Wave wave) const {
    const auto found = tables_.find(station);
    return found == tables_.end() ? nullptr : &found->second[static_cast<std::size_t>(wave)];
}

double apertureOf(const std::vector<Vector3>& points) {
    Vector3 sides{};
    for (std::size_t axis = 0; axis < 3 && !points.empty(); ++axis) {
        const auto [low, high] = std::ranges::minmax(points, {}, [axis](const Vector3& point) { return point[axis]; });
        sides[axis] = high[axis] - low[axis];
    }
    return length(sides);
}

double ceilingOf(const Geometry& geometry) {
    double ceiling = 0;
    for (const auto& [name, position] : geometry.stations) {
        ceiling = std::min(ceiling, position.depth);
    }
    return ceiling;
}

}  // namespace undertone
