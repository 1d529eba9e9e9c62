#pragma once

// What the envelope stack says about the model. Both functions fill in a problem that has its data and trust.

#include "engine/denoise/radon/radon_inversion.h"

namespace undertone {

struct StackEvidence {
    const std::vector<Parabola>& parabolas;
    const Matrix<float>& stack;
    float supportLevel = 0;
    float detectionLevel = 0;
    float damping = 0;
};

/// Variances that add up to the arrivals' energy, damping in units of the noise, and a spectral shape that favours
/// the arrivals' band. `noisePower` has a row per component: a channel's mean |X|² under a Hann window of three
/// periods.
void setCorrectedPrior(RadonProblem& problem, const StackEvidence& evidence, const Matrix<float>& noisePower);

/// The stack itself as weights, and damping relative to their largest sum of squares at one time.
void setPublishedPrior(RadonProblem& problem, const StackEvidence& evidence);

}  // namespace undertone
