#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "engine/denoise/recipe.h"

namespace undertone {

/// A parameter, and the steps of a recipe in which a name selects it.
struct SettingTarget {
    std::vector<std::size_t> steps;  ///< At least one, and all of one method.
    std::string key;
};

/// Reads "KEY", "METHOD.KEY" or "STEP.KEY" in any case, with steps counted from 1. A bare key must belong to exactly
/// one method of the recipe. Throws a UsageError that lists the valid names.
SettingTarget findSettingTarget(const Recipe& recipe, std::string_view name);

}  // namespace undertone
