#pragma once

// Notices a change in the files that every part depends on, which would leave the parts at odds with one another.

#include "engine/batch/batch.h"

namespace undertone {

/// For BatchPlan::digests.
std::map<std::string, std::string> digestsFor(const BatchSpec& spec);

/// Throws DataError if a file is no longer as the plan found it.
void requireUnchanged(const BatchPlan& plan);

}  // namespace undertone
