#pragma once

// Times as places in a record.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string_view>

#include "engine/core/gather.h"
#include "engine/core/text.h"

namespace undertone {

/// Reads seconds from `start`, or an ISO 8601 time.
inline std::optional<Time> parseRecordTime(std::string_view text, Time start) {
    // More would overflow the nanoseconds.
    constexpr double mostSeconds = 1e9;
    const auto seconds = parseNumber(text);
    return seconds && std::abs(*seconds) < mostSeconds ? start.plusSeconds(*seconds) : parseTime(text);
}

/// The samples of a gather or an archive that are nearest to `range`, as far as it has them.
template <class Record>
SampleRange nearestSamples(const Record& record, const TimeRange& range) {
    const auto nearest = [&](Time time) {
        const double sample = std::round(time.secondsSince(record.start()) * record.rate());
        return static_cast<std::size_t>(std::clamp(sample, 0.0, static_cast<double>(record.sampleCount())));
    };
    return {nearest(range.from), std::max(nearest(range.from), nearest(range.to))};
}

}  // namespace undertone
