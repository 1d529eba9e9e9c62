#pragma once

#include <optional>
#include <span>

#include "engine/detect/false_alarms.h"

namespace undertone {

/// Gathers the detections in the statistics of shifted receivers, window by window.
class ChanceTally {
public:
    /// `separation` is in seconds, and `rate` is the sampling rate.
    ChanceTally(double separation, double rate) : separation_(separation), rate_(rate) {}

    void add(std::span<const float> statistic);
    /// Empty if there were too few peaks to tell.
    std::optional<ChanceCurve> curve(double usualFall) const;

private:
    double separation_;
    double rate_;
    double seconds_ = 0;
    std::vector<Detection> peaks_;
};

}  // namespace undertone
