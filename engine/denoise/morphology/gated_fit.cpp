#include "engine/denoise/morphology/gated_fit.h"

#include "engine/core/kernel.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/series/elementwise.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

/// Turns the local mean of model × trace into the weight, and squares what the fit leaves.
UNDERTONE_KERNEL void fitWeights(std::span<const float> trace, const float* model, const float* energy, float* weight,
                                 float* squares) {
#pragma omp simd
    for (std::size_t index = 0; index < trace.size(); ++index) {
        const float ratio = weight[index] / (energy[index] + 1e-35F);
        const float raised = ratio > 0 ? ratio : 0;
        weight[index] = raised < 2 ? raised : 2;
        const float residual = trace[index] - weight[index] * model[index];
        squares[index] = residual * residual;
    }
}

float gateOf(float energy, float limit) {
    const float ratio = limit / energy;
    return energy > limit ? 1 - ratio * ratio : 0;
}

UNDERTONE_KERNEL void applyGates(std::span<const float> trace, const float* model, const float* modelEnergy,
                                 const float* residualEnergy, GatedFit::Floors limits, float* weight, float* result) {
#pragma omp simd
    for (std::size_t index = 0; index < trace.size(); ++index) {
        const float open = gateOf(modelEnergy[index], limits.model);
        const float fitted = weight[index] * model[index];
        result[index] = open * (fitted + gateOf(residualEnergy[index], limits.residual) * (trace[index] - fitted));
        weight[index] *= open;
    }
}

void smooth(std::span<const float> values, std::size_t radius, std::vector<float>& result) {
    result.resize(values.size());
    triangleMean(values, radius, result);
}

}  // namespace

void GatedFit::fit(std::span<const float> trace, std::span<const float> scales) {
    product_.resize(trace.size());
    smooth(scales, smoothing_, model_);
    multiplyEach(model_, model_, product_);
    smooth(product_, radius_, modelEnergy_);
    multiplyEach(model_, trace, product_);
    smooth(product_, radius_, weight_);
    fitWeights(trace, model_.data(), modelEnergy_.data(), weight_.data(), product_.data());
    smooth(product_, radius_, residualEnergy_);
}

GatedFit::Floors GatedFit::floorsIn(const std::vector<SampleRange>& quiet) {
    // The energies are smooth, so a few values in each window say all.
    const std::size_t stride = radius_ / 3 + 1;
    const auto floorOf = [&](const std::vector<float>& energies) {
        product_.clear();
        for (const SampleRange& range : quiet) {
            for (std::size_t index = range.begin; index < range.end; index += stride) {
                product_.push_back(energies[index]);
            }
        }
        return roughQuantile(product_, 0.5);
    };
    return {floorOf(modelEnergy_), floorOf(residualEnergy_)};
}

void GatedFit::gate(std::span<const float> trace, Floors floors, float threshold, std::span<float> result) {
    applyGates(trace, model_.data(), modelEnergy_.data(), residualEnergy_.data(),
               {threshold * floors.model, threshold * floors.residual}, weight_.data(), result.data());
}

}  // namespace undertone
