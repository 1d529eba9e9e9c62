#pragma once

#include <functional>
#include <span>
#include <vector>

#include "engine/core/progress.h"

namespace undertone {

/// Writes A·x into its second argument, for a symmetric, positive definite A.
using SymmetricOperator = std::function<void(std::span<const float>, std::span<float>)>;

/// Moves `solution` toward that of A·x = `target`. Returns xᵀAx − 2·xᵀ·target, which each step lowers, at the start
/// and after every step. It stops early once there is nothing left to gain.
std::vector<double> conjugateGradients(const SymmetricOperator& apply, std::span<const float> target,
                                       std::span<float> solution, int steps, const Progress& progress = {});

}  // namespace undertone
