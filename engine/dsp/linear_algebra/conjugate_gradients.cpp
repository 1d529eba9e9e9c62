#include "engine/dsp/linear_algebra/conjugate_gradients.h"

#include "engine/core/kernel.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

UNDERTONE_KERNEL void turnDirection(const float* residual, float kept, std::span<float> direction) {
#pragma omp simd
    for (std::size_t index = 0; index < direction.size(); ++index) {
        direction[index] = residual[index] + kept * direction[index];
    }
}

}  // namespace

std::vector<double> conjugateGradients(const SymmetricOperator& apply, std::span<const float> target,
                                       std::span<float> solution, int steps, const Progress& progress) {
    std::vector<float> residual(target.begin(), target.end());
    std::vector<float> product(target.size());
    if (peak(solution) > 0) {
        apply(solution, product);
        addScaled(product, -1, residual);
    }
    std::vector<double> costs{-static_cast<double>(dot(solution, target)) - dot(solution, residual)};
    std::vector<float> direction = residual;
    float squares = energy(residual);
    const float negligible = 1e-14F * energy(target);
    for (int step = 0; step < steps && squares > negligible; ++step) {
        progress.checkpoint();
        apply(direction, product);
        const float curvature = dot(direction, product);
        if (!(curvature > 0)) {
            break;
        }
        const float length = squares / curvature;
        addScaled(direction, length, solution);
        addScaled(product, -length, residual);
        costs.push_back(costs.back() - length * squares);
        const float next = energy(residual);
        turnDirection(residual.data(), next / squares, direction);
        squares = next;
    }
    return costs;
}

}  // namespace undertone
