#pragma once

#include <string_view>
#include <vector>

#include "engine/source/source_measure.h"

namespace undertone {

/// In the order that menus and the manual show. The first is the default.
const std::vector<SourceMeasure>& allSourceMeasures();
/// Throws a UsageError that lists the valid names.
const SourceMeasure& findSourceMeasure(std::string_view name);

}  // namespace undertone
