#pragma once

// The MCRA-2 noise tracker. For each bin, with frame power X:
//
//     P' = ηP + (1 − η)X                                            smoothed power
//     Pmin = Pmin < P' ? γPmin + (1 − γ)(P' − ηP)/(1 − η) : P'      its running minimum
//     p = αp·p + (1 − αp)[P' > δ·Pmin]                              presence of signal
//     D += (1 − αd)(1 − p)(min(X, 4D) − D)                          noise

#include <span>
#include <vector>

#include "engine/core/matrix.h"

namespace undertone {

struct TrackerConstants {
    double powerSmoothing = 0.85;     ///< η
    double minimumSmoothing = 0.998;  ///< γ
    double presenceSmoothing = 0.2;   ///< αp
    double noiseSmoothing = 0.99;     ///< αd. Published: 0.95, which makes the estimate jitter.
};

/// Follows slow changes of the noise. Owns scratch space, so each thread needs its own.
class NoiseTracker {
public:
    /// `thresholds` is δ for each bin.
    NoiseTracker(const TrackerConstants& constants, std::vector<float> thresholds);

    /// `power` and `noise` have a row per bin and a column per frame. The tracker sets out from `start` forwards and
    /// backwards, and gives the mean. It stands still on frames that are not `quiet`, so it never learns a coda.
    void track(const Matrix<float>& power, std::span<const float> start, const std::vector<bool>& quiet,
               Matrix<float>& noise);

private:
    TrackerConstants constants_;
    std::vector<float> thresholds_;
    Matrix<float> power_;
    Matrix<float> noise_;
    Matrix<float> state_;
};

}  // namespace undertone
