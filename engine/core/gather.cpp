#include "engine/core/gather.h"

#include "engine/core/error.h"
#include "engine/core/parallel.h"
#include "engine/core/record_time.h"

namespace undertone {
namespace {

void requireRowPerChannel(const Layout& layout, const Matrix<double>& samples) {
    if (layout.channels().size() != samples.rows()) {
        throw UsageError(Message("A gather of {} channels cannot take {} rows of samples.", layout.channels().size(),
                                 samples.rows()));
    }
}

}  // namespace

Gather::Gather() : Gather(std::make_shared<const Layout>(std::vector<Channel>{}, 1), {}, {}) {}

Gather::Gather(LayoutPtr layout, Time start, Matrix<double> samples, SampleType type)
    : layout_(std::move(layout)),
      start_(start),
      samples_(std::make_shared<const Matrix<double>>(std::move(samples))),
      type_(type) {
    requireRowPerChannel(*layout_, *samples_);
}

SampleRange Gather::samplesIn(const TimeRange& range) const {
    return nearestSamples(*this, range);
}

Gather Gather::withSamples(Matrix<double> samples, SampleType type) const {
    return {layout_, start_, std::move(samples), type};
}

Gather Gather::withLayout(LayoutPtr layout) const {
    requireRowPerChannel(*layout, *samples_);
    Gather result = *this;
    result.layout_ = std::move(layout);
    return result;
}

Gather Gather::slice(SampleRange range) const {
    range.end = std::min(range.end, sampleCount());
    range.begin = std::min(range.begin, range.end);
    if (range.size() == sampleCount()) {
        return *this;
    }
    auto part = Matrix<double>::forOverwrite(channelCount(), range.size());
    for (std::size_t channel = 0; channel < channelCount(); ++channel) {
        std::ranges::copy((*this)[channel].subspan(range.begin, range.size()), part[channel].begin());
    }
    return {layout_, timeOf(range.begin), std::move(part), type_};
}

Gather difference(const Gather& a, const Gather& b) {
    if (a.channelCount() != b.channelCount() || a.sampleCount() != b.sampleCount()) {
        throw DataError(Message("Cannot subtract {} channels of {} samples from {} channels of {}.", b.channelCount(),
                                b.sampleCount(), a.channelCount(), a.sampleCount()));
    }
    auto result = Matrix<double>::forOverwrite(a.channelCount(), a.sampleCount());
    parallelFor(result.rows(), [&](std::size_t channel) {
        std::ranges::transform(a[channel], b[channel], result[channel].begin(), std::minus());
    });
    return a.withSamples(std::move(result), processedType(a.sampleType()));
}

}  // namespace undertone
