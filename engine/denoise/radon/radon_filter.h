#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "engine/denoise/array/patchwork.h"
#include "engine/denoise/radon/radon_prior.h"

namespace undertone {

struct RadonSettings {
    enum class Statistic { Robust, Published };

    std::optional<double> frequency;
    double velocity = 2000;
    double leastMoveout = 0;
    std::optional<double> mostMoveout;
    double firstApex = -2;
    double lastApex = 2;
    double detection = 6;
    double support = 3;
    double damping = 0.4;
    int passes = 4;
    int iterations = 10;
    int parabolas = 80;
    bool rebuild = false;
    Statistic statistic = Statistic::Robust;
    double alpha1 = 0.5;
    double alpha2 = 0.25;
};

/// Denoises one patch after another of a record.
class RadonFilter {
public:
    RadonFilter(const MethodInput& input, const RadonSettings& settings, double period);

    const ArrayGrid& grid() const { return grid_; }
    const Traces& envelopes() const { return envelopes_; }

    /// In samples. A longer one than half the record would leave most receivers out of sight.
    double longestMoveout(SampleRange receivers) const;

    /// Replaces the sections by their fit and returns whether there was an event. `plots` may be null.
    bool denoise(const Patch& patch, Sections& sections, const Progress& progress,
                 std::vector<Diagnostic>* plots) const;

private:
    bool isPublished() const { return settings_.statistic == RadonSettings::Statistic::Published; }
    float detectionLevel() const { return static_cast<float>(isPublished() ? settings_.alpha1 : settings_.detection); }
    float supportLevel() const { return static_cast<float>(isPublished() ? settings_.alpha2 : settings_.support); }
    std::vector<Marker> thresholdMarkers() const;
    float liveReceiversIn(SampleRange receivers) const;
    std::vector<Parabola> parabolasOf(SampleRange receivers) const;
    /// Gaps and dead channels are left out of the fit, and noisy channels count for less.
    Traces trustIn(const Patch& patch, std::size_t component) const;
    /// Solves at unit peak, since the normal equations hold the fourth power of the amplitude.
    RadonSolution fit(const Patch& patch, const Sections& sections, const StackEvidence& evidence,
                      const Progress& progress) const;

    const MethodInput& input_;
    RadonSettings settings_;
    double period_;
    ArrayGrid grid_;
    ArrayAxis axis_;
    Traces envelopes_;
    std::shared_ptr<const Matrix<float>> noise_;
    std::vector<float> divisors_;
};

}  // namespace undertone
