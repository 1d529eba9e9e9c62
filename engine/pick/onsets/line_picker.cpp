// Refines a moveout by cross-correlation. Each receiver is matched with the stack of all, in whatever direction and
// sign it moves. The onset is then timed once, on the stack of the raw traces, where it is clearest.

#include "engine/dsp/series/series.h"
#include "engine/dsp/series/statistics.h"
#include "engine/pick/onsets/pickers.h"

namespace undertone {
namespace {

/// Empirical: the stack's onset is sought from so far before the aligned times, if no other arrival lies there.
constexpr double mostStackLeadPeriods = 4;

/// How one receiver matches the pilot wavelet.
struct PilotMatch {
    std::vector<float> weights;  ///< Its components' amplitudes.
    double power = 0;            ///< Their squared sum, for a pilot of unit energy.
    double correlation = 0;
};

/// `count` samples from the fractional `first`, with zeros beyond the trace.
std::vector<float> excerpt(std::span<const float> trace, double first, std::size_t count) {
    const double whole = std::floor(first);
    std::vector<float> result(count);
    for (std::size_t index = 0; index < count; ++index) {
        // Before the start, this wraps around to far beyond the end.
        const std::size_t place = static_cast<std::size_t>(static_cast<std::ptrdiff_t>(whole)) + index;
        if (place < before(trace.size(), 1)) {
            result[index] = trace[place] + static_cast<float>(first - whole) * (trace[place + 1] - trace[place]);
        }
    }
    return result;
}

/// The aligned receivers of one phase.
class Alignment {
public:
    Alignment(const std::vector<OnsetTraces>& traces, PhaseMoveout moveout, const ReceiverLine& line)
        : traces_(traces), moveout_(std::move(moveout)), period_(traces.front().period), matches_(traces.size()) {
        // Empirical. Each pass sharpens the pilot for the next.
        constexpr int passes = 4;
        seedPilot();
        for (int pass = 0; pass < passes; ++pass) {
            predicted_ = predictFromNeighbours(moveout_, line);
            for (std::size_t row = 0; row < traces_.size(); ++row) {
                align(row);
            }
            setPilot(stack(traces_, &OnsetTraces::matched, lead(), pilot_.size()));
        }
        predicted_ = predictFromNeighbours(moveout_, line);
    }

    double time(std::size_t row) const { return moveout_.times[row]; }
    double predicted(std::size_t row) const { return predicted_[row]; }

    PilotMatch match(const OnsetTraces& traces, double time) const {
        PilotMatch result;
        double total = 1e-30;
        for (std::size_t row = 0; row < traces.matched.rows(); ++row) {
            const std::vector<float> own = excerpt(traces.matched[row], time - lead(), pilot_.size());
            result.power += std::pow(result.weights.emplace_back(dot(own, pilot_)), 2);
            total += energy(own);
        }
        result.correlation = std::sqrt(result.power / total);
        return result;
    }

    /// The squared signal-to-noise ratio of a match with this power. Noise is correlated over about half a period.
    double evidence(double power) const { return power / (period_ / 2); }

    /// One view of all receivers, from `ahead` samples before their times. Clear receivers count alike.
    std::vector<float> stack(const std::vector<OnsetTraces>& traces, Traces OnsetTraces::* view, double ahead,
                             std::size_t count) const {
        // An SNR of 10. Empirical.
        constexpr double clearEvidence = 100;
        std::vector<float> total(count);
        for (std::size_t row = 0; row < traces.size(); ++row) {
            const PilotMatch& own = matches_[row];
            const Traces& rows = traces[row].*view;
            for (std::size_t part = 0; rows.rows() == own.weights.size() && part < rows.rows(); ++part) {
                // In units of the noise, as the weights are.
                const double gain = std::sqrt(energy(traces[row].matched[part]) / (energy(rows[part]) + 1e-30));
                const double weight =
                    gain * own.weights[part] * std::pow(own.correlation, 2) / (evidence(own.power) + clearEvidence);
                addScaled(excerpt(rows[part], time(row) - ahead, count), static_cast<float>(weight), total);
            }
        }
        return total;
    }

private:
    /// The pilot starts this much early, to hold the first swing of an arrival that was timed late.
    double lead() const { return period_ / 2; }

    void setPilot(std::vector<float> wavelet) {
        pilot_.assign(wavelet.size(), 0);
        addScaled(wavelet, 1 / std::sqrt(energy(wavelet) + 1e-30F), pilot_);
    }

    /// Of the louder traces, the one that the others match best. The loudest may well be a spike.
    void seedPilot() {
        // Bounds the work, since each is matched with every receiver.
        constexpr std::size_t mostTried = 24;
        // Empirical: the lead, and two periods of the arrival.
        constexpr double pilotPeriods = 2.5;
        const auto count = static_cast<std::size_t>(pilotPeriods * period_);
        std::vector<float> best(count);
        double bestTotal = 0;
        for (std::size_t row = 0; row < traces_.size(); row += traces_.size() / mostTried + 1) {
            std::vector<float> loudest(count);
            for (std::size_t part = 0; part < traces_[row].matched.rows(); ++part) {
                const std::vector<float> own = excerpt(traces_[row].matched[part], time(row) - lead(), count);
                loudest = energy(own) > energy(loudest) ? own : loudest;
            }
            setPilot(loudest);
            double total = 0;
            for (std::size_t other = 0; other < traces_.size(); ++other) {
                total += std::pow(match(traces_[other], time(other)).correlation, 2);
            }
            if (total > bestTotal) {
                bestTotal = total;
                best = loudest;
            }
        }
        setPilot(best);
    }

    /// The likeliest time, given the waveform and where the neighbours put it. The neighbours decide between swings
    /// that match about equally, as those half a period apart do when the sign is free.
    void align(std::size_t row) {
        const auto reach = static_cast<std::size_t>(period_);
        const double first = std::round(predicted_[row]) - static_cast<double>(reach);
        std::vector<float> powers(2 * reach + 1);
        for (std::size_t part = 0; part < traces_[row].matched.rows(); ++part) {
            const std::vector<float> around =
                excerpt(traces_[row].matched[part], first - lead(), powers.size() + pilot_.size());
            for (std::size_t lag = 0; lag < powers.size(); ++lag) {
                powers[lag] += static_cast<float>(
                    evidence(std::pow(dot(std::span(around).subspan(lag, pilot_.size()), pilot_), 2)));
            }
        }
        // A loud arrival differs from the pilot by more than noise, so its evidence is capped. Empirical.
        constexpr double mostEvidence = 60;
        // Departures from the neighbours have heavy tails, as in Student's t, so that a true static can win. Empirical.
        const double usualDeparture = period_ / 8;
        constexpr double tailShape = 3;
        const double trust = std::min(1.0, mostEvidence / (peak(powers) + 1e-9));
        std::vector<float> odds(powers.size());
        for (std::size_t lag = 0; lag < powers.size(); ++lag) {
            const double departure = (first + static_cast<double>(lag) - predicted_[row]) / usualDeparture;
            odds[lag] =
                static_cast<float>(trust * powers[lag] / 2 - tailShape * std::log1p(departure * departure / tailShape));
        }
        const std::size_t lag = std::clamp<std::size_t>(indexOfLargest(odds), 1, odds.size() - 2);
        const double bend = 2 * odds[lag] - odds[lag - 1] - odds[lag + 1];
        const double fraction = bend > 0 ? std::clamp((odds[lag + 1] - odds[lag - 1]) / (2 * bend), -0.5, 0.5) : 0;
        moveout_.times[row] = first + static_cast<double>(lag) + fraction;
        matches_[row] = match(traces_[row], time(row));
    }

    const std::vector<OnsetTraces>& traces_;
    PhaseMoveout moveout_;
    double period_;
    std::vector<PilotMatch> matches_;
    std::vector<double> predicted_;
    std::vector<float> pilot_;
};

/// The onset of the stacked raw traces, relative to the aligned times. `clear` samples before them hold no other
/// arrival.
Onset stackOnset(const Alignment& alignment, const std::vector<OnsetTraces>& raw, double period, double clear) {
    // Empirical: the criterion needs some noise before the onset, and some signal after.
    constexpr double leastLeadPeriods = 1.5;
    constexpr double tailPeriods = 2;
    // Of the peak. It gives a noise-free stack a finite SNR.
    constexpr double leastNoise = 1e-4;
    const double ahead = std::round(std::clamp(clear, leastLeadPeriods * period, mostStackLeadPeriods * period));
    const auto count = static_cast<std::size_t>(ahead + tailPeriods * period);
    OnsetTraces stack{.plain = {1, count}, .matched = {1, count}, .usable = {0, count}, .period = period};
    std::ranges::copy(alignment.stack(raw, &OnsetTraces::plain, ahead, count), stack.plain.data());
    const std::vector<float> matched = alignment.stack(raw, &OnsetTraces::matched, ahead, count);
    const double noise = robustDeviation(std::span(matched).first(static_cast<std::size_t>(ahead)));
    addScaled(matched, static_cast<float>(1 / std::max(noise, leastNoise * peak(matched) + 1e-30)), stack.matched[0]);
    Onset onset = timeFirstArrival(stack, stack.usable);
    onset.sample -= ahead;
    return onset;
}

/// By correlation where the waveform resembles the others'. A clear arrival of another shape is timed by itself.
std::optional<PhaseOnset> receiverOnset(const Alignment& alignment, std::size_t row, const OnsetTraces& raw,
                                        const OnsetTraces& guide, Onset common, double leastSnr) {
    // Empirical. The pilot explains half of the energy at the first, and a quarter at the second.
    constexpr double goodCorrelation = 0.7;
    constexpr double leastCorrelation = 0.5;
    // Empirical: what a receiver needs to be timed by itself, and the window about the expected onset for that.
    constexpr double clearSnr = 2.5;
    constexpr double leadPeriods = 2;
    constexpr double tailPeriods = 1.5;
    // About as much as the pilot needs, between an onset and either end of the trace.
    constexpr double marginPeriods = 2;
    // Most of the pilot's energy lies within this.
    constexpr double pilotEnergyPeriods = 1.5;
    // In squared radians, the error of phase that a wholly different waveform adds. Empirical.
    constexpr double mismatchVariance = 0.25;
    const Onset expected{alignment.predicted(row) + common.sample};
    if (expected.index() < raw.usable.begin + raw.samplesIn(marginPeriods) ||
        expected.index() + raw.samplesIn(marginPeriods) > raw.usable.end) {
        return std::nullopt;
    }
    const PilotMatch match = alignment.match(guide, alignment.time(row));
    if (match.correlation < goodCorrelation && onsetSnr(raw, expected.index()) >= std::max(clearSnr, leastSnr)) {
        const Onset own = timeFirstArrival(
            raw, {before(expected.index(), raw.samplesIn(leadPeriods)), expected.index() + raw.samplesIn(tailPeriods)});
        if (std::abs(own.sample - expected.sample) < raw.period) {
            return PhaseOnset{.onset = own};
        }
    }
    if (match.correlation < leastCorrelation ||
        std::sqrt(match.power / (pilotEnergyPeriods * guide.period)) < leastSnr) {
        return std::nullopt;
    }
    const double mismatch = mismatchVariance * (1 - std::pow(match.correlation, 2));
    const double deviation =
        guide.period / (2 * std::numbers::pi) * std::sqrt(1 / alignment.evidence(match.power) + mismatch);
    return PhaseOnset{.onset = {alignment.time(row) + common.sample, std::hypot(deviation, common.deviation)},
                      .correlated = true};
}

}  // namespace

std::vector<std::vector<PhaseOnset>> pickLine(const std::vector<OnsetTraces>& raw,
                                              const std::vector<OnsetTraces>& guide, const ReceiverLine& line,
                                              const PickLimits& limits) {
    return pickAlong(raw, guide, line, findMoveouts(guide, line, limits), limits.snr);
}

std::vector<std::vector<PhaseOnset>> pickAlong(const std::vector<OnsetTraces>& raw,
                                               const std::vector<OnsetTraces>& guide, const ReceiverLine& line,
                                               const std::vector<PhaseMoveout>& moveouts, double leastSnr) {
    // An outlier has slipped by a swing, and lies four deviations of a Gaussian scatter from its neighbours.
    constexpr double outlierPeriods = 0.5;
    constexpr double outlierMedians = 6;
    const double period = guide.front().period;
    std::vector<std::vector<PhaseOnset>> onsets(raw.size());
    for (const PhaseMoveout& moveout : moveouts) {
        const double sinceP = median(moveout.times) - median(moveouts.front().times);
        const Alignment alignment(guide, moveout, line);
        const Onset common =
            stackOnset(alignment, raw, period, sinceP > 0 ? sinceP / 2 : mostStackLeadPeriods * period);
        std::vector<double> departures(raw.size());
        for (std::size_t row = 0; row < raw.size(); ++row) {
            departures[row] = std::abs(alignment.time(row) - alignment.predicted(row));
        }
        const double tolerance = std::max(outlierPeriods * period, outlierMedians * median(departures));
        for (std::size_t row = 0; row < raw.size(); ++row) {
            std::optional<PhaseOnset> found = receiverOnset(alignment, row, raw[row], guide[row], common, leastSnr);
            if (found && (onsets[row].empty() || onsets[row].back().onset.sample < found->onset.sample)) {
                found->phase = moveout.phase;
                found->outlier = std::abs(found->onset.sample - common.sample - alignment.predicted(row)) > tolerance;
                onsets[row].push_back(*found);
            }
        }
    }
    return onsets;
}

}  // namespace undertone
