#include "engine/denoise/auto/gates.h"

#include <array>

#include "engine/denoise/auto/gains.h"

namespace undertone::automatic {
namespace {

/// Kept by each thread, since mapping fresh memory would cost as much as the arithmetic.
struct GateScratch {
    Cells estimate;
    Cells cells;
    Matrix<float> levels;
};

GateScratch& gateScratch() {
    thread_local GateScratch space;
    return space;
}

/// Keeps the cells where the estimate's power, summed over receivers with these weights, is above `limit`.
Traces gated(const Frames& frames, const Cells& estimate, std::span<const float> weights, float limit, Cells& cells) {
    const CellShape& shape = frames.shape();
    Matrix<float>& levels = gateScratch().levels;
    levels.reshape(estimate.rows() / 2, shape.perComponent());
    for (std::size_t receiver = 0; receiver < levels.rows(); ++receiver) {
        receiverPower(shape, estimate[2 * receiver].data(), levels[receiver].data());
    }
    std::vector<float> pooled;
    std::vector<float> squares(shape.perRow());
    for (std::size_t receiver = 0; receiver < levels.rows(); ++receiver) {
        poolNeighbours(levels, receiver, weights, pooled);
        for (std::size_t first = 0; first < squares.size(); first += pooled.size()) {
            std::ranges::transform(pooled, &squares[first], [](float power) { return power * power; });
        }
        applyWienerGain(cells[2 * receiver].data(), squares, limit * limit, 0, cells[2 * receiver].data());
    }
    return frames.synthesise(cells);
}

}  // namespace

Traces withoutSpecks(const Frames& frames, const Traces& estimate) {
    // Empirical: the receivers on each side whose power counts, and the power that a speck stays below, in units of one
    // channel's noise. More channels bring more specks.
    constexpr std::size_t mostNeighbours = 4;
    constexpr float speckPower = 1.7F;
    constexpr float speckPowerPerChannel = 0.01F;
    const Tile& tile = frames.tile();
    const std::vector<float> weights(std::min<std::size_t>((tile.receivers() + 1) / 2, mostNeighbours + 1), 1);
    const auto channels = static_cast<float>((2 * weights.size() - 1) * tile.components());
    Cells& cells = gateScratch().cells;
    frames.analyse(estimate, cells);
    return gated(frames, cells, weights, speckPower + speckPowerPerChannel * channels, cells);
}

Traces whereStrong(const Frames& frames, const Traces& estimate, float snr, const Traces& traces) {
    // A receiver and its neighbour on each side, summing to 1. Empirical.
    constexpr std::array weights{0.6F, 0.2F};
    GateScratch& space = gateScratch();
    frames.analyse(estimate, space.estimate);
    frames.analyse(traces, space.cells);
    return gated(frames, space.estimate, weights, snr * static_cast<float>(frames.shape().components), space.cells);
}

}  // namespace undertone::automatic
