// S rises out of the P coda, often over several swings, and at a lower frequency than the event's. So its windows
// follow its own period, its energy may grow along a ramp, and several views of the motion vote. Where they disagree,
// the uncertainty widens. Every constant here is empirical, in the sense that pickers.h gives.

#include <array>
#include <cmath>

#include "engine/dsp/series/series.h"
#include "engine/dsp/series/statistics.h"
#include "engine/pick/onsets/onset_odds.h"

namespace undertone {
namespace {

std::size_t roundedShearLength(double samples) {
    return static_cast<std::size_t>(std::lround(samples));
}

Traces onsetExcerpt(const Traces& view, SampleRange range) {
    Traces cut(view.rows(), range.size());
    for (std::size_t row = 0; row < view.rows(); ++row) {
        std::ranges::copy(view[row].subspan(range.begin, range.size()), cut[row].begin());
    }
    return cut;
}

/// The event's period is measured on whitened traces, where the highest frequencies count most. That of S is longer.
double shearPeriod(const OnsetTraces& traces, std::size_t guess) {
    constexpr double measuredPeriods = 4;
    constexpr double mostTimesLonger = 4;
    const SampleRange swings = traces.usablePart({guess, guess + traces.samplesIn(measuredPeriods)});
    return std::clamp(periodOf(traces.shaped, swings, traces.horizontalRows), traces.period,
                      mostTimesLonger * traces.period);
}

/// Just past the first peak, so that the window holds a rise and no decay.
std::size_t pastShearPeak(const OnsetTraces& traces, std::size_t guess, double period) {
    constexpr double peakPeriods = 3;
    constexpr double pastPeakPeriods = 0.5;
    const SampleRange swings = traces.usablePart({guess, guess + roundedShearLength(peakPeriods * period)});
    return guess + indexOfLargest(meanSquare(onsetExcerpt(traces.shaped, swings), traces.horizontalRows)) +
           roundedShearLength(pastPeakPeriods * period);
}

/// The squares of the motion at right angles to the vertical plane through the source, which P and its conversions
/// lack.
std::vector<float> transverseSquares(const Traces& view, const SensorAxes& axes, double backAzimuth) {
    const Vector3 transverse = unitVector({backAzimuth + 90, 0});
    std::vector<float> squares(view.columns());
    for (std::size_t row = 0; row < view.rows(); ++row) {
        addScaled(view[row], static_cast<float>(dot(axes.directions.at(row), transverse)), squares);
    }
    std::ranges::transform(squares, squares.begin(), [](float value) { return value * value; });
    return squares;
}

/// The squared motion in each view of the window: broad, whitened, low in frequency and, if it can be had, transverse.
std::vector<std::vector<float>> shearViews(const OnsetTraces& traces, SampleRange window, double period,
                                           std::optional<double> backAzimuth) {
    constexpr double cornerPeriods = 2;
    const Traces plain = onsetExcerpt(traces.plain, window);
    std::vector<std::vector<float>> views{
        meanSquare(plain, traces.horizontalRows),
        meanSquare(onsetExcerpt(traces.matched, window), traces.horizontalRows),
        meanSquare(withoutShortPeriods(onsetExcerpt(traces.shaped, window), cornerPeriods * period),
                   traces.horizontalRows)};
    if (backAzimuth && traces.axes) {
        views.push_back(transverseSquares(plain, *traces.axes, *backAzimuth));
    }
    return views;
}

/// The logarithm of the horizontals' share of the motion that follows each sample. It is low for S converted to P.
std::vector<double> logSidewaysShare(const OnsetTraces& traces, SampleRange window, double period) {
    constexpr double followingPeriods = 1.5;
    std::vector<double> shares(window.size());
    if (traces.horizontalRows.empty() || traces.verticalRows.empty()) {
        return shares;
    }
    const std::size_t length = roundedShearLength(followingPeriods * period);
    const Traces motion = onsetExcerpt(traces.shaped, traces.usablePart({window.begin, window.end + length}));
    const RunningSum horizontal(meanSquare(motion, traces.horizontalRows));
    const RunningSum vertical(meanSquare(motion, traces.verticalRows));
    for (std::size_t index = 0; index < shares.size(); ++index) {
        shares[index] =
            -std::log1p(vertical.mean(index, index + length) / (horizontal.mean(index, index + length) + 1e-30));
    }
    return shares;
}

/// The logarithm of the odds for an onset at each sample, before the energy's rise is looked at.
std::vector<double> logShearPrior(const OnsetTraces& traces, SampleRange window, double period,
                                  const std::optional<Onset>& expected) {
    // An onset followed by as much vertical as horizontal motion has a quarter of the odds of a purely horizontal one.
    constexpr double sidewaysWeight = 2;
    // Student's t, so that a clear onset wins wherever it lies.
    constexpr double freedom = 5;
    std::vector<double> prior = logSidewaysShare(traces, window, period);
    for (std::size_t index = 0; index < prior.size(); ++index) {
        const double departure =
            expected ? (static_cast<double>(window.begin + index) - expected->sample) / expected->deviation : 0;
        prior[index] = sidewaysWeight * prior[index] - (freedom + 1) / 2 * std::log1p(departure * departure / freedom);
    }
    return prior;
}

/// Twice the gain in log-likelihood if the variance is steady until `onset`, climbs for `ramp` samples and is steady
/// again. Without a ramp, this is the fall in the Akaike criterion.
double rampEvidence(const RunningSum& squares, SampleRange window, std::size_t onset, std::size_t ramp) {
    // A staircase stands for the ramp, so that the cost does not grow with the period.
    constexpr std::size_t stairs = 6;
    const auto stair = [&](std::size_t step) {
        return SampleRange{std::min(onset + ramp * step / stairs, window.end),
                           step < stairs ? std::min(onset + ramp * (step + 1) / stairs, window.end) : window.end};
    };
    const auto height = [](std::size_t step) { return std::min((static_cast<double>(step) + 0.5) / stairs, 1.0); };
    const auto cost = [&](SampleRange part, double variance) {
        return part.size() == 0 ? 0
                                : static_cast<double>(part.size()) *
                                      (std::log(variance) + squares.mean(part.begin, part.end) / variance);
    };
    const double coda = squares.mean(window.begin, onset) + 1e-30;
    const double excess = (squares.mean(onset, window.end) - coda) * static_cast<double>(window.end - onset);
    if (excess <= 0) {
        return 0;
    }
    double area = 0;
    for (std::size_t step = 0; step <= stairs; ++step) {
        area += height(step) * static_cast<double>(stair(step).size());
    }
    double evidence = cost(window, squares.mean(window.begin, window.end)) - cost({window.begin, onset}, coda);
    for (std::size_t step = 0; step <= stairs; ++step) {
        evidence -= cost(stair(step), coda + height(step) * excess / area);
    }
    return evidence;
}

/// One view's vote, on the samples from `first`. Sharp and emergent onsets compete by how well they fit.
void addShearVote(const RunningSum& squares, std::size_t first, double period, std::span<const double> prior,
                  std::span<double> probabilities) {
    constexpr std::array rampPeriods{0.0, 1.0, 2.0, 4.0};
    // Six independent values in a period, each of which needs a temperature of 2.
    const double temperature = period / 3;
    const SampleRange window{first, probabilities.size()};
    std::vector<double> evidence(window.size());
    for (std::size_t onset = first; onset < window.end; ++onset) {
        std::array<double, rampPeriods.size()> fits{};
        if (onset >= first + fewestBesideOnset && onset + fewestBesideOnset <= window.end) {
            std::ranges::transform(rampPeriods, fits.begin(), [&](double periods) {
                return rampEvidence(squares, window, onset, roundedShearLength(periods * period)) / temperature;
            });
        }
        const double best = std::ranges::max(fits);
        double odds = 0;
        for (const double fit : fits) {
            odds += std::exp(fit - best);
        }
        evidence[onset - first] = best + std::log(odds) + prior[onset];
    }
    addProbabilities(evidence, 1, probabilities.subspan(first));
}

}  // namespace

Onset timeShearOnset(const OnsetTraces& traces, std::size_t guess, std::size_t earliest, std::optional<std::size_t> p,
                     std::optional<double> backAzimuth, std::optional<Onset> expected) {
    // The coda's strength changes, so both a long and a short stretch of it are tried.
    constexpr std::array leadPeriods{12.0, 6.0};
    // The first swing is the smallest, and the votes err late. So the pick leans early of their median.
    constexpr double shareBeforePick = 0.45;
    // Set so that about two thirds of analysts' picks lie within one deviation.
    constexpr double errorOverSpread = 1.3;
    constexpr double leastErrorPeriods = 0.1;
    if (traces.usable.size() == 0) {
        return {static_cast<double>(guess), traces.period};
    }
    guess = std::clamp(std::max(guess, earliest), traces.usable.begin, traces.usable.end - 1);
    if (p && *p < guess) {
        // P itself is no part of the coda.
        earliest = std::max(earliest, *p + (guess - *p) / 3);
    }
    const double period = shearPeriod(traces, guess);
    const auto startOf = [&](double lead) {
        return std::max(before(guess, roundedShearLength(lead * period)), earliest);
    };
    const SampleRange window = traces.usablePart({startOf(leadPeriods[0]), pastShearPeak(traces, guess, period)});
    if (window.size() < shortestTimedWindow) {
        return {static_cast<double>(guess), period};
    }
    const std::vector<double> prior = logShearPrior(traces, window, period, expected);
    std::vector<double> probabilities(window.size());
    for (const std::vector<float>& view : shearViews(traces, window, period, backAzimuth)) {
        const RunningSum squares(view);
        for (const double lead : leadPeriods) {
            addShearVote(squares, before(startOf(lead), window.begin), period, prior, probabilities);
        }
    }
    return {static_cast<double>(window.begin) + std::max(probableSample(probabilities, shareBeforePick), 0.0),
            std::hypot(errorOverSpread * probableSpread(probabilities), leastErrorPeriods * period)};
}

}  // namespace undertone
