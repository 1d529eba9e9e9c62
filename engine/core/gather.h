#pragma once

#include <cstddef>
#include <memory>
#include <span>

#include "engine/core/layout.h"
#include "engine/core/matrix.h"
#include "engine/core/time.h"

namespace undertone {

/// The samples [begin, end).
struct SampleRange {
    std::size_t begin = 0;
    std::size_t end = 0;

    std::size_t size() const { return end - begin; }
    bool operator==(const SampleRange&) const = default;
};

/// A window of equally sampled channels. It is immutable, and copies share their samples.
///
/// Samples are doubles, which hold 32-bit counts exactly. NaN marks a gap: the mask cannot part from the data.
class Gather {
public:
    /// An empty gather.
    Gather();
    /// `samples` has one row for each channel of the layout.
    Gather(LayoutPtr layout, Time start, Matrix<double> samples, SampleType type = SampleType::Float32);

    const Layout& layout() const { return *layout_; }
    const LayoutPtr& sharedLayout() const { return layout_; }
    const Matrix<double>& samples() const { return *samples_; }
    std::span<const double> operator[](std::size_t channel) const { return (*samples_)[channel]; }
    std::size_t channelCount() const { return samples_->rows(); }
    std::size_t sampleCount() const { return samples_->columns(); }
    bool empty() const { return samples_->empty(); }
    SampleType sampleType() const { return type_; }

    double rate() const { return layout_->rate(); }
    double seconds() const { return static_cast<double>(sampleCount()) / rate(); }
    Time start() const { return start_; }
    Time timeOf(std::size_t sample) const { return start_.plusSeconds(static_cast<double>(sample) / rate()); }
    TimeRange range() const { return {start_, timeOf(sampleCount())}; }
    /// The samples nearest to `range`, as far as the gather has them.
    SampleRange samplesIn(const TimeRange& range) const;

    /// The same channels and start with other samples.
    Gather withSamples(Matrix<double> samples, SampleType type = SampleType::Float32) const;
    /// The same samples, shared, under another description of the channels.
    Gather withLayout(LayoutPtr layout) const;
    Gather slice(SampleRange range) const;
    /// Whether this is a copy of `other`, as opposed to a gather with equal values.
    bool isSameAs(const Gather& other) const { return samples_ == other.samples_ && layout_ == other.layout_; }

private:
    LayoutPtr layout_;
    Time start_;
    std::shared_ptr<const Matrix<double>> samples_;
    SampleType type_ = SampleType::Float32;
};

/// `a - b` with the channels of `a`: what a recipe removed, given its input and output.
Gather difference(const Gather& a, const Gather& b);

}  // namespace undertone
