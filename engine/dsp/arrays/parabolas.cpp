#include "engine/dsp/arrays/parabolas.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace undertone {
namespace {

/// From the array's centre, in apertures.
constexpr std::array usualApexes{-2.0, -1.0, -0.5, -0.25, 0.0, 0.25, 0.5, 1.0, 2.0};
constexpr double mostMoveoutSteps = 128;

std::vector<double> apexesWithin(const ParabolaLimits& limits) {
    std::vector<double> apexes(usualApexes.begin(), usualApexes.end());
    std::erase_if(apexes, [&](double apex) { return apex < limits.firstApex || apex > limits.lastApex; });
    return apexes.empty() ? std::vector{(limits.firstApex + limits.lastApex) / 2} : apexes;
}

/// (z − apex)² about its mean, scaled to a moveout of 1. All zeros if the distances give it none.
std::vector<double> unitParabola(std::span<const double> distances, double apex) {
    const double place = distances.front() + (0.5 + apex) * (distances.back() - distances.front());
    std::vector<double> shape(distances.size());
    std::ranges::transform(distances, shape.begin(), [&](double z) { return (z - place) * (z - place); });
    const auto [lowest, highest] = std::ranges::minmax(shape);
    const double mean = std::accumulate(shape.begin(), shape.end(), 0.0) / static_cast<double>(shape.size());
    for (double& value : shape) {
        value = highest > lowest ? (value - mean) / (highest - lowest) : 0;
    }
    return shape;
}

/// How much of the largest moveout an apex can have: a wave from beside the array has only the longer arm to cross.
double shareOfMoveout(double apex) {
    return std::min(1.0, 0.5 + std::abs(apex));
}

/// `Exact` is the precision that delays are rounded from. Evenly spaced receivers put many on a half sample, where it
/// decides the direction.
template <class Exact>
Parabola scaledParabola(double apex, std::size_t step, double moveout, std::span<const double> shape) {
    Parabola parabola{apex, step, moveout, std::vector<int>(shape.size()), std::vector<double>(shape.size())};
    for (std::size_t receiver = 0; receiver < shape.size(); ++receiver) {
        parabola.exactDelays[receiver] = static_cast<Exact>(moveout * shape[receiver]);
        parabola.delays[receiver] = static_cast<int>(std::lround(parabola.exactDelays[receiver]));
    }
    return parabola;
}

}  // namespace

std::vector<Parabola> makeParabolas(std::span<const double> distances, const ParabolaLimits& limits) {
    const double spacing =
        std::max({limits.period / 3, (limits.mostMoveout - limits.leastMoveout) / mostMoveoutSteps, 1.0});
    std::vector<Parabola> parabolas;
    const auto isNear = [&](double a, double b) { return std::abs(a - b) < spacing / 4; };
    const auto firstStep = static_cast<std::size_t>(limits.leastMoveout / spacing);
    for (const double apex : apexesWithin(limits)) {
        const double most = limits.mostMoveout * shareOfMoveout(apex);
        const std::vector<double> shape = unitParabola(distances, apex);
        for (std::size_t step = firstStep; step <= std::max(firstStep, static_cast<std::size_t>(most / spacing));
             ++step) {
            Parabola next = scaledParabola<double>(apex, step, spacing * static_cast<double>(step), shape);
            if (std::ranges::none_of(parabolas, [&](const Parabola& kept) {
                    return std::ranges::equal(kept.exactDelays, next.exactDelays, isNear);
                })) {
                parabolas.push_back(std::move(next));
            }
        }
    }
    return parabolas;
}

std::vector<Parabola> everyParabola(std::span<const double> distances, double mostMoveout) {
    std::vector<double> apexes(usualApexes.begin(), usualApexes.end());
    std::ranges::stable_sort(apexes, {}, [](double apex) { return std::abs(apex); });
    std::vector<Parabola> parabolas{scaledParabola<float>(0, 0, 0, std::vector<double>(distances.size()))};
    for (const double apex : apexes) {
        const std::vector<double> shape = unitParabola(distances, apex);
        const bool isFlat = std::ranges::max(shape) == 0;
        for (int step = 1; !isFlat && step <= mostMoveout * shareOfMoveout(apex); ++step) {
            parabolas.push_back(scaledParabola<float>(apex, step, step, shape));
        }
    }
    return parabolas;
}

}  // namespace undertone
