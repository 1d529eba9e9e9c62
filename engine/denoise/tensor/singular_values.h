#pragma once

// `values` has a row per slice, largest first, as SliceTensor gives them. Results are in units of `edge`.

#include <vector>

#include "engine/core/diagnostics.h"

namespace undertone {

/// The published rule: midway along the first step at which the averaged values have stopped falling steeply.
double rateOfChangeThreshold(const Matrix<float>& values, float edge);

/// All slices with their average and the threshold, and the average's rate of change.
std::vector<Diagnostic> singularValuePlots(const Matrix<float>& values, float edge, double threshold);

}  // namespace undertone
