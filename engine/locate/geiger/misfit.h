#pragma once

// How well a trial position explains the observations. The origin time is solved for at each trial, and so is
// the share by which the model is too fast for P and for S. That leaves three unknowns.

#include <vector>

#include "engine/dsp/linear_algebra/vector3.h"
#include "engine/traveltime/travel_tables.h"
#include "engine/traveltime/travel_times.h"

namespace undertone {

struct TimeObservation {
    const Pick* pick = nullptr;
    Position station;
    double seconds = 0;  ///< After the first pick.
    double deviation = 0;
    double weight = 1;
    const TimeTable* table = nullptr;
};

/// The line on which the epicentre lies, as one receiver's P motion shows it.
struct AzimuthObservation {
    Position station;
    Bearing bearing;
    double deviation = 0;  ///< In radians.
    double weight = 1;
};

struct Observations {
    std::vector<TimeObservation> times;
    std::vector<AzimuthObservation> azimuths;
    /// If set, times are traced through this. Otherwise they come from the tables, which are quicker and less exact.
    const TravelTimes* rays = nullptr;
    double velocityError = 0;  ///< One standard deviation of the model's P and of its S velocity, as a share.
    bool usesBearings = false;
    Vector3 centre{};
    double farthest = 0;  ///< From the centre. Picks that fit a plane wave would otherwise lead off without end.
    double aperture = 0;  ///< Of the stations, as the measure of what is small.
};

/// An observation less its prediction, and how the prediction changes with the position.
struct Residual {
    double value = 0;
    Vector3 gradient{};
};

Residual azimuthResidual(const AzimuthObservation& azimuth, const Vector3& trial);

/// The weighted least-squares problem, linearised about one position.
struct Misfit {
    Misfit(const Observations& observations, const Vector3& trial);
    /// With the `traced` of an earlier one at the same position, as when only the weights have changed.
    Misfit(const Observations& observations, const Vector3& trial, std::vector<Residual> known);

    Vector3 position;
    double originSeconds = 0;
    Vector3 originGradient{};      ///< The origin time falls by this much per metre.
    std::vector<Residual> traced;  ///< The times' residuals before the origin time and velocities are solved for.
    std::vector<Residual> times;
    std::vector<Residual> azimuths;
    double chiSquare = 0;
    double velocityChiSquare = 0;  ///< The part of that which the change of velocities costs.
    Matrix3 normal{};
    Vector3 right{};
};

/// Minus the log-likelihood of Cauchy errors about the median origin time, which a wild pick changes by next to
/// nothing. Each error is wider than stated by `blur` metres of travel.
double robustMisfit(const Observations& observations, const Vector3& trial, double blur);

/// A fit, with the weights that it gave the observations.
struct Solution {
    Observations observations;
    Misfit misfit;
};

/// Damped Geiger iterations from `start`, reweighted so that bad picks drop out. It stays below `shallowest`.
Solution refine(Observations observations, const Vector3& start, double shallowest);

}  // namespace undertone
