#include "engine/archive/sample_grid.h"

#include <map>

#include "engine/core/message.h"
#include "engine/core/text.h"

namespace undertone {
namespace {

/// Returns whether anything was trimmed.
bool trimOverlaps(std::vector<Segment>& segments, const SampleGrid& grid) {
    bool trimmed = false;
    std::int64_t reached = 0;
    for (Segment& segment : segments) {
        const std::int64_t begin = grid.nearest(segment.start);
        const std::int64_t end = endOn(grid, segment);
        if (begin < reached) {
            const auto covered = static_cast<std::size_t>(std::min(reached, end) - begin);
            // Counted on the grid, so that no rounding can bring the overlap back.
            const double offset = std::clamp(grid.placeOf(segment.start) - static_cast<double>(begin), -0.45, 0.45);
            segment.start = grid.timeOf(reached).plusSeconds(offset / grid.rate);
            segment.first += covered;
            segment.count -= covered;
            trimmed = true;
        }
        reached = std::max(reached, end);
    }
    std::erase_if(segments, [](const Segment& segment) { return segment.count == 0; });
    return trimmed;
}

/// In samples, the farthest that the grid moves any sample of the channel.
double largestShift(const std::vector<Segment>& segments, const SampleGrid& grid) {
    double largest = 0;
    for (const Segment& segment : segments) {
        largest =
            std::max({largest, std::abs(grid.placeOf(segment.start) - static_cast<double>(grid.nearest(segment.start))),
                      std::abs(grid.placeOf(segment.end()) - static_cast<double>(endOn(grid, segment)))});
    }
    return largest;
}

}  // namespace

SampleGrid commonGrid(const std::vector<StoredChannel>& channels, double rate) {
    const auto startOf = [](const StoredChannel& stored) { return stored.segments.front().start; };
    const SampleGrid earliest{startOf(*std::ranges::min_element(channels, {}, startOf)), rate};
    for (const StoredChannel& stored : channels) {
        if (earliest.placeOf(stored.segments.back().end()) > 1e14) {
            throw DataError(
                Message("The data reach from {} to {}, too far for one record at {:g} Hz. Open fewer files.",
                        formatTime(earliest.start), formatTime(stored.segments.back().end()), rate));
        }
    }
    // Channels vote with their offset from the earliest, in hundredths of a sample.
    std::map<std::int64_t, std::vector<Time>> votes;
    for (const StoredChannel& stored : channels) {
        votes[std::llround(earliest.placeOf(startOf(stored)) * 100) % 100].push_back(startOf(stored));
    }
    const auto& winners =
        std::ranges::max_element(votes, {}, [](const auto& vote) { return vote.second.size(); })->second;
    const SampleGrid common{*std::ranges::min_element(winners), rate};
    const SampleGrid grid{common.timeOf(common.nearest(earliest.start)), rate};
    return grid.nearest(earliest.start) == 0 ? grid : earliest;
}

void fitToGrid(RecordIndex& record, const SampleGrid& grid) {
    std::vector<std::string> overlapping;
    std::vector<std::string> shifted;
    double largest = 0;
    for (StoredChannel& stored : record.channels) {
        if (trimOverlaps(stored.segments, grid)) {
            overlapping.push_back(stored.channel.id);
        }
        if (const double shift = largestShift(stored.segments, grid); shift > 0.02) {
            shifted.push_back(stored.channel.id);
            largest = std::max(largest, shift);
        }
    }
    if (!overlapping.empty()) {
        record.warnings.push_back(Message("Data overlap in {}. Where they do, the segment that starts first is used.",
                                          listSome(overlapping)));
    }
    if (!shifted.empty()) {
        record.warnings.push_back(
            Message("Samples of {} lie off the common grid by up to {:.2f} samples, and take the nearest place on it.",
                    listSome(shifted), largest)
                .with(Remedy::Resample));
    }
}

std::vector<SampleRange> coverageOf(const std::vector<StoredChannel>& channels, const SampleGrid& grid) {
    std::map<std::size_t, std::size_t> ends;
    for (const StoredChannel& stored : channels) {
        for (const Segment& segment : stored.segments) {
            std::size_t& end = ends[static_cast<std::size_t>(grid.nearest(segment.start))];
            end = std::max(end, static_cast<std::size_t>(endOn(grid, segment)));
        }
    }
    std::vector<SampleRange> stretches;
    for (const auto& [begin, end] : ends) {
        if (stretches.empty() || begin > stretches.back().end) {
            stretches.push_back({begin, end});
        }
        stretches.back().end = std::max(stretches.back().end, end);
    }
    return stretches;
}

}  // namespace undertone
