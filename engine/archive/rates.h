#pragma once

#include "engine/archive/sample_grid.h"

namespace undertone {

/// Highest first.
std::vector<double> distinctRates(const RecordIndex& record);

/// Selects or resamples as the options say, and returns the record's grid. Throws ChoiceNeeded if rates stay mixed.
SampleGrid bringToOneRate(RecordIndex& record, const InputOptions& options);

}  // namespace undertone
