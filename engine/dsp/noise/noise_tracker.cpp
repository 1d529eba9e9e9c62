#include "engine/dsp/noise/noise_tracker.h"

#include "engine/core/kernel.h"
#include "engine/dsp/lanes/lanes.h"
#include "engine/dsp/lanes/transpose.h"

namespace undertone {
namespace {

enum StateRow : std::size_t { Smoothed, Minimum, Presence, Noise, StateRows };

/// Adds half of one direction's estimate to `result`. Here rows are frames, so that the bins vectorise.
UNDERTONE_KERNEL void sweepFrames(const Matrix<float>& power, const std::vector<bool>& quiet, bool backwards,
                                  const TrackerConstants& constants, const float* thresholds, Matrix<float>& state,
                                  Matrix<float>& result) {
    const auto eta = static_cast<float>(constants.powerSmoothing);
    const auto gamma = static_cast<float>(constants.minimumSmoothing);
    const auto memory = static_cast<float>(constants.presenceSmoothing);
    const auto pace = static_cast<float>(1 - constants.noiseSmoothing);
    float* smoothed = state[Smoothed].data();
    float* minimum = state[Minimum].data();
    float* presence = state[Presence].data();
    float* noise = state[Noise].data();
    for (std::size_t step = 0; step < power.rows(); ++step) {
        const std::size_t frame = backwards ? power.rows() - 1 - step : step;
        const float* now = power[frame].data();
        const std::size_t learning = quiet[frame] ? power.columns() : 0;
#pragma omp simd
        for (std::size_t bin = 0; bin < learning; ++bin) {
            const float level = eta * smoothed[bin] + (1 - eta) * now[bin];
            const float risen = gamma * minimum[bin] + (1 - gamma) * now[bin];
            const float lowest = minimum[bin] < level ? risen : level;
            const float present = memory * presence[bin] + (level > thresholds[bin] * lowest ? 1 - memory : 0);
            const float capped = now[bin] < 4 * noise[bin] ? now[bin] : 4 * noise[bin];
            noise[bin] += pace * (1 - present) * (capped - noise[bin]);
            smoothed[bin] = level;
            minimum[bin] = lowest;
            presence[bin] = present;
        }
        float* total = result[frame].data();
#pragma omp simd
        for (std::size_t bin = 0; bin < power.columns(); ++bin) {
            total[bin] += 0.5F * noise[bin];
        }
    }
}

}  // namespace

NoiseTracker::NoiseTracker(const TrackerConstants& constants, std::vector<float> thresholds)
    : constants_(constants), thresholds_(std::move(thresholds)) {
    thresholds_.resize(wholeLanes(thresholds_.size()));
}

void NoiseTracker::track(const Matrix<float>& power, std::span<const float> start, const std::vector<bool>& quiet,
                         Matrix<float>& noise) {
    const std::size_t width = thresholds_.size();
    for (Matrix<float>* table : {&power_, &noise_}) {
        table->reshape(power.columns(), width);
        std::ranges::fill(table->flat(), 0);
    }
    transpose(power.data(), power.columns(), power.rows(), power.columns(), power_.data(), width);
    state_.reshape(StateRows, width);
    for (const bool backwards : {false, true}) {
        std::ranges::fill(state_.flat(), 0);
        for (const StateRow row : {Smoothed, Minimum, Noise}) {
            std::ranges::copy(start, state_[row].begin());
        }
        sweepFrames(power_, quiet, backwards, constants_, thresholds_.data(), state_, noise_);
    }
    noise.reshape(power.rows(), power.columns());
    transpose(noise_.data(), width, power.columns(), power.rows(), noise.data(), noise.columns());
}

}  // namespace undertone
