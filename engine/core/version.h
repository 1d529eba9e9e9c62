#pragma once

#include <string_view>

namespace undertone {

/// The engine's version, as "major.minor.patch".
std::string_view version();

}  // namespace undertone
