#pragma once

// Choosing between estimates without the truth. By Stein's lemma the squared error of an estimate is, up to a
// constant, its distance from the data plus twice the noise that it lets through. That share is measured by adding a
// little known noise, the probe, to the data and making the estimate again.

#include <array>
#include <span>
#include <vector>

#include "engine/denoise/auto/tile.h"

namespace undertone::automatic {

/// Something made from the data, and the same made from the data with the probe added.
using Twin = std::array<Traces, 2>;

Twin probedData(const Tile& tile);

/// The weights, none negative, of the sum of `candidates` with the least estimated error.
std::vector<double> leastRiskWeights(const Tile& tile, std::span<const Twin> candidates);

Twin weightedSum(std::span<const Twin> candidates, std::span<const double> weights);

/// How far to go from `plain` toward `fuller`, from 0 to 1: not at all unless the error falls by more than chance.
double worthAdding(const Tile& tile, const Twin& plain, const Twin& fuller);

}  // namespace undertone::automatic
