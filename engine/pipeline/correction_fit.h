#pragma once

#include <vector>

#include "engine/pipeline/pipeline_settings.h"
#include "engine/traveltime/calibration.h"

namespace undertone {

/// With fewer picks of a phase, a station's correction would follow their errors.
constexpr std::size_t fewestPicksForCorrection = 5;
/// More would take longer, and add little.
constexpr std::size_t mostEventsForCorrections = 2000;

struct CorrectionFit {
    StationCorrections corrections;  ///< They replace those of the settings.
    std::size_t events = 0;
    int rounds = 0;
    std::vector<ResidualChange> residuals;
    Notes notes;
};

/// Moves each station's typical residual into its correction, locates the events again, and repeats until the
/// corrections settle. It leaves out rejected events, and those of quality D if enough others remain. Throws Error.
CorrectionFit fitCorrections(std::vector<Event> events, PipelineSettings settings, const Progress& progress = {});

/// Throws UsageError unless the settings have a model to start from, and positions.
void requireModelAndGeometry(const PipelineSettings& settings);

}  // namespace undertone
