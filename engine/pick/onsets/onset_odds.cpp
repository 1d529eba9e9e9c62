#include "engine/pick/onsets/onset_odds.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace undertone {

void addProbabilities(std::span<const double> evidence, double temperature, std::span<double> total) {
    const double top = std::ranges::max(evidence);
    std::vector<double> odds(evidence.size());
    std::ranges::transform(evidence, odds.begin(), [&](double value) { return std::exp((value - top) / temperature); });
    const double all = std::reduce(odds.begin(), odds.end());
    std::ranges::transform(total, odds, total.begin(), [all](double sum, double own) { return sum + own / all; });
}

double probableSample(std::span<const double> probabilities, double fraction) {
    double left = fraction * std::reduce(probabilities.begin(), probabilities.end());
    std::size_t index = 0;
    for (; index + 1 < probabilities.size() && left > probabilities[index]; ++index) {
        left -= probabilities[index];
    }
    return static_cast<double>(index) - 1 + left / probabilities[index];
}

double probableSpread(std::span<const double> probabilities) {
    constexpr double earlyShare = 0.16;
    return (probableSample(probabilities, 1 - earlyShare) - probableSample(probabilities, earlyShare)) / 2;
}

}  // namespace undertone
