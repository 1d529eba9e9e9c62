#pragma once

#include <vector>

#include "engine/denoise/array/patchwork.h"
#include "engine/denoise/radon/radon_inversion.h"

namespace undertone {

/// What the method saw and did in one patch.
struct RadonView {
    const MethodInput& input;
    const ArrayGrid& grid;
    Patch patch;
    const std::vector<Parabola>& parabolas;
    const Matrix<float>& stack;
    float supportLevel = 0;
    const RadonSolution* solution = nullptr;  ///< Null if nothing was detected.
};

Diagnostic envelopePlot(const Traces& envelopes, double rate);

/// The best stack at each time, with the two thresholds.
Diagnostic statisticPlot(const Matrix<float>& detection, const RadonView& view, std::vector<Marker> thresholds);

/// τ–q panels for each apex: raw, thresholded, and inverted for each component; then the convergence.
std::vector<Diagnostic> panelPlots(const RadonView& view);

}  // namespace undertone
