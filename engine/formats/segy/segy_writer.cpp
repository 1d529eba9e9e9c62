#include <array>
#include <atomic>
#include <map>
#include <numeric>

#include <fmt/core.h>

#include "engine/core/message.h"
#include "engine/core/version.h"
#include "engine/formats/segy/header_edits.h"
#include "engine/formats/segy/segy.h"
#include "engine/formats/waveforms/trace_writer.h"

namespace undertone {
namespace segy {
namespace {

constexpr std::size_t longestShortTrace = 65535;

const SegyFile* segyFileOf(const Segment& segment) {
    return dynamic_cast<const SegyFile*>(&segment.file->original());
}

const SegyFile* firstSourceOf(const OutputPlan& plan) {
    const auto& header = plan.layout->channels().front().header;
    return header ? segyFileOf(header->at(plan.start)) : nullptr;
}

/// The source's records, where it had several and they can be written as such. Otherwise one record of everything.
std::vector<SampleRange> recordsOf(const OutputPlan& plan) {
    std::vector<SampleRange> whole{{0, plan.sampleCount}};
    const std::vector<Channel>& channels = plan.layout->channels();
    const auto hasRecords = [](const Channel& channel) {
        const Segment* first = channel.header ? &channel.header->segments.front() : nullptr;
        return first != nullptr && (segyFileOf(*first) != nullptr || first->file->original().format() == "SEG-2");
    };
    if (!std::ranges::all_of(channels, hasRecords)) {
        return whole;
    }
    const auto sampleAt = [&](Time time) {
        return static_cast<std::size_t>(std::clamp(std::round(time.secondsSince(plan.start) * plan.layout->rate()), 0.0,
                                                   static_cast<double>(plan.sampleCount)));
    };
    std::map<std::size_t, std::size_t> ends;
    for (const Channel& channel : channels) {
        for (const Segment& segment : channel.header->segments) {
            std::size_t& end = ends[sampleAt(segment.start)];
            end = std::max(end, sampleAt(segment.end()));
        }
    }
    std::vector<SampleRange> records;
    for (const auto& [begin, end] : ends) {
        if (!records.empty() && begin < records.back().end) {
            records.back().end = std::max(records.back().end, end);
        } else if (begin < end) {
            records.push_back({begin, end});
        }
    }
    if (records.size() < 2) {
        return whole;
    }
    const auto [shortest, longest] = std::ranges::minmax(records, {}, &SampleRange::size);
    return shortest.size() == longest.size() || longest.size() <= longestShortTrace ? records : whole;
}

/// Extension headers can state times, and their words' sizes are not known, so they pass only unchanged.
std::size_t extraHeadersKept(const OutputPlan& plan) {
    const SegyFile* source = firstSourceOf(plan);
    if (source == nullptr || source->header().order != ByteOrder::big) {
        return 0;
    }
    const std::vector<Segment>& segments = plan.layout->channels().front().header->segments;
    const bool isWhole =
        segments.front().file.get() == source && segments.front().start == plan.start &&
        std::abs(segments.back().end().secondsSince(plan.timeOf(plan.sampleCount))) * plan.layout->rate() < 0.5;
    return isWhole ? source->header().extraHeaders : 0;
}

class SegyWriter final : public TraceWriter {
public:
    SegyWriter(const OutputPlan& plan, bool isSu)
        : TraceWriter(plan, shapeFor(plan, isSu)),
          isSu_(isSu),
          source_(firstSourceOf(plan)),
          interval_(1e6 / plan.layout->rate()),
          longest_(std::ranges::max(shape().records, {}, &SampleRange::size).size()),
          hasComponents_(plan.layout->receivers().size() < plan.layout->channels().size() ||
                         plan.layout->channels().front().component != Component::Vertical) {
        if (isSu && (longest_ > longestShortTrace || !isShortInterval(longestShortTrace))) {
            plan.refuse(
                Message("Seismic Unix holds up to 65535 samples a trace at whole microseconds up to 65535, and "
                        "these are {} at {:g}. Write .sgy",
                        longest_, interval_));
        }
        if (longest_ > std::numeric_limits<std::int32_t>::max()) {
            plan.refuse(Message("SEG-Y holds up to 2147483647 samples a trace. A .mseed file holds more")
                            .with(Remedy::TakeShorterTime));
        }
    }

protected:
    std::vector<Byte> fileHeader(SampleType type) const override {
        if (isSu_) {
            return {};
        }
        // Revision 1's words are signed.
        constexpr std::size_t largestWord = 32767;
        const bool needsRevision2 = type == SampleType::Float64 || longest_ > largestWord ||
                                    !isShortInterval(largestWord) || shape().channels.size() > largestWord ||
                                    shape().traceHeaderSize > traceHeaderSize;
        std::vector<Byte> bytes =
            source_ != nullptr && !source_->header().isSu() ? keptFileHeader() : newFileHeader(needsRevision2);
        const HeaderEditor header{bytes};
        binary::interval.set(header, shortInterval());
        binary::samples.set(header, shortCount(shape().records.front().size()));
        binary::format.set(header, formatCodeOf(encodingOf(type)));
        binary::traces.set(header,
                           shape().channels.size() <= largestWord ? static_cast<double>(shape().channels.size()) : 0);
        binary::majorRevision.set(header, needsRevision2 ? 2 : 1);
        binary::fixedLength.set(header,
                                std::ranges::min(shape().records, {}, &SampleRange::size).size() == longest_ ? 1 : 0);
        if (needsRevision2) {
            binary::extendedTraces.set(header, static_cast<double>(shape().channels.size()));
            binary::extendedSamples.set(header, static_cast<double>(shape().records.front().size()));
            header.set<double>(binary::extendedIntervalOffset, interval_);
            binary::byteOrderMark.set(header, 0x01020304);
            binary::traceCount.set(header, static_cast<double>(shape().channels.size() * shape().records.size()));
            binary::firstTraceOffset.set(header, static_cast<double>(bytes.size()));
        }
        if (const std::size_t extra = shape().traceHeaderSize / traceHeaderSize - 1; extra > 0) {
            binary::minorRevision.set(header, 1);
            Word{binary::extraTraceHeaders.byte, 2, true}.set(header, static_cast<double>(extra));
        }
        return bytes;
    }

    void fillTraceHeader(std::size_t record, std::size_t index, std::span<Byte> bytes) const override {
        std::ranges::fill(bytes, 0);
        const HeaderEditor header{bytes, shape().order};
        const HeaderView view{bytes, shape().order};
        const Channel& channel = plan().layout->channels()[index];
        const SampleRange samples = shape().records[record];
        const std::optional<Time> keptStart = keepTraceHeader(channel, samples, header);
        if (!keptStart) {
            numberTrace(record, index, header);
        }
        if (const Time start = keptStart.value_or(plan().timeOf(samples.begin, index));
            start != startOf(view, revision())) {
            const double error = setStart(header, start, revision());
            startsMoved_ = startsMoved_ || error > 1e-9;
        }
        trace::samples.set(header, shortCount(samples.size()));
        trace::interval.set(header, shortInterval());
        if (const std::int64_t code = trace::code.in(view); hasComponents_ && code >= 0 && code <= 1) {
            trace::code.set(header, std::array{14, 13, 12, 1}[static_cast<std::size_t>(channel.component)]);
        }
        if (channel.position && (!keptStart || !channel.header->hasPosition)) {
            setPosition(header, *channel.position, plan().layout->origin(),
                        source_ != nullptr && !isSu_ ? source_->header().metresPerUnit : 1);
        }
    }

    Notes losses() const override {
        Notes notes;
        if (plan().hasNames()) {
            notes.push_back(Message("the format keeps no channel names, so the receivers are numbered in order"));
        }
        if (startsMoved_) {
            notes.push_back(
                Message("start times are rounded to {} ms, as the trace header's delay requires", isSu_ ? 1 : 0.1));
        }
        if (source_ != nullptr && source_->header().headersSize() > shape().traceHeaderSize) {
            notes.push_back(Message("the source's extension trace headers are left out"));
        }
        if (source_ != nullptr && isSu_ && !source_->header().isSu()) {
            notes.push_back(Message("the source's file headers, and its trace headers from byte 181 on, are left out"));
        }
        if (hasGaps()) {
            notes.push_back(
                Message("the format has no gaps, so they are written as NaN, which other programs may not expect"));
        }
        return notes;
    }

private:
    static Shape shapeFor(const OutputPlan& plan, bool isSu) {
        Shape shape{.channels = std::vector<std::size_t>(plan.layout->channels().size()),
                    .records = recordsOf(plan),
                    .traceHeaderSize = traceHeaderSize * (1 + (isSu ? 0 : extraHeadersKept(plan))),
                    .order = isSu ? ByteOrder::little : ByteOrder::big,
                    .types = {SampleType::Float32},
                    .watchesGaps = true};
        std::iota(shape.channels.begin(), shape.channels.end(), 0);
        // Few programs read doubles, so they are the last resort.
        if (!isSu && plan.type == SampleType::Int32) {
            shape.types.insert(shape.types.begin(), SampleType::Int32);
        }
        if (!isSu && plan.type != SampleType::Float32) {
            shape.types.push_back(SampleType::Float64);
        }
        return shape;
    }

    int revision() const { return isSu_ ? 0 : 1; }
    bool isShortInterval(std::size_t largest) const {
        return std::abs(interval_ - std::round(interval_)) < 1e-12 * interval_ &&
               interval_ <= static_cast<double>(largest);
    }
    /// Zero, where a word cannot hold the value, sends a reader to revision 2's longer word.
    double shortInterval() const { return interval_ <= longestShortTrace ? interval_ : 0; }
    static double shortCount(std::size_t count) { return count <= longestShortTrace ? static_cast<double>(count) : 0; }

    std::vector<Byte> newFileHeader(bool isRevision2) const {
        std::vector<std::string> cards{fmt::format("WRITTEN BY UNDERTONE {}", version()),
                                       fmt::format("{} TRACES A RECORD AT {} HZ, FROM {}", shape().channels.size(),
                                                   plan().layout->rate(), formatTime(plan().start)),
                                       "TRACE CODES: 14 EAST, 13 NORTH, 12 VERTICAL. NAN MARKS A GAP",
                                       source_ == nullptr ? std::string(receiverCard) : ""};
        cards.resize(38);
        cards.emplace_back(isRevision2 ? "SEG-Y_REV2.0" : "SEG Y REV1");
        cards.emplace_back("END TEXTUAL HEADER");
        std::vector<Byte> bytes = encodeCards(cards);
        bytes.resize(fileHeaderSize);
        binary::lengthUnit.set({bytes}, 1);
        return bytes;
    }

    std::vector<Byte> keptFileHeader() const {
        const FileHeader& kept = source_->header();
        std::vector<Byte> bytes = source_->input().readSome(0, fileHeaderSize + kept.extendedText * textHeaderSize);
        for (const NamedWord& named : binaryWords()) {
            named.word.set({bytes}, static_cast<double>(named.word.in({kept.bytes, kept.order})));
        }
        // The words that revisions 1 and 2 assign are set anew. The rest may be a contractor's own.
        std::fill_n(&bytes[binary::extendedTraces.byte - 1], 40, 0);
        std::fill_n(&bytes[binary::majorRevision.byte - 1], 32, 0);
        binary::extendedTextHeaders.set({bytes}, static_cast<double>(kept.extendedText));
        return bytes;
    }

    /// Returns the start that the header should state, which is its own for a record that was only laid after another.
    std::optional<Time> keepTraceHeader(const Channel& channel, SampleRange samples, const HeaderEditor& header) const {
        if (!channel.header) {
            return {};
        }
        const Time start = plan().timeOf(samples.begin);
        const Segment* segment = &channel.header->at(start);
        if (segment != &channel.header->segments.back() && segment->end().secondsSince(start) * segment->rate < 0.5 &&
            std::next(segment)->start < plan().timeOf(samples.end)) {
            ++segment;
        }
        const SegyFile* file = segyFileOf(*segment);
        if (file == nullptr) {
            return {};
        }
        const FileHeader& kept = file->header();
        const std::vector<Byte> bytes = file->traceHeaders(segment->file->originalKey(segment->key));
        copyHeader({bytes, kept.order}, kept.isSu(), header, isSu_);
        if (bytes.size() == header.bytes.size()) {
            std::ranges::copy(Bytes(bytes).subspan(traceHeaderSize), header.bytes.begin() + traceHeaderSize);
        }
        const double into =
            std::round(start.secondsSince(segment->start) * segment->rate) + static_cast<double>(segment->first);
        return startOf({bytes, kept.order}, kept.revision).plusSeconds(into / segment->rate);
    }

    void numberTrace(std::size_t record, std::size_t index, const HeaderEditor& header) const {
        const auto inFile = static_cast<double>(record * shape().channels.size() + index + 1);
        trace::inLine.set(header, inFile);
        trace::inFile.set(header, inFile);
        trace::record.set(header, static_cast<double>(record + 1));
        trace::inRecord.set(header, static_cast<double>(index + 1));
        trace::ensemble.set(header, static_cast<double>(plan().layout->receiverOf(index) + 1));
        trace::code.set(header, 1);
    }

    bool isSu_;
    const SegyFile* source_;
    double interval_;  ///< In microseconds.
    std::size_t longest_;
    bool hasComponents_;
    mutable std::atomic<bool> startsMoved_ = false;
};

}  // namespace
}  // namespace segy

std::unique_ptr<FormatWriter> makeSegyWriter(const OutputPlan& plan) {
    return std::make_unique<segy::SegyWriter>(plan, false);
}

std::unique_ptr<FormatWriter> makeSuWriter(const OutputPlan& plan) {
    return std::make_unique<segy::SegyWriter>(plan, true);
}

}  // namespace undertone
