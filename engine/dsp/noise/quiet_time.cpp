#include "engine/dsp/noise/quiet_time.h"

#include <array>
#include <cmath>

#include "engine/core/parallel.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/stft.h"

namespace undertone {
namespace {

constexpr double windowPeriods = 3;
constexpr std::size_t channelsPooled = 15;
/// Frames that share a base level: about 600 periods, so a slower change counts as noise and a coda does not.
constexpr std::size_t baseSpan = 400;
constexpr double baseFraction = 0.15;
/// A Hann window's bins are not independent: this many count as one.
constexpr float binsPerFreedom = 1.94F;

/// Whitened power against time, and how many independent values went into each frame.
struct Loudness {
    std::vector<float> level;
    std::vector<float> freedom;

    explicit Loudness(std::size_t frames = 0) : level(frames), freedom(frames) {}
};

/// Over the events' own band, which a narrow event needs, and over all frequencies.
using BandLoudness = std::array<Loudness, 2>;

void addChannel(const Conditioned& record, std::size_t channel, Stft& stft, std::size_t bandEnd, BandLoudness& bands) {
    thread_local Spectra spectra;
    thread_local Matrix<float> power;
    stft.analyse(record.traces[channel], spectra);
    powerOf(spectra, power);
    const std::vector<SampleRange> frames = stft.framesInside(record.soundRanges(channel));
    const std::size_t count = packColumns(power, frames);
    const float top = peak(record.traces[channel]);
    const float floor = 1e-12F * top * top + 1e-30F;
    std::vector<float> total(count);
    std::vector<float> steady(count);
    for (std::size_t bin = 1; bin + 1 < stft.bins(); ++bin) {
        const std::span<const float> row = power[bin].first(count);
        // A quartile would lie in a long coda, and whiten it away. Smoothing makes a lower rank steady enough.
        smoothThree(row, 1.0F / 3, steady);
        addScaled(row, 1 / std::max(roughQuantile(steady, 0.1), floor), total);
        for (std::size_t band = 0; band < bands.size(); ++band) {
            if (bin != (band == 0 ? bandEnd : stft.bins() - 2)) {
                continue;
            }
            const float* next = total.data();
            for (const SampleRange& range : frames) {
                for (std::size_t frame = range.begin; frame < range.end; ++frame) {
                    bands[band].level[frame] += *next++ / binsPerFreedom;
                    bands[band].freedom[frame] += static_cast<float>(bin) / binsPerFreedom;
                }
            }
        }
    }
}

/// Smooths over three frames and takes logarithms, so that one spiky receiver cannot rule its neighbours.
void toLogarithm(Loudness& loudness) {
    Loudness smooth(loudness.level.size());
    smoothThree(loudness.level, 1.0F / 3, smooth.level);
    smoothThree(loudness.freedom, 1.0F / 3, smooth.freedom);
    for (std::size_t frame = 0; frame < smooth.level.size(); ++frame) {
        const float freedom = loudness.freedom[frame] > 0 ? 3 * smooth.freedom[frame] : 0;
        loudness.level[frame] = freedom > 0 ? freedom * std::log(3 * smooth.level[frame] / freedom + 1e-6F) : 0;
        loudness.freedom[frame] = freedom;
    }
}

/// Each frame's height above the base level, in standard deviations of steady noise.
std::vector<float> standardise(const Loudness& pooled) {
    constexpr std::size_t stride = baseSpan / 4;
    std::vector<std::size_t> frames;
    std::vector<float> levels;
    for (std::size_t frame = 0; frame < pooled.level.size(); ++frame) {
        if (pooled.freedom[frame] > 0) {
            frames.push_back(frame);
            levels.push_back(pooled.level[frame] / pooled.freedom[frame]);
        }
    }
    std::vector<float> heights(pooled.level.size());
    const std::size_t span = std::min(baseSpan, levels.size());
    std::vector<float> nearby(span);
    for (std::size_t first = 0; first < levels.size(); first += stride) {
        const std::size_t start = std::min(first - std::min(first, (baseSpan - stride) / 2), levels.size() - span);
        std::copy_n(&levels[start], span, nearby.begin());
        const float base = quantile(nearby, baseFraction);
        // Real noise swells and fades more than Gaussian noise. Its lower tail shows by how much, given enough time.
        const float seen = span >= baseSpan / 2 ? (base - quantile(nearby, 0.03)) / 0.845F : 0;
        for (std::size_t index = first; index < std::min(first + stride, levels.size()); ++index) {
            const float expected = std::max(1 / std::sqrt(pooled.freedom[frames[index]]), 0.03F);
            heights[frames[index]] = (levels[index] - base) / std::clamp(seen, expected, 3 * expected);
        }
    }
    return heights;
}

/// The samples of runs that stay above a low mark and somewhere reach a high one. Chance swells of noise reach
/// only the first, and leaving them out would bias the noise low.
std::vector<SampleRange> loudRanges(std::span<const float> heights, std::size_t hop) {
    constexpr float lowMark = 2.5F;
    constexpr float highMark = 4.5F;
    std::vector<SampleRange> ranges;
    for (std::size_t first = 0; first < heights.size(); ++first) {
        std::size_t end = first;
        float highest = 0;
        for (; end < heights.size() && heights[end] > lowMark; ++end) {
            highest = std::max(highest, heights[end]);
        }
        if (highest > highMark) {
            // Frame j is centred on sample j·hop. The first and last frames overhang, and follow their neighbours.
            ranges.push_back(
                {first <= 1 ? 0 : first * hop - hop / 2, (end + 3 > heights.size() ? end + 3 : end) * hop - hop / 2});
        }
        first = end;
    }
    return ranges;
}

}  // namespace

QuietTime findQuietTime(const Conditioned& record, double frequency) {
    const std::vector<Receiver>& receivers = record.layout->receivers();
    const std::size_t samples = record.traces.columns();
    const double period = record.layout->rate() / frequency;
    const std::size_t length =
        nearestFastLength(std::max(std::min(windowPeriods * period, static_cast<double>(samples) / 16), 16.0), 4);
    const auto bandEnd = static_cast<std::size_t>(
        std::clamp(2.5 * static_cast<double>(length) / period, 2.0, static_cast<double>(length) / 2 - 1));
    const std::size_t frames = Stft(length, length / 2).frameCount(samples);

    std::vector<BandLoudness> loudness(receivers.size(), {Loudness(frames), Loudness(frames)});
    parallelFor(receivers.size(), [&](std::size_t receiver) {
        Stft stft(length, length / 2);
        for (const std::size_t channel : receivers[receiver].channels) {
            if (record.channels[channel].live) {
                addChannel(record, channel, stft, bandEnd, loudness[receiver]);
            }
        }
        std::ranges::for_each(loudness[receiver], toLogarithm);
    });

    QuietTime quiet(receivers.size());
    parallelFor(receivers.size(), [&](std::size_t receiver) {
        const std::size_t reach = channelsPooled / (2 * receivers[receiver].channels.size());
        const std::size_t end = std::min(receiver + reach + 1, receivers.size());
        std::vector<float> heights(frames);
        for (std::size_t band = 0; band < std::tuple_size_v<BandLoudness>; ++band) {
            Loudness pooled(frames);
            for (std::size_t other = receiver - std::min(receiver, reach); other < end; ++other) {
                addScaled(loudness[other][band].level, 1, pooled.level);
                addScaled(loudness[other][band].freedom, 1, pooled.freedom);
            }
            std::ranges::transform(heights, standardise(pooled), heights.begin(), std::ranges::max);
        }
        quiet[receiver] = without({{0, samples}}, loudRanges(heights, length / 2));
    });
    return quiet;
}

}  // namespace undertone
