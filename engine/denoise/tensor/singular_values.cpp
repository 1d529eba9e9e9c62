#include "engine/denoise/tensor/singular_values.h"

#include <numeric>

#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

constexpr double leastShown = 0.05;

std::vector<double> inEdges(std::span<const float> values, float edge) {
    std::vector<double> result(values.size());
    std::ranges::transform(values, result.begin(), [edge](float value) { return value / edge; });
    return result;
}

std::vector<double> averageOf(const Matrix<float>& values, float edge) {
    std::vector<float> total(values.columns());
    for (std::size_t slice = 0; slice < values.rows(); ++slice) {
        addScaled(values[slice], 1 / static_cast<float>(values.rows()), total);
    }
    return inEdges(total, edge);
}

std::vector<double> stepsOf(const std::vector<double>& values) {
    std::vector<double> steps(values.size() - 1);
    std::transform(values.begin() + 1, values.end(), values.begin(), steps.begin(), std::minus());
    return steps;
}

/// The first step after which the curve runs straight on: the next is nearly as steep.
std::size_t kneeOf(const std::vector<double>& steps) {
    std::size_t rank = 0;
    while (rank + 1 < steps.size() && steps[rank + 1] > 0.75 * steps[rank]) {
        ++rank;
    }
    return rank;
}

Curve byRank(Curve curve, double firstRank) {
    curve.x.resize(curve.y.size());
    std::iota(curve.x.begin(), curve.x.end(), firstRank);
    return curve;
}

}  // namespace

double rateOfChangeThreshold(const Matrix<float>& values, float edge) {
    const std::vector<double> average = averageOf(values, edge);
    const std::vector<double> steps = stepsOf(average);
    const std::size_t rank = kneeOf(steps);
    return average[rank] + steps[rank] / 2;
}

std::vector<Diagnostic> singularValuePlots(const Matrix<float>& values, float edge, double threshold) {
    Diagnostic all{
        .key = "singular-values",
        .title = "Singular values",
        .help = "One faint line per wavenumber slice of the loudest block. What lies above the threshold is kept.",
        .x = {.label = "Rank"},
        .y = {.label = "Singular value / noise edge", .logarithmic = true},
        .markers = {{.label = "Threshold", .value = threshold, .parameter = "threshold"}}};
    for (std::size_t slice = 0; slice < values.rows(); ++slice) {
        all.curves.push_back(byRank({.y = inEdges(values[slice], edge), .style = Curve::Style::Faint}, 1));
    }
    const std::vector<double> average = averageOf(values, edge);
    const std::vector<double> steps = stepsOf(average);
    all.curves.push_back(byRank({.label = "Average", .y = average}, 1));
    for (Curve& curve : all.curves) {
        std::ranges::transform(curve.y, curve.y.begin(), [](double value) { return std::max(value, leastShown); });
    }
    return {
        std::move(all),
        {.key = "rate-of-change",
         .title = "Rate of change",
         .help = "The steps between the averaged singular values. The published rule puts the threshold at their knee.",
         .x = {.label = "Rank"},
         .y = {.label = "Step / noise edge"},
         .curves = {byRank({.label = "Rate of change", .y = steps}, 1.5)},
         .markers = {{.label = "Knee", .value = static_cast<double>(kneeOf(steps)) + 1.5, .vertical = true}}}};
}

}  // namespace undertone
