#pragma once

#include <cmath>
#include <cstddef>
#include <limits>
#include <span>

namespace undertone {

/// Sums over the samples that are no gaps, which can be gathered piece by piece. Without any, the figures are not
/// finite.
struct Moments {
    std::size_t count = 0;
    double sum = 0;
    double squares = 0;  ///< About the mean, so that a large offset costs no precision.
    double minimum = std::numeric_limits<double>::infinity();
    double maximum = -std::numeric_limits<double>::infinity();

    static Moments of(std::span<const double> samples);
    void add(const Moments& other);
    double mean() const { return sum / static_cast<double>(count); }
    double deviation() const { return std::sqrt(squares / static_cast<double>(count)); }
};

}  // namespace undertone
