#pragma once

// The damped, preconditioned fit of parabolas to one patch: minimise ‖T(L·W·u − d)‖² + damping·‖u‖², with m = W·u.
// T is the trust in each sample, and W² the prior variance of each coefficient, which the components share.

#include <vector>

#include "engine/denoise/radon/radon_operator.h"
#include "engine/dsp/arrays/sections.h"

namespace undertone {

struct RadonProblem {
    Sections data;
    Sections trust;              ///< From 0, for a gap or a dead channel, to 1.
    std::vector<float> damping;  ///< Per component.
    std::vector<float> shape = {1, 1};
    Matrix<float> prior;     ///< W² for the first pass: a row per parabola, zero outside the support.
    float smoothing = 0;     ///< In samples: how far a strong coefficient raises its neighbours' variance.
    int mostParabolas = 96;  ///< At any one time; the others are left out.
    int passes = 1;
    int iterations = 8;
};

struct RadonSolution {
    Sections fitted;
    std::vector<RadonCell> cells;
    std::vector<std::vector<float>> models;  ///< Per component.
    std::vector<std::vector<double>> costs;  ///< Per component and iteration, as a share of the data's energy.
};

/// Each pass after the first takes its variances from the model before it, with the same total, which makes it sparser.
RadonSolution invertRadon(const std::vector<Parabola>& parabolas, const RadonProblem& problem,
                          const Progress& progress);

/// Writes values held by cells into a panel with a row per parabola.
void scatterCells(std::span<const RadonCell> cells, std::span<const float> values, Matrix<float>& panel);

}  // namespace undertone
