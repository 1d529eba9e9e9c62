#pragma once

// A message in JSON. Verbatim text is a plain string, which is also how release 0.1 stored every message.

#include <nlohmann/json_fwd.hpp>

#include "engine/core/message.h"

namespace undertone {

// NOLINTBEGIN(readability-identifier-naming): the library looks for these names
void to_json(nlohmann::json& out, const Message& message);
void from_json(const nlohmann::json& in, Message& message);
// NOLINTEND(readability-identifier-naming)

}  // namespace undertone
