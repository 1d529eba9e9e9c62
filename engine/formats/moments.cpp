#include "engine/formats/moments.h"

#include <algorithm>

#include "engine/core/kernel.h"

namespace undertone {
namespace {

UNDERTONE_KERNEL Moments measureMoments(const double* samples, std::size_t size) {
    constexpr double infinity = std::numeric_limits<double>::infinity();
    double count = 0;
    double sum = 0;
    double minimum = infinity;
    double maximum = -infinity;
#pragma omp simd reduction(+ : count, sum) reduction(min : minimum) reduction(max : maximum)
    for (std::size_t index = 0; index < size; ++index) {
        const double sample = samples[index];
        const bool isGap = std::isnan(sample);
        count += isGap ? 0.0 : 1.0;
        sum += isGap ? 0.0 : sample;
        minimum = sample < minimum ? sample : minimum;
        maximum = sample > maximum ? sample : maximum;
    }
    const double mean = sum / count;
    double squares = 0;
#pragma omp simd reduction(+ : squares)
    for (std::size_t index = 0; index < size; ++index) {
        const double difference = samples[index] - mean;
        squares += std::isnan(difference) ? 0.0 : difference * difference;
    }
    return {static_cast<std::size_t>(count), sum, squares, minimum, maximum};
}

}  // namespace

Moments Moments::of(std::span<const double> samples) {
    return measureMoments(samples.data(), samples.size());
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
