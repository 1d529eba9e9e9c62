#pragma once

// What the libFuzzer targets and the seeded mutation test share. A parser is named miniseed, segy, su, sac, seg2, npy,
// table or stationxml.

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace undertone::test {

/// Sound files to start from. Both functions keep their files in `scratch`.
std::vector<std::string> seedsFor(std::string_view parser, const std::filesystem::path& scratch);

/// Opens `bytes` as a file, reads it and saves it again. Returns false if it is refused with an Error; anything else
/// that goes wrong is a bug, and is let through.
bool exerciseParser(std::string_view parser, std::string_view bytes, const std::filesystem::path& scratch);

}  // namespace undertone::test
