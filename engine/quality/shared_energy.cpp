#include "engine/quality/shared_energy.h"

#include <cmath>

namespace undertone {

double sharedEnergy(const Gather& a, const Gather& b) {
    double total = 0;
    for (std::size_t channel = 0; channel < a.channelCount(); ++channel) {
        const std::span<const double> first = a[channel];
        const std::span<const double> second = b[channel];
        double count = 0;
        double firstSum = 0;
        double secondSum = 0;
        double products = 0;
        for (std::size_t index = 0; index < first.size(); ++index) {
            if (std::isfinite(first[index] + second[index])) {
                ++count;
                firstSum += first[index];
                secondSum += second[index];
                products += first[index] * second[index];
            }
        }
        total += count > 0 ? products - firstSum * secondSum / count : 0;
    }
    return total;
}

}  // namespace undertone
