#pragma once

#include <vector>

#include "engine/catalog/event.h"
#include "engine/catalog/stage.h"

namespace undertone {

/// Its name, help and settings.
const Stage& associator();

/// Groups picks into events by migration, and leaves out those that no event explains or whose station the context
/// lacks. The events come in order of time, without names. Throws UsageError or DataError.
std::vector<Event> associatePicks(const std::vector<Pick>& picks, const StageContext& context,
                                  const SettingValues& values);

}  // namespace undertone
