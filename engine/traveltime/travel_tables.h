#pragma once

// Travel times for searches, which ask for millions of them.

#include <array>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "engine/core/geometry.h"
#include "engine/dsp/linear_algebra/vector3.h"
#include "engine/traveltime/travel_times.h"

namespace undertone {

/// Of one wave to one receiver, interpolated to about a thousandth. Values are traced when first needed, on any thread.
class TimeTable {
public:
    /// The straight path's mean slowness by offset and depth, which receivers at one depth share.
    class Slownesses;

    struct Sample {
        double seconds = 0;
        Vector3 gradient{};  ///< By the source's position.
    };

    TimeTable(std::shared_ptr<const Slownesses> slownesses, const Position& receiver, double delay)
        : slownesses_(std::move(slownesses)), receiver_(vectorOf(receiver)), delay_(delay) {}

    const Vector3& receiver() const { return receiver_; }
    Sample at(const Vector3& source) const;
    double seconds(const Vector3& source) const;

private:
    std::shared_ptr<const Slownesses> slownesses_;
    Vector3 receiver_;
    double delay_;  ///< The station's correction.
};

/// The tables of a geometry's stations. `travelTimes` must outlive them, and vary only with depth.
class TravelTables {
public:
    TravelTables(const TravelTimes& travelTimes, const Geometry& geometry);

    /// Null for a station that the geometry lacks.
    const TimeTable* find(std::string_view station, Wave wave) const;

private:
    std::map<std::string, std::array<TimeTable, 2>, std::less<>> tables_;
};

/// The diagonal of the box that holds the points.
double apertureOf(const std::vector<Vector3>& points);

/// The depth above which no source is sought: the datum, or the highest station if that is higher.
double ceilingOf(const Geometry& geometry);

}  // namespace undertone
