#pragma once

#include <set>
#include <string>

#include "engine/archive/archive.h"

namespace undertone {

/// A user's corrections to a record, by channel id. The files stay as they are.
struct ChannelEdits {
    std::set<std::string> muted;    ///< Methods and detectors treat these as dead.
    std::set<std::string> flipped;  ///< These are read with the opposite sign.

    bool empty() const { return muted.empty() && flipped.empty(); }
    bool operator==(const ChannelEdits&) const = default;
};

/// The record as corrected, or `archive` itself if there are no edits. Ids that it lacks are ignored.
ArchivePtr withChannelEdits(ArchivePtr archive, const ChannelEdits& edits);

}  // namespace undertone
