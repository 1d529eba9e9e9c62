#pragma once

#include <cstdint>
#include <span>

namespace undertone {

/// Seeded random numbers. The standard distributions differ between libraries; these are the same everywhere.
class Random {
public:
    /// Each `stream` of a seed is independent, so that channels can be drawn on any thread.
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0);

    std::uint64_t bits();
    double uniform(double from = 0, double to = 1);
    double normal();
    void fillNormal(std::span<float> values);

private:
    std::uint64_t state_;
};

}  // namespace undertone
