#pragma once

#include <cstddef>
#include <span>

#include "engine/core/matrix.h"

namespace undertone {

/// The amplitude of the Stockwell transform, in which a sine shows its own amplitude. It has a column per sample, and
/// row r is at (r + 1) / rows times `highest`, in cycles per sample.
Matrix<float> sTransform(std::span<const float> trace, double highest, std::size_t rows);

}  // namespace undertone
