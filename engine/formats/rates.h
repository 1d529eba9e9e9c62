#pragma once

#include "engine/formats/sample_grid.h"

namespace undertone {

/// Whether two rates differ by no more than a recorder's clock may.
inline bool isSameRate(double a, double b) {
    return std::abs(a / b - 1) < 1e-4;
}

/// Highest first.
std::vector<double> distinctRates(const Survey& survey);

/// Selects or resamples as the options say, and returns the record's grid. Throws ChoiceNeeded if rates stay mixed.
SampleGrid bringToOneRate(Survey& survey, const InputOptions& options);

}  // namespace undertone
