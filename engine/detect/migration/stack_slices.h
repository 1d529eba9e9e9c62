#pragma once

#include <vector>

#include "engine/catalog/event.h"
#include "engine/catalog/stage.h"
#include "engine/core/diagnostics.h"

namespace undertone {

/// The stack about an event in plan, and in depth against east and north. Empty
/// if the event has no position, or the context lacks what migration needs.
std::vector<Diagnostic> stackSlices(const Event& event, const StageContext& context);

}  // namespace undertone
