#include "engine/dsp/arrays/parabolas.h"

#include <cmath>
#include <numeric>

#include "engine/core/parallel.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/envelope.h"

namespace undertone {
namespace {

constexpr double mostMoveoutSteps = 128;

std::vector<double> apexesWithin(const ParabolaLimits& limits) {
    std::vector<double> apexes(usualApexes.begin(), usualApexes.end());
    std::erase_if(apexes, [&](double apex) { return apex < limits.firstApex || apex > limits.lastApex; });
    return apexes.empty() ? std::vector{(limits.firstApex + limits.lastApex) / 2} : apexes;
}

}  // namespace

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

double shareOfMoveout(double apex) {
    return std::min(1.0, 0.5 + std::abs(apex));
}

std::vector<Parabola> makeParabolas(std::span<const double> distances, const ParabolaLimits& limits) {
    const double spacing =
        std::max({limits.period / 3, (limits.mostMoveout - limits.leastMoveout) / mostMoveoutSteps, 1.0});
    std::vector<Parabola> parabolas;
    std::vector<std::vector<double>> exact;
    const auto add = [&](double apex, std::size_t step, std::vector<double> delays) {
        const double moveout = spacing * static_cast<double>(step);
        std::ranges::transform(delays, delays.begin(), [&](double delay) { return moveout * delay; });
        const auto isNear = [&](double a, double b) { return std::abs(a - b) < spacing / 4; };
        if (std::ranges::none_of(exact, [&](const auto& kept) { return std::ranges::equal(kept, delays, isNear); })) {
            parabolas.push_back({apex, step, moveout, std::vector<int>(delays.size())});
            std::ranges::transform(delays, parabolas.back().delays.begin(),
                                   [](double delay) { return static_cast<int>(std::lround(delay)); });
            exact.push_back(std::move(delays));
        }
    };
    const auto firstStep = static_cast<std::size_t>(limits.leastMoveout / spacing);
    for (const double apex : apexesWithin(limits)) {
        const double most = limits.mostMoveout * shareOfMoveout(apex);
        const std::vector<double> shape = unitParabola(distances, apex);
        for (std::size_t step = firstStep; step <= std::max(firstStep, static_cast<std::size_t>(most / spacing));
             ++step) {
            add(apex, step, shape);
        }
    }
    return parabolas;
}

Traces receiverEnvelopes(const Conditioned& record, const Progress& progress) {
    const std::vector<Receiver>& receivers = record.layout->receivers();
    Traces envelopes(receivers.size(), record.traces.columns());
    parallelFor(
        receivers.size(),
        [&](std::size_t receiver) {
            const std::span<float> envelope = envelopes[receiver];
            for (const std::size_t channel : receivers[receiver].channels) {
                if (record.channels[channel].live) {
                    addSquaredEnvelope(record.traces[channel], envelope);
                }
            }
            std::ranges::transform(envelope, envelope.begin(), [](float square) { return std::sqrt(square); });
        },
        progress);
    return envelopes;
}

void standardiseEnvelope(std::span<float> envelope, const std::vector<SampleRange>& quiet) {
    std::vector<float> noise;
    for (const SampleRange& range : quiet) {
        noise.insert(noise.end(), envelope.data() + range.begin, envelope.data() + range.end);
    }
    const float centre = roughQuantile(noise, 0.5);
    std::ranges::transform(noise, noise.begin(), [&](float value) { return value - centre; });
    const float scale = 1 / std::max(robustDeviation(noise), 1e-4F * peak(envelope) + 1e-30F);
    std::ranges::transform(envelope, envelope.begin(), [&](float value) { return (value - centre) * scale; });
}

Matrix<float> stackEnvelopes(const Traces& envelopes, const std::vector<Parabola>& parabolas, float gain, float clip) {
    Traces clipped = envelopes;
    std::ranges::transform(clipped.flat(), clipped.data(), [clip](float value) { return std::min(value, clip); });
    const std::size_t samples = envelopes.columns();
    auto stack = Matrix<float>::forOverwrite(parabolas.size(), samples);
    parallelFor(parabolas.size(), [&](std::size_t curve) {
        std::ranges::fill(stack[curve], 0);
        for (std::size_t receiver = 0; receiver < clipped.rows(); ++receiver) {
            const int delay = parabolas[curve].delays[receiver];
            const std::size_t lost = std::min(static_cast<std::size_t>(std::abs(delay)), samples);
            addScaled(clipped[receiver].subspan(delay > 0 ? lost : 0, samples - lost), gain,
                      stack[curve].subspan(delay > 0 ? 0 : lost));
        }
    });
    return stack;
}

}  // namespace undertone
