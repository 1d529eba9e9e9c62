#pragma once

#include <vector>

#include "engine/core/matrix.h"

namespace undertone {

/// One section per component, each with a row per receiver.
using Sections = std::vector<Traces>;

}  // namespace undertone
