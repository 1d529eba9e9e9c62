#include "widgets/section/display_traces.h"

#include <cmath>
#include <limits>

#include "engine/core/parallel.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

constexpr float unbounded = std::numeric_limits<float>::infinity();

double largestMagnitude(const Gather& gather) {
    double largest = 0;
    for (const double value : gather.samples().flat()) {
        largest = std::isfinite(value) ? std::max(largest, std::abs(value)) : largest;
    }
    return largest > 0 ? largest : 1;
}

std::vector<float> gapsAsZero(std::span<const float> trace) {
    std::vector<float> values(trace.size());
    std::ranges::transform(trace, values.begin(), [](float value) { return std::isnan(value) ? 0 : value; });
    return values;
}

/// Nearly the peak: a lone spike does not flatten its trace.
float levelOf(std::span<const float> trace) {
    const std::vector<float> values = gapsAsZero(trace);
    const float top = peak(values);
    const float level = roughQuantile(values, 0.999);
    return top > 0 && level > 1e-6F * top ? level : top;
}

float inverseOf(double level) {
    return level > 1e-30 ? static_cast<float>(1 / level) : 0;
}

void agcFactors(std::span<const float> trace, float level, std::size_t radius, std::span<float> factors) {
    constexpr float peakOverRms = 3.5F;
    const float unit = inverseOf(level);
    std::vector<float> power = gapsAsZero(trace);
    std::ranges::transform(power, power.begin(), [unit](float value) { return value * unit * value * unit; });
    movingMean(power, radius, factors);
    // The floor keeps silence from being blown up.
    std::ranges::transform(factors, factors.begin(),
                           [unit](float mean) { return unit / (peakOverRms * std::sqrt(mean) + 1e-4F); });
}

/// A level that most channels stay below, so that one wild channel does not flatten the rest.
double commonLevel(const std::vector<float>& levels, const Layout& layout) {
    std::vector<double> live;
    for (std::size_t channel = 0; channel < levels.size(); ++channel) {
        if (levels[channel] > 0 && !layout.channels()[channel].muted) {
            live.push_back(levels[channel]);
        }
    }
    return live.empty() ? 1 : quantile(std::move(live), 0.8);
}

}  // namespace

DisplayTraces::DisplayTraces(Gather gather, const Scaling& scaling)
    : gather_(std::move(gather)), scaling_(scaling), divisor_(largestMagnitude(gather_)) {
    removeOffsets();
    std::vector<float> levels(values_.rows());
    parallelFor(levels.size(), [&](std::size_t channel) { levels[channel] = levelOf(values_[channel]); });
    const double common = commonLevel(levels, gather_.layout());
    unit_ = common * divisor_;

    const bool agc = scaling.mode == Scaling::Mode::Agc && !values_.empty();
    factors_ = Matrix<float>(values_.rows(), agc ? values_.columns() : 1);
    parallelFor(levels.size(), [&](std::size_t channel) {
        if (agc) {
            const double radius = std::min(scaling.agcSeconds, gather_.seconds()) * gather_.rate() / 2;
            agcFactors(values_[channel], levels[channel], static_cast<std::size_t>(radius), factors_[channel]);
        } else {
            factors_[channel][0] = inverseOf(scaling.mode == Scaling::Mode::Global ? common : levels[channel]);
        }
    });
    applyFactors();
}

DisplayTraces::DisplayTraces(Gather gather, const DisplayTraces& reference)
    : gather_(std::move(gather)),
      scaling_(reference.scaling_),
      divisor_(reference.divisor_),
      unit_(reference.unit_),
      factors_(reference.factors_.columns() == 1 ? reference.factors_ : Matrix<float>()) {
    if (factors_.empty()) {
        const std::size_t first = reference.gather_.samplesIn(gather_.range()).begin;
        const std::size_t count = std::min(gather_.sampleCount(), reference.factors_.columns() - first);
        factors_ = Matrix<float>(gather_.channelCount(), gather_.sampleCount());
        for (std::size_t channel = 0; channel < factors_.rows(); ++channel) {
            std::ranges::copy(reference.factors_[channel].subspan(first, count), factors_[channel].begin());
        }
    }
    removeOffsets();
    applyFactors();
}

void DisplayTraces::removeOffsets() {
    values_ = Matrix<float>::forOverwrite(gather_.channelCount(), gather_.sampleCount());
    parallelFor(values_.rows(), [this](std::size_t channel) {
        const std::span<const double> trace = gather_[channel];
        // Counting from a sample of the trace leaves a stuck channel exactly flat.
        const auto first = std::ranges::find_if(trace, [](double value) { return std::isfinite(value); });
        const double base = first != trace.end() ? *first : 0;
        double total = 0;
        double count = 0;
        for (const double value : trace) {
            total += std::isfinite(value) ? value - base : 0;
            count += std::isfinite(value) ? 1 : 0;
        }
        const double offset = base + total / std::max(count, 1.0);
        std::ranges::transform(trace, values_[channel].begin(), [offset, factor = 1 / divisor_](double value) {
            const auto scaled = static_cast<float>((value - offset) * factor);
            return std::abs(scaled) < unbounded ? scaled : std::numeric_limits<float>::quiet_NaN();
        });
    });
}

void DisplayTraces::applyFactors() {
    const std::size_t blocks = (values_.columns() + blockSize - 1) / blockSize;
    lows_ = Matrix<float>::forOverwrite(values_.rows(), blocks);
    highs_ = Matrix<float>::forOverwrite(values_.rows(), blocks);
    parallelFor(values_.rows(), [&](std::size_t channel) {
        const std::span<float> trace = values_[channel];
        const std::span<const float> factors = factors_[channel];
        if (factors.size() == 1) {
            std::ranges::transform(trace, trace.begin(), [factor = factors[0]](float value) { return value * factor; });
        } else {
            std::ranges::transform(trace, factors, trace.begin(), std::multiplies());
        }
        for (std::size_t block = 0; block < blocks; ++block) {
            float low = unbounded;
            float high = -unbounded;
            for (const float value :
                 trace.subspan(block * blockSize, std::min(blockSize, trace.size() - block * blockSize))) {
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
            lows_[channel][block] = low;
            highs_[channel][block] = high;
        }
    });
}

}  // namespace undertone
