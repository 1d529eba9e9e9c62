#include "engine/archive/summary.h"

#include "engine/archive/chosen_span.h"
#include "engine/archive/positions.h"
#include "engine/archive/rates.h"
#include "engine/core/parallel.h"
#include "engine/dsp/series/moments.h"

namespace undertone {
namespace {

void cutTo(RecordIndex& record, const TimeRange& range) {
    for (StoredChannel& stored : record.channels) {
        for (Segment& segment : stored.segments) {
            const SampleGrid own{segment.start, segment.rate};
            const auto within = [&](Time time) {
                return static_cast<std::size_t>(
                    std::clamp(std::round(own.placeOf(time)), 0.0, static_cast<double>(segment.count)));
            };
            const SampleRange kept{within(range.from), within(range.to)};
            segment.start = own.timeOf(static_cast<std::int64_t>(kept.begin));
            segment.first += kept.begin;
            segment.count = kept.size();
        }
        std::erase_if(stored.segments, [](const Segment& segment) { return segment.count == 0; });
    }
    std::erase_if(record.channels, [](const StoredChannel& stored) { return stored.segments.empty(); });
}

/// Applies the options that choose rates and times, and returns the times that remain.
TimeRange narrow(RecordIndex& record, const InputOptions& options) {
    if (options.selectRate || options.resample) {
        bringToOneRate(record, options);
    }
    const SampleGrid grid = commonGrid(record.channels, distinctRates(record).front());
    const TimeRange range = grid.timesOf(chosenSpan(record, grid, options));
    if (options.record || !options.start.empty() || !options.end.empty()) {
        cutTo(record, range);
    }
    return range;
}

Moments momentsOf(const std::vector<const Segment*>& segments, const Progress& progress) {
    constexpr std::size_t piece = std::size_t{1} << 16U;
    Moments moments;
    Matrix<double> samples;
    for (const Segment* segment : segments) {
        for (std::size_t done = 0; done < segment->count; done += piece) {
            progress.checkpoint();
            samples.reshape(1, std::min(piece, segment->count - done));
            const Slice slice{segment->key, segment->first + done, samples[0]};
            segment->file->read({&slice, 1});
            moments.add(Moments::of(samples[0]));
        }
    }
    return moments;
}

}  // namespace

FileSummary summariseFiles(const std::vector<std::filesystem::path>& paths, const InputOptions& options,
                           bool withStatistics, const Progress& progress) {
    const double indexing = withStatistics ? 0.3 : 1;
    RecordIndex record = indexRecord(paths, options, progress.part(0, indexing));
    if (record.channels.empty()) {
        return {.warnings = record.warnings};
    }
    const TimeRange range = narrow(record, options);
    FileSummary summary{.origin = record.channels.empty() ? std::nullopt : formReceivers(record, range, options)};
    std::vector<std::vector<const Segment*>> parts;
    for (StoredChannel& stored : record.channels) {
        const auto header = std::make_shared<const SourceHeader>(SourceHeader{std::move(stored.segments)});
        stored.channel.header = header;
        for (const Segment& segment : header->segments) {
            const TraceSummary* last = &segment == header->segments.data() ? nullptr : &summary.traces.back();
            if (last == nullptr || !isSameRate(last->rate, segment.rate) ||
                std::abs(segment.start.secondsSince(last->start) * last->rate - static_cast<double>(last->samples)) >
                    0.5) {
                summary.traces.push_back({stored.channel, segment.file->format(), segment.start, segment.rate});
                parts.emplace_back();
            }
            summary.traces.back().samples += segment.count;
            parts.back().push_back(&segment);
        }
    }
    if (withStatistics) {
        const auto measure = [&](std::size_t index) {
            const Moments moments = momentsOf(parts[index], progress);
            summary.traces[index].statistics = {moments.sum,         moments.minimum,
                                                moments.maximum,     moments.mean(),
                                                moments.deviation(), summary.traces[index].samples - moments.count};
        };
        parallelFor(parts.size(), measure, progress.part(indexing, 1));
    }
    summary.warnings = std::move(record.warnings);
    std::ranges::move(damageIn(record.files), std::back_inserter(summary.warnings));
    return summary;
}

}  // namespace undertone
