#pragma once

// What a positive series, such as an envelope, is like between events. Zeros in it stand for gaps.

#include <cstddef>
#include <span>
#include <vector>

namespace undertone {

/// The level about which the series varies between events, even if they fill most of it. It follows a rise that lasts
/// for sixteen blocks.
std::vector<float> backgroundLevel(std::span<const float> series, std::size_t block);

/// The standard deviation of `series / level`, from the values below the level, to which events add none.
float relativeSpread(std::span<const float> series, std::span<const float> level);

/// The mean of the noise among the `powers` that one frequency has in many frames, even if most belong to events.
float meanNoisePower(std::span<const float> powers);

}  // namespace undertone
