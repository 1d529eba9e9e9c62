#pragma once

// What files hold, as stored: at any mix of rates, with their overlaps, and before any gain.

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "engine/archive/archive.h"
#include "engine/core/message.h"

namespace undertone {

struct TraceStatistics {
    double sum = 0;
    double minimum = 0;
    double maximum = 0;
    double mean = 0;
    double deviation = 0;     ///< The root mean square about the mean.
    std::size_t missing = 0;  ///< Samples that are NaN, which the other figures leave out.
};

/// A continuous stretch of one channel.
struct TraceSummary {
    Channel channel;
    std::string format;
    Time start;
    double rate = 0;
    std::size_t samples = 0;
    std::optional<TraceStatistics> statistics;
};

struct FileSummary {
    std::vector<TraceSummary> traces;
    std::optional<GeoPoint> origin;
    Notes warnings;
};

/// Files without waveforms give no traces. Throws as openArchive does, but mixed rates need no choice.
FileSummary summariseFiles(const std::vector<std::filesystem::path>& paths, const InputOptions& options,
                           bool withStatistics, const Progress& progress = {});

}  // namespace undertone
