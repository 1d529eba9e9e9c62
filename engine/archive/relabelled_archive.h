#pragma once

#include <cstddef>
#include <vector>

#include "engine/archive/archive.h"

namespace undertone {

/// The record with another description of the same channels, of which the `flipped` ones have the opposite sign.
ArchivePtr relabelled(ArchivePtr archive, LayoutPtr layout, std::vector<std::size_t> flipped = {});

}  // namespace undertone
