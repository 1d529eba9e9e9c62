#include <array>
#include <unordered_map>

#include <fmt/core.h>

#include "engine/core/message.h"
#include "engine/formats/segy/segy.h"
#include "engine/formats/segy/segy_file.h"
#include "engine/formats/waveforms/grouping.h"

namespace undertone {
namespace segy {
namespace {

/// What the index needs of a trace's header.
struct TraceEntry {
    std::uint64_t offset = 0;
    Time start;
    std::optional<Time> stamp;
    std::uint32_t count = 0;
    std::uint32_t interval = 0;
    std::int32_t record = 0;
    std::int32_t inRecord = 0;
    std::int32_t receiver = 0;
    std::int32_t code = 0;
    std::uint32_t place = 0;  ///< Differs between receivers that stand in different places.
};

using Entries = std::span<const TraceEntry>;

std::int64_t wordAt(const InputFile& file, const FileHeader& header, std::uint64_t offset, const Word& word) {
    const std::vector<Byte> bytes = file.readSome(offset, traceHeaderSize);
    return bytes.size() < traceHeaderSize ? 0 : word.in({bytes, header.order});
}

std::size_t countAt(const InputFile& file, const FileHeader& header, std::uint64_t offset) {
    return static_cast<std::size_t>(wordAt(file, header, offset, trace::samples));
}

/// Whether each trace's own count of samples is to be believed, rather than the file's. Either may be wrong, so the
/// one under which headers line up decides.
bool lengthsVary(const InputFile& file, const FileHeader& header, const Progress& progress) {
    const std::size_t first = countAt(file, header, header.begin);
    if (header.samples == 0 || first == 0 || header.samples > 65535) {
        return header.samples == 0;
    }
    const std::uint64_t size = header.traceSize(header.samples);
    const bool fileCountRepeats = lengthRepeats(file, header.begin, size);
    if (first != header.samples && (fileCountRepeats || lengthRepeats(file, header.begin, header.traceSize(first)))) {
        return !fileCountRepeats;
    }
    const std::uint64_t all = header.end - header.begin;
    if (all % size == 0 && (header.isFixedLength || lengthRepeats(file, header.begin, all - size))) {
        return false;
    }
    // A file that is cut short ends in no trace's end, but the interval still shows in every header on the way.
    const std::int64_t interval = wordAt(file, header, header.begin, trace::interval);
    bool intervalsAgree = interval > 0;
    std::uint64_t offset = header.begin;
    while (offset + traceHeaderSize <= header.end) {
        progress.checkpoint();
        intervalsAgree = intervalsAgree && wordAt(file, header, offset, trace::interval) == interval;
        const std::size_t count = countAt(file, header, offset);
        offset += header.traceSize(count > 0 ? count : header.samples);
    }
    return offset == header.end || (intervalsAgree && all % size != 0 && !header.isFixedLength);
}

TraceEntry entryOf(const HeaderView& view, const FileHeader& header, const WordPlaces& places) {
    const auto value = [&](const Word& word) { return static_cast<std::int32_t>(word.in(view)); };
    return {.start = startOf(view, header.revision),
            .stamp = stampOf(view),
            .count = static_cast<std::uint32_t>(value(trace::samples)),
            .interval = static_cast<std::uint32_t>(value(trace::interval)),
            .record = value(places.record.value_or(trace::record)),
            .inRecord = value(trace::inRecord),
            .receiver = places.receiver ? value(*places.receiver) : 0,
            .code = value(places.component.value_or(trace::code)),
            .place = static_cast<std::uint32_t>(places.x.in(view) * 31 + places.y.in(view) * 1009 +
                                                places.elevation.in(view))};
}

class TraceIndexer {
public:
    TraceIndexer(const IndexRequest& request, FileHeader header)
        : request_(request),
          header_(std::move(header)),
          places_(WordPlaces::of(request.options.headerBytes)),
          varies_(lengthsVary(*request.input, header_, request.progress)) {
        if (!places_.receiver && !header_.isSu() && request.options.layout == TraceLayout::Automatic &&
            decodeCards(Bytes(header_.bytes).first(textHeaderSize)).find(receiverCard) != std::string::npos) {
            places_.receiver = trace::ensemble;
        }
        file_ = std::make_shared<SegyFile>(request.input, header_, places_);
    }

    FileIndex run() {
        const std::vector<TraceEntry> entries = scan();
        if (entries.empty()) {
            index_.warnings.push_back(Message("it has no traces"));
            return std::move(index_);
        }
        index_.timed = entries.front().stamp.has_value();
        std::uint32_t number = 0;
        for (const Entries record : splitRecords(entries)) {
            addRecord(record, number++);
        }
        return std::move(index_);
    }

private:
    std::vector<TraceEntry> scan() {
        std::size_t usual = header_.samples > 0 ? header_.samples : countAt(*request_.input, header_, header_.begin);
        // Reading ahead pays only if it takes in many headers.
        FileScanner scanner(*request_.input, header_.traceSize(usual) <= 4096 ? 1U << 18U : 0);
        std::vector<TraceEntry> entries;
        entries.reserve((header_.end - header_.begin) / header_.traceSize(usual));
        std::uint64_t offset = header_.begin;
        while (offset + header_.headersSize() <= header_.end) {
            TraceEntry entry = entryOf({scanner.at(offset, header_.headersSize()), header_.order}, header_, places_);
            const std::size_t count = varies_ && entry.count > 0 ? entry.count : usual;
            const std::uint64_t room = (header_.end - offset - header_.headersSize()) / sizeOf(header_.encoding);
            if (entries.empty() && (count == 0 || count > 2 * room)) {
                throw DataError(
                    Message("its headers claim {} samples a trace, and the file has room for {}", count, room));
            }
            entry.offset = offset;
            entry.count = static_cast<std::uint32_t>(std::min<std::uint64_t>(count, room));
            if (entry.count > 0) {
                entries.push_back(entry);
            }
            offset += header_.traceSize(count);
            usual = count;
            request_.progress.report(std::min(static_cast<double>(offset) / static_cast<double>(header_.end), 1.0));
        }
        if (offset != header_.end || entries.size() < header_.statedTraces) {
            index_.warnings.push_back(offset > header_.end
                                          ? Message("the file is cut short, in trace {}", entries.size())
                                          : Message("the file is cut short, after trace {}", entries.size()));
        }
        return entries;
    }

    double rateOf(const TraceEntry& entry) const {
        const bool ownInterval = header_.interval == 0 ||
                                 (varies_ && entry.interval > 0 && header_.interval == std::round(header_.interval));
        const double interval = ownInterval ? entry.interval : header_.interval;
        // A third of a microsecond is not exact, and 48 kHz should not come back as 48000.00000000001 Hz.
        const double rate = interval > 0 ? 1e6 / interval : 0;
        const double rounded = std::round(rate * 1e6) / 1e6;
        return std::abs(rounded - rate) < 1e-14 * rate ? rounded : rate;
    }

    /// Whether `next` reads as the same receivers at another time, rather than as more receivers.
    bool isLaterRecord(Entries record, Entries next) const {
        const TraceEntry& first = record.front();
        if (first.stamp != next.front().stamp) {
            const double rate = rateOf(first);
            const bool overlaps =
                rate > 0 && std::abs(next.front().start.secondsSince(first.start)) * rate < first.count - 0.5;
            return !overlaps || (record.size() > 1 && next.size() == record.size());
        }
        // A well's levels, or its components, are sometimes numbered as records.
        const bool isLevel = record.size() <= 4 && first.place != next.front().place;
        const bool isComponent = first.code != next.front().code && componentOf(first.code) != Component::Unknown &&
                                 componentOf(next.front().code) != Component::Unknown;
        return record.size() > 1 && next.front().inRecord < record.back().inRecord && !isLevel && !isComponent;
    }

    std::vector<Entries> splitRecords(Entries entries) const {
        const auto size = static_cast<std::size_t>(request_.options.recordTraces.value_or(0));
        std::vector<Entries> records;
        for (std::size_t first = 0, index = 1; index <= entries.size(); ++index) {
            const auto differs = [&] {
                return entries[index].record != entries[first].record ||
                       (!places_.record && entries[index].stamp != entries[first].stamp);
            };
            if (index == entries.size() || (size > 0 ? index - first == size : differs())) {
                records.push_back(entries.subspan(first, index - first));
                first = index;
            }
        }
        std::size_t agreeing = 0;
        for (std::size_t index = 1; index < records.size(); ++index) {
            agreeing += isLaterRecord(records[index - 1], records[index]) ? 1 : 0;
        }
        const bool mustSplit = size > 0 || places_.record || entries.size() > mostChannels;
        return mustSplit || 2 * agreeing >= records.size() ? records : std::vector{entries};
    }

    Component componentOf(std::int32_t code) const {
        if (code >= 12 && code <= 17) {
            // Vertical, cross-line and in-line, and the same three once rotated.
            return std::array{Component::Vertical, Component::North,
                              Component::East}[static_cast<std::size_t>(code % 3)];
        }
        const bool counts = places_.component && code >= 1 && code <= std::ssize(order_);
        return counts ? order_[static_cast<std::size_t>(code - 1)] : Component::Unknown;
    }

    /// Finds or makes the channel of each of a record's traces.
    void mapChannels(Entries record) {
        if (record.size() > mostChannels) {
            throw DataError(tooManyChannels().with(Remedy::GiveRecordTraces));
        }
        // Time breaks, sweeps and the like, unless they are all that there is.
        const auto isAuxiliary = [&](const TraceEntry& entry) {
            return !places_.component &&
                   ((entry.code >= 4 && entry.code <= 10) || (entry.code >= 18 && entry.code <= 21));
        };
        const bool hasData = !std::ranges::all_of(record, isAuxiliary);
        std::vector<StoredChannel> channels;
        channels.reserve(record.size());
        for (const TraceEntry& entry : record) {
            channels.push_back({.channel = {.receiver = places_.receiver ? fmt::format("R{:03}", entry.receiver) : "",
                                            .component = componentOf(entry.code),
                                            .muted = hasData && isAuxiliary(entry)}});
        }
        groupByPlace(channels, request_.options);
        channelOfTrace_.clear();
        index_.channels.reserve(record.size());
        for (StoredChannel& stored : channels) {
            const auto [entry, isNew] = channelOfId_.try_emplace(stored.channel.id, index_.channels.size());
            channelOfTrace_.push_back(entry->second);
            if (isNew) {
                index_.channels.push_back(std::move(stored));
            }
        }
        mapped_ = record;
    }

    void addRecord(Entries record, std::uint32_t number) {
        // A last record that is cut short has the channels of the one before.
        const auto isAlike = [](const TraceEntry& a, const TraceEntry& b) {
            return a.receiver == b.receiver && (a.code == b.code || a.code == 2);
        };
        if (record.size() > mapped_.size() || !std::ranges::equal(record, mapped_.first(record.size()), isAlike)) {
            mapChannels(record);
        }
        const Time stamp = record.front().stamp.value_or(Time{});
        for (std::size_t index = 0; index < record.size(); ++index) {
            const TraceEntry& entry = record[index];
            // Often only a record's first trace has a stamp. In a record that the user has set, only that one counts.
            const bool keepsOwn = entry.stamp && record.front().stamp && !request_.options.recordTraces;
            const Time start =
                keepsOwn ? entry.start : stamp.plusSeconds(entry.start.secondsSince(entry.stamp.value_or(Time{})));
            index_.channels[channelOfTrace_[index]].segments.push_back({.file = file_,
                                                                        .key = entry.offset,
                                                                        .start = start,
                                                                        .rate = rateOf(entry),
                                                                        .count = entry.count,
                                                                        .type = typeOf(header_.encoding),
                                                                        .record = number});
        }
    }

    const IndexRequest& request_;
    FileHeader header_;
    WordPlaces places_;
    bool varies_;
    std::vector<Component> order_ = componentOrder(request_.options);
    std::shared_ptr<const SegyFile> file_;
    FileIndex index_;
    Entries mapped_;
    std::vector<std::size_t> channelOfTrace_;
    std::unordered_map<std::string, std::size_t> channelOfId_;
};

}  // namespace
}  // namespace segy

bool isSegy(const InputFile& /*file*/, Bytes head) {
    return segy::segyByteOrder(head).has_value();
}

bool isSu(const InputFile& file, Bytes head) {
    return segy::suByteOrder(file, head).has_value();
}

FileIndex indexSegy(const IndexRequest& request) {
    return segy::TraceIndexer(request, segy::readFileHeader(*request.input)).run();
}

FileIndex indexSu(const IndexRequest& request) {
    const InputFile& file = *request.input;
    const ByteOrder order =
        segy::suByteOrder(file, file.readSome(0, segy::traceHeaderSize)).value_or(ByteOrder::little);
    return segy::TraceIndexer(request, {.order = order, .end = file.size()}).run();
}

}  // namespace undertone
