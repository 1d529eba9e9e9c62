#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "engine/core/message.h"

namespace undertone {

inline constexpr std::size_t largestTextFile = std::size_t{1} << 30U;

/// A text file as UTF-8 with \n line ends, however it was saved. Throws DataError.
std::string readTextFile(const std::filesystem::path& path);

/// A warning if readTextFile has to guess the encoding of this table. XML names its own, and gets none.
Notes encodingWarnings(const std::filesystem::path& path);

/// Converts from UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or failing those from Windows-1252.
std::string decodeText(std::string_view bytes);

/// Writes the whole file, or leaves the old one as it was. Throws DataError, also if it exists and may not be replaced.
void writeTextFile(const std::filesystem::path& path, std::string_view text, bool overwrite);

}  // namespace undertone
