#pragma once

#include <cstddef>

#include "engine/core/matrix.h"

namespace undertone {

/// Filters each trace by the prediction-error filter that the Yule-Walker equations give for it. Returns the filters:
/// a row per trace, with the weights of the `order` samples before.
Matrix<float> whitenByPrediction(Traces& traces, std::size_t order);

/// The exact inverse.
void undoPrediction(Traces& traces, const Matrix<float>& filters);

}  // namespace undertone
