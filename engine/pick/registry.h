#pragma once

#include <string_view>
#include <vector>

#include "engine/pick/picker.h"

namespace undertone {

/// In the order that menus and the manual show. The first is the default.
const std::vector<Picker>& allPickers();
/// Throws a UsageError that lists the valid names.
const Picker& findPicker(std::string_view name);
/// Whether the picker that made it says that such picks are late where noise hides the onset.
bool isLateInNoise(const Pick& pick);

}  // namespace undertone
