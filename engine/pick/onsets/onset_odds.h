#pragma once

// From the evidence for an onset at each sample to its time and uncertainty.

#include <span>

#include "engine/pick/onsets/onset.h"

namespace undertone {

/// A shorter window has next to no place for a step in variance, so its start stands for the onset.
constexpr std::size_t shortestTimedWindow = 8;
/// The variance of fewer samples can be near zero by chance, which would be taken for a step.
constexpr std::size_t fewestBesideOnset = 3;

/// Adds the probabilities that evidence stands for. `temperature` is 2 for independent samples, and more otherwise.
void addProbabilities(std::span<const double> evidence, double temperature, std::span<double> total);

/// The sample that `fraction` of the probability lies before. Each sample stands for the interval that ends on it.
double probableSample(std::span<const double> probabilities, double fraction);

/// Half the width of the middle 68%, which for a Gaussian is its deviation.
double probableSpread(std::span<const double> probabilities);

}  // namespace undertone
