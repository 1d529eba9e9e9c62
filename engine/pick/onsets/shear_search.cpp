// Every constant here is empirical, in the sense that pickers.h gives.

#include "engine/pick/onsets/shear_search.h"

#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

constexpr double shearCornerPeriods = 3;
/// Of the peak energy.
constexpr double leastShearEnergy = 1e-8;

}  // namespace

ShearSearch::ShearSearch(const OnsetTraces& traces)
    : ShearSearch(traces, withoutShortPeriods(traces.shaped, shearCornerPeriods * traces.period)) {}

ShearSearch::ShearSearch(const OnsetTraces& traces, const Traces& low)
    : horizontal_(meanSquare(low, traces.horizontalRows)),
      vertical_(meanSquare(low, traces.verticalRows)),
      floor_(leastShearEnergy * std::pow(peak(low.flat()), 2) + 1e-30),
      period_(traces.period) {}

ShearCandidate ShearSearch::after(std::size_t p, SampleRange range) const {
    // The windows grow with the time since P, as the coda's changes slow down. That after a sample is half of this
    // time, within limits. That before it is two thirds, which leaves P itself out.
    const std::size_t shortest = samplesIn(1.2);
    const std::size_t longest = samplesIn(5);
    const std::size_t coda = samplesIn(15);
    // Within its first periods, P may still be growing.
    constexpr double soonestPeriods = 2;
    constexpr double growingPeriods = 4;
    // Size counts less than the rise, or a larger swing after S would win.
    constexpr double sizeWeight = 0.5;
    constexpr double turnWeight = 0.5;
    ShearCandidate best;
    double most = -1e30;
    double largest = floor_;
    for (std::size_t sample = std::max(p + samplesIn(soonestPeriods), range.begin); sample < range.end; ++sample) {
        const std::size_t last = sample + std::clamp((sample - p) / 2, shortest, longest);
        const std::size_t first = sample - std::min((sample - p) * 2 / 3, coda);
        const double later = horizontal_.mean(sample, last) + floor_;
        const double earlier = horizontal_.mean(first, sample) + floor_;
        const double turn = (1 + vertical_.mean(first, sample) / earlier) / (1 + vertical_.mean(sample, last) / later);
        const double maturity = std::min(1.0, static_cast<double>(sample - p) / (growingPeriods * period_));
        const double change = later / earlier * std::pow(turn, turnWeight) * maturity * maturity;
        largest = std::max(largest, later);
        if (const double merit = change * std::pow(later, sizeWeight); merit > most) {
            most = merit;
            best = {std::log(change * later), std::log(later / earlier), sample};
        }
    }
    best.score -= best.sample > 0 ? std::log(largest) : 0;
    return best;
}

}  // namespace undertone
