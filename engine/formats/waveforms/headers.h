#pragma once

#include <string>
#include <vector>

#include "engine/core/layout.h"
#include "engine/core/message.h"

namespace undertone {

struct HeaderField {
    Message name;
    std::string value;  ///< UTF-8 plain text, of several lines for a textual header.
};

/// What the file says about a channel's first trace, and about itself. Empty for a channel that came from no file.
/// Throws DataError if the file can no longer be read.
std::vector<HeaderField> headersOf(const Channel& channel);

}  // namespace undertone
