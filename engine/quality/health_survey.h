#pragma once

#include <cstddef>
#include <vector>

#include "engine/archive/archive.h"
#include "engine/quality/health.h"

namespace undertone {

struct HealthSurvey {
    std::vector<ChannelHealth> channels;
    double seconds = 0;  ///< How much of the record was judged.
    std::size_t stretches = 0;
};

/// Judges a short record whole, and a long one on stretches spread over it, of which the worst counts.
HealthSurvey surveyHealth(const Archive& archive, const Progress& progress = {});

}  // namespace undertone
