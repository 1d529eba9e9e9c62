#pragma once

#include <filesystem>
#include <vector>

#include "engine/catalog/event.h"

namespace undertone {

/// A table of picks that belong to no event, such as a neural picker writes, in the order of its rows. It ignores any
/// column of events, and a station may have any number of picks. Throws a DataError that names the file and the line.
std::vector<Pick> readLoosePicks(const std::filesystem::path& path);

}  // namespace undertone
