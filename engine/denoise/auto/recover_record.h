#pragma once

#include <array>
#include <vector>

#include "engine/denoise/auto/recover.h"

namespace undertone::automatic {

/// An arrival that the filters followed.
struct FollowedArrival {
    std::vector<double> receivers;  ///< Indices into the layout's.
    std::vector<double> seconds;
};

struct RecordResult {
    std::array<Traces, 3> estimates;  ///< As a tile's, but shaped and scaled as the record.
    std::vector<FollowedArrival> arrivals;
    std::array<double, filterCount> shares{};  ///< They sum to 1, or to 0 if nothing was recovered.
};

/// Recovers a record of any size in overlapping, cross-faded tiles, for events about `frequency` hertz.
RecordResult recoverRecord(const Conditioned& record, const NoiseModel& noise, double frequency,
                           const Progress& progress);

}  // namespace undertone::automatic
