#pragma once

// Symmetric Toeplitz matrices, each given by its first column. Every lane holds a problem of its own.

#include <span>

#include "engine/dsp/lanes/lanes.h"

namespace undertone {

/// Solves T·x = b for positive definite T by Levinson's recursion. All four spans have the same size.
void solveToeplitz(std::span<const Lanes> column, std::span<const Lanes> b, std::span<Lanes> x,
                   std::span<Lanes> scratch);

/// `result[i] = Σ weights[j] × series[i + j]`, so `series` is longer than `result` by one less than `weights`.
/// It gives lag products; with a Toeplitz column mirrored as `series`, it gives T·x in reverse order.
void correlate(std::span<const Lanes> weights, std::span<const Lanes> series, std::span<Lanes> result);

}  // namespace undertone
