#pragma once

// Times are whole nanoseconds since 1970-01-01T00:00:00Z, without leap seconds. They reach from 1678 to 2261.

#include <cmath>
#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace undertone {

struct Time {
    std::int64_t nanoseconds = 0;

    Time plusSeconds(double seconds) const { return {nanoseconds + std::llround(seconds * 1e9)}; }
    double secondsSince(Time earlier) const {
        // Times can lie further apart than a signed count of nanoseconds reaches.
        const auto distance = [](std::uint64_t from, std::uint64_t to) { return static_cast<double>(to - from) / 1e9; };
        return nanoseconds < earlier.nanoseconds ? -distance(nanoseconds, earlier.nanoseconds)
                                                 : distance(earlier.nanoseconds, nanoseconds);
    }
    auto operator<=>(const Time&) const = default;
};

/// The half-open interval [from, to).
struct TimeRange {
    Time from;
    Time to;

    double seconds() const { return to.secondsSince(from); }
    bool contains(Time time) const { return from <= time && time < to; }
    bool operator==(const TimeRange&) const = default;
};

/// A date and time of day in UTC. A day past the month's end carries over, so January 45 names a day of the year.
struct CivilTime {
    int year = 1970;
    int month = 1;
    int day = 1;
    int hour = 0;
    int minute = 0;
    int second = 0;
    int nanosecond = 0;
};

/// Empty if a field is out of range.
std::optional<Time> fromCivil(const CivilTime& civil);
CivilTime toCivil(Time time);
int dayOfYear(Time time);

/// ISO 8601 ending in Z, with six decimals, or nine where the time has them.
std::string formatTime(Time time);

/// Reads ISO 8601: a date, then optionally a time after T or a space, decimals, and Z or an offset from UTC.
std::optional<Time> parseTime(std::string_view text);

}  // namespace undertone
