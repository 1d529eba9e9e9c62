#include "engine/dsp/spectra/tiles.h"

#include "engine/dsp/spectra/stft.h"

namespace undertone {

std::vector<Tile> overlappingTiles(std::size_t count, std::size_t length, std::size_t overlap) {
    if (count <= length) {
        return {{{0, count}, std::vector<float>(count, 1)}};
    }
    const std::size_t steps = (count - overlap - 1) / (length - overlap);
    const std::vector<float> ramp = hannWindow(2 * overlap);
    std::vector<Tile> tiles;
    std::vector<float> totals(count);
    for (std::size_t step = 0; step <= steps; ++step) {
        const std::size_t first = step * (count - length) / steps;
        Tile& tile = tiles.emplace_back(Tile{{first, first + length}, std::vector<float>(length, 1)});
        for (std::size_t index = 0; index < overlap; ++index) {
            tile.weights[index] *= step > 0 ? ramp[index] : 1;
            tile.weights[length - 1 - index] *= step < steps ? ramp[index] : 1;
        }
        std::ranges::transform(tile.weights, std::span(totals).subspan(first), &totals[first], std::plus());
    }
    for (Tile& tile : tiles) {
        std::ranges::transform(tile.weights, std::span(totals).subspan(tile.range.begin), tile.weights.begin(),
                               std::divides());
    }
    return tiles;
}

}  // namespace undertone
