#pragma once

#include <chrono>
#include <filesystem>

namespace undertone {

/// Removes the projects in `folder` that have no events and were last changed more than `age` ago, each with the
/// generated record that was saved beside it. Whatever is in use or cannot be read stays.
void pruneDrafts(const std::filesystem::path& folder, std::chrono::days age);

/// Where a draft keeps a record that has no files of its own.
std::filesystem::path recordBeside(std::filesystem::path draft);

}  // namespace undertone
