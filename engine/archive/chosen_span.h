#pragma once

#include "engine/archive/sample_grid.h"

namespace undertone {

/// The samples of `grid` that the options' record, start and end choose. Throws UsageError if there are none.
SampleRange chosenSpan(const RecordIndex& record, const SampleGrid& grid, const InputOptions& options);

}  // namespace undertone
