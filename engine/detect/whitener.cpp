#include "engine/detect/whitener.h"

#include <bit>
#include <numbers>

#include "engine/core/kernel.h"
#include "engine/detect/background.h"
#include "engine/dsp/filters/spikes.h"
#include "engine/dsp/lanes/transpose.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

/// The median power of this many frames is within a tenth of the truth, which costs a detector nothing.
constexpr std::size_t mostFrames = 160;
/// The filter's gain is worked out at this many frequencies for each tap, and joined by straight lines.
constexpr std::size_t gainsPerTap = 16;

UNDERTONE_KERNEL void difference(const float* values, std::span<float> result) {
#pragma omp simd
    for (std::size_t index = 0; index < result.size(); ++index) {
        result[index] = values[index + 1] - values[index];
    }
}

UNDERTONE_KERNEL void applyWindow(std::span<const float> window, std::span<Lanes> frames) {
    for (std::size_t index = 0; index < window.size(); ++index) {
        for (float& value : frames[index]) {
            value *= window[index];
        }
    }
}

UNDERTONE_KERNEL void storePower(const Lanes* real, const Lanes* imaginary, std::size_t first, Matrix<float>& power) {
    for (std::size_t bin = 0; bin < power.rows(); ++bin) {
        float* cells = &power[bin][first];
#pragma omp simd
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            cells[lane] = real[bin][lane] * real[bin][lane] + imaginary[bin][lane] * imaginary[bin][lane];
        }
    }
}

/// Both series run from zero to the Nyquist frequency. Only the real part of `gains` counts.
UNDERTONE_KERNEL void applyGains(std::span<const Complex> spectrum, std::span<const Complex> gains, Complex* result) {
    const auto* from = reinterpret_cast<const float*>(spectrum.data());
    const auto* gain = reinterpret_cast<const float*>(gains.data());
    auto* to = reinterpret_cast<float*>(result);
    const auto bins = static_cast<int>(spectrum.size());
    const auto last = static_cast<int>(gains.size()) - 2;
    const float ratio = static_cast<float>(last + 1) / static_cast<float>(bins - 1);
    const float scale = 0.5F / static_cast<float>(bins - 1);
#pragma omp simd
    for (int bin = 0; bin < bins; ++bin) {
        const float place = static_cast<float>(bin) * ratio;
        const int lower = static_cast<int>(place) < last ? static_cast<int>(place) : last;
        const int at = 2 * lower;
        const float factor = scale * (gain[at] + (place - static_cast<float>(lower)) * (gain[at + 2] - gain[at]));
        to[std::ptrdiff_t{2} * bin] = factor * from[std::ptrdiff_t{2} * bin];
        to[std::ptrdiff_t{2} * bin + 1] = factor * from[std::ptrdiff_t{2} * bin + 1];
    }
}

/// Even a median would take the spectrum of events that fill half of the trace for that of the noise.
std::vector<std::size_t> quietFrameStarts(const std::vector<SampleRange>& ranges, std::size_t length,
                                          const Loudness& loudness) {
    std::vector<std::size_t> starts;
    std::vector<float> sizes;
    for (const SampleRange& range : ranges) {
        for (std::size_t start = range.begin; start + length <= range.end; start += length / 2) {
            starts.push_back(start);
            sizes.push_back(loudness.over({start, start + length}));
        }
    }
    const float limit = 2 * quantile(sizes, 0.15);
    std::vector<std::size_t> quiet;
    for (std::size_t frame = 0; frame < starts.size(); ++frame) {
        if (sizes[frame] <= limit) {
            quiet.push_back(starts[frame]);
        }
    }
    return quiet;
}

}  // namespace

Whitener::Whitener(std::size_t samples, std::size_t length)
    : despiked_(samples),
      differences_(samples),
      window_(hannWindow(std::clamp<std::size_t>(std::bit_floor(samples / 16), 32, 256))),
      power_(window_.size() / 2 + 1, wholeLanes(mostFrames)),
      frameFft_(window_.size()),
      filterFft_(window_.size()),
      gainFft_(std::min(gainsPerTap * window_.size(), length)),
      traceFft_(length) {}

Whitener::Content Whitener::whiten(std::span<const float> trace, const std::vector<SampleRange>& ranges,
                                   std::span<Complex> spectrum) {
    bridgeLoneSpikes(trace, despiked_);
    takeDifferences(ranges);
    const Loudness loudness(differences_, ranges);
    loudness.compress(differences_);
    const std::size_t frames = measurePower(ranges, loudness);
    const float floor =
        1e-10F * energy(differences_) * static_cast<float>(window_.size()) / static_cast<float>(trace.size());
    if (frames == 0 || !(floor > 0)) {
        return Content::Nothing;
    }
    designFilter(frames, floor);
    applyGains(traceFft_.forward(differences_), gainFft_.spectrum(), spectrum.data());
    return loudness.hasNoise() ? Content::Noise : Content::EventsAlone;
}

/// First differences, faded in and out in each range. Differencing takes out the long periods, which would otherwise
/// leak into every band from the edges.
void Whitener::takeDifferences(const std::vector<SampleRange>& ranges) {
    static const std::vector<float> taper = hannWindow(2 * taperLength);
    const std::span all(differences_);
    std::size_t done = 0;
    for (const SampleRange& range : ranges) {
        std::ranges::fill(all.subspan(done, range.begin + 1 - done), 0);
        difference(&despiked_[range.begin], all.subspan(range.begin + 1, range.size() - 1));
        for (std::size_t index = 0; index < taperLength; ++index) {
            all[range.begin + index] *= taper[index];
            all[range.end - 1 - index] *= taper[index];
        }
        done = range.end;
    }
    std::ranges::fill(all.subspan(done), 0);
}

/// Measures quiet frames that are spread evenly over the ranges, and returns how many.
std::size_t Whitener::measurePower(const std::vector<SampleRange>& ranges, const Loudness& loudness) {
    const std::size_t length = window_.size();
    const std::vector<std::size_t> starts = quietFrameStarts(ranges, length, loudness);
    const std::size_t frames = std::min(starts.size(), mostFrames);
    auto batch = Matrix<float>::forOverwrite(laneCount, length);
    for (std::size_t first = 0; first < frames; first += laneCount) {
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            const std::size_t start = starts[std::min(first + lane, frames - 1) * starts.size() / frames];
            std::copy_n(&differences_[start], length, batch[lane].begin());
        }
        transpose(batch.data(), length, laneCount, length, frameFft_.samples().front().data(), laneCount);
        applyWindow(window_, frameFft_.samples());
        frameFft_.forward();
        storePower(frameFft_.real().data(), frameFft_.imaginary().data(), first, power_);
    }
    return frames;
}

/// Leaves in `gainFft_` the gains of the short zero-phase filter that flattens the spectrum of the noise.
void Whitener::designFilter(std::size_t frames, float floor) {
    const std::size_t length = window_.size();
    const float windowEnergy = energy(window_);
    for (std::size_t bin = 0; bin < filterFft_.bins(); ++bin) {
        // Above 0.8 of the Nyquist frequency lies only the anti-alias filter's skirt.
        const float pass = std::clamp(9 - 20 * static_cast<float>(bin) / static_cast<float>(length), 0.0F, 1.0F);
        const float noise = std::max(meanNoisePower(power_[bin].first(frames)), floor);
        filterFft_.spectrum()[bin] = bin == 0 ? 0 : pass * std::sqrt(windowEnergy) / std::sqrt(noise);
    }
    const std::span<const float> response = filterFft_.inverse();
    std::vector<float> taps(gainFft_.length());
    for (std::size_t lag = 0; lag < length / 2; ++lag) {
        const float fade = std::cos(std::numbers::pi_v<float> * static_cast<float>(lag) / static_cast<float>(length));
        taps[lag] = taps[(taps.size() - lag) % taps.size()] = response[lag] * fade * fade / static_cast<float>(length);
    }
    gainFft_.forward(taps);
}

}  // namespace undertone
