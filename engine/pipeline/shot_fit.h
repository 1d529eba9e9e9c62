#pragma once

#include <vector>

#include "engine/pipeline/pipeline_settings.h"
#include "engine/traveltime/calibration.h"
#include "engine/traveltime/velocity_inversion.h"

namespace undertone {

struct ShotFitOptions {
    bool anisotropy = false;
    /// The damping: how far a layer is expected to depart from the change of the whole model, in percent. With 0, all
    /// layers change alike.
    double layerChange = 10;

    static constexpr double mostLayerChange = 100;
};

/// How far from its true place a shot is located, in metres. Empty where it cannot be located.
struct ShotMiss {
    std::string event;
    std::optional<double> before;
    std::optional<double> after;
};

struct ShotFit {
    VelocityModel model;
    std::vector<LayerUncertainty> uncertainties;
    std::vector<ResidualChange> residuals;
    std::vector<ShotMiss> misses;
    Notes notes;
};

/// Fits the velocities of the settings' model to the picks of the events that the shots name. The tops of the layers
/// and the station corrections stay. Throws Error.
ShotFit fitToShots(const std::vector<Shot>& shots, const std::vector<Event>& events, PipelineSettings settings,
                   const ShotFitOptions& options = {}, const Progress& progress = {});

}  // namespace undertone
