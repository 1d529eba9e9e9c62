#pragma once

#include <string_view>
#include <vector>

#include "engine/denoise/method.h"

namespace undertone {

/// Every method, in the order that menus and the manual show.
const std::vector<Method>& allMethods();

/// Throws a UsageError that lists the valid names.
const Method& findMethod(std::string_view name);

/// The method of the window and the command line when none is chosen.
const Method& defaultMethod();

}  // namespace undertone
