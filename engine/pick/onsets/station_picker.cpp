// One receiver by itself. Every rise in energy before the event's peak is a candidate for P. Each is paired with the
// best S after it, and the pair that explains most wins: so a foreshock is not taken for P, nor P for S.
// Every constant here is empirical, in the sense that pickers.h gives.

#include "engine/dsp/series/series.h"
#include "engine/dsp/series/statistics.h"
#include "engine/pick/onsets/pickers.h"
#include "engine/pick/onsets/shear_search.h"

namespace undertone {
namespace {

/// S seldom outgrows the P coda by more than this, as a logarithm of energy. A larger rise is likelier a new event.
constexpr double largestShearScore = 3;
/// The short and the long window of the energy ratio. Rises within the short one are the same arrival.
constexpr double risePeriods = 2;
constexpr double backgroundPeriods = 15;
/// An arrival's energy is taken over this, so none is sought nearer to the trace's end.
constexpr double arrivalEnergyPeriods = 3;
/// An onset may lie this far before the rise that shows it.
constexpr double riseLagPeriods = 4;

// For `movesSideways`: the energy of each horizontal over the vertical's.
constexpr double notMainlyVertical = 0.5;
constexpr double mainlyHorizontal = 1;
constexpr double clearlyHorizontal = 2;
constexpr double overwhelminglyHorizontal = 3;

/// Counts the vertical twice, since P is strongest there.
std::vector<float> compressionEnergy(const OnsetTraces& traces) {
    std::vector<float> energy = meanSquare(traces.matched, traces.verticalRows);
    std::ranges::transform(energy, meanSquare(traces.matched, traces.horizontalRows), energy.begin(),
                           [](float vertical, float horizontal) { return (2 * vertical + horizontal) / 3; });
    return energy;
}

/// The logarithm of the energy after each sample over that before. A rise must last to count in full.
std::vector<float> energyRises(const OnsetTraces& traces, const RunningSum& energy, SampleRange search) {
    // Longer than a burst of noise or a glitch rings.
    constexpr double lastingPeriods = 6;
    std::vector<float> rises(traces.matched.columns());
    for (std::size_t sample = search.begin; sample < search.end; ++sample) {
        const double brief = energy.mean(sample, sample + traces.samplesIn(risePeriods));
        const double lasting = energy.mean(sample, sample + traces.samplesIn(lastingPeriods));
        const double noise =
            energy.mean(std::max(before(sample, traces.samplesIn(backgroundPeriods)), traces.usable.begin), sample);
        rises[sample] =
            static_cast<float>(std::log(std::min(brief, std::sqrt(brief * lasting)) / std::max(noise, 1.0) + 1e-9));
    }
    return rises;
}

std::size_t loudestSample(const OnsetTraces& traces, SampleRange search) {
    // Mostly ahead, so that the loudest sample lies near the start of its arrival.
    constexpr double behindPeriods = 1;
    constexpr double aheadPeriods = 4;
    const RunningSum energy(meanSquare(traces.matched));
    std::vector<float> smooth(search.size());
    for (std::size_t index = 0; index < smooth.size(); ++index) {
        const std::size_t sample = search.begin + index;
        smooth[index] = static_cast<float>(
            energy.mean(before(sample, traces.samplesIn(behindPeriods)), sample + traces.samplesIn(aheadPeriods)));
    }
    return search.begin + indexOfLargest(smooth);
}

/// Whether the energy stays above its former level for most of the way from `onset` to `peak`.
bool isJoinedByCoda(const OnsetTraces& traces, const RunningSum& energy, std::size_t onset, std::size_t peak) {
    // On each side. It bridges the lulls within a coda.
    constexpr double smoothingPeriods = 4;
    // A peak so near is part of the same arrival.
    constexpr double adjoiningPeriods = 6;
    // A coda may dip below this multiple of the former energy for this share of the way.
    constexpr double codaOverFormer = 1.3;
    constexpr double lullShare = 0.25;
    std::vector<double> levels;
    for (std::size_t sample = onset + traces.samplesIn(risePeriods); sample < peak; sample += traces.samplesIn(1)) {
        levels.push_back(energy.mean(before(sample, traces.samplesIn(smoothingPeriods)),
                                     sample + traces.samplesIn(smoothingPeriods)));
    }
    const double former = std::max(energy.mean(before(onset, traces.samplesIn(backgroundPeriods)), onset), 1.0);
    return peak < onset + traces.samplesIn(adjoiningPeriods) || quantile(levels, lullShare) > codaOverFormer * former;
}

/// Narrows in on the onset near a rise, which may lie well after it.
Onset timeRise(const OnsetTraces& traces, std::size_t rise, std::size_t earliest) {
    constexpr double leadPeriods = 10;
    // The second window ends sooner, since a larger swing after the onset draws the criterion late.
    constexpr double roughTailPeriods = 3.5;
    constexpr double fineTailPeriods = 2;
    const auto around = [&](std::size_t sample, double ahead) {
        return timeFirstArrival(traces, {std::max(before(sample, traces.samplesIn(leadPeriods)), earliest),
                                         sample + traces.samplesIn(ahead)});
    };
    return around(around(rise, roughTailPeriods).index(), fineTailPeriods);
}

double arrivalEnergy(const OnsetTraces& traces, const Traces& view, const std::vector<std::size_t>& rows,
                     std::size_t sample) {
    return RunningSum(meanSquare(view, rows)).mean(sample, sample + traces.samplesIn(arrivalEnergyPeriods));
}

/// Whether each horizontal has `factor` times the vertical's energy, as in S beneath a surface station. Both the
/// amplitudes and their ratios to the noise must say so.
bool movesSideways(const OnsetTraces& traces, std::size_t sample, double factor) {
    const auto isSideways = [&](const Traces& view) {
        return arrivalEnergy(traces, view, traces.horizontalRows, sample) >
               factor * arrivalEnergy(traces, view, traces.verticalRows, sample);
    };
    return !traces.horizontalRows.empty() && !traces.verticalRows.empty() && isSideways(traces.matched) &&
           isSideways(traces.shaped);
}

struct PhasePair {
    double score = 0;
    Onset p;
    ShearCandidate s;
};

std::optional<PhasePair> bestPair(const OnsetTraces& traces, SampleRange search, const PickLimits& limits) {
    // A pair's score is the rise of P, a logarithm of energy. Its S adds to that, and two signs of a false P subtract.
    constexpr double shearWeight = 0.75;
    constexpr double unjoinedPenalty = 0.5;
    constexpr double sidewaysPenalty = 1;
    // P may itself be the loudest arrival, and then rises about the loudest sample.
    constexpr double pastLoudestPeriods = 3;
    const RunningSum energy(compressionEnergy(traces));
    const std::size_t loudest = loudestSample(traces, search);
    const std::vector<float> rises = energyRises(traces, energy, search);
    const std::vector<float> tops = movingMaximum(rises, traces.samplesIn(risePeriods));
    const std::size_t earliest = before(search.begin, traces.samplesIn(riseLagPeriods));
    const double leastRise = 2 * std::log(limits.snr);
    const ShearSearch shear(traces);
    std::optional<PhasePair> best;
    for (std::size_t sample = search.begin;
         sample < std::min(loudest + traces.samplesIn(pastLoudestPeriods), search.end); ++sample) {
        if (rises[sample] < tops[sample] || rises[sample] < leastRise ||
            (best && rises[sample] + shearWeight * largestShearScore < best->score)) {
            continue;
        }
        const bool joined = isJoinedByCoda(traces, energy, sample, loudest);
        if (!joined && loudest > sample + limits.span) {
            continue;
        }
        PhasePair pair{.p = timeRise(traces, sample, earliest)};
        pair.s = shear.after(pair.p.index(), search);
        pair.score = rises[sample] + shearWeight * std::clamp(pair.s.score, 0.0, largestShearScore);
        pair.score -= (joined ? 0 : unjoinedPenalty) +
                      (limits.steep && movesSideways(traces, pair.p.index(), clearlyHorizontal) ? sidewaysPenalty : 0);
        if (!best || pair.score > best->score) {
            best = pair;
        }
    }
    return best;
}

/// An onset needs some noise before it, and some signal after.
SampleRange searchable(const OnsetTraces& traces, SampleRange range, const PickLimits& limits) {
    constexpr double leadPeriods = 5;
    const std::size_t end =
        std::min({range.end, limits.search.end, before(traces.usable.end, traces.samplesIn(arrivalEnergyPeriods))});
    return {std::min(std::max({range.begin, limits.search.begin, traces.usable.begin + traces.samplesIn(leadPeriods)}),
                     end),
            end};
}

bool showsShear(const OnsetTraces& traces, const PhasePair& pair, const PickLimits& limits) {
    return !traces.horizontalRows.empty() && pair.s.rise >= std::log(limits.snr) && pair.s.score > 0;
}

Onset retime(const OnsetTraces& raw, const OnsetTraces& guide, Onset guess) {
    // The window about the guide's onset.
    constexpr double leadPeriods = 6;
    constexpr double tailPeriods = 2.5;
    return &raw == &guide ? guess
                          : timeFirstArrival(raw, {before(guess.index(), raw.samplesIn(leadPeriods)),
                                                   guess.index() + raw.samplesIn(tailPeriods)});
}

std::vector<PhaseOnset> timePair(const OnsetTraces& raw, const OnsetTraces& guide, const PhasePair& pair,
                                 const PickLimits& limits) {
    std::vector<PhaseOnset> onsets{{Wave::P, retime(raw, guide, pair.p)}};
    if (showsShear(guide, pair, limits)) {
        const Onset second = timeShearOnset(raw, pair.s.sample, pair.p.index(), pair.p.index(), {});
        if (second.sample > onsets[0].onset.sample) {
            onsets.push_back({Wave::S, second});
        }
    }
    return onsets;
}

/// Where P shows, S shows better. So an arrival that nothing stronger follows is S, unless it is mainly vertical.
bool beginsWithShear(const OnsetTraces& traces, const PhasePair& pair, const PickLimits& limits) {
    // Of the first arrival's horizontal energy. A second one with less is no S.
    constexpr double leastShearShare = 0.5;
    const std::size_t first = pair.p.index();
    if (!showsShear(traces, pair, limits)) {
        return movesSideways(traces, first, notMainlyVertical);
    }
    const auto sideways = [&](std::size_t sample) {
        return arrivalEnergy(traces, traces.shaped, traces.horizontalRows, sample);
    };
    if (sideways(pair.s.sample) < leastShearShare * sideways(first)) {
        return movesSideways(traces, first, mainlyHorizontal);
    }
    // A split S or a surface wave may outgrow it. A network can afford to doubt such a pair, since it looks again.
    return limits.isNetwork && movesSideways(traces, first, overwhelminglyHorizontal);
}

}  // namespace

std::vector<PhaseOnset> pickStation(const OnsetTraces& raw, const OnsetTraces& guide, const PickLimits& limits) {
    const SampleRange search = searchable(guide, limits.search, limits);
    const auto pair = search.size() > 0 && raw.usable.size() > 0 ? bestPair(guide, search, limits) : std::nullopt;
    if (!pair) {
        return {};
    }
    if (limits.steep && beginsWithShear(guide, *pair, limits)) {
        return {{Wave::S, retime(raw, guide, pair->p)}};
    }
    return timePair(raw, guide, *pair, limits);
}

std::vector<PhaseOnset> pickExpected(const OnsetTraces& raw, const OnsetTraces& guide, const PickLimits& limits,
                                     const ExpectedOnsets& expected) {
    // Of the usual least rise. Less will do for a P that a clear S vouches for, and a phase by itself needs more.
    constexpr double pairedShare = 0.7;
    constexpr double loneShare = 1.3;
    if (raw.usable.size() == 0 || guide.usable.size() == 0) {
        return {};
    }
    const double leastRise = 2 * std::log(limits.snr);
    const SampleRange search = searchable(guide, expected.compression(), limits);
    const std::vector<float> rises = energyRises(guide, RunningSum(compressionEnergy(guide)), search);
    const std::vector<float> tops = movingMaximum(rises, guide.samplesIn(risePeriods));
    const ShearSearch shear(guide);
    PhasePair best;
    for (std::size_t sample = search.begin; sample < search.end; ++sample) {
        if (rises[sample] < tops[sample] || rises[sample] < pairedShare * leastRise) {
            continue;
        }
        PhasePair pair{.p = timeRise(guide, sample, before(sample, guide.samplesIn(riseLagPeriods)))};
        pair.s = shear.after(pair.p.index(), searchable(guide, expected.shearAfter(pair.p.sample), limits));
        const bool paired = showsShear(guide, pair, limits) && pair.s.rise >= leastRise;
        pair.score = rises[sample] + (paired ? pair.s.rise : 0);
        const bool plausible = paired || rises[sample] >= loneShare * leastRise;
        if (plausible && pair.score > best.score &&
            !(limits.steep &&
              movesSideways(guide, pair.p.index(), paired ? overwhelminglyHorizontal : notMainlyVertical))) {
            best = pair;
        }
    }
    const SampleRange later = searchable(guide, expected.shear(), limits);
    const std::vector<float> sideways =
        energyRises(guide, RunningSum(meanSquare(guide.matched, guide.horizontalRows)), later);
    const std::size_t rise = indexOfLargest(sideways);
    if (!guide.horizontalRows.empty() && sideways[rise] > std::max(best.score, loneShare * leastRise)) {
        return {{Wave::S, timeShearOnset(raw, rise, 0, {}, {})}};
    }
    return best.score > 0 ? timePair(raw, guide, best, limits) : std::vector<PhaseOnset>{};
}

}  // namespace undertone
