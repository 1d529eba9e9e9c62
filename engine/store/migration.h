#pragma once

// Projects of earlier formats.

#include <filesystem>

#include "engine/store/sqlite/database.h"

namespace undertone {

/// Whether the open project is of an earlier format than this version writes.
bool needsMigration(const Database& database);

/// Brings the project to today's format in one transaction, so a failure or a kill leaves it as it was.
void migrate(const Database& database);

/// Copies the project's file beside itself, byte for byte, as NAME.undertone.format-N, and returns that path. An equal
/// copy is used again, and any other file is spared. The caller must be the project's only writer.
std::filesystem::path keepCopyOf(const Database& database);
bool isKeptCopy(const std::filesystem::path& file, const std::filesystem::path& project);

}  // namespace undertone
