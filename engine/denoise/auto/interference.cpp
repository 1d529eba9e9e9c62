#include "engine/denoise/auto/interference.h"

#include <array>
#include <atomic>
#include <cmath>

#include "engine/core/parallel.h"
#include "engine/dsp/filters/median_network.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/filters/spikes.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/carriers.h"
#include "engine/dsp/spectra/stft.h"

namespace undertone::automatic {
namespace {

bool changeChannels(Conditioned& record, const std::function<bool(std::size_t)>& change) {
    const std::vector<std::size_t> live = record.liveChannels();
    std::atomic<bool> changed = false;
    parallelFor(live.size(), [&](std::size_t index) {
        if (change(live[index])) {
            changed = true;
        }
    });
    return changed;
}

/// The frequencies, in cycles per sample, at which even the quieter frames stand far above the bins on both sides.
std::vector<double> linesOf(std::span<const float> trace, const std::vector<SampleRange>& sound, std::size_t window) {
    // A Hann window spreads a line over two bins on each side, so the background starts at the third.
    constexpr std::size_t lobe = 2;
    constexpr std::size_t gap = lobe + 1;
    // The rest are empirical. The bins of background on each side, and the frames that a low rank needs.
    constexpr std::size_t flank = 6;
    constexpr std::size_t fewestFrames = 8;
    // A line stands 12 dB above the background in three frames of four, and 6 dB in nearly all, as no coda does.
    constexpr double steadyRank = 0.25;
    constexpr float steadyContrast = 16;
    constexpr double faintestRank = 0.03;
    constexpr float faintestContrast = 4;
    // Of the strongest bin's power. A weaker line is not worth removing.
    constexpr float negligibleShare = 1e-4F;
    Stft stft(window, window / 4);
    Spectra spectra;
    Matrix<float> power;
    stft.analyse(trace, spectra);
    powerOf(spectra, power);
    const std::size_t frames = packColumns(power, stft.framesInside(sound));
    if (frames < fewestFrames) {
        return {};
    }
    std::vector<float> steady(stft.bins());
    for (std::size_t bin = 0; bin < steady.size(); ++bin) {
        steady[bin] = roughQuantile(power[bin].first(frames), steadyRank) + 1e-30F;
    }
    std::vector<double> lines;
    const float negligible = negligibleShare * peak(steady);
    for (std::size_t bin = gap + 1; bin + gap + 1 < steady.size(); ++bin) {
        if (steady[bin] < negligible || steady[bin] < peak(std::span(steady).subspan(bin - lobe, 2 * lobe + 1))) {
            continue;
        }
        const std::span<const float> below = std::span(steady).first(bin - gap + 1);
        const std::span<const float> above = std::span(steady).subspan(bin + gap);
        const float background = std::max(median(below.last(std::min(flank, below.size()))),
                                          median(above.first(std::min(flank, above.size()))));
        if (steady[bin] > steadyContrast * background &&
            quantile(power[bin].first(frames), faintestRank) > faintestContrast * background) {
            const double left = std::log(steady[bin - 1] / steady[bin]);
            const double right = std::log(steady[bin + 1] / steady[bin]);
            lines.push_back((static_cast<double>(bin) + (left - right) / (2 * (left + right) - 1e-9)) / window);
        }
    }
    return lines;
}

/// Follows the line's amplitude and phase by demodulation, which unlike a notch filter does not ring at the ends.
/// The amplitude is capped, so that a strong event loses no more than the line's own size.
bool subtractLine(std::span<float> trace, double frequency, std::size_t radius) {
    // Empirical: the ranks of the line's full and its quiet amplitude, how far it may fade from one to the other, and
    // how far it may swell above the full one.
    constexpr double fullRank = 0.75;
    constexpr double quietRank = 0.15;
    constexpr float deepestFade = 8;
    constexpr float highestSwell = 2.5F;
    const Matrix<float> carrier = carriersOf(frequency, trace.size());
    std::array<std::vector<float>, 2> slow;
    std::vector<float> mixed(trace.size());
    for (std::size_t part = 0; part < 2; ++part) {
        slow[part].resize(trace.size());
        // The second pass takes up what the smoothing flattened.
        for (int pass = 0; pass < 2; ++pass) {
            for (std::size_t sample = 0; sample < trace.size(); ++sample) {
                mixed[sample] = 2 * trace[sample] * carrier[part][sample] - slow[part][sample];
            }
            triangleMean(mixed, radius, mixed);
            addScaled(mixed, 1, slow[part]);
        }
    }
    std::ranges::transform(slow[0], slow[1], mixed.begin(), [](float a, float b) { return std::sqrt(a * a + b * b); });
    const float full = roughQuantile(mixed, fullRank) + 1e-30F;
    // A coda can ring too, but is absent from the quiet part of the record.
    if (roughQuantile(mixed, quietRank) < full / deepestFade) {
        return false;
    }
    const float cap = highestSwell * full;
    for (std::size_t sample = 0; sample < trace.size(); ++sample) {
        trace[sample] -= (slow[0][sample] * carrier[0][sample] + slow[1][sample] * carrier[1][sample]) * cap /
                         std::max(mixed[sample], cap);
    }
    return true;
}

/// The power of two channels' noise, and the part of it that each predicts of the other.
std::array<double, 2> sharedPower(const std::array<std::span<const float>, 2>& traces,
                                  const std::vector<SampleRange>& quiet, std::size_t window) {
    // Independent noise shows a coherence of 1 / frames, and a little more since the frames overlap. With only a few
    // frames, that is most of what is measured.
    constexpr double overlapAllowance = 1.1;
    constexpr std::size_t fewestFrames = 4;
    Stft stft(window, window / 2);
    std::array<Spectra, 2> spectra;
    std::size_t frames = 0;
    for (std::size_t side = 0; side < 2; ++side) {
        stft.analyse(traces[side], spectra[side]);
        frames = packColumns(spectra[side].real, stft.framesInside(quiet));
        packColumns(spectra[side].imaginary, stft.framesInside(quiet));
    }
    std::array<double, 2> totals{};
    for (std::size_t bin = 1; bin + 1 < stft.bins() && frames >= fewestFrames; ++bin) {
        const auto re = [&](std::size_t side) { return spectra[side].real[bin].first(frames); };
        const auto im = [&](std::size_t side) { return spectra[side].imaginary[bin].first(frames); };
        const double first = energy(re(0)) + energy(im(0));
        const double second = energy(re(1)) + energy(im(1));
        const std::complex<double> cross(dot(re(0), re(1)) + dot(im(0), im(1)), dot(im(0), re(1)) - dot(re(0), im(1)));
        const double chance = overlapAllowance / static_cast<double>(frames);
        totals[0] += first + second;
        totals[1] += (first + second) * (std::norm(cross) / (first * second + 1e-100) - chance) / (1 - chance);
    }
    return totals;
}

}  // namespace

bool removeSpikes(Conditioned& record, double period) {
    return changeChannels(record,
                          [&](std::size_t channel) { return bridgeTallSpikes(record.traces[channel], period); });
}

bool removeRinging(Conditioned& record, double period) {
    // Empirical. A long window parts a line from an event, but the record must hold several.
    constexpr double longestPeriods = 24;
    constexpr double fewestWindows = 4;
    // In a shorter window an event's own band is as narrow as a line. Empirical.
    constexpr double shortestPeriods = 8;
    // The smoothing then passes about as wide a band as the line was found in.
    constexpr std::size_t radiiPerWindow = 6;
    const double length =
        std::min(longestPeriods * period, static_cast<double>(record.traces.columns()) / fewestWindows);
    if (length < shortestPeriods * period) {
        return false;
    }
    const std::size_t window = nearestFastLength(length, 4);
    return changeChannels(record, [&](std::size_t channel) {
        bool changed = false;
        for (const double frequency : linesOf(record.traces[channel], record.soundRanges(channel), window)) {
            changed = subtractLine(record.traces[channel], frequency, window / radiiPerWindow) || changed;
        }
        return changed;
    });
}

bool removeCommonMode(Conditioned& record, double period) {
    // Empirical. Across a smaller array an event is itself nearly flat.
    constexpr std::size_t fewestChannels = 64;
    // Sizes are compared at a low rank, which events leave alone.
    constexpr double quietRank = 0.25;
    // The median of independent Gaussian channels is √(π / 2) / √count times their own size.
    constexpr float medianScatter = 1.25F;
    // Empirical: stripes must exceed both this share of a channel's size and this multiple of chance.
    constexpr float leastShare = 0.25F;
    constexpr float leastOverChance = 2.5F;
    // In power: the customary three deviations.
    constexpr float mostOverUsual = 9;
    const std::vector<std::size_t> live = record.liveChannels();
    if (live.size() < fewestChannels || record.layout->receivers().size() < record.traces.rows()) {
        return false;
    }
    std::vector<float> common = medianOfRows(record.traces, live);
    std::vector<float> power(common.size());
    std::vector<float> local(common.size());
    std::vector<float> levels(live.size());
    std::ranges::transform(live, levels.begin(),
                           [&](std::size_t row) { return roughQuantile(record.traces[row], quietRank); });
    const float chance = medianScatter / std::sqrt(static_cast<float>(live.size()));
    if (roughQuantile(common, quietRank) <= std::max(leastShare, leastOverChance * chance) * median(levels)) {
        return false;
    }
    // An event from broadside also arrives everywhere at once, so what far exceeds the usual stripes stays.
    const float cap = mostOverUsual * std::pow(robustDeviation(common), 2.0F) + 1e-30F;
    std::ranges::transform(common, common, power.begin(), std::multiplies<>());
    movingMean(power, static_cast<std::size_t>(period / 2), local);
    std::ranges::transform(common, local, common.begin(),
                           [&](float value, float near) { return value * cap / std::max(near, cap); });
    return changeChannels(record, [&](std::size_t channel) {
        addScaled(common, -1, record.traces[channel]);
        return true;
    });
}

double noiseCoherence(const Conditioned& record, const NoiseModel& noise, double period) {
    // Empirical: a window must outlast the delay of a slow wave between two receivers.
    constexpr double coherencePeriods = 10;
    constexpr double fewestSamples = 16;
    // Bounds the work on a long record.
    constexpr std::size_t mostWindows = 200;
    // Pairs on a one-component array lie one such part of it apart. Empirical.
    constexpr std::size_t partsOfArray = 8;
    // Tube waves may show on the verticals alone, which are a third of the pairs.
    constexpr double coherentRank = 0.75;
    const Conditioned& source = noise.noiseRecord() != nullptr ? *noise.noiseRecord() : record;
    const std::size_t window = nearestFastLength(std::max(coherencePeriods * period, fewestSamples), 4);
    const std::size_t used = std::min(source.traces.columns(), mostWindows * window);
    const std::vector<SampleRange> all{{0, source.traces.columns()}};
    const auto quietOf = [&](std::size_t channel) {
        return without(&source == &record ? noise.quietRanges(channel) : source.soundRanges(channel),
                       {{used, all[0].end}});
    };
    std::vector<std::array<std::size_t, 2>> pairs;
    for (std::vector<std::size_t> section : record.layout->sections()) {
        std::erase_if(section, [&](std::size_t channel) { return !source.channels[channel].live; });
        // Noise that only close fibre channels share cannot be subtracted without the event, which they share too.
        const std::size_t apart = record.layout->isThreeComponent() ? 1 : 1 + section.size() / partsOfArray;
        for (std::size_t place = apart; place < section.size(); place += 2) {
            pairs.push_back({section[place - apart], section[place]});
        }
    }
    std::vector<double> shares(pairs.size());
    parallelFor(pairs.size(), [&](std::size_t index) {
        const auto [a, b] = pairs[index];
        const auto [whole, shared] = sharedPower({source.traces[a].first(used), source.traces[b].first(used)},
                                                 without(quietOf(a), without(all, quietOf(b))), window);
        shares[index] = whole > 0 ? shared / whole : 0;
    });
    return quantile(std::move(shares), coherentRank);
}

}  // namespace undertone::automatic
