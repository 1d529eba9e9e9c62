#pragma once

#include <span>

namespace undertone {

/// `result[i] = a[i] × b[i]`. `result` may be either of them.
void multiplyEach(std::span<const float> a, std::span<const float> b, std::span<float> result);

void scaleEach(std::span<float> values, float factor);

/// `result[i] = max(a[i], b[i])`. `result` may be either of them.
void largerOfEach(std::span<const float> a, std::span<const float> b, std::span<float> result);

/// Of values that are not negative, to six digits, and many times as fast as std::cbrt.
void takeCubeRoots(std::span<float> values);

}  // namespace undertone
