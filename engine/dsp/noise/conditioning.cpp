#include "engine/dsp/noise/conditioning.h"

#include <cmath>
#include <limits>

#include "engine/core/kernel.h"
#include "engine/core/parallel.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

constexpr std::size_t shortestPadding = 32;
constexpr std::size_t longestDropout = 3;
constexpr std::size_t longestRamp = 32;
/// Squares of a corrupt sample must still fit a float.
constexpr double largestSample = 1e12;

struct SampleSummary {
    double clippedSum = 0;
    double lowest = std::numeric_limits<double>::max();
    double highest = std::numeric_limits<double>::lowest();
};

UNDERTONE_KERNEL SampleSummary summariseSamples(std::span<const double> samples, double from, double to,
                                                SampleSummary before) {
    double total = before.clippedSum;
    double lowest = before.lowest;
    double highest = before.highest;
#pragma omp simd reduction(+ : total) reduction(min : lowest) reduction(max : highest)
    for (std::size_t index = 0; index < samples.size(); ++index) {  // NOLINT(modernize-loop-convert): OpenMP's form
        const double value = samples[index];
        const double raised = value < from ? from : value;
        total += raised > to ? to : raised;
        lowest = value < lowest ? value : lowest;
        highest = value > highest ? value : highest;
    }
    return {total, lowest, highest};
}

UNDERTONE_KERNEL std::size_t countFinite(std::span<const double> samples) {
    std::size_t count = 0;
    for (const double value : samples) {
        count += std::abs(value) <= std::numeric_limits<double>::max() ? 1 : 0;
    }
    return count;
}

UNDERTONE_KERNEL void rescale(std::span<const double> samples, double offset, double gain, float* trace) {
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const double value = (samples[index] - offset) * gain;
        const double raised = value > -largestSample ? value : -largestSample;
        trace[index] = static_cast<float>(raised < largestSample ? raised : largestSample);
    }
}

UNDERTONE_KERNEL void scaleBack(std::span<const float> trace, double scale, double* samples) {
    for (std::size_t index = 0; index < trace.size(); ++index) {
        samples[index] = scale * trace[index];
    }
}

std::vector<SampleRange> findGaps(std::span<const double> samples) {
    std::vector<SampleRange> gaps;
    const bool whole = countFinite(samples) == samples.size();
    for (std::size_t index = 0; !whole && index < samples.size(); ++index) {
        if (std::isfinite(samples[index])) {
            continue;
        }
        if (gaps.empty() || gaps.back().end != index) {
            gaps.push_back({index, index});
        }
        ++gaps.back().end;
    }
    return gaps;
}

/// The largest step between the samples of `range`.
double roughness(std::span<const double> samples, SampleRange range) {
    double largest = 0;
    for (std::size_t index = range.begin + 1; index < std::min(range.end, samples.size()); ++index) {
        largest = std::fmax(largest, std::abs(samples[index] - samples[index - 1]));
    }
    return largest;
}

std::vector<SampleRange> findConstantRuns(std::span<const double> samples) {
    std::vector<SampleRange> runs;
    for (std::size_t probe = 0; probe + shortestPadding / 2 < samples.size(); probe += shortestPadding / 2) {
        if (samples[probe] != samples[probe + shortestPadding / 2] || (!runs.empty() && probe < runs.back().end)) {
            continue;
        }
        SampleRange run{probe, probe};
        for (; run.begin > 0 && samples[run.begin - 1] == samples[probe]; --run.begin) {
        }
        for (; run.end < samples.size() && samples[run.end] == samples[probe]; ++run.end) {
        }
        if (run.size() >= shortestPadding && std::isfinite(samples[probe])) {
            runs.push_back(run);
        }
    }
    return runs;
}

/// Whether the samples outside `runs` have a noise floor. A noise-free wavelet dies away instead, and the silence
/// around it is no padding but the evidence that it is clean.
bool hasNoiseFloor(std::span<const double> samples, const std::vector<SampleRange>& runs) {
    constexpr std::size_t stretch = 8;
    std::vector<double> steps;
    for (const SampleRange& part : without({{0, samples.size()}}, runs)) {
        for (std::size_t first = part.begin; first + stretch <= part.end; first += stretch) {
            steps.push_back(roughness(samples, {first, first + stretch}));
        }
    }
    return steps.size() >= 8 && quantile(steps, 0.1) > 1e-3 * quantile(steps, 0.7);
}

std::vector<SampleRange> findBlanks(std::span<const double> samples) {
    std::vector<SampleRange> blanks = findGaps(samples);
    const std::vector<SampleRange> runs = findConstantRuns(samples);
    if (!runs.empty()) {
        blanks.insert(blanks.end(), runs.begin(), runs.end());
        std::ranges::sort(blanks, {}, &SampleRange::begin);
        if (!hasNoiseFloor(samples, blanks)) {
            return findGaps(samples);
        }
    }
    // Joins blanks that touch, so that each has good samples on both sides.
    return without({{0, samples.size()}}, without({{0, samples.size()}}, blanks));
}

/// Finds the offset and returns the peak about it. The offset is a mean clipped about the median: a plain mean
/// would follow one-sided wavelets and spikes.
double measure(std::span<const double> samples, Conditioned::ChannelState& state) {
    constexpr std::size_t probeCount = 128;
    const std::vector<SampleRange> parts = without({{0, samples.size()}}, state.blanks);
    const std::size_t count = totalSize(parts);
    std::vector<double> probes;
    for (const SampleRange& part : parts) {
        for (std::size_t index = part.begin; index < part.end; index += (count / probeCount) | 1U) {
            probes.push_back(samples[index]);
        }
    }
    const double centre = median(probes);
    std::ranges::transform(probes, probes.begin(), [&](double value) { return std::abs(value - centre); });
    const double reach = 5 * median(probes);
    SampleSummary all;
    for (const SampleRange& part : parts) {
        all = summariseSamples(samples.subspan(part.begin, part.size()), centre - reach, centre + reach, all);
    }
    state.live = all.highest > all.lowest;
    state.offset = reach > 0 ? all.clippedSum / static_cast<double>(count) : centre;
    return state.live ? std::max(all.highest - state.offset, state.offset - all.lowest) : 0;
}

/// A straight line across a short blank; a ramp to zero from each side of a long one.
void bridge(std::span<float> trace, SampleRange blank) {
    const float before = blank.begin > 0 ? trace[blank.begin - 1] : 0;
    const float after = blank.end < trace.size() ? trace[blank.end] : 0;
    const auto ramp = static_cast<float>(std::min(blank.size() + 1, longestRamp));
    for (std::size_t index = blank.begin; index < blank.end; ++index) {
        trace[index] = before * std::max(0.0F, 1 - static_cast<float>(index - blank.begin + 1) / ramp) +
                       after * std::max(0.0F, 1 - static_cast<float>(blank.end - index) / ramp);
    }
}

/// A high rank among the channels' peaks, so that one wild channel does not push the others toward underflow.
double commonScale(std::vector<double> peaks) {
    std::erase(peaks, 0);
    std::ranges::sort(peaks);
    return peaks.empty() ? 1 : peaks[peaks.size() - 1 - peaks.size() / 10];
}

}  // namespace

std::vector<std::size_t> Conditioned::liveChannels() const {
    std::vector<std::size_t> live;
    for (std::size_t channel = 0; channel < channels.size(); ++channel) {
        if (channels[channel].live) {
            live.push_back(channel);
        }
    }
    return live;
}

std::vector<SampleRange> Conditioned::soundRanges(std::size_t channel) const {
    std::vector<SampleRange> holes = channels[channel].blanks;
    std::erase_if(holes, [](const SampleRange& blank) { return blank.size() <= longestDropout; });
    return without({{0, traces.columns()}}, holes);
}

Conditioned condition(const Gather& gather, std::optional<double> scale) {
    Conditioned result{.layout = gather.sharedLayout(),
                       .traces = Traces::forOverwrite(gather.channelCount(), gather.sampleCount())};
    result.channels.resize(gather.channelCount());
    std::vector<double> peaks(gather.channelCount());
    parallelFor(gather.channelCount(), [&](std::size_t channel) {
        result.channels[channel].blanks = findBlanks(gather[channel]);
        if (!gather.layout().channels()[channel].muted) {
            peaks[channel] = measure(gather[channel], result.channels[channel]);
        }
    });
    result.scale = scale ? *scale : commonScale(std::move(peaks));
    parallelFor(gather.channelCount(), [&](std::size_t channel) {
        const Conditioned::ChannelState& state = result.channels[channel];
        if (!state.live) {
            std::ranges::fill(result.traces[channel], 0);
            return;
        }
        rescale(gather[channel], state.offset, 1 / result.scale, result.traces[channel].data());
        for (const SampleRange& blank : state.blanks) {
            bridge(result.traces[channel], blank);
        }
    });
    return result;
}

Gather restore(const Gather& original, const Conditioned& conditioned, const Traces& traces) {
    auto samples = Matrix<double>::forOverwrite(traces.rows(), traces.columns());
    parallelFor(traces.rows(), [&](std::size_t channel) {
        scaleBack(traces[channel], conditioned.scale, samples[channel].data());
        for (const SampleRange& blank : conditioned.channels[channel].blanks) {
            for (std::size_t index = blank.begin; index < blank.end; ++index) {
                if (!std::isfinite(original[channel][index])) {
                    samples[channel][index] = std::numeric_limits<double>::quiet_NaN();
                }
            }
        }
    });
    return original.withSamples(std::move(samples), processedType(original.sampleType()));
}

}  // namespace undertone
