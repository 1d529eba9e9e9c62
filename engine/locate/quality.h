#pragma once

#include "engine/catalog/event.h"

namespace undertone {

/// Sets the location's quality, which is the worst that any rule gives it, and its doubts. A locator that stopped at
/// a bound says so by leaving that doubt. The event has the picks and the false-alarm rate.
void gradeLocation(Location& location, const Event& event, const Geometry& geometry);

}  // namespace undertone
