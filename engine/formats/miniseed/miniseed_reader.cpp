#include <set>
#include <unordered_map>

#include <fmt/core.h>

#include "engine/core/message.h"
#include "engine/core/text.h"
#include "engine/formats/miniseed/miniseed.h"
#include "engine/formats/miniseed/miniseed_file.h"
#include "engine/formats/miniseed/version3.h"
#include "engine/formats/miniseed/volume.h"

namespace undertone {
namespace miniseed {
namespace {

/// Walks through a file's records and sorts them into runs.
class RecordIndexer {
public:
    explicit RecordIndexer(const IndexRequest& request)
        : request_(request), scanner_(*request.input), volume_(readVolume(*request.input)) {}

    FileIndex run() {
        const std::uint64_t size = request_.input->size();
        std::uint64_t nextReport = 0;
        for (std::uint64_t offset = volume_.headerSize; offset < size; offset = step(offset)) {
            if (offset >= nextReport) {
                request_.progress.report(static_cast<double>(offset) / static_cast<double>(size));
                nextReport = offset + (1U << 22U);
            }
        }
        return finish();
    }

private:
    static constexpr std::size_t headerReach = 4096;

    struct Stream {
        std::string source;
        StoredChannel stored;
        std::shared_ptr<const VolumeChannel> known;
        bool annotated = false;
    };

    /// Returns where the next record may start.
    std::uint64_t step(std::uint64_t offset) {
        auto record = parseRecord(scanner_.at(offset, headerReach));
        if (!record) {
            return skipDamage(offset);
        }
        version_ = record->version;
        const std::size_t stream = streamOf(*record);
        if (record->length == 0) {
            record->payload = streams_[stream].known->payload;
            record->length = measureRecord(offset);
        }
        if (record->length > request_.input->size() - offset) {
            // A wrong length looks the same, but then more records follow.
            const std::uint64_t next = findRecord(offset + 1);
            warnings_.insert(Message(next < request_.input->size() ? damaged : cutShort));
            return next;
        }
        if (record->version == 3) {
            const Bytes bytes = scanner_.at(offset, record->length);
            if (checksumOf(bytes) != load<std::uint32_t>(&bytes[28], ByteOrder::little)) {
                warnings_.insert(Message("some records fail their checksum, and are gaps"));
                return findRecord(offset + 1);
            }
        }
        streams_[stream].annotated = streams_[stream].annotated || record->annotated;
        if (holdsSamples(*record, streams_[stream])) {
            add(*record, offset, streams_[stream]);
        }
        return offset + record->length;
    }

    std::uint64_t findRecord(std::uint64_t offset) {
        for (; offset < request_.input->size() && !parseRecord(scanner_.at(offset, headerReach)); ++offset) {
            if (offset % (1U << 20U) == 0) {
                request_.progress.checkpoint();
            }
        }
        return offset;
    }

    std::uint64_t skipDamage(std::uint64_t offset) {
        const std::uint64_t next = findRecord(offset + 1);
        const Bytes bytes = scanner_.at(offset, std::min<std::uint64_t>(next - offset, 64));
        const bool isFiller = std::ranges::all_of(bytes, [](Byte byte) { return byte == 0 || byte == ' '; });
        if (!isFiller && !isControlRecord(bytes)) {
            warnings_.insert(Message(next == request_.input->size() && next - offset < 128 ? cutShort : damaged));
        }
        return next;
    }

    /// Without blockette 1000, a record reaches to the next one.
    std::size_t measureRecord(std::uint64_t offset) {
        const Bytes ahead = scanner_.at(offset, 65536 + fixedHeaderSize2);
        std::size_t length = 128;
        while (length < std::min<std::size_t>(ahead.size(), 65536) && !parseRecord(ahead.subspan(length)) &&
               !isControlRecord(ahead.subspan(length))) {
            length *= 2;
        }
        return length;
    }

    std::size_t streamOf(const Record& record) {
        if (current_ < streams_.size() && streams_[current_].source == record.source) {
            return current_;
        }
        const auto [entry, isNew] = bySource_.try_emplace(std::string(record.source), streams_.size());
        if (isNew) {
            if (streams_.size() >= mostChannels) {
                throw DataError(Message("{}. Split the file", tooManyChannels()));
            }
            const auto known = std::make_shared<const VolumeChannel>(volume_.find(record.codes()));
            streams_.push_back({entry->first, {{.id = record.codes().id(), .orientation = known->orientation}}, known});
        }
        return current_ = entry->second;
    }

    bool holdsSamples(const Record& record, const Stream& stream) {
        if (record.count == 0 || record.rate == 0 || record.payload == Payload::Text ||
            record.payload == Payload::Opaque) {
            logs_.insert(stream.stored.channel.id);
            return false;
        }
        const auto facts = factsOf(record.payload);
        if (!facts) {
            warnings_.insert(Message("records in encoding {}, which has no decoder, are left out",
                                     static_cast<int>(record.payload)));
            return false;
        }
        const double room = static_cast<double>(record.length) - static_cast<double>(record.dataOffset);
        const bool isSound = record.dataOffset >= fixedHeaderSize3 &&
                             static_cast<double>(record.count) * facts->bytesPerSample <= room && record.rate >= 1e-6 &&
                             record.rate <= 1e9;
        if (!isSound) {
            warnings_.insert(Message(damaged));
        }
        return isSound;
    }

    /// A record continues a run if it starts within half a sample of the run's end. Measuring from the run's start
    /// keeps a drifting clock from adding up unseen.
    bool continues(const Segment& segment, const Record& record, std::uint64_t offset) const {
        constexpr std::uint64_t most = std::numeric_limits<std::uint32_t>::max();
        const double expected = record.start.secondsSince(segment.start) * segment.rate;
        return std::abs(expected - static_cast<double>(segment.count)) <= 0.5 &&
               isSameRate(record.rate, segment.rate) && factsOf(record.payload)->type == segment.type &&
               segment.count <= most && offset - runs_[segment.key].offset <= most;
    }

    void add(const Record& record, std::uint64_t offset, Stream& stream) {
        std::vector<Segment>& segments = stream.stored.segments;
        if (segments.empty() || !continues(segments.back(), record, offset)) {
            segments.push_back({.key = runs_.size(),
                                .start = record.start,
                                .rate = record.rate,
                                .type = factsOf(record.payload)->type});
            runs_.push_back({.offset = offset, .channel = stream.known});
        }
        Run& run = runs_[segments.back().key];
        run.entries.push_back({static_cast<std::uint32_t>(offset - run.offset), static_cast<std::uint32_t>(run.count)});
        run.longestRecord = std::max(run.longestRecord, record.length);
        run.count += record.count;
        segments.back().count = run.count;
    }

    FileIndex finish() {
        for (const Stream& stream : streams_) {
            for (const Segment& segment : stream.stored.segments) {
                runs_[segment.key].annotated = stream.annotated;
            }
        }
        const std::string format = volume_.headerSize > 0 ? "SEED" : fmt::format("miniSEED {}", version_);
        const auto file = std::make_shared<MiniseedFile>(request_.input, std::move(runs_), format);
        FileIndex index{.named = true, .warnings = {warnings_.begin(), warnings_.end()}};
        for (Stream& stream : streams_) {
            std::ranges::for_each(stream.stored.segments, [&](Segment& segment) { segment.file = file; });
            if (!stream.stored.segments.empty()) {
                logs_.erase(stream.stored.channel.id);
                index.channels.push_back(std::move(stream.stored));
            }
        }
        if (!logs_.empty()) {
            index.warnings.push_back(Message("logs and other channels without samples are left out: {}",
                                             listSome({logs_.begin(), logs_.end()})));
        }
        return index;
    }

    static constexpr auto damaged = Phrase("damaged records are left out");
    static constexpr auto cutShort = Phrase("the file is cut short, and its last record is left out");

    const IndexRequest& request_;
    FileScanner scanner_;
    Volume volume_;
    std::vector<Stream> streams_;
    std::unordered_map<std::string, std::size_t> bySource_;
    std::size_t current_ = 0;
    std::vector<Run> runs_;
    std::set<std::string> logs_;
    std::set<Message> warnings_;
    int version_ = 2;
};

}  // namespace
}  // namespace miniseed

bool isMiniseed(const InputFile& /*file*/, Bytes head) {
    if (miniseed::isControlRecord(head) && head[6] == 'V') {
        return true;
    }
    // The first record may be filler, or damaged.
    for (std::size_t offset = 0; offset < head.size(); offset = std::max<std::size_t>(2 * offset, 128)) {
        if (miniseed::parseRecord(head.subspan(offset))) {
            return true;
        }
    }
    return false;
}

FileIndex indexMiniseed(const IndexRequest& request) {
    return miniseed::RecordIndexer(request).run();
}

}  // namespace undertone
