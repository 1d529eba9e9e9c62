#pragma once

// A location's quality in words, the same in files and in the window.

#include "engine/catalog/event.h"
#include "engine/core/message.h"

namespace undertone {

/// Such as "few picks".
Message describeDoubt(Doubt doubt);

/// Such as "Quality D, not to be trusted: few picks, a wide gap between stations". Empty if the quality is unknown.
Message describeQuality(const Location& location);

}  // namespace undertone
