#pragma once

// Every function gives 0 for no values, and expects finite ones.

#include <span>
#include <vector>

namespace undertone {

/// The value that `fraction` of the others lie below, interpolated between neighbours.
float quantile(std::span<const float> values, double fraction);
double quantile(std::vector<double> values, double fraction);
inline float median(std::span<const float> values) {
    return quantile(values, 0.5);
}
inline double median(std::vector<double> values) {
    return quantile(std::move(values), 0.5);
}

/// The quantile of |values| to within 1%, many times as fast as `quantile`.
float roughQuantile(std::span<const float> values, double fraction);
/// The standard deviation of zero-mean Gaussian noise, from the median magnitude, so that events barely count.
inline float robustDeviation(std::span<const float> values) {
    return roughQuantile(values, 0.5) / 0.6745F;
}

float sum(std::span<const float> values);
float dot(std::span<const float> a, std::span<const float> b);
inline float energy(std::span<const float> values) {
    return dot(values, values);
}
/// The largest magnitude.
float peak(std::span<const float> values);
/// `total += weight × values`.
void addScaled(std::span<const float> values, float weight, std::span<float> total);

}  // namespace undertone
