#include "engine/formats/miniseed/miniseed_file.h"

#include <fmt/core.h>

#include "engine/core/message.h"

namespace undertone::miniseed {

Record MiniseedFile::firstRecord(std::uint64_t key, std::vector<Byte>& bytes) const {
    bytes = input().readSome(runs_[key].offset, runs_[key].longestRecord);
    return parseRecord(bytes).value_or(Record{});
}

std::vector<HeaderField> MiniseedFile::describe(std::uint64_t key) const {
    std::vector<Byte> bytes;
    const Record record = firstRecord(key, bytes);
    const Payload payload = record.length == 0 ? runs_[key].channel->payload : record.payload;
    std::vector<HeaderField> fields{
        {Message("Encoding"), std::string(factsOf(payload).value_or(PayloadFacts{}).name)},
        {Message("Byte order"), std::string(nameOf(record.order))},
        {Message("Record length"), fmt::format("{} bytes", record.length == 0 ? bytes.size() : record.length)},
        {Message("Records in the first segment"), std::to_string(runs_[key].entries.size())},
        {Message("Quality"), std::string(1, record.quality)},
        {Message("Clock locked"), record.clockLocked ? "yes" : "not stated"}};
    if (record.timingQuality) {
        fields.push_back({Message("Timing quality"), fmt::format("{}%", *record.timingQuality)});
    }
    if (!record.extra.empty()) {
        fields.push_back({Message("Extra headers"), fieldText(record.extra)});
    }
    return fields;
}

void MiniseedFile::decodeRecord(Bytes bytes, const Run& run, std::span<double> samples) const {
    const auto record = parseRecord(bytes);
    Decoded outcome = Decoded::Broken;
    if (record && record->count == samples.size()) {
        bytes = bytes.first(record->length == 0 ? bytes.size() : std::min(record->length, bytes.size()));
        outcome = decodePayload(record->length == 0 ? run.channel->payload : record->payload, record->order,
                                bytes.subspan(std::min(record->dataOffset, bytes.size())), samples);
    }
    if (outcome == Decoded::Broken) {
        std::ranges::fill(samples, gapSample);
        reportDamage(Message("some records cannot be decoded, and are gaps"));
    } else if (outcome == Decoded::Unverified) {
        reportDamage(Message("some records fail their Steim check, so their samples may be wrong"));
    }
}

void MiniseedFile::readSlice(const Slice& slice) const {
    const Run& run = runs_[slice.key];
    const std::size_t end = slice.first + slice.samples.size();
    const auto first = std::prev(std::ranges::upper_bound(run.entries, slice.first, {}, &Run::Entry::firstSample));
    const auto last = std::ranges::lower_bound(run.entries, end, {}, &Run::Entry::firstSample);
    // Records are read together unless most of what lies between them is other channels'.
    const std::size_t span = std::prev(last)->offset - first->offset + run.longestRecord;
    const bool isDense = span <= 4 * static_cast<std::size_t>(last - first) * run.longestRecord;
    FileScanner scanner(input(), isDense ? std::min<std::size_t>(span, 65536) : 0);
    std::vector<double> whole;
    for (auto entry = first; entry != last; ++entry) {
        const std::size_t from = entry->firstSample;
        const std::size_t to = std::next(entry) == run.entries.end() ? run.count : std::next(entry)->firstSample;
        const Bytes bytes = scanner.at(run.offset + entry->offset, run.longestRecord);
        if (from >= slice.first && to <= end) {
            decodeRecord(bytes, run, slice.samples.subspan(from - slice.first, to - from));
            continue;
        }
        whole.resize(to - from);
        decodeRecord(bytes, run, whole);
        const std::size_t begin = std::max(from, slice.first);
        std::copy_n(&whole[begin - from], std::min(to, end) - begin, &slice.samples[begin - slice.first]);
    }
}

}  // namespace undertone::miniseed
