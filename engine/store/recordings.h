#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "engine/archive/channel_edits.h"

namespace undertone {

/// What openArchive needs to open a project's record again.
struct Recordings {
    std::vector<std::filesystem::path> files;  ///< Files or folders.
    InputOptions options;
    std::optional<Time> start;  ///< Of the record, so that tables can give offsets without it.
    ChannelEdits edits;

    std::vector<std::filesystem::path> missing() const;
};

/// Looks for the missing files, and the geometry, in and below `folder`. Among several of one name it takes that whose
/// folders are named most like the old ones. What it cannot find, or cannot tell apart, stays as it was.
Recordings relink(Recordings recordings, const std::filesystem::path& folder, const Progress& progress = {});

}  // namespace undertone
