#pragma once

#include <span>

namespace undertone {

/// Fills `result` by linear interpolation, with its first and last value on those of `values`. Each needs at least two.
void resampleLinearly(std::span<const float> values, std::span<float> result);

}  // namespace undertone
