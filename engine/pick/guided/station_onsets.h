#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "engine/pick/onsets/onset.h"

namespace undertone {

/// Where the model puts one arrival at one receiver, in samples.
struct PredictedOnset {
    double sample = 0;
    double deviation = 0;
    /// Where the onset function has a peak that belongs to the event.
    std::optional<Onset> peak;
    bool isVouchedFor = false;  ///< The peak is enough for a pick, however faint the onset.
};

struct StationPrediction {
    PredictedOnset p;
    PredictedOnset s;
    bool isFromPicks = false;  ///< The source has been fitted to picks, and so to onsets rather than peaks.
    std::optional<double> backAzimuth;
    std::vector<double> taken;  ///< The arrivals of other events, in order.
};

/// Finds the wave on `guide` near its predicted time, and times it on `raw`. `p` is the onset of P, if that is known.
std::optional<Onset> pickPredicted(const OnsetTraces& raw, const OnsetTraces& guide, const StationPrediction& predicted,
                                   Wave wave, std::optional<Onset> p, double leastSnr);

}  // namespace undertone
