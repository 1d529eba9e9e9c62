#include "widgets/plot/diagnostic_ranges.h"

#include <cmath>
#include <limits>

#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

/// Collects the values that an axis can show.
class Bounds {
public:
    explicit Bounds(bool logarithmic) : logarithmic_(logarithmic) {}

    void add(double value) {
        if (std::isfinite(value) && (value > 0 || !logarithmic_)) {
            low_ = std::min(low_, value);
            high_ = std::max(high_, value);
        }
    }

    void add(Image::Extent extent, std::size_t cells) {
        const double half = cells > 1 ? (extent.last - extent.first) / static_cast<double>(cells - 1) / 2 : 0;
        for (const double value : {extent.first - half, extent.first + half, extent.last + half}) {
            add(value);
        }
    }

    /// Never empty. The margins are shares of the size.
    Span span(double below, double above) const {
        if (low_ > high_) {
            return logarithmic_ ? Span{1, 10} : Span{0, 1};
        }
        if (logarithmic_) {
            // Rounding errors near zero would take all the room.
            const double low = std::max(low_, 1e-10 * high_);
            const double ratio = high_ / low;
            return ratio > 1.01 ? Span{low / std::pow(ratio, below), high_ * std::pow(ratio, above)}
                                : Span{low / 2, high_ * 2};
        }
        const double size = high_ - low_;
        const double half = high_ != 0 ? std::abs(high_) / 2 : 1;
        return size > 1e-9 * std::abs(high_) ? Span{low_ - below * size, high_ + above * size}
                                             : Span{low_ - half, high_ + half};
    }

private:
    bool logarithmic_;
    double low_ = std::numeric_limits<double>::infinity();
    double high_ = -std::numeric_limits<double>::infinity();
};

}  // namespace

PlotView limitsOf(const Diagnostic& diagnostic) {
    Bounds x(diagnostic.x.logarithmic);
    Bounds y(diagnostic.y.logarithmic);
    for (const Image& image : diagnostic.images) {
        x.add(image.x, image.values.columns());
        y.add(image.y, image.values.rows());
    }
    if (!diagnostic.images.empty()) {
        return {x.span(0, 0), y.span(0, 0)};
    }
    for (const Curve& curve : diagnostic.curves) {
        std::ranges::for_each(curve.x, [&](double value) { x.add(value); });
        std::ranges::for_each(curve.y, [&](double value) { y.add(value); });
    }
    for (const Marker& marker : diagnostic.markers) {
        (marker.vertical ? x : y).add(marker.value);
    }
    const bool continuous = diagnostic.x.role == Axis::Role::Time || diagnostic.x.role == Axis::Role::Frequency;
    const double margin = continuous ? 0 : 0.015;
    // The legend lies along the top.
    return {x.span(margin, margin), y.span(0.06, 0.2)};
}

Span colourRangeOf(const Diagnostic& diagnostic) {
    constexpr std::size_t cellsPerImage = 4000;
    const bool isSigned = !diagnostic.images.empty() && diagnostic.images.front().isSigned;
    Bounds bounds(false);
    std::vector<float> sample;
    for (const Image& image : diagnostic.images) {
        const std::span<const float> values = image.values.flat();
        std::ranges::for_each(values, [&](float value) { bounds.add(value); });
        for (std::size_t index = 0; index < values.size(); index += values.size() / cellsPerImage + 1) {
            if (std::isfinite(values[index]) && values[index] != 0) {
                sample.push_back(isSigned ? std::abs(values[index]) : values[index]);
            }
        }
    }
    const Span range = bounds.span(0, 0);
    const double bottom = isSigned ? 0 : range.from;
    const double peak = isSigned ? std::max(-range.from, range.to) : range.to;
    // A few cells far above the rest would leave those without colour, so they are clipped.
    const double bulk = sample.empty() ? peak : quantile(sample, 0.997);
    const double top = bulk > bottom && bulk - bottom < (peak - bottom) / 2 ? bulk : peak;
    return {isSigned ? -top : bottom, top};
}

}  // namespace undertone
