#pragma once

#include <cstdint>
#include <vector>

#include "engine/archive/record_index.h"

namespace undertone {

/// Equally spaced times, on which every segment finds its place.
struct SampleGrid {
    Time start;
    double rate = 1;

    /// In samples from the start.
    double placeOf(Time time) const { return time.secondsSince(start) * rate; }
    std::int64_t nearest(Time time) const { return std::llround(placeOf(time)); }
    Time timeOf(std::int64_t sample) const { return start.plusSeconds(static_cast<double>(sample) / rate); }
    TimeRange timesOf(SampleRange range) const {
        return {timeOf(static_cast<std::int64_t>(range.begin)), timeOf(static_cast<std::int64_t>(range.end))};
    }
};

/// The sample after the segment's last.
inline std::int64_t endOn(const SampleGrid& grid, const Segment& segment) {
    return grid.nearest(segment.start) + static_cast<std::int64_t>(segment.count);
}

/// The grid at `rate` that most channels lie on, starting with the earliest sample.
SampleGrid commonGrid(const std::vector<StoredChannel>& channels, double rate);

/// Trims each segment to what the earlier ones of its channel do not cover, and says what was odd.
void fitToGrid(RecordIndex& record, const SampleGrid& grid);

/// In order, the stretches in which any channel has data.
std::vector<SampleRange> coverageOf(const std::vector<StoredChannel>& channels, const SampleGrid& grid);

}  // namespace undertone
