#pragma once

#include <span>

namespace undertone {

/// `result[i] = a[i] × b[i]`. `result` may be either of them.
void multiplyEach(std::span<const float> a, std::span<const float> b, std::span<float> result);

void scaleEach(std::span<float> values, float factor);

}  // namespace undertone
