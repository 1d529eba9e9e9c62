#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "engine/denoise/array/array_grid.h"
#include "engine/dsp/arrays/sections.h"
#include "engine/dsp/spectra/faded_ranges.h"

namespace undertone {

struct Patch {
    SampleRange receivers;
    SampleRange samples;

    bool operator==(const Patch&) const = default;
};

/// Cuts an array's record into overlapping patches of one size and cross-fades them back together, so that a
/// method's time and memory grow only in proportion to the record.
class Patchwork {
public:
    /// `grid` must outlive it.
    Patchwork(const ArrayGrid& grid, std::vector<FadedRange> receivers, std::vector<FadedRange> samples)
        : grid_(grid), receivers_(std::move(receivers)), samples_(std::move(samples)) {}

    std::size_t size() const { return receivers_.size() * samples_.size(); }
    Patch patch(std::size_t index) const;
    /// The patch with the most energy in its middle, among those that have `receiver` if one is given.
    Patch loudest(const Traces& traces, std::optional<std::size_t> receiver = {}) const;

    /// Missing channels are rows of zeros.
    Sections cut(const Traces& traces, const Patch& patch) const;
    /// Calls `process` on every patch that has a live channel, in parallel, to change its sections in place.
    Traces apply(const Traces& traces, const std::function<void(const Patch&, Sections&, const Progress&)>& process,
                 const Progress& progress) const;

private:
    const FadedRange& receiverPart(std::size_t index) const { return receivers_[index / samples_.size()]; }
    const FadedRange& samplePart(std::size_t index) const { return samples_[index % samples_.size()]; }
    bool hasLiveChannel(SampleRange receivers) const;
    void blend(std::size_t index, const Sections& sections, Traces& total) const;

    const ArrayGrid& grid_;
    std::vector<FadedRange> receivers_;
    std::vector<FadedRange> samples_;
};

}  // namespace undertone
