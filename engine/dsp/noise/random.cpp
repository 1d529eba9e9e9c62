#include "engine/dsp/noise/random.h"

#include <cmath>
#include <utility>

namespace undertone {
namespace {

/// Marsaglia's polar method.
std::pair<double, double> normalPair(Random& random) {
    while (true) {
        const double x = random.uniform(-1, 1);
        const double y = random.uniform(-1, 1);
        const double square = x * x + y * y;
        if (square > 0 && square < 1) {
            const double scale = std::sqrt(-2 * std::log(square) / square);
            return {x * scale, y * scale};
        }
    }
}

}  // namespace

Random::Random(std::uint64_t seed, std::uint64_t stream) : state_(seed) {
    state_ = bits() + stream;
    state_ = bits();
}

// SplitMix64, by Steele, Lea and Flood.
std::uint64_t Random::bits() {
    std::uint64_t mixed = state_ += 0x9e3779b97f4a7c15;
    mixed = (mixed ^ (mixed >> 30U)) * 0xbf58476d1ce4e5b9;
    mixed = (mixed ^ (mixed >> 27U)) * 0x94d049bb133111eb;
    return mixed ^ (mixed >> 31U);
}

double Random::uniform(double from, double to) {
    return from + (to - from) * static_cast<double>(bits() >> 11U) * 0x1p-53;
}

double Random::normal() {
    return normalPair(*this).first;
}

void Random::fillNormal(std::span<float> values) {
    for (std::size_t index = 0; index < values.size(); index += 2) {
        const auto [first, second] = normalPair(*this);
        values[index] = static_cast<float>(first);
        if (index + 1 < values.size()) {
            values[index + 1] = static_cast<float>(second);
        }
    }
}

}  // namespace undertone
