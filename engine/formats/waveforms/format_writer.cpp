#include "engine/formats/waveforms/format_writer.h"

#include <fmt/core.h>

#include "engine/formats/waveforms/trace_file.h"

namespace undertone {

Time OutputPlan::timeOf(std::size_t sample, std::size_t channel) const {
    const Time onGrid = timeOf(sample);
    const auto& header = layout->channels()[channel].header;
    return header && header->at(onGrid).rate == layout->rate() ? header->sampleTimeNear(onGrid) : onGrid;
}

bool OutputPlan::hasNames() const {
    return !std::ranges::all_of(layout->channels(), [](const Channel& channel) {
        return channel.id == fmt::format("XX.{}..GP{}", channel.receiver, letterOf(channel.component)) ||
               channel.id == fmt::format("XX.{}..AUX", channel.receiver);
    });
}

bool OutputPlan::hasHeaderPositions() const {
    return std::ranges::any_of(layout->channels(), [](const Channel& channel) {
        return channel.position && channel.header && channel.header->hasPosition;
    });
}

bool OutputPlan::hasAnnotations() const {
    const auto isAnnotated = [&](const Segment& segment) {
        return segment.start < timeOf(sampleCount) && segment.end() > start &&
               segment.file->original().isAnnotated(segment.file->originalKey(segment.key));
    };
    return std::ranges::any_of(layout->channels(), [&](const Channel& channel) {
        return channel.header && std::ranges::any_of(channel.header->segments, isAnnotated);
    });
}

void OutputPlan::refuse(const Message& cause) const {
    throw DataError(Message("Cannot write {}: {}.", path, cause));
}

}  // namespace undertone
