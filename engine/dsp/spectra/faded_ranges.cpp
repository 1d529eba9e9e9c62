#include "engine/dsp/spectra/faded_ranges.h"

#include "engine/dsp/spectra/stft.h"

namespace undertone {

std::vector<FadedRange> overlappingRanges(std::size_t count, std::size_t length, std::size_t overlap) {
    if (count <= length) {
        return {{{0, count}, std::vector<float>(count, 1)}};
    }
    const std::size_t steps = (count - overlap - 1) / (length - overlap);
    const std::vector<float> ramp = hannWindow(2 * overlap);
    std::vector<FadedRange> parts;
    std::vector<float> totals(count);
    for (std::size_t step = 0; step <= steps; ++step) {
        const std::size_t first = step * (count - length) / steps;
        FadedRange& part = parts.emplace_back(FadedRange{{first, first + length}, std::vector<float>(length, 1)});
        for (std::size_t index = 0; index < overlap; ++index) {
            part.weights[index] *= step > 0 ? ramp[index] : 1;
            part.weights[length - 1 - index] *= step < steps ? ramp[index] : 1;
        }
        std::ranges::transform(part.weights, std::span(totals).subspan(first), &totals[first], std::plus());
    }
    for (FadedRange& part : parts) {
        std::ranges::transform(part.weights, std::span(totals).subspan(part.range.begin), part.weights.begin(),
                               std::divides());
    }
    return parts;
}

}  // namespace undertone
