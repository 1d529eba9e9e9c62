#pragma once

#include <optional>

#include "engine/archive/record_index.h"

namespace undertone {

/// Groups the channels into receivers and places them as they stood during `range`:
/// by --geometry, else by --spacing, else by their headers.
/// Returns the origin of the local frame, if positions were given as latitude and longitude.
std::optional<GeoPoint> formReceivers(RecordIndex& record, const TimeRange& range, const InputOptions& options);

}  // namespace undertone
