#pragma once

// The project's file format. docs/project.md describes it for users.

#include <filesystem>

namespace undertone {

class Database;

/// Rises with any change to the tables or their meaning, which also takes a step in migration.cpp.
constexpr int projectFormat = 3;

void createSchema(const Database& database);

/// Whether the file begins as a project of any version does.
bool isProjectFile(const std::filesystem::path& path);

/// Throws a DataError unless the file is a project that this version understands. It reads the header only, so that
/// SQLite never opens, and so never touches, a file of a newer version.
void requireKnownFormat(const std::filesystem::path& path);

}  // namespace undertone
