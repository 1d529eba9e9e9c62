#pragma once

// NonLinLoc's NLLOC_OBS phase files: a line for each pick, and an empty line after each event.

#include <string>
#include <string_view>
#include <vector>

#include "engine/catalog/catalog.h"
#include "engine/core/message.h"

namespace undertone {

bool looksLikeNonLinLoc(std::string_view text);
/// `source` names the file in errors.
Catalog parseNonLinLoc(std::string_view text, const std::string& source, Notes& warnings);
std::string formatNonLinLoc(const Catalog& catalog, Notes& warnings);

}  // namespace undertone
