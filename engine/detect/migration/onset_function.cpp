#include "engine/detect/migration/onset_function.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <numbers>
#include <numeric>
#include <utility>

#include "engine/dsp/filters/iir.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/series/series.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

/// An onset is timed to about this share of its band's period.
constexpr double deviationPerPeriod = 0.5;
/// In noise, a peak of one trace that is higher by 1 is about e to this power times as rare.
constexpr double rarityPerRise = 4;

std::vector<float> cellEnergies(const Traces& band, std::span<const std::size_t> channels, std::size_t cell,
                                bool equalise) {
    std::vector<float> total(band.columns() / cell);
    std::vector<float> own(total.size());
    for (const std::size_t channel : channels) {
        const float* samples = band[channel].data();
        for (std::size_t index = 0; index < own.size(); ++index) {
            float squares = 0;
            for (std::size_t sample = index * cell; sample < (index + 1) * cell; ++sample) {
                squares += samples[sample] * samples[sample];
            }
            own[index] = squares;
        }
        addScaled(own, equalise ? 1 / std::max(roughQuantile(own, 0.5), 1e-25F) : 1, total);
    }
    return total;
}

/// The mean of 2·radius + 1 values about each.
std::vector<float> meansOf(const std::vector<float>& values, std::size_t radius) {
    std::vector<float> means(values.size());
    movingMean(values, radius, means);
    return means;
}

/// The square of the energy ratio. A rise counts in full only if it lasts, as a burst of noise does not.
std::vector<float> squaredRatios(const std::vector<float>& energies, const std::vector<SampleRange>& sound,
                                 const OnsetWindows& windows, std::size_t cell) {
    const auto radiusOf = [&](double samples) {
        return static_cast<std::size_t>(samples / 2 / static_cast<double>(cell));
    };
    const std::size_t brief = radiusOf(windows.after);
    const std::size_t lasting = radiusOf(2.5 * windows.after);
    const std::size_t past = radiusOf(windows.before);
    std::vector<float> ratios(energies.size());
    if (energies.size() <= 2 * (past / 3 + lasting + 1)) {
        return ratios;
    }
    const std::vector<float> first = meansOf(energies, brief);
    const std::vector<float> second = meansOf(energies, lasting);
    const std::vector<float> earlier = meansOf(energies, past);
    const std::vector<float> loudest = windows.favoursLoudest ? movingMaximum(second, past) : std::vector<float>();
    // At the start of a record, a third of the long window will do.
    const std::size_t lead = 2 * past / 3 + 2;
    const auto levelBefore = [&](std::size_t index, std::size_t start) {
        return index > start + 2 * past
                   ? earlier[index - past - 1]
                   : sum(std::span(energies).subspan(start, index - start)) / static_cast<float>(index - start);
    };
    std::vector<SampleRange> usable;
    std::vector<float> levels;
    for (const SampleRange& range : sound) {
        const SampleRange cells{range.begin / cell + lead, before(range.end / cell, 2 * lasting + 1)};
        for (std::size_t index = cells.begin; index < cells.end; index += brief + 1) {
            levels.push_back(levelBefore(index, cells.begin - lead));
        }
        usable.push_back(cells);
    }
    // A taper or a lull is no quiet to rise from. The last term serves records without noise.
    const float floor = std::max({0.7F * roughQuantile(levels, 0.2), 1e-14F * peak(energies), 1e-30F});
    for (const SampleRange& cells : usable) {
        for (std::size_t index = cells.begin; index < cells.end; ++index) {
            const float level = std::max(levelBefore(index, cells.begin - lead), floor);
            ratios[index] = first[index + brief] / level * (second[index + lasting] / level);
            if (!loudest.empty()) {
                const float share = second[index + lasting] /
                                    std::max(loudest[std::min(index + lasting + past, loudest.size() - 1)], floor);
                ratios[index] *= share * share;
            }
        }
    }
    return ratios;
}

}  // namespace

Traces inBand(Traces traces, double period) {
    // The steeper side keeps out the microseism.
    std::vector<Biquad> sections = butterworthBand(0.6 / period, 1, 4, 1);
    std::ranges::copy(butterworthBand(0, 1.7 / period, 2, 1), std::back_inserter(sections));
    filterRows(traces, sections, Phase::Causal);
    return traces;
}

std::vector<Candidate> onsetPeaks(const Traces& band, std::span<const std::size_t> channels,
                                  const std::vector<SampleRange>& sound, const OnsetWindows& windows, bool equalise) {
    // About half of the peaks in noise are lower than this.
    constexpr double leastRise = 0.6;
    const auto cell = static_cast<std::size_t>(std::lround(std::max(windows.period / 4, 1.0)));
    const std::vector<float> energies = cellEnergies(band, channels, cell, equalise);
    const std::vector<float> ratios = squaredRatios(energies, sound, windows, cell);
    const std::vector<float> tops = movingMaximum(ratios, static_cast<std::size_t>(windows.after) / cell + 1);
    // More traces steady the function.
    const double steadiness = std::sqrt(channels.size());
    const double least = std::exp(2 * leastRise / steadiness);
    std::vector<Candidate> peaks;
    for (std::size_t index = 1; index + 1 < ratios.size(); ++index) {
        if (ratios[index] > least && ratios[index] == tops[index] && ratios[index - 1] > 0 && ratios[index + 1] > 0) {
            const std::span after = std::span(energies).subspan(
                index, std::min(static_cast<std::size_t>(2.5 * windows.after) / cell + 1, energies.size() - index));
            // A longer period has fewer chances to peak.
            peaks.push_back({static_cast<double>(index * cell), deviationPerPeriod * windows.period,
                             rarityPerRise * steadiness * std::log(ratios[index]) / 2 + std::log(windows.period),
                             sum(after) / static_cast<double>(after.size() * cell)});
        }
    }
    return peaks;
}

void mergeBands(std::vector<Candidate>& peaks) {
    constexpr double sameOnset = 3;
    // A shorter period times the onset better, if it shows it nearly as well.
    constexpr double nearlyAsHigh = 0.7;
    std::ranges::stable_sort(peaks, {}, &Candidate::seconds);
    const double widest = peaks.empty() ? 0 : std::ranges::max(peaks, {}, &Candidate::deviation).deviation;
    std::vector<std::size_t> order(peaks.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{}, [&](std::size_t index) { return peaks[index].odds; });
    std::vector<bool> isUsed(peaks.size());
    std::vector<Candidate> merged;
    for (const std::size_t index : order) {
        if (isUsed[index]) {
            continue;
        }
        const Candidate& top = peaks[index];
        Candidate& kept = merged.emplace_back(top);
        for (auto other = std::ranges::lower_bound(peaks, top.seconds - sameOnset * widest, {}, &Candidate::seconds);
             other != peaks.end() && other->seconds < top.seconds + sameOnset * widest; ++other) {
            auto used = isUsed[static_cast<std::size_t>(other - peaks.begin())];
            if (!used &&
                std::abs(other->seconds - top.seconds) < sameOnset * std::max(top.deviation, other->deviation)) {
                used = true;
                if (other->deviation < kept.deviation && other->odds > nearlyAsHigh * top.odds) {
                    kept.seconds = other->seconds;
                    kept.deviation = other->deviation;
                }
                kept.energy = std::max(kept.energy, other->energy);
            }
        }
    }
    peaks = std::move(merged);
}

void rankCandidates(CandidateRow& row, double tick) {
    // A short record cannot show how rare its highest peaks are. So each is taken to go on for this many ticks, with
    // peaks that grow rarer as its lower ones do.
    constexpr double assumedTicks = 30'000;
    // Arrivals are spread evenly over about this much of the logarithm of their rarity.
    constexpr double rarityRange = 4;
    double seconds = 0;
    for (const Interval& part : row.live) {
        seconds += part.length();
    }
    std::vector<Candidate>& candidates = row.candidates;
    if (!candidates.empty()) {
        std::ranges::stable_sort(candidates, std::greater{}, &Candidate::odds);
        const double usual = candidates[candidates.size() / 2].odds;
        const double fall = std::clamp((candidates[candidates.size() / 4].odds - usual) / std::numbers::ln2, 1.0, 2.0);
        const double assumed = assumedTicks * tick;
        const double usualCount = static_cast<double>(candidates.size()) / 2 * assumed / std::max(seconds, tick);
        double rank = 0;
        for (Candidate& candidate : candidates) {
            const double count = ++rank + usualCount * std::min(std::exp((usual - candidate.odds) / fall), 2.0);
            candidate.odds = (seconds + assumed) / (count * rarityRange);
        }
    }
    row.sort();
}

}  // namespace undertone
