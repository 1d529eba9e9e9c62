#include "engine/archive/chosen_span.h"

#include "engine/core/message.h"
#include "engine/core/text.h"

namespace undertone {
namespace {

SampleRange chosenRecord(const RecordIndex& record, const SampleGrid& grid, const std::vector<SampleRange>& stretches,
                         int number) {
    const std::size_t count = record.records.empty() ? stretches.size() : record.records.size();
    const auto index = static_cast<std::size_t>(number - 1);
    if (index >= count) {
        throw UsageError(Message("{} takes a number from 1 to {}, not {}.", Message::Option{"record"}, count, number));
    }
    if (record.records.empty()) {
        return stretches[index];
    }
    const auto within = [&](Time time) {
        return static_cast<std::size_t>(
            std::clamp(std::round(grid.placeOf(time)), 0.0, static_cast<double>(stretches.back().end)));
    };
    return {within(record.records[index].from), within(record.records[index].to)};
}

/// Narrows `whole` to the samples from --start up to, but without, --end.
SampleRange chosenTimes(SampleRange whole, const SampleGrid& grid, const InputOptions& options) {
    const auto sampleAt = [&](const std::string& text, Message::Option option, std::size_t otherwise) {
        if (text.empty()) {
            return otherwise;
        }
        const auto seconds = parseNumber(text);
        const auto time = parseTime(text);
        if (!seconds && !time) {
            throw UsageError(
                Message("{} takes seconds into the record or an ISO 8601 time such as 2024-06-29T18:42:10Z, not '{}'.",
                        option, text));
        }
        const double place =
            seconds ? static_cast<double>(whole.begin) + *seconds * grid.rate
                    : grid.placeOf(std::clamp(*time, grid.start, grid.timeOf(static_cast<std::int64_t>(whole.end))));
        return static_cast<std::size_t>(
            std::clamp(std::round(place), static_cast<double>(whole.begin), static_cast<double>(whole.end)));
    };
    const SampleRange range{sampleAt(options.start, Message::Option{"start"}, whole.begin),
                            sampleAt(options.end, Message::Option{"end"}, whole.end)};
    if (range.begin >= range.end) {
        throw UsageError(Message("{} and {} leave no samples: the record runs for {:g} s from {}.",
                                 Message::Option{"start"}, Message::Option{"end"},
                                 static_cast<double>(whole.size()) / grid.rate,
                                 formatTime(grid.timeOf(static_cast<std::int64_t>(whole.begin)))));
    }
    return range;
}

}  // namespace

SampleRange chosenSpan(const RecordIndex& record, const SampleGrid& grid, const InputOptions& options) {
    const std::vector<SampleRange> stretches = coverageOf(record.channels, grid);
    const SampleRange whole{0, stretches.back().end};
    return chosenTimes(options.record ? chosenRecord(record, grid, stretches, *options.record) : whole, grid, options);
}

}  // namespace undertone
