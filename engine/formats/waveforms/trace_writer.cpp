#include "engine/formats/waveforms/trace_writer.h"

#include "engine/formats/waveforms/sample_codec.h"
#include "engine/formats/waveforms/trace_file.h"

namespace undertone {
namespace {

bool holdsWindow(SampleType type, const Matrix<double>& window) {
    constexpr std::size_t perTask = std::size_t{1} << 18U;
    std::atomic<bool> holds = true;
    parallelForExact((window.size() + perTask - 1) / perTask, [&](std::size_t task) {
        const auto rest = window.flat().subspan(task * perTask);
        if (holds && !holdsExactly(type, rest.first(std::min(perTask, rest.size())))) {
            holds = false;
        }
    });
    return holds;
}

}  // namespace

TraceWriter::Draft TraceWriter::startDraft(SampleType type) const {
    const std::vector<Byte> header = fileHeader(type);
    Draft draft{std::make_unique<AtomicFile>(plan_.path, plan_.overwrite), type, {header.size()}};
    for (const SampleRange& record : shape_.records) {
        const std::uint64_t traceSize = shape_.traceHeaderSize + record.size() * sizeOf(encodingOf(type));
        if (static_cast<double>(traceSize) * static_cast<double>(shape_.channels.size()) > 1e17) {
            plan_.refuse(Message("no disk has room for a record this long").with(Remedy::TakeShorterTime));
        }
        draft.recordOffsets.push_back(draft.recordOffsets.back() + shape_.channels.size() * traceSize);
    }
    draft.file->reserve(draft.recordOffsets.back());
    draft.file->writeAt(0, header);
    return draft;
}

std::uint64_t TraceWriter::offsetOf(const Draft& draft, std::size_t record, std::size_t trace,
                                    std::size_t sample) const {
    const SampleRange& samples = shape_.records[record];
    return draft.recordOffsets[record] + (trace + 1) * shape_.traceHeaderSize +
           (trace * samples.size() + sample - samples.begin) * sizeOf(encodingOf(draft.type));
}

std::vector<SampleRange> TraceWriter::piecesOf(SampleRange range) const {
    const std::size_t longest = std::max<std::size_t>(2'000'000 / shape_.channels.size(), 16);
    std::vector<SampleRange> pieces;
    auto record = std::ranges::upper_bound(shape_.records, range.begin, {}, &SampleRange::end);
    for (; record != shape_.records.end() && record->begin < range.end; ++record) {
        const std::size_t end = std::min(record->end, range.end);
        for (std::size_t begin = std::max(record->begin, range.begin); begin < end; begin += longest) {
            pieces.push_back({begin, std::min(begin + longest, end)});
        }
    }
    return pieces;
}

void TraceWriter::makeRoomFor(const Matrix<double>& window) {
    // Computed samples are doubles that are meant to be stored as floats.
    const auto holds = [&](SampleType type) {
        return (type == plan_.type && type != SampleType::Int32) || holdsWindow(type, window);
    };
    auto type = std::ranges::find(shape_.types, draft_.type);
    for (; !rounded_ && !holds(*type); ++type) {
        if (std::next(type) == shape_.types.end()) {
            rounded_ = true;
            break;
        }
    }
    if (*type == draft_.type) {
        return;
    }
    Draft wider = startDraft(*type);
    // What was written as counts may be too large for floats, in which case the next type takes over.
    while (!copyInto(wider) && std::next(type) != shape_.types.end()) {
        wider = startDraft(*++type);
    }
    draft_ = std::move(wider);
}

bool TraceWriter::copyInto(const Draft& wider) const {
    bool exact = true;
    for (const SampleRange& piece : piecesOf({0, written_})) {
        const auto record =
            std::ranges::upper_bound(shape_.records, piece.begin, {}, &SampleRange::end) - shape_.records.begin();
        Matrix<double> window(shape_.channels.size(), piece.size());
        std::vector<Byte> bytes(piece.size() * sizeOf(encodingOf(draft_.type)));
        for (std::size_t trace = 0; trace < shape_.channels.size(); ++trace) {
            draft_.file->readAt(offsetOf(draft_, static_cast<std::size_t>(record), trace, piece.begin), bytes);
            decodeSamples(encodingOf(draft_.type), shape_.order, bytes.data(), window[shape_.channels[trace]]);
        }
        exact = exact && holdsWindow(wider.type, window);
        put(wider, piece.begin, window);
    }
    return exact;
}

void TraceWriter::putTraces(const Draft& draft, std::size_t record, SampleRange traces, std::size_t first,
                            const Matrix<double>& window) const {
    const SampleRange& whole = shape_.records[record];
    const SampleRange part{std::max(whole.begin, first), std::min(whole.end, first + window.columns())};
    const std::size_t headerSize = part.begin == whole.begin ? shape_.traceHeaderSize : 0;
    const std::size_t size = headerSize + part.size() * sizeOf(encodingOf(draft.type));
    // Whole traces adjoin in the file, and go out in one write.
    const std::size_t together = part == whole ? traces.size() : 1;
    const auto buffer = std::make_unique_for_overwrite<Byte[]>(together * size);
    for (std::size_t lead = traces.begin; lead < traces.end; lead += together) {
        for (std::size_t index = 0; index < together; ++index) {
            Byte* bytes = buffer.get() + index * size;
            if (headerSize > 0) {
                fillTraceHeader(record, lead + index, {bytes, headerSize});
            }
            const auto samples = window[shape_.channels[lead + index]].subspan(part.begin - first, part.size());
            encodeSamples(draft.type, shape_.order, samples, bytes + headerSize);
            if (shape_.watchesGaps && !hasGaps_ && hasGap(samples)) {
                hasGaps_ = true;
            }
        }
        draft.file->writeAt(offsetOf(draft, record, lead, part.begin) - headerSize, {buffer.get(), together * size});
    }
}

void TraceWriter::put(const Draft& draft, std::size_t first, const Matrix<double>& window) const {
    constexpr std::size_t samplesPerTask = 25'000;
    std::vector<std::pair<std::size_t, SampleRange>> tasks;
    auto record = std::ranges::upper_bound(shape_.records, first, {}, &SampleRange::end);
    for (; record != shape_.records.end() && record->begin < first + window.columns(); ++record) {
        const std::size_t step =
            samplesPerTask / (std::min(record->size(), window.columns()) + shape_.traceHeaderSize / 4) + 1;
        for (std::size_t trace = 0; trace < window.rows(); trace += step) {
            tasks.emplace_back(record - shape_.records.begin(),
                               SampleRange{trace, std::min(trace + step, window.rows())});
        }
    }
    parallelForExact(tasks.size(),
                     [&](std::size_t task) { putTraces(draft, tasks[task].first, tasks[task].second, first, window); });
}

void TraceWriter::fillGapUpTo(std::size_t sample) {
    if (!draft_.file) {
        draft_ = startDraft(shape_.types.front());
    }
    for (const SampleRange& piece : piecesOf({written_, sample})) {
        const Matrix<double> gap(shape_.channels.size(), piece.size(), gapSample);
        makeRoomFor(gap);
        put(draft_, piece.begin, gap);
        written_ = piece.end;
    }
}

void TraceWriter::write(std::size_t first, const Matrix<double>& window) {
    fillGapUpTo(first);
    makeRoomFor(window);
    put(draft_, first, window);
    written_ = first + window.columns();
}

Notes TraceWriter::finish() {
    fillGapUpTo(plan_.sampleCount);
    Notes notes = losses();
    if (rounded_) {
        notes.push_back(Message("samples lose precision, since the format holds only 32-bit floats"));
    }
    draft_.file->commit();
    return notes;
}

}  // namespace undertone
