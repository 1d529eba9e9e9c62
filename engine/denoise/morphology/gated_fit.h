#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "engine/core/gather.h"

namespace undertone {

/// One smooth weight that fits a model, the sum of some scales, to a trace, and two gates that close between events.
/// It keeps its buffers from trace to trace.
class GatedFit {
public:
    /// The typical local energy of noise, in the model and in what the fit leaves.
    struct Floors {
        float model = 0;
        float residual = 0;
    };

    /// In samples.
    GatedFit(std::size_t smoothing, std::size_t radius) : smoothing_(smoothing), radius_(radius) {}

    void fit(std::span<const float> trace, std::span<const float> scales);
    /// Of the trace just fitted.
    Floors floorsIn(const std::vector<SampleRange>& quiet);
    /// The fit where the model's energy exceeds `threshold` floors, with the residual too where that does as well.
    void gate(std::span<const float> trace, Floors floors, float threshold, std::span<float> result);
    /// The factor on the model in the last result.
    std::span<const float> weight() const { return weight_; }

private:
    std::size_t smoothing_;
    std::size_t radius_;
    std::vector<float> model_;
    std::vector<float> weight_;
    std::vector<float> modelEnergy_;
    std::vector<float> residualEnergy_;
    std::vector<float> product_;
};

}  // namespace undertone
