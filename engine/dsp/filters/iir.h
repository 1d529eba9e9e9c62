#pragma once

#include <vector>

#include "engine/core/matrix.h"
#include "engine/core/progress.h"

namespace undertone {

/// One second-order section: (b0 + b1/z + b2/z²) / (1 + a1/z + a2/z²).
struct Biquad {
    double b0 = 1;
    double b1 = 0;
    double b2 = 0;
    double a1 = 0;
    double a2 = 0;
};

/// Butterworth high-pass and low-pass filters of `order` in series. Frequencies are in hertz.
/// A `low` of 0 leaves out the high-pass, and a `high` at or above Nyquist the low-pass.
std::vector<Biquad> butterworthBand(double low, double high, int order, double rate);

enum class Phase {
    Causal,  ///< Forwards only: nothing comes before an onset.
    Zero     ///< Forwards and backwards: no delay, and the response is squared.
};

/// Filters every row in place, several side by side. The ends are continued by reflection, so they ring little.
void filterRows(Traces& traces, const std::vector<Biquad>& sections, Phase phase, const Progress& progress = {});

}  // namespace undertone
