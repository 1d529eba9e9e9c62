#include "engine/pick/guided/station_onsets.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "engine/dsp/series/series.h"

namespace undertone {
namespace {

/// Nearer than this, two onsets are one arrival.
constexpr double distinctPeriods = 2;

/// The sample near the prediction at which the energy rises most, and by what factor in amplitude.
std::pair<std::size_t, double> likeliestRise(const OnsetTraces& traces, const StationPrediction& predicted, Wave wave,
                                             SampleRange room) {
    constexpr double reachDeviations = 3;
    constexpr double afterPeriods = 2.5;
    constexpr double beforePeriods = 8;
    // As in the onset function: a rise by 1 in the logarithm of the energy is about e to this power times as rare.
    constexpr double oddsPerRise = 4;
    const PredictedOnset& own = wave == Wave::P ? predicted.p : predicted.s;
    const double deviation = std::hypot(own.deviation, traces.period / 2);
    const RunningSum energy(meanSquare(traces.matched, wave == Wave::P ? traces.verticalRows : traces.horizontalRows));
    std::pair<std::size_t, double> best{0, 0};
    double bestOdds = -HUGE_VAL;
    for (std::size_t sample =
             std::max(Onset{own.sample - reachDeviations * deviation}.index(), room.begin + traces.samplesIn(1));
         sample < std::min(Onset{own.sample + reachDeviations * deviation}.index(), room.end); ++sample) {
        const auto isTaken = [&](double other) {
            return std::abs(other - static_cast<double>(sample)) < (distinctPeriods + 1) * traces.period;
        };
        const double level = energy.mean(std::max(before(sample, traces.samplesIn(beforePeriods)), room.begin), sample);
        const double ratio = energy.mean(sample, sample + traces.samplesIn(afterPeriods)) / std::max(level, 1.0);
        // S is the loudest arrival on the horizontals.
        const double loudness = wave == Wave::S ? std::log(ratio * std::max(level, 1.0)) / 2 : 0;
        const double odds = oddsPerRise * (std::log(ratio) + loudness) -
                            std::pow((static_cast<double>(sample) - own.sample) / deviation, 2) / 2;
        if (odds > bestOdds && std::ranges::none_of(predicted.taken, isTaken)) {
            bestOdds = odds;
            best = {sample, std::sqrt(ratio)};
        }
    }
    return best;
}

/// Narrows in on the onset, since a larger swing after it draws the criterion late. A faint arrival may lose to a
/// ripple of the noise before it, so less of that is looked at until the onset lies near the guess or is clear.
Onset timeCompression(const OnsetTraces& traces, const Onset& guess, SampleRange room) {
    constexpr double roughTailPeriods = 3;
    constexpr double fineTailPeriods = 2;
    constexpr double clearSnr = 2;
    const double near = traces.period + 2 * guess.deviation;
    for (const double leadPeriods : {8.0, 3.0}) {
        const std::size_t begin =
            std::max(Onset{guess.sample - leadPeriods * traces.period - guess.deviation}.index(), room.begin);
        const auto until = [&](double end) {
            return timeFirstArrival(traces, {begin, std::min(Onset{end}.index(), room.end)});
        };
        const Onset onset = until(until(guess.sample + roughTailPeriods * traces.period + guess.deviation).sample +
                                  fineTailPeriods * traces.period);
        if (std::abs(onset.sample - guess.sample) < near || onsetSnr(traces, onset.index()) >= clearSnr) {
            return onset;
        }
    }
    return {guess.sample, near / 2};
}

}  // namespace

std::optional<Onset> pickPredicted(const OnsetTraces& raw, const OnsetTraces& guide, const StationPrediction& predicted,
                                   Wave wave, std::optional<Onset> p, double leastSnr) {
    // An onset that the stack did not take needs to be clearer, and one that P vouches for less so.
    constexpr double unmatchedShare = 1.2;
    const PredictedOnset& own = wave == Wave::P ? predicted.p : predicted.s;
    const double shear = predicted.s.peak ? predicted.s.peak->sample : predicted.s.sample;
    const double compression = p ? p->sample : predicted.p.sample;
    // Each wave keeps to its own side of the time between them.
    const std::size_t border = Onset{std::lerp(compression, shear, wave == Wave::P ? 0.7 : 0.4)}.index();
    SampleRange room = raw.usable;
    if (wave == Wave::P) {
        room.end = std::min(room.end, std::max(border, Onset{own.sample + 2 * raw.period}.index()));
    } else {
        room.begin = std::max(room.begin, border);
    }
    if (raw.usable.size() == 0 || guide.usable.size() == 0 || room.begin >= room.end) {
        return {};
    }
    Onset guess = own.peak.value_or(Onset());
    if (!own.peak) {
        const auto [sample, snr] = likeliestRise(guide, predicted, wave, room);
        if (snr < (wave == Wave::S && p ? leastSnr / unmatchedShare : leastSnr * unmatchedShare)) {
            return {};
        }
        guess.sample = static_cast<double>(sample);
    }
    for (const double other : predicted.taken) {
        if (other + distinctPeriods * raw.period < guess.sample) {
            room.begin = std::max(
                room.begin, Onset{std::min(other + distinctPeriods * raw.period, (other + guess.sample) / 2)}.index());
        } else if (other > guess.sample + distinctPeriods * raw.period) {
            room.end = std::min(room.end, Onset{other}.index());
        }
    }
    if (guess.index() <= room.begin || guess.index() + raw.samplesIn(1) >= room.end) {
        return {};
    }
    const auto expected = predicted.isFromPicks
                              ? std::optional(Onset{own.sample, std::hypot(own.deviation, raw.period / 4)})
                              : std::nullopt;
    Onset onset = wave == Wave::P
                      ? timeCompression(raw, guess, room)
                      : timeShearOnset(raw, guess.index(), room.begin, p ? std::optional(p->index()) : std::nullopt,
                                       predicted.backAzimuth, expected);
    // A sharp S does not begin where nothing rises.
    constexpr double sharpSnr = 5;
    if (wave == Wave::S && onsetSnr(raw, onset.index()) < leastSnr && onsetSnr(raw, guess.index()) > sharpSnr) {
        onset = timeShearOnset(raw, guess.index(),
                               std::max(room.begin, before(guess.index(), raw.samplesIn(distinctPeriods))), {},
                               predicted.backAzimuth);
    }
    const bool isClear = own.isVouchedFor || std::max(onsetSnr(guide, onset.index()), onsetSnr(guide, guess.index())) >=
                                                 (wave == Wave::S && p ? leastSnr / unmatchedShare : leastSnr);
    return isClear ? std::optional(onset) : std::nullopt;
}

}  // namespace undertone
