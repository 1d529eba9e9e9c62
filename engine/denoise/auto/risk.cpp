#include "engine/denoise/auto/risk.h"

#include <cmath>
#include <numeric>

#include "engine/core/parallel.h"
#include "engine/dsp/linear_algebra/positive_definite.h"
#include "engine/dsp/series/statistics.h"

namespace undertone::automatic {
namespace {

/// Against the noise. Empirical: a smaller probe measures the slope more truly, and a larger one more steadily.
constexpr float probeSize = 0.2F;

/// The probed data is divided by this, so that its noise is no louder than the filters expect.
float probedLevel() {
    return std::hypot(1.0F, probeSize);
}

std::vector<float> differenceOf(std::span<const float> a, std::span<const float> b) {
    std::vector<float> result(a.begin(), a.end());
    addScaled(b, -1, result);
    return result;
}

/// The noise that an estimate lets through in one row, as its dot product with the noise itself.
double noisePassed(const Tile& tile, const ProbedPair& estimate, std::size_t row) {
    std::vector<float> change(tile.length());
    addScaled(estimate[withProbe][row], probedLevel(), change);
    addScaled(estimate[withoutProbe][row], -1, change);
    return dot(change, tile.probe()[row]) / probeSize;
}

/// Minimises wᵀAw − 2bᵀw over w ≥ 0, by Lawson and Hanson's active set.
std::vector<double> solveNonNegative(const Matrix<double>& a, const std::vector<double>& b) {
    // The method ends by itself. These only keep rounding from making it cycle.
    constexpr std::size_t mostRoundsPerWeight = 4;
    constexpr double leastWeight = 1e-9;
    std::vector<double> weights(b.size(), 1 / static_cast<double>(b.size()));
    std::vector<std::size_t> free(b.size());
    std::iota(free.begin(), free.end(), 0);
    for (std::size_t round = 0; round < mostRoundsPerWeight * b.size(); ++round) {
        Matrix<double> part(free.size(), free.size());
        std::vector<double> target(free.size());
        for (std::size_t row = 0; row < free.size(); ++row) {
            target[row] = b[free[row]];
            std::ranges::transform(free, part[row].begin(), [&](std::size_t column) { return a[free[row]][column]; });
        }
        target = solvePositiveDefinite(part, target).values;
        double reach = 1;
        for (std::size_t row = 0; row < free.size(); ++row) {
            reach = target[row] < 0 ? std::min(reach, weights[free[row]] / (weights[free[row]] - target[row])) : reach;
        }
        for (std::size_t row = 0; row < free.size(); ++row) {
            const double weight = std::lerp(weights[free[row]], target[row], reach);
            weights[free[row]] = weight > leastWeight ? weight : 0;
        }
        std::erase_if(free, [&](std::size_t index) { return weights[index] == 0; });
        if (reach < 1) {
            continue;
        }
        std::vector<double> slopes(b.size());
        for (std::size_t index = 0; index < b.size(); ++index) {
            const double slope = b[index] - std::inner_product(weights.begin(), weights.end(), a[index].begin(), 0.0);
            slopes[index] = weights[index] == 0 ? slope : 0;
        }
        const auto steepest = std::ranges::max_element(slopes);
        if (*steepest <= 0) {
            break;
        }
        free.push_back(static_cast<std::size_t>(steepest - slopes.begin()));
    }
    return weights;
}

}  // namespace

ProbedPair probedData(const Tile& tile) {
    ProbedPair data{tile.data(), Traces(tile.rows(), tile.length())};
    addScaled(tile.data().flat(), 1 / probedLevel(), data[withProbe].flat());
    addScaled(tile.probe().flat(), probeSize / probedLevel(), data[withProbe].flat());
    return data;
}

std::vector<double> leastRiskWeights(const Tile& tile, std::span<const ProbedPair> candidates) {
    // Candidates enter as their differences from the data, which keeps single precision enough for a strong event.
    // Per row: the products of those differences and the data, and then the noise passed.
    const std::size_t count = candidates.size();
    std::vector<Matrix<double>> sums(tile.rows(), Matrix<double>(count + 2, count + 1));
    parallelFor(tile.rows(), [&](std::size_t row) {
        std::vector<std::vector<float>> parts;
        for (const ProbedPair& candidate : candidates) {
            sums[row][count + 1][parts.size()] = noisePassed(tile, candidate, row);
            parts.push_back(differenceOf(candidate[withoutProbe][row], tile.data()[row]));
        }
        parts.emplace_back(tile.data()[row].begin(), tile.data()[row].end());
        for (std::size_t i = 0; i <= count; ++i) {
            for (std::size_t j = 0; j <= i; ++j) {
                sums[row][i][j] = sums[row][j][i] = dot(parts[i], parts[j]);
            }
        }
    });
    Matrix<double> total(count + 2, count + 1);
    for (const Matrix<double>& row : sums) {
        std::ranges::transform(total.flat(), row.flat(), total.data(), std::plus<>());
    }

    // The estimate of risk is itself noisy, so the weights are drawn toward equal shares that sum to one.
    // Both pulls are empirical, in units of the noise's variance. A share of the data's energy keeps the equations of a
    // very strong event solvable.
    constexpr double leastTowardEqual = 200;
    constexpr double towardOne = 120;
    constexpr double ridgeShare = 1e-12;
    const double towardEqual = leastTowardEqual + ridgeShare * total[count][count];
    Matrix<double> normal(count, count);
    std::vector<double> target(count);
    for (std::size_t i = 0; i < count; ++i) {
        const double withData = total[count][i] + total[count][count];
        target[i] = withData - total[count + 1][i] + towardEqual / static_cast<double>(count) + towardOne;
        for (std::size_t j = 0; j < count; ++j) {
            normal[i][j] = total[i][j] + total[count][j] + withData + towardOne + (i == j ? towardEqual : 0);
        }
    }
    return solveNonNegative(normal, target);
}

ProbedPair weightedSum(std::span<const ProbedPair> candidates, std::span<const double> weights) {
    ProbedPair result;
    parallelFor(result.size(), [&](std::size_t side) {
        result[side] = Traces(candidates[0][side].rows(), candidates[0][side].columns());
        for (std::size_t index = 0; index < candidates.size(); ++index) {
            addScaled(candidates[index][side].flat(), static_cast<float>(weights[index]), result[side].flat());
        }
    });
    return result;
}

double worthAdding(const Tile& tile, const ProbedPair& plain, const ProbedPair& fuller) {
    // Empirical. The gain must pass so many deviations of chance, but once it does, most of a coda is worth having.
    constexpr double leastDeviations = 3.5;
    constexpr double steepness = 2.5;
    double size = 1e-20;
    double gain = 0;
    double chance = 0;
    for (std::size_t row = 0; row < tile.rows(); ++row) {
        const std::vector<float> extra = differenceOf(fuller[withoutProbe][row], plain[withoutProbe][row]);
        size += energy(extra);
        gain += dot(extra, differenceOf(tile.data()[row], plain[withoutProbe][row])) - noisePassed(tile, fuller, row) +
                noisePassed(tile, plain, row);
        // The probe is noise that has nothing to do with the extra part, so their product shows what chance gives.
        chance += std::pow(dot(extra, tile.probe()[row]), 2);
    }
    chance = std::sqrt(std::max(chance, size));
    return std::clamp(steepness * (gain - leastDeviations * chance) / size, 0.0, 1.0);
}

}  // namespace undertone::automatic
