#include "engine/dsp/spectra/dominant_frequency.h"

#include <numeric>

#include "engine/core/kernel.h"
#include "engine/core/parallel_scratch.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/stft.h"

namespace undertone {
namespace {

/// One number needs no more samples than this, so larger arrays are thinned.
constexpr std::size_t enoughSamples = 500'000;
constexpr std::size_t lowestBins = 8;
constexpr float clearExcess = 30;

UNDERTONE_KERNEL float squaredExcess(std::span<const float> power, float limit, float scale) {
    float total = 0;
#pragma omp simd reduction(+ : total)
    for (std::size_t frame = 0; frame < power.size(); ++frame) {  // NOLINT(modernize-loop-convert): OpenMP's form
        const float excess = power[frame] > limit ? (power[frame] - limit) * scale : 0;
        total += excess * excess;
    }
    return total;
}

struct TransientScratch {
    Stft stft;
    Spectra spectra;
    Matrix<float> raw;
    Matrix<float> power;
};

/// Per bin, the squared power that stands well above the bin's lower quartile. It sums to about 1 for a channel with
/// a clear event, so that none can outvote the others, and to little for one with noise alone.
void transientSpectrum(const Conditioned& record, std::size_t channel, TransientScratch& work,
                       std::span<float> result) {
    const std::span<const float> trace = record.traces[channel];
    auto& [stft, spectra, raw, power] = work;
    stft.analyse(trace, spectra);
    powerOf(spectra, raw);
    smoothAcrossRows(raw, 0.25F, power);
    const std::size_t count = packColumns(power, stft.framesInside(record.soundRanges(channel)));
    std::vector<float> quartiles(stft.bins());
    std::vector<float> floor(stft.bins());
    for (std::size_t bin = 0; bin < stft.bins(); ++bin) {
        quartiles[bin] = roughQuantile(power[bin].first(count), 0.25);
    }
    smoothThree(quartiles, 0.25F, floor);
    // Swell and drift can be 50 dB above the rest, where even their chance excess would outweigh any event.
    const std::size_t lowest = std::min(lowestBins, stft.length() / 32 + 1);
    const float top = std::max(peak(trace), 1e-15F);
    const float cap = peak(std::span(floor).subspan(lowest));
    float chance = 0;
    for (std::size_t bin = 1; bin < stft.bins(); ++bin) {
        const float scale = (floor[bin] > cap ? cap / floor[bin] : 1) / (top * top);
        result[bin] = squaredExcess(power[bin].first(count), 6 * floor[bin], scale);
        chance += static_cast<float>(count) * (scale * floor[bin]) * (scale * floor[bin]);
    }
    const float votes = sum(result) + clearExcess * chance;
    for (float& vote : result) {
        vote = votes > 0 ? vote / votes : 0;
    }
}

}  // namespace

double dominantFrequency(const Conditioned& record) {
    const std::size_t samples = record.traces.columns();
    const std::size_t length = nearestFastLength(std::clamp(static_cast<double>(samples) / 8, 16.0, 512.0), 4);
    const std::vector<std::size_t> live = record.liveChannels();
    std::size_t stride = std::clamp<std::size_t>(live.size() * samples / enoughSamples, 1, live.size() / 24 + 1);
    stride += stride % 3 == 0 ? 1 : 0;  // Otherwise it would see one component only.

    Matrix<float> excess((live.size() + stride - 1) / stride, length / 2 + 1);
    parallelForWith(
        excess.rows(), [&] { return TransientScratch{{length, length / 4}}; },
        [&](TransientScratch& work, std::size_t row) {
            transientSpectrum(record, live[row * stride], work, excess[row]);
        });
    std::vector<float> total(excess.columns());
    for (std::size_t row = 0; row < excess.rows(); ++row) {
        addScaled(excess[row], 1, total);
    }
    std::partial_sum(total.begin(), total.end(), total.begin());
    if (total.back() <= 0) {
        return record.layout->rate() / 20;
    }
    const auto middle = std::ranges::lower_bound(total, total.back() / 2) - total.begin();
    return static_cast<double>(middle) * record.layout->rate() / static_cast<double>(length);
}

}  // namespace undertone
