#pragma once

#include <cstddef>

#include "engine/core/matrix.h"

namespace undertone {

/// Two rows, a cosine and a sine, with which a spectral line is shifted to zero frequency and back.
Matrix<float> carriersOf(double cyclesPerSample, std::size_t samples);

}  // namespace undertone
