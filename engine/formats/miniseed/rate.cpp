#include "engine/formats/miniseed/rate.h"

#include <cmath>
#include <limits>
#include <utility>

#include "engine/formats/waveforms/sample_codec.h"

namespace undertone::miniseed {
namespace {

constexpr int largestFactor = 32767;

/// Two factors whose product is near `value`, or else a numerator and a negated denominator. `value` is 1 or more.
std::pair<int, int> factorsOf(double value) {
    std::pair<int, int> best{largestFactor, largestFactor};
    double bestError = std::numeric_limits<double>::infinity();
    const bool multiplies = value > largestFactor;
    for (int second = 1; second <= largestFactor && bestError > 1e-15 * value; ++second) {
        const double first = std::round(multiplies ? value / second : value * second);
        const double error = std::abs((multiplies ? first * second : first / second) - value);
        if (first <= largestFactor && error < bestError) {
            best = {static_cast<int>(first), multiplies || second == 1 ? second : -second};
            bestError = error;
        } else if (first > largestFactor && !multiplies) {
            break;
        }
    }
    return best;
}

}  // namespace

double nominalRate(int factor, int multiplier) {
    const double above = (factor >= 0 ? factor : 1.0) * (multiplier > 0 ? multiplier : 1.0);
    return above / ((factor < 0 ? -factor : 1.0) * (multiplier < 0 ? -multiplier : 1.0));
}

double refinedRate(double nominal, float actual) {
    if (actual == nominal || !(actual > 0)) {
        return nominal;
    }
    // A float cannot hold a third, but the factors can. A short decimal such as 199.9997 is meant as it reads.
    const double decimal = decimalOf(actual);
    return actual == static_cast<float>(nominal) && std::abs(nominal * 3600 - std::round(nominal * 3600)) < 1e-9
               ? nominal
               : decimal;
}

RateFields::RateFields(double rate) {
    const auto [first, second] = factorsOf(rate >= 1 ? rate : 1 / rate);
    factor = rate >= 1 ? first : -first;
    multiplier = rate >= 1 || second == 1 ? second : -second;
    if (std::abs(decimalOf(static_cast<float>(rate)) - rate) < std::abs(nominalRate(factor, multiplier) - rate)) {
        actual = static_cast<float>(rate);
    }
}

double RateFields::rate() const {
    return refinedRate(nominalRate(factor, multiplier), actual.value_or(0));
}

}  // namespace undertone::miniseed
