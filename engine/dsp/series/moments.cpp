#include "engine/dsp/series/moments.h"

#include <algorithm>
#include <vector>

#include "engine/core/kernel.h"

namespace undertone {
namespace {

/// A gap makes the sum NaN. Squares are taken about the first sample, which lies near enough to the mean.
UNDERTONE_KERNEL Moments measureMoments(const double* samples, std::size_t size) {
    const double first = samples[0];
    double sum = 0;
    double squares = 0;
    double minimum = first;
    double maximum = first;
#pragma omp simd simdlen(16) reduction(+ : sum, squares) reduction(min : minimum) reduction(max : maximum)
    for (std::size_t index = 0; index < size; ++index) {
        const double sample = samples[index];
        sum += sample;
        squares += (sample - first) * (sample - first);
        minimum = minimum < sample ? minimum : sample;
        maximum = maximum > sample ? maximum : sample;
    }
    const auto count = static_cast<double>(size);
    const double offset = sum / count - first;
    return {size, sum, std::max(squares - count * offset * offset, 0.0), minimum, maximum};
}

}  // namespace

Moments Moments::of(std::span<const double> samples) {
    const Moments whole = samples.empty() ? Moments{} : measureMoments(samples.data(), samples.size());
    if (!std::isnan(whole.sum)) {
        return whole;
    }
    std::vector<double> present;
    std::ranges::copy_if(samples, std::back_inserter(present), [](double sample) { return !std::isnan(sample); });
    return present.empty() ? Moments{} : measureMoments(present.data(), present.size());
}

void Moments::add(const Moments& other) {
    if (count > 0 && other.count > 0) {
        const double step = other.mean() - mean();
        squares += step * step * static_cast<double>(count) * static_cast<double>(other.count) /
                   static_cast<double>(count + other.count);
    }
    count += other.count;
    sum += other.sum;
    squares += other.squares;
    minimum = std::min(minimum, other.minimum);
    maximum = std::max(maximum, other.maximum);
}

}  // namespace undertone
