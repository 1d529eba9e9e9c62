#include "engine/locate/geiger/misfit.h"

#include <algorithm>
#include <utility>

#include "engine/dsp/linear_algebra/cofactors.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

/// Time residuals for an origin at the first pick.
std::vector<Residual> timeResiduals(const Observations& observations, const Vector3& trial) {
    std::vector<Residual> residuals;
    residuals.reserve(observations.times.size());
    for (const TimeObservation& time : observations.times) {
        if (observations.rays == nullptr) {
            const TimeTable::Sample sample = time.table->at(trial);
            residuals.push_back({time.seconds - sample.seconds, sample.gradient});
            continue;
        }
        const Ray ray = observations.rays->trace(time.pick->phase, positionOf(trial), time.station);
        const Vector3 away{trial[0] - time.station.x, trial[1] - time.station.y, 0};
        residuals.push_back({time.seconds - ray.seconds,
                             ray.byOffset / std::max(length(away), 1e-9) * away + Vector3{0, 0, ray.byDepth}});
    }
    return residuals;
}

void centreOnMedian(std::vector<Residual>& residuals) {
    std::vector<double> values(residuals.size());
    std::ranges::transform(residuals, values.begin(), &Residual::value);
    const double centre = median(std::move(values));
    for (Residual& residual : residuals) {
        residual.value -= centre;
    }
}

enum class Loss { Cauchy, Biweight };

/// Residuals are judged against the stated deviations, or against their own spread where that is wider. The smallest
/// `unknowns` of them can always be fitted, and so say nothing about the spread.
template <class Observation>
void reweigh(std::vector<Observation>& observations, const std::vector<Residual>& residuals, std::size_t unknowns,
             Loss loss) {
    std::vector<double> sizes(observations.size());
    for (std::size_t index = 0; index < sizes.size(); ++index) {
        sizes[index] = std::abs(residuals[index].value) / observations[index].deviation;
    }
    const auto count = static_cast<double>(sizes.size());
    const double typical = quantile(sizes, std::min(0.5 + 0.4 * static_cast<double>(unknowns) / (count + 1), 1.0));
    const double spread = std::max(1.0, 1.4826 * typical);
    for (std::size_t index = 0; index < sizes.size(); ++index) {
        const double size = sizes[index] / spread;
        const double inside = std::max(0.0, 1 - size * size / 36);
        observations[index].weight = loss == Loss::Cauchy ? 1 / (1 + size * size / 2) : inside * inside;
    }
}

/// One Levenberg step that lowers the misfit, or none.
Misfit descend(const Observations& observations, Misfit misfit, double shallowest) {
    const PrincipalAxes axes(misfit.normal);
    double damping = 1e-9 * axes.values[0] + 1e-30;
    for (int attempt = 0; attempt < 12; ++attempt, damping = std::max(10 * damping, axes.values[2])) {
        Vector3 trial = misfit.position + axes.solve(misfit.right, damping);
        // Half way to the ceiling at most: on it, a surface array has no gradient in depth to come back by.
        trial[2] = std::max(trial[2], (shallowest + misfit.position[2]) / 2);
        if (length(trial - observations.centre) >
            std::max(observations.farthest, length(misfit.position - observations.centre))) {
            continue;
        }
        if (Misfit next(observations, trial); next.chiSquare < misfit.chiSquare) {
            return next;
        }
    }
    return misfit;
}

}  // namespace

Residual azimuthResidual(const AzimuthObservation& azimuth, const Vector3& trial) {
    const double east = trial[0] - azimuth.station.x;
    const double north = trial[1] - azimuth.station.y;
    return {std::remainder(azimuth.bearing.azimuth * radiansPerDegree - std::atan2(east, north), std::numbers::pi),
            1 / std::max(east * east + north * north, 1e-12) * Vector3{north, -east, 0}};
}

Misfit::Misfit(const Observations& observations, const Vector3& trial)
    : Misfit(observations, trial, timeResiduals(observations, trial)) {}

Misfit::Misfit(const Observations& observations, const Vector3& trial, std::vector<Residual> known)
    : position(trial), traced(std::move(known)), times(traced) {
    const auto precisionOf = [](const auto& observation) {
        return observation.weight / (observation.deviation * observation.deviation);
    };
    const auto add = [&](const Residual& residual, double precision) {
        chiSquare += precision * residual.value * residual.value;
        addOuter(residual.gradient, precision, normal);
        right = right + precision * residual.value * residual.gradient;
    };
    double total = 0;
    for (std::size_t index = 0; index < times.size(); ++index) {
        const double precision = precisionOf(observations.times[index]);
        total += precision;
        originSeconds += precision * times[index].value;
        originGradient = originGradient + precision * times[index].gradient;
    }
    originSeconds /= total;
    originGradient = 1 / total * originGradient;
    // The ratio of vp to vs is usually known better than either.
    constexpr double ratioErrorShare = 0.25;
    // What a later origin, and a deviation of slower ground and of a higher vp/vs, do to each time.
    std::vector<Vector3> effects(times.size());
    Matrix3 shared{{{0, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    std::array<Vector3, 4> pulls{};
    for (std::size_t index = 0; index < times.size(); ++index) {
        const TimeObservation& time = observations.times[index];
        const double delay = observations.velocityError * (time.seconds - times[index].value);
        effects[index] = {1, delay, time.pick->phase == Wave::S ? ratioErrorShare * delay : 0};
        addOuter(effects[index], precisionOf(time), shared);
        for (std::size_t part = 0; part < pulls.size(); ++part) {
            pulls[part] = pulls[part] + precisionOf(time) *
                                            (part < 3 ? times[index].gradient[part] : times[index].value) *
                                            effects[index];
        }
    }
    for (Vector3& pull : pulls) {
        pull = solveSymmetric(shared, pull);
    }
    const auto takenUp = [&](const Vector3& effect) {
        return Residual{dot(effect, pulls[3]), {dot(effect, pulls[0]), dot(effect, pulls[1]), dot(effect, pulls[2])}};
    };
    for (std::size_t index = 0; index < times.size(); ++index) {
        const Residual part = takenUp(effects[index]);
        times[index] = {times[index].value - part.value, times[index].gradient - part.gradient};
        add(times[index], precisionOf(observations.times[index]));
    }
    add(takenUp({0, 1, 0}), 1);
    add(takenUp({0, 0, 1}), 1);
    velocityChiSquare = pulls[3][1] * pulls[3][1] + pulls[3][2] * pulls[3][2];
    for (const AzimuthObservation& azimuth : observations.azimuths) {
        add(azimuths.emplace_back(azimuthResidual(azimuth, trial)), precisionOf(azimuth));
    }
}

double robustMisfit(const Observations& observations, const Vector3& trial, double blur) {
    std::vector<Residual> residuals = timeResiduals(observations, trial);
    centreOnMedian(residuals);
    double total = 0;
    double product = 1;
    const auto add = [&](const Residual& residual, double deviation) {
        const double variance = deviation * deviation + blur * blur * dot(residual.gradient, residual.gradient);
        // A logarithm for each would take most of the search's time.
        product *= 1 + residual.value * residual.value / variance;
        if (product > 1e100) {
            total += std::log(std::exchange(product, 1));
        }
    };
    for (std::size_t index = 0; index < residuals.size(); ++index) {
        add(residuals[index], observations.times[index].deviation);
    }
    for (const AzimuthObservation& azimuth : observations.azimuths) {
        add(azimuthResidual(azimuth, trial), azimuth.deviation);
    }
    return total + std::log(product);
}

Solution refine(Observations observations, const Vector3& start, double shallowest) {
    const double settledMetres = observations.aperture * (observations.rays != nullptr ? 1e-6 : 1e-4);
    const std::size_t timedUnknowns = observations.azimuths.empty() ? 4 : 3;
    Misfit misfit(observations, start);
    // Until a wild pick has lost its weight, it spoils whatever is solved for.
    misfit.times = misfit.traced;
    centreOnMedian(misfit.times);
    // The biweight rejects outright, which is safe only once the gentler loss has come close.
    for (const Loss loss : {Loss::Cauchy, Loss::Biweight}) {
        for (int iteration = 0; iteration < 40 && (loss == Loss::Biweight || observations.rays == nullptr);
             ++iteration) {
            reweigh(observations.times, misfit.times, timedUnknowns, loss);
            reweigh(observations.azimuths, misfit.azimuths, 1, loss);
            const Vector3 before = misfit.position;
            misfit = descend(observations, Misfit(observations, before, misfit.traced), shallowest);
            if (length(misfit.position - before) < settledMetres) {
                break;
            }
        }
    }
    return {std::move(observations), std::move(misfit)};
}

}  // namespace undertone
