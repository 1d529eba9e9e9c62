// Measuring what a recipe leaves of a planted event.

#include <cmath>
#include <limits>
#include <numeric>

#include "engine/dsp/series/statistics.h"
#include "engine/jobs/run_recipe.h"
#include "engine/quality/metrics.h"
#include "engine/quality/planting.h"

namespace undertone {
namespace {

struct FirstMotion {
    bool polarityKept = false;
    std::optional<double> shift;  ///< In samples.
};

/// Where the magnitude first reaches `level` inside `range`, between samples.
std::optional<double> firstCrossing(std::span<const double> trace, SampleRange range, double level) {
    for (std::size_t sample = range.begin; sample < range.end; ++sample) {
        const double now = std::abs(trace[sample]);
        if (now >= level && level > 0) {
            const double before = sample > range.begin ? std::abs(trace[sample - 1]) : 0;
            return static_cast<double>(sample) - (std::isfinite(before) ? (now - level) / (now - before) : 0);
        }
    }
    return {};
}

double peakIn(std::span<const double> trace, SampleRange range) {
    double top = 0;
    for (const double value : trace.subspan(range.begin, range.size())) {
        top = std::fmax(top, std::abs(value));
    }
    return top;
}

/// The first motion is the first half cycle to reach a fifth of the true peak. Each trace's onset is where it
/// reaches half of its own peak about that half cycle, so that a loss of amplitude alone shifts nothing.
FirstMotion compareFirstMotion(std::span<const double> truth, std::span<const double> estimate) {
    const SampleRange all{0, truth.size()};
    const double reached = firstCrossing(truth, all, peakIn(truth, all) / 5).value_or(0);
    const auto first = static_cast<std::size_t>(std::ceil(std::max(reached, 0.0)));
    SampleRange swing{first, first};
    while (swing.begin > 0 && truth[swing.begin - 1] / truth[first] > 0.05) {
        --swing.begin;
    }
    double agreement = 0;
    for (; swing.end < all.end && truth[swing.end] * truth[first] > 0; ++swing.end) {
        agreement += std::isfinite(estimate[swing.end]) ? truth[swing.end] * estimate[swing.end] : 0;
    }
    const SampleRange around{swing.begin - std::min(swing.begin, 2 * swing.size()), swing.end};
    const auto wanted = firstCrossing(truth, around, peakIn(truth, around) / 2);
    const auto found = firstCrossing(estimate, around, peakIn(estimate, around) / 2);
    return {.polarityKept = agreement > 0, .shift = wanted && found ? std::optional(*found - *wanted) : std::nullopt};
}

}  // namespace

Recovery measureRecovery(const Gather& truth, const Gather& estimate) {
    Recovery recovery{.snr = score(truth, estimate).snr};
    std::vector<double> energies(truth.channelCount());
    double shared = 0;
    for (std::size_t channel = 0; channel < energies.size(); ++channel) {
        for (std::size_t sample = 0; sample < truth.sampleCount(); ++sample) {
            if (const double product = truth[channel][sample] * estimate[channel][sample]; std::isfinite(product)) {
                shared += product;
                energies[channel] += truth[channel][sample] * truth[channel][sample];
            }
        }
    }
    const double total = std::accumulate(energies.begin(), energies.end(), 0.0);
    recovery.amplitude = total > 0 ? shared / total : 0;

    // Nobody would read a first motion from a channel near a node of the radiation pattern.
    const double least = median(energies) / 4;
    std::vector<double> shifts;
    double counted = 0;
    for (std::size_t channel = 0; channel < energies.size(); ++channel) {
        if (energies[channel] > least) {
            const FirstMotion motion = compareFirstMotion(truth[channel], estimate[channel]);
            ++counted;
            recovery.polarity += motion.polarityKept ? 1 : 0;
            if (motion.shift) {
                shifts.push_back(*motion.shift / truth.rate());
            }
        }
    }
    recovery.polarity /= std::max(counted, 1.0);
    recovery.onsetShift = shifts.empty() ? std::numeric_limits<double>::quiet_NaN() : median(std::move(shifts));
    return recovery;
}

Recovery runTrial(const Trial& trial, const Recipe& recipe, StepCache* cache, const Progress& progress) {
    Recovery mean;
    std::vector<double> shifts;
    const auto draws = static_cast<double>(trial.noisy.size());
    for (std::size_t draw = 0; draw < trial.noisy.size(); ++draw) {
        const RecipeResult result = runRecipe(trial.noisy[draw], recipe, {.noise = trial.noise, .cache = cache},
                                              progress.step(draw, trial.noisy.size()));
        const Recovery one = measureRecovery(trial.clean, result.recovered);
        mean.snr += one.snr / draws;
        mean.amplitude += one.amplitude / draws;
        mean.polarity += one.polarity / draws;
        if (std::isfinite(one.onsetShift)) {
            shifts.push_back(one.onsetShift);
        }
    }
    mean.onsetShift = shifts.empty() ? std::numeric_limits<double>::quiet_NaN() : median(std::move(shifts));
    return mean;
}

}  // namespace undertone
