#pragma once

#include <filesystem>
#include <vector>

#include <QString>

#include "engine/archive/archive.h"

class QSettings;

namespace undertone {

/// Files that were opened together, with the options that they needed.
struct RecentEntry {
    std::vector<std::filesystem::path> paths;
    InputOptions options;
};

/// Newest first.
std::vector<RecentEntry> recentEntries(const QSettings& settings);
void addRecent(QSettings& settings, RecentEntry entry);
void clearRecent(QSettings& settings);

/// A short name for files that open together.
QString titleOf(const std::vector<std::filesystem::path>& paths);

}  // namespace undertone
