#include "engine/denoise/radon/radon_prior.h"

#include <cmath>

#include "engine/dsp/filters/padding.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/stft.h"

namespace undertone {
namespace {

struct StackPeak {
    std::size_t parabola = 0;
    std::size_t time = 0;
};

/// The highest peak, and all others that reach the detection level and lie `separation` from a higher one.
std::vector<StackPeak> findArrivals(const StackEvidence& evidence, std::size_t separation) {
    const Matrix<float>& stack = evidence.stack;
    std::vector<float> best(stack[0].begin(), stack[0].end());
    for (std::size_t parabola = 1; parabola < stack.rows(); ++parabola) {
        std::ranges::transform(best, stack[parabola], best.begin(), [](float a, float b) { return a > b ? a : b; });
    }
    std::vector<StackPeak> arrivals;
    for (auto top = std::ranges::max_element(best); arrivals.empty() || *top >= evidence.detectionLevel;
         top = std::ranges::max_element(best)) {
        StackPeak& arrival = arrivals.emplace_back(StackPeak{0, static_cast<std::size_t>(top - best.begin())});
        for (std::size_t parabola = 1; parabola < stack.rows(); ++parabola) {
            arrival.parabola =
                stack[parabola][arrival.time] > stack[arrival.parabola][arrival.time] ? parabola : arrival.parabola;
        }
        std::fill(top - std::min<std::ptrdiff_t>(top - best.begin(), separation),
                  top + std::min<std::ptrdiff_t>(best.end() - top, separation),
                  -std::numeric_limits<float>::infinity());
    }
    return arrivals;
}

/// The mean |X|² over the trusted channels, of frames centred on an arrival.
std::vector<float> arrivalPower(const RadonProblem& problem, const Parabola& parabola, std::size_t time, RealFft& fft) {
    const std::vector<float> window = hannWindow(fft.length());
    std::vector<float> frame(window.size());
    std::vector<float> trust(window.size());
    std::vector<float> power(fft.bins());
    float count = 0;
    for (std::size_t component = 0; component < problem.data.size(); ++component) {
        for (std::size_t receiver = 0; receiver < parabola.delays.size(); ++receiver) {
            const auto first = static_cast<std::ptrdiff_t>(time) + parabola.delays[receiver] - std::ssize(window) / 2;
            copyShifted(problem.data[component][receiver], first, frame);
            copyShifted(problem.trust[component][receiver], first, trust);
            for (std::size_t index = 0; index < frame.size(); ++index) {
                frame[index] *= window[index] * trust[index];
            }
            std::ranges::transform(power, fft.forward(frame), power.begin(),
                                   [](float total, Complex bin) { return total + std::norm(bin); });
            count += peak(trust) > 0 ? 1 : 0;
        }
    }
    std::ranges::transform(power, power.begin(), [count](float total) { return total / std::max(count, 1.0F); });
    return power;
}

/// The arrivals' power above the noise, added up.
std::vector<float> signalPower(const RadonProblem& problem, const StackEvidence& evidence,
                               const Matrix<float>& noisePower) {
    RealFft fft(2 * (noisePower.columns() - 1));
    std::vector<float> signal(fft.bins());
    float highest = 1e-20F;
    for (const StackPeak& arrival : findArrivals(evidence, fft.length())) {
        const std::vector<float> power = arrivalPower(problem, evidence.parabolas[arrival.parabola], arrival.time, fft);
        highest = std::max(highest, peak(power));
        addScaled(power, 1, signal);
        for (std::size_t component = 0; component < noisePower.rows(); ++component) {
            addScaled(noisePower[component], -1 / static_cast<float>(noisePower.rows()), signal);
        }
    }
    std::ranges::transform(signal, signal.begin(), [&](float power) { return std::max(power, 1e-4F * highest); });
    return signal;
}

}  // namespace

void setCorrectedPrior(RadonProblem& problem, const StackEvidence& evidence, const Matrix<float>& noisePower) {
    const std::vector<float> signal = signalPower(problem, evidence, noisePower);
    const float windowEnergy = energy(hannWindow(2 * (signal.size() - 1)));
    float typicalNoise = 0;
    for (std::size_t component = 0; component < noisePower.rows(); ++component) {
        const float inBand = std::max(dot(noisePower[component], signal) / sum(signal), 1e-8F * peak(signal));
        problem.damping.push_back(evidence.damping * inBand / windowEnergy);
        typicalNoise += inBand / static_cast<float>(noisePower.rows());
    }
    const auto gainOf = [&](float power) { return std::sqrt(power / (power + typicalNoise)); };
    problem.shape.resize(signal.size());
    std::ranges::transform(signal, problem.shape.begin(),
                           [&, top = gainOf(peak(signal))](float power) { return gainOf(power) / top; });

    problem.prior = evidence.stack;
    const std::span<float> prior = problem.prior.flat();
    std::ranges::transform(prior, prior.begin(),
                           [level = evidence.supportLevel](float value) { return value > level ? value - level : 0; });
    const float scale = sum(signal) / static_cast<float>(signal.size()) / (sum(prior) + 1e-20F);
    std::ranges::transform(prior, prior.begin(), [scale](float value) { return scale * value; });
}

void setPublishedPrior(RadonProblem& problem, const StackEvidence& evidence) {
    problem.prior = evidence.stack;
    std::ranges::transform(problem.prior.flat(), problem.prior.data(),
                           [&](float value) { return value > evidence.supportLevel ? value * value : 0; });
    std::vector<float> totals(problem.prior.columns());
    for (std::size_t parabola = 0; parabola < problem.prior.rows(); ++parabola) {
        addScaled(problem.prior[parabola], 1, totals);
    }
    problem.damping.assign(problem.data.size(), evidence.damping * peak(totals));
}

}  // namespace undertone
