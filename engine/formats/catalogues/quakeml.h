#pragma once

// QuakeML 1.2. What it has no place for travels in attributes of our own namespace, which the schema allows and
// other readers pass over.

#include <string>
#include <string_view>
#include <vector>

#include "engine/catalog/catalog.h"
#include "engine/core/message.h"

namespace undertone {

constexpr std::string_view quakeMlExtension = "urn:undertone:quakeml:1";

/// `source` names the file in errors.
Catalog parseQuakeMl(const std::string& text, const std::string& source, Notes& warnings);
std::string formatQuakeMl(const Catalog& catalog, Notes& warnings);

}  // namespace undertone
