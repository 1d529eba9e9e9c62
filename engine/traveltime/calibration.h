#pragma once

// What goes into fitting a model or its station corrections, and how the result is judged.

#include <optional>
#include <string>
#include <vector>

#include "engine/catalog/event.h"

namespace undertone {

/// An event whose place is known.
struct Shot {
    std::string event;
    Position position;
    std::optional<Time> time;  ///< When it was fired, if that is known.

    bool operator==(const Shot&) const = default;
};

/// One pick, less its prediction, in seconds.
struct ResidualChange {
    std::string event;
    std::string station;
    Wave phase = Wave::P;
    double distance = 0;  ///< In a straight line, in metres.
    double before = 0;
    double after = 0;
};

struct MisfitSize {
    double rms = 0;
    double median = 0;  ///< Of the residuals' sizes. Unlike the rms, it ignores a few wrong picks.
};

struct MisfitChange {
    std::size_t picks = 0;
    MisfitSize before;
    MisfitSize after;
};

MisfitChange misfitOf(const std::vector<ResidualChange>& residuals, Wave phase);

}  // namespace undertone
