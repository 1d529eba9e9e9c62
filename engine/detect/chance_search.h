#pragma once

// Where, and for how long, a detector looks for what chance alone would give it.

#include <cstddef>
#include <vector>

#include "engine/detect/shuffle.h"
#include "engine/detect/statistic.h"

namespace undertone {

class Archive;

struct ChancePlan {
    Shuffle shuffle;                        ///< Empty if too little of the window is free of events.
    std::vector<std::size_t> eventLengths;  ///< As in a Statistic.
};

class ChanceSearch {
public:
    /// The search is `effort` times as long as the record, but longer in a small one and shorter in a very long one.
    /// Arrivals count as simultaneous if they are `window` seconds apart, or a part of an event's length.
    ChanceSearch(const Archive& archive, double effort, double window = 0);

    /// `activity` has each receiver's score in standard deviations, and 0 in gaps. Times at which the receivers are
    /// plainly active together are left out, or an event's own arrivals would make up the chance that it is judged
    /// against. Arrivals that coincide no more often than shifted ones do stay in.
    ChancePlan plan(const std::vector<Statistic>& activity) const;

private:
    double effort_;
    std::size_t pooled_;  ///< Values of a statistic to one cell, which is a small part of an event's length.
};

}  // namespace undertone
