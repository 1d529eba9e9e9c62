#pragma once

#include <vector>

#include "engine/detect/migration/onset_rows.h"
#include "engine/detect/migration/source_fit.h"
#include "engine/pick/onset_picker.h"

namespace undertone {

/// By station of the stack, the times of all events' arrivals, in order.
using TakenArrivals = std::vector<std::vector<double>>;

/// Picks near the source's arrivals, fits the source to the picks, and picks again where they are missing or far off.
/// The source must have matches.
std::vector<Pick> pickSource(const Source& source, const TakenArrivals& taken, const OnsetReader& reader,
                             const StageContext& context, const PickerSettings& settings);

}  // namespace undertone
