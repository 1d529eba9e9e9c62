#pragma once

#include <optional>
#include <vector>

#include "engine/catalog/event.h"

namespace undertone {

/// The median over stations of log₁₀(amplitude × distance in km), from the picks that have an amplitude.
std::optional<double> relativeMagnitude(const std::vector<Pick>& picks, const Geometry& geometry,
                                        const Position& source);

}  // namespace undertone
