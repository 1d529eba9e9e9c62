#pragma once

#include <atomic>
#include <memory>
#include <string>
#include <vector>

#include "engine/core/message.h"
#include "engine/formats/waveforms/format_writer.h"

namespace undertone {

/// A file of whole traces one after another: a file header, then for each record a trace for each channel.
class TraceWriter : public FormatWriter {
public:
    void write(std::size_t first, const Matrix<double>& window) override;
    Notes finish() override;

protected:
    struct Shape {
        std::vector<std::size_t> channels;  ///< In the order of their traces.
        std::vector<SampleRange> records;
        std::size_t traceHeaderSize = 0;
        ByteOrder order = ByteOrder::little;
        std::vector<SampleType> types;  ///< To store samples as: the first that holds them all, or else the last.
        bool watchesGaps = false;
    };

    TraceWriter(OutputPlan plan, Shape shape) : plan_(std::move(plan)), shape_(std::move(shape)) {}

    const OutputPlan& plan() const { return plan_; }
    const Shape& shape() const { return shape_; }
    /// Whether a gap has been written, if the shape watches for them.
    bool hasGaps() const { return hasGaps_; }
    virtual std::vector<Byte> fileHeader(SampleType type) const = 0;
    /// Any thread may call it.
    virtual void fillTraceHeader(std::size_t /*record*/, std::size_t /*trace*/, std::span<Byte> /*header*/) const {}
    virtual Notes losses() const = 0;

private:
    /// One attempt at the file. Samples that its type cannot hold call for another.
    struct Draft {
        std::unique_ptr<AtomicFile> file;
        SampleType type = SampleType::Float32;
        std::vector<std::uint64_t> recordOffsets;
    };

    Draft startDraft(SampleType type) const;
    std::uint64_t offsetOf(const Draft& draft, std::size_t record, std::size_t trace, std::size_t sample) const;
    void makeRoomFor(const Matrix<double>& window);
    /// Returns whether the copy is exact.
    bool copyInto(const Draft& wider) const;
    void put(const Draft& draft, std::size_t first, const Matrix<double>& window) const;
    void putTraces(const Draft& draft, std::size_t record, SampleRange traces, std::size_t first,
                   const Matrix<double>& window) const;
    void fillGapUpTo(std::size_t sample);
    /// Cuts the records' share of `range` into pieces that fit in memory.
    std::vector<SampleRange> piecesOf(SampleRange range) const;

    OutputPlan plan_;
    Shape shape_;
    Draft draft_;
    std::size_t written_ = 0;
    bool rounded_ = false;
    mutable std::atomic<bool> hasGaps_ = false;
};

}  // namespace undertone
