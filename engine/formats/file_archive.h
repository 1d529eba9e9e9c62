#pragma once

#include <cstdint>
#include <vector>

#include "engine/formats/survey.h"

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

/// The grid at `rate` that most channels lie on, starting with the earliest sample.
SampleGrid commonGrid(const std::vector<StoredChannel>& channels, double rate);

/// Fills `samples` with those from `first` on of a channel whose segments are in order and do not overlap. It leaves
/// NaN in the gaps at once, and the rest to `read`, which takes each file's share together.
class WindowReader {
public:
    void add(std::span<const Segment> segments, const SampleGrid& grid, std::int64_t first, std::span<double> samples);
    void read() const;

private:
    std::map<const TraceFile*, std::vector<Slice>> slices_;
};

/// Trims each segment to what the earlier ones of its channel do not cover, and says what was odd.
void fitToGrid(Survey& survey, const SampleGrid& grid);

/// The samples of `grid` that the options' record, start and end choose. Throws UsageError if there are none.
SampleRange chosenSpan(const Survey& survey, const SampleGrid& grid, const InputOptions& options);

/// The archive of a survey that has been fitted to `grid`, cut to `span`.
ArchivePtr makeFileArchive(Survey survey, const SampleGrid& grid, SampleRange span,
                           const std::optional<GeoPoint>& origin);

}  // namespace undertone
