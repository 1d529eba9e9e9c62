#pragma once

#include <string_view>
#include <vector>

#include "engine/locate/locator.h"

namespace undertone {

/// In the order that menus and the manual show. The first is the default.
const std::vector<Locator>& allLocators();
/// Throws a UsageError that lists the valid names.
const Locator& findLocator(std::string_view name);

}  // namespace undertone
