#include "engine/pick/onsets/onset.h"

#include "engine/dsp/series/series.h"
#include "engine/dsp/series/statistics.h"
#include "engine/pick/onsets/onset_odds.h"

namespace undertone {
namespace {

/// Empirical: an onset may be timed this late, so the noise ends and the first swing starts so much earlier.
constexpr double onsetSlackPeriods = 0.25;
/// What lies so far below an arrival's amplitude is taken for the precursor of the recorder's filter. Empirical.
constexpr double peakOverPrecursor = 20;

std::span<const float> part(std::span<const float> trace, SampleRange range) {
    return trace.subspan(range.begin, range.size());
}

double meanPower(std::span<const float> values) {
    return energy(values) / std::max(static_cast<double>(values.size()), 1.0);
}

/// Adds `weight` times the fall in the Akaike criterion, n·log v − k·log v₁ − (n − k)·log v₂, for a step up in
/// variance at each sample k. `floor` is added to every variance.
void addStepEvidence(std::span<const float> squares, double floor, double weight, std::span<double> evidence) {
    const RunningSum total(squares);
    const std::size_t count = squares.size();
    floor += 1e-30;
    for (std::size_t split = fewestBesideOnset; split + fewestBesideOnset <= count; ++split) {
        const double early = total.mean(0, split) + floor;
        const double late = total.mean(split, count) + floor;
        if (late > early) {
            evidence[split] += weight * (static_cast<double>(count) * std::log(total.mean(0, count) + floor) -
                                         static_cast<double>(split) * std::log(early) -
                                         static_cast<double>(count - split) * std::log(late));
        }
    }
}

SampleRange noiseBefore(const OnsetTraces& traces, std::size_t sample) {
    // Empirical: long enough for a steady level, and short enough to follow a coda.
    constexpr double noisePeriods = 10;
    return traces.usablePart(
        {before(sample, traces.samplesIn(noisePeriods)), before(sample, traces.samplesIn(onsetSlackPeriods))});
}

/// The first sample of `swing` that stands clear of the noise before it; 0 if none does,
/// or if the arrival is so weak that its first swing could be hidden.
float firstExcursion(std::span<const float> trace, SampleRange noise, SampleRange swing) {
    // In deviations of the noise, which passes three in 0.3% of its samples.
    constexpr double clearance = 3;
    // Empirical. A first swing is smaller than the peak, and below this it may not reach the clearance.
    constexpr double leastPeak = 8;
    if (noise.size() == 0 || swing.size() == 0) {
        return 0;
    }
    const double level = std::sqrt(meanPower(part(trace, noise)));
    const double top = peak(part(trace, swing));
    for (const float value : part(trace, swing)) {
        if (top >= leastPeak * level && std::abs(value) > std::max(clearance * level, top / peakOverPrecursor)) {
            return value;
        }
    }
    return 0;
}

Polarity polarityAt(const OnsetTraces& traces, std::size_t sample, Wave phase) {
    const std::vector<std::size_t>& rows = phase == Wave::P ? traces.verticalRows : traces.horizontalRows;
    if (rows.empty()) {
        return Polarity::Unknown;
    }
    const SampleRange swing =
        traces.usablePart({before(sample, traces.samplesIn(onsetSlackPeriods)), sample + traces.samplesIn(1)});
    const std::size_t row =
        std::ranges::max(rows, {}, [&](std::size_t own) { return peak(part(traces.plain[own], swing)); });
    float excursion = firstExcursion(traces.plain[row], noiseBefore(traces, sample), swing);
    if (excursion == 0) {
        excursion = firstExcursion(traces.shaped[row], noiseBefore(traces, sample), swing);
    }
    if (excursion == 0) {
        return Polarity::Unknown;
    }
    const bool pointsDown = phase == Wave::P && traces.axes && traces.axes->directions[2][2] > 0;
    return (excursion > 0) != pointsDown ? Polarity::Up : Polarity::Down;
}

}  // namespace

Onset timeFirstArrival(const OnsetTraces& traces, SampleRange window) {
    constexpr double precursorPower = 1 / (peakOverPrecursor * peakOverPrecursor);
    // Empirical: the end of the window, where callers put the arrival.
    constexpr double arrivalPeriods = 2.5;
    // The evidence is a mean over two filters, each on the vertical and on all components.
    constexpr double shareOfView = 0.25;
    // Each independent value needs a temperature of 2, so this counts eight of them in a period. Empirical.
    const double temperature = traces.period / 4;
    window = traces.usablePart(window);
    if (window.size() < shortestTimedWindow) {
        return {static_cast<double>(window.begin), traces.period};
    }
    std::vector<double> evidence(window.size());
    for (const Traces* view : {&traces.plain, &traces.matched}) {
        for (const std::vector<float>& squares : {meanSquare(*view, traces.verticalRows), meanSquare(*view)}) {
            const std::span<const float> own = part(squares, window);
            const std::span<const float> arrival = own.last(std::min(own.size(), traces.samplesIn(arrivalPeriods)));
            addStepEvidence(own, precursorPower * sum(arrival) / static_cast<double>(arrival.size()), shareOfView,
                            evidence);
        }
    }
    std::vector<double> probabilities(window.size());
    addProbabilities(evidence, temperature, probabilities);
    Onset onset{static_cast<double>(window.begin) + probableSample(probabilities, 0.5)};
    // A weak arrival hides its start in the noise, which the criterion cannot know. Empirical, at an SNR of 1.
    constexpr double hiddenPeriods = 1.0 / 3;
    // Set so that about two thirds of analysts' picks lie within one deviation.
    constexpr double errorOverSpread = 2;
    const double hidden = hiddenPeriods * traces.period / std::sqrt(std::max(onsetSnr(traces, onset.index()), 1.0));
    onset.deviation = std::hypot(errorOverSpread * probableSpread(probabilities), hidden);
    return onset;
}

double onsetSnr(const OnsetTraces& traces, std::size_t sample) {
    // Empirical: the first swings, without the coda.
    constexpr double arrivalPeriods = 2;
    const SampleRange arrival = traces.usablePart({sample, sample + traces.samplesIn(arrivalPeriods)});
    double best = 0;
    for (std::size_t row = 0; row < traces.matched.rows(); ++row) {
        const double noise = std::max(meanPower(part(traces.matched[row], noiseBefore(traces, sample))), 1.0);
        best = std::max(best, meanPower(part(traces.matched[row], arrival)) / noise);
    }
    return std::sqrt(best);
}

std::optional<Swing> firstSwing(const OnsetTraces& traces, std::size_t sample) {
    // Empirical: later motion is scattered, and no longer lies along the ray.
    constexpr double directPeriods = 1.5;
    // Where no swing stands clear of the noise, the first within this factor of the peak gives the sign. Empirical.
    constexpr float peakOverFirstSwing = 3;
    const SampleRange arrival = traces.usablePart({sample, sample + traces.samplesIn(directPeriods)});
    const SampleRange noise = noiseBefore(traces, sample);
    if (!traces.axes || arrival.size() < 3) {
        return std::nullopt;
    }
    const auto motionAt = [&](std::size_t index) {
        return traces.axes->motion(traces.shaped[0][index], traces.shaped[1][index], traces.shaped[2][index]);
    };
    Matrix3 covariance{};
    for (std::size_t index = arrival.begin; index < arrival.end; ++index) {
        addOuter(motionAt(index), 1 / static_cast<double>(arrival.size()), covariance);
    }
    const PrincipalAxes axes(covariance);
    if (!(axes.values[0] > 0)) {
        return std::nullopt;
    }
    std::vector<float> along(arrival.end);
    double across = 0;
    for (std::size_t index = noise.begin; index < arrival.end; ++index) {
        along[index] = static_cast<float>(dot(motionAt(index), axes.vectors[0]));
        across += index < noise.end ? (std::pow(length(motionAt(index)), 2) - std::pow(along[index], 2)) / 2 : 0;
    }
    across = std::max(across / std::max(static_cast<double>(noise.size()), 1.0), (axes.values[1] + axes.values[2]) / 2);
    float excursion = firstExcursion(along, noise, arrival);
    if (excursion == 0) {
        const float top = peak(part(along, arrival));
        excursion = *std::ranges::find_if(part(along, arrival),
                                          [top](float value) { return std::abs(value) >= top / peakOverFirstSwing; });
    }
    // A period and a half holds about two independent samples.
    return Swing{{orientationOf((excursion < 0 ? -1 : 1) * axes.vectors[0]),
                  1 - (axes.values[1] + axes.values[2]) / (2 * axes.values[0])},
                 std::min(std::sqrt(across / (2 * std::max(axes.values[0] - across, 1e-30))) / radiansPerDegree, 90.0)};
}

void describeArrival(const OnsetTraces& traces, std::size_t sample, Pick& pick) {
    // Empirical: an emergent arrival peaks some swings after its onset.
    constexpr double peakPeriods = 3;
    pick.snr = onsetSnr(traces, sample);
    const std::vector<float> squares = meanSquare(traces.plain);
    pick.amplitude =
        traces.scale *
        std::sqrt(static_cast<double>(traces.plain.rows()) *
                  peak(part(squares, traces.usablePart({sample, sample + traces.samplesIn(peakPeriods)}))));
    if (pick.polarity == Polarity::Unknown) {
        pick.polarity = polarityAt(traces, sample, pick.phase);
    }
    pick.bearing.reset();
    if (const auto swing = pick.phase == Wave::P ? firstSwing(traces, sample) : std::nullopt) {
        const auto [azimuth, dip] = swing->motion.direction;
        pick.bearing = Bearing{dip < 0 ? std::fmod(azimuth + 180, 360) : azimuth, std::abs(dip), swing->uncertainty};
    }
}

}  // namespace undertone
