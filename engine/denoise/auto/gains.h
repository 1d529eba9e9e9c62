#pragma once

// Wiener gains on the cells of one receiver, or of one combination of receivers. A `pair` points at a real row of
// Cells, which its imaginary row follows. A `level` has one value for each cell of a row.

#include <span>
#include <vector>

#include "engine/denoise/auto/frames.h"

namespace undertone::automatic {

/// The power of noisy cells, averaged over their neighbours in time and frequency and shared between components.
void smoothedPower(const CellShape& shape, const float* pair, float* level);
/// How many independent values that average holds.
float smoothedFreedom(const CellShape& shape);

/// The signal power that an earlier estimate suggests.
void guidedPower(const CellShape& shape, const float* pilot, float* level);

/// The power of all components together, lightly smoothed: one value for each cell of a component.
void receiverPower(const CellShape& shape, const float* pair, float* level);

/// Adds up the levels about a receiver, mirrored at the array's ends. `weights` run outwards from it.
void poolNeighbours(const Matrix<float>& levels, std::size_t receiver, std::span<const float> weights,
                    std::vector<float>& pooled);

/// `result = pair × snr / (1 + snr)`, where `snr = max(level / noise − offset, 0)`. `result` may be `pair`.
void applyWienerGain(const float* pair, std::span<const float> level, float noise, float offset, float* result);

/// The 3 × 3 Wiener filter for the particle motion that the pilot shows about each cell.
void applyPolarisedGain(const CellShape& shape, const float* pair, const float* pilot, float* result);

}  // namespace undertone::automatic
