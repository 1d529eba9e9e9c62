#include "engine/formats/waveforms/trace_file.h"

#include <array>

#include <fmt/core.h>

#include "engine/core/text.h"
#include "engine/io/text_file.h"

namespace undertone {
namespace {

double withDigits(double value, int digits) {
    return parseNumber(fmt::format("{:.{}e}", value, digits - 1)).value_or(value);
}

}  // namespace

void TraceFile::read(std::span<const Slice> slices) const {
    // Long slices are cut up and short ones bundled, so that every task is worth a thread's while.
    constexpr std::size_t samplesPerTask = std::size_t{1} << 17U;
    std::vector<std::vector<Slice>> tasks;
    std::size_t filled = samplesPerTask;
    for (const Slice& slice : slices) {
        for (std::size_t done = 0; done < slice.samples.size(); done += samplesPerTask) {
            if (filled >= samplesPerTask) {
                tasks.emplace_back();
                filled = 0;
            }
            const std::size_t count = std::min(samplesPerTask, slice.samples.size() - done);
            tasks.back().push_back({slice.key, slice.first + done, slice.samples.subspan(done, count)});
            filled += count;
        }
    }
    parallelForExact(tasks.size(), [&](std::size_t task) {
        for (const Slice& slice : tasks[task]) {
            readSlice(slice);
        }
    });
}

Notes TraceFile::damage() const {
    const std::scoped_lock lock(mutex_);
    return {damage_.begin(), damage_.end()};
}

void TraceFile::reportDamage(const Message& cause) const {
    const std::scoped_lock lock(mutex_);
    damage_.insert(Message("{}: {}.", input().path(), cause));
}

void TraceFile::readPlain(std::uint64_t offset, Encoding encoding, ByteOrder order, const Slice& slice) const {
    std::array<Byte, 65536> buffer;
    const std::size_t size = sizeOf(encoding);
    for (std::size_t done = 0; done < slice.samples.size();) {
        const std::size_t count = std::min(buffer.size() / size, slice.samples.size() - done);
        input().read(offset + (slice.first + done) * size, std::span(buffer).first(count * size));
        decodeSamples(encoding, order, buffer.data(), slice.samples.subspan(done, count));
        done += count;
    }
}

const Segment& segmentAt(const std::vector<Segment>& segments, Time time) {
    const auto later = std::ranges::partition_point(
        segments, [&](const Segment& segment) { return segment.start.secondsSince(time) * segment.rate <= 0.5; });
    return later == segments.begin() ? *later : *std::prev(later);
}

Time SourceHeader::sampleTimeNear(Time time) const {
    const Segment& segment = at(time);
    return segment.start.plusSeconds(std::round(time.secondsSince(segment.start) * segment.rate) / segment.rate);
}

Message tooManyChannels() {
    return Message("a record may have up to {} traces, and this one has more", mostChannels);
}

double rateOfInterval(float interval) {
    // The fewest digits, of the rate or of the interval, that come within the float's last place.
    for (int digits = 1; digits <= 7; ++digits) {
        for (const double rate : {withDigits(1.0 / interval, digits), 1 / withDigits(interval, digits)}) {
            if (std::abs(rate * interval - 1) < (digits <= 4 ? 1.2e-7 : 6e-8)) {
                return rate;
            }
        }
    }
    return 1.0 / interval;
}

std::string fieldText(std::string_view bytes) {
    std::string text(trim(bytes.substr(0, bytes.find('\0'))));
    std::ranges::replace_if(text, [](Byte letter) { return letter < ' ' || letter == 0x7F; }, ' ');
    return std::ranges::all_of(text, [](Byte letter) { return letter < 0x80; }) ? text : decodeText(text);
}

std::vector<HeaderField> headersOf(const Channel& channel) {
    if (!channel.header) {
        return {};
    }
    const Segment& first = channel.header->segments.front();
    std::vector<HeaderField> fields{{Message("File"), first.file->input().path().string()},
                                    {Message("Format"), first.file->format()},
                                    {Message("Channel"), channel.id},
                                    {Message("Start"), formatTime(first.start)},
                                    {Message("Rate"), fmt::format("{} Hz", first.rate)}};
    std::ranges::move(first.file->describe(first.key), std::back_inserter(fields));
    return fields;
}

}  // namespace undertone
