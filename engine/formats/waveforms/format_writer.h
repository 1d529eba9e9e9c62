#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "engine/core/gather.h"
#include "engine/core/message.h"
#include "engine/io/atomic_file.h"

namespace undertone {

/// What is to be written.
struct OutputPlan {
    std::filesystem::path path;
    bool overwrite = false;
    LayoutPtr layout;
    Time start;
    std::size_t sampleCount = 0;
    SampleType type = SampleType::Float32;

    Time timeOf(std::size_t sample) const { return start.plusSeconds(static_cast<double>(sample) / layout->rate()); }
    /// For one channel, which may have been sampled a little off the common grid.
    Time timeOf(std::size_t sample, std::size_t channel) const;
    /// Whether a channel has a name of its own, as opposed to one made up from its place.
    bool hasNames() const;
    /// Whether the source's headers gave positions, as opposed to a file of geometry that still has them.
    bool hasHeaderPositions() const;
    /// Whether the samples come from traces with headers that no writer keeps.
    bool hasAnnotations() const;
    [[noreturn]] void refuse(const Message& cause) const;
};

/// The part of a RecordWriter that depends on the format.
class FormatWriter {
public:
    FormatWriter() = default;
    virtual ~FormatWriter() = default;
    FormatWriter(const FormatWriter&) = delete;
    FormatWriter& operator=(const FormatWriter&) = delete;

    /// Windows come in order. Samples that none of them holds are a gap.
    virtual void write(std::size_t first, const Matrix<double>& window) = 0;
    /// Puts the file in place, and returns what the format could not keep.
    virtual Notes finish() = 0;
};

}  // namespace undertone
