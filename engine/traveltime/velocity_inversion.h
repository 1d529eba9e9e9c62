#pragma once

#include <vector>

#include "engine/core/progress.h"
#include "engine/traveltime/model_changes.h"

namespace undertone {

struct TimedRay {
    Wave wave = Wave::P;
    Position source;
    Position receiver;
    double seconds = 0;
    double uncertainty = 0;  ///< 0 if unknown.
};

/// The rays of one shot.
struct TimedShot {
    std::vector<TimedRay> rays;
    bool knowsOrigin = false;  ///< If not, its times count from any one moment.
};

/// One standard deviation of a layer's velocities, as fractions of them.
struct LayerUncertainty {
    double vp = 0;
    double vs = 0;
};

struct VelocityInversion {
    VelocityModel model;
    std::vector<LayerUncertainty> uncertainties;
    std::vector<double>
        before;  ///< The residual of each ray, shot after shot. Unknown origin times are fitted in both.
    std::vector<double> after;
};

/// Damped Gauss–Newton steps with Cauchy weights, so that wrong picks barely count.
VelocityInversion invertVelocities(const std::vector<TimedShot>& shots, const ModelChanges& changes,
                                   const Progress& progress = {});

}  // namespace undertone
