#pragma once

#include <string>
#include <string_view>

#include "engine/formats/stations/geometry_file.h"

namespace undertone {

/// Reads FDSN StationXML 1. `source` names the text in errors. Throws DataError.
Inventory parseStationXml(std::string_view text, const std::string& source);

}  // namespace undertone
