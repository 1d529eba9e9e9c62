#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/catalog/event.h"

namespace undertone {

/// A station with both picks.
struct WadatiPoint {
    std::string station;
    Time p;
    double sMinusP = 0;  ///< In seconds.
};

/// The line S − P = (vp/vs − 1)·(P − origin time), which needs no velocity model.
struct WadatiFit {
    double vpOverVs = 0;
    Time originTime;
    double rms = 0;  ///< In seconds.
};

/// Leaves out picks that are flagged as outliers.
std::vector<WadatiPoint> wadatiPoints(const std::vector<Pick>& picks);

/// A repeated-median line, which nearly half the points cannot spoil. Empty unless S − P grows with P.
std::optional<WadatiFit> fitWadati(const std::vector<WadatiPoint>& points);

}  // namespace undertone
