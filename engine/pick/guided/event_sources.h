#pragma once

#include <optional>
#include <vector>

#include "engine/detect/migration/onset_rows.h"
#include "engine/detect/migration/source_fit.h"
#include "engine/pick/picker.h"

namespace undertone {

/// For each event, the source that explains its onsets, or nothing. No two sources have the same onset. An event
/// that comes with a position is fitted from there, and the others are sought over the whole grid. A source has
/// no matches if other events have taken them.
std::vector<std::optional<Source>> sourcesOf(const std::vector<EventHint>& events, const OnsetReader& reader,
                                             const StageContext& context);

}  // namespace undertone
