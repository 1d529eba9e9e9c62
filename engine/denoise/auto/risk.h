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
using ProbedPair = std::array<Traces, 2>;
constexpr std::size_t withoutProbe = 0;
constexpr std::size_t withProbe = 1;

ProbedPair probedData(const Tile& tile);

/// The weights, none negative, of the sum of `candidates` with the least estimated error.
std::vector<double> leastRiskWeights(const Tile& tile, std::span<const ProbedPair> candidates);

ProbedPair weightedSum(std::span<const ProbedPair> candidates, std::span<const double> weights);

/// How far to go from `plain` toward `fuller`, from 0 to 1: not at all unless the error falls by more than chance.
double worthAdding(const Tile& tile, const ProbedPair& plain, const ProbedPair& fuller);

}  // namespace undertone::automatic
