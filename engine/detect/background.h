#pragma once

// What a positive series, such as an envelope, is like between events. Zeros in it stand for gaps.

#include <cstddef>
#include <span>
#include <vector>

namespace undertone {

/// The level about which the series varies, following changes that last for more than eight blocks.
std::vector<float> backgroundLevel(std::span<const float> series, std::size_t block);

/// The robust standard deviation of `series / level`, outside gaps.
float relativeSpread(std::span<const float> series, std::span<const float> level);

}  // namespace undertone
