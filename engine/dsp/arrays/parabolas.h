#pragma once

// The restricted set of apex-shifted parabolas, and stacks of envelopes along them. Times are in samples.

#include <array>
#include <cstddef>
#include <limits>
#include <span>
#include <vector>

#include "engine/core/progress.h"
#include "engine/dsp/noise/conditioning.h"

namespace undertone {

struct Parabola {
    double apex = 0;          ///< From the array's centre, in apertures.
    std::size_t step = 0;     ///< Its place among the moveouts of its apex. The flat curve has 0.
    double moveout = 0;       ///< The latest delay less the earliest.
    std::vector<int> delays;  ///< Per receiver, about a mean of zero.
};

struct ParabolaLimits {
    double period = 20;
    double leastMoveout = 0;
    double mostMoveout = 0;
    double firstApex = -2;
    double lastApex = 2;
};

/// From the array's centre, in apertures.
inline constexpr std::array usualApexes{-2.0, -1.0, -0.5, -0.25, 0.0, 0.25, 0.5, 1.0, 2.0};

/// (z − apex)² about its mean, scaled to a moveout of 1. All zeros if the distances give it none.
std::vector<double> unitParabola(std::span<const double> distances, double apex);

/// How much of the largest moveout an apex can have: a wave from beside the array has only the longer arm to cross.
double shareOfMoveout(double apex);

/// Parabolas a third of a period apart in moveout, or further where there would be over a thousand, without those that
/// nearly repeat another. `distances` along the array grow. The result is never empty.
std::vector<Parabola> makeParabolas(std::span<const double> distances, const ParabolaLimits& limits);

/// One row per receiver: the root of the summed squared Hilbert envelopes of its live channels.
Traces receiverEnvelopes(const Conditioned& record, const Progress& progress = {});

/// Turns an envelope into robust z-scores, by the median and spread of its `quiet` samples.
void standardiseEnvelope(std::span<float> envelope, const std::vector<SampleRange>& quiet);

/// One row per parabola: `gain × Σ min(envelope(τ + delay), clip)` over the receivers, with zeros past the ends.
Matrix<float> stackEnvelopes(const Traces& envelopes, const std::vector<Parabola>& parabolas, float gain,
                             float clip = std::numeric_limits<float>::max());

}  // namespace undertone
