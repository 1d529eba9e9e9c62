#include "engine/events/detection/whitened_window.h"

#include <bit>
#include <numbers>

#include "engine/core/parallel.h"
#include "engine/dsp/statistics.h"
#include "engine/dsp/stft.h"
#include "engine/events/cleaning.h"
#include "engine/events/series.h"

namespace undertone {
namespace {

constexpr std::size_t taperLength = 48;
constexpr std::size_t coarsestStep = 256;

/// How many of the samples from `edge` toward `far` someone has tapered, generously. A taper bends any offset into a
/// transient on every channel at once. It starts at zero, and the samples grow rougher along it.
std::size_t taperedSamples(std::span<const double> samples, std::size_t edge, std::size_t far) {
    constexpr std::size_t block = 16;
    const std::size_t blocks = std::min<std::size_t>((std::max(edge, far) - std::min(edge, far)) / block, 1024);
    const auto at = [&](std::size_t step) { return samples[edge < far ? edge + step : edge - step]; };
    std::vector<double> roughness(before(blocks, 1));
    std::vector<double> sizes(roughness.size());
    // With zero or a size first, max drops the NaN of a bridged dropout.
    for (std::size_t step = 0; step < sizes.size() * block; ++step) {
        sizes[step / block] = std::max(sizes[step / block], std::abs(at(step)));
    }
    if (sizes.empty() || std::abs(at(0)) > median(sizes) / 10) {
        return 0;
    }
    for (std::size_t step = 0; step < roughness.size() * block; ++step) {
        roughness[step / block] += std::max(0.0, std::abs(at(step) - 2 * at(step + 1) + at(step + 2)));
    }
    const double usual = median(roughness);
    const auto ramp = static_cast<std::size_t>(
        std::ranges::find_if(roughness, [&](double own) { return own >= 0.8 * usual; }) - roughness.begin());
    // Quiet time before an event is no taper, being level.
    const bool grows = ramp >= 2 && roughness[0] < roughness[ramp / 2] / 2;
    return grows ? std::min(5 * ramp * block / 2, blocks * block / 3) : 0;
}

/// First differences, faded in and out in each sound range. Differencing takes out the long periods, which would
/// otherwise leak into every band from the edges.
std::vector<float> taperedDifferences(std::span<const float> trace, const std::vector<SampleRange>& ranges) {
    static const std::vector<float> taper = hannWindow(2 * taperLength);
    std::vector<float> result(trace.size());
    for (const SampleRange& range : ranges) {
        for (std::size_t index = range.begin + 1; index < range.end; ++index) {
            result[index] = trace[index] - trace[index - 1];
        }
        for (std::size_t index = 0; index < taperLength; ++index) {
            result[range.begin + index] *= taper[index];
            result[range.end - 1 - index] *= taper[index];
        }
    }
    return result;
}

/// The zero-phase filter that flattens the median spectrum, centred on its middle tap. Empty for a dead trace.
std::vector<float> whiteningTaps(std::span<const float> trace, const std::vector<SampleRange>& ranges) {
    const std::size_t length = std::clamp<std::size_t>(std::bit_floor(trace.size() / 16), 32, 256);
    Stft stft(length, length / 2);
    Spectra spectra;
    Matrix<float> power;
    stft.analyse(trace, spectra);
    powerOf(spectra, power);
    const std::size_t frames = packColumns(power, stft.framesInside(ranges));
    const float floor = 1e-10F * energy(trace) * static_cast<float>(length) / static_cast<float>(trace.size());
    if (frames == 0 || !(floor > 0)) {
        return {};
    }
    RealFft fft(length);
    for (std::size_t bin = 0; bin < fft.bins(); ++bin) {
        // Above 0.8 of the Nyquist frequency lies only the anti-alias filter's skirt.
        const float pass = std::clamp(9 - 20 * static_cast<float>(bin) / static_cast<float>(length), 0.0F, 1.0F);
        const float noise = std::max(roughQuantile(power[bin].first(frames), 0.5) / std::numbers::ln2_v<float>, floor);
        fft.spectrum()[bin] = bin == 0 ? 0 : pass * std::sqrt(stft.windowEnergy()) / std::sqrt(noise);
    }
    const std::span<const float> response = fft.inverse();
    std::vector<float> taps(length);
    for (std::size_t tap = 0; tap < length; ++tap) {
        const double window = std::sin(std::numbers::pi * static_cast<double>(tap) / static_cast<double>(length));
        taps[tap] =
            response[(tap + length / 2) % length] * static_cast<float>(window * window) / static_cast<float>(length);
    }
    return taps;
}

void whiten(std::span<const float> trace, std::span<const float> taps, RealFft& fft, std::span<Complex> result) {
    std::vector<float> centred(fft.length());
    std::ranges::copy(taps.last(taps.size() / 2), centred.begin());
    std::ranges::copy(taps.first(taps.size() / 2), centred.end() - std::ssize(taps) / 2);
    std::ranges::copy(fft.forward(centred), result.begin());
    const float scale = 1 / static_cast<float>(fft.length());
    std::ranges::transform(fft.forward(trace), result, result.begin(),
                           [scale](Complex value, Complex gain) { return value * (gain.real() * scale); });
}

std::vector<float> withoutZeros(std::span<const float> series) {
    std::vector<float> values(series.begin(), series.end());
    std::erase(values, 0);
    return values;
}

}  // namespace

std::vector<Band> searchBands(std::optional<double> frequency, double rate, std::size_t samples) {
    constexpr double fewestPeriods = 20;
    std::vector<Band> bands;
    for (const double period : frequency ? std::vector{rate / *frequency} : std::vector{5.0, 10.0, 20.0, 40.0, 80.0}) {
        if (bands.empty() || period * fewestPeriods <= static_cast<double>(samples)) {
            const double step = std::clamp(period / 2.5, 1.0, static_cast<double>(coarsestStep));
            bands.push_back({period, std::bit_floor(static_cast<std::size_t>(step))});
        }
    }
    return bands;
}

WhitenedWindow::WhitenedWindow(const Gather& gather)
    : layout_(gather.sharedLayout()),
      sampleCount_(gather.sampleCount()),
      length_(fastLength(sampleCount_ + 256, 2 * coarsestStep)),
      spectra_(Matrix<Complex>::forOverwrite(gather.channelCount(), length_ / 2 + 1)),
      sound_(gather.channelCount()) {
    const Conditioned record = conditionAndDespike(gather);
    parallelFor(gather.channelCount(), [&](std::size_t channel) {
        std::vector<SampleRange> ranges = record.soundRanges(channel);
        for (SampleRange& range : ranges) {
            range = {range.begin + taperedSamples(gather[channel], range.begin, range.end - 1),
                     range.end - taperedSamples(gather[channel], range.end - 1, range.begin)};
        }
        std::erase_if(ranges, [](const SampleRange& range) { return range.size() < 3 * taperLength; });
        const std::vector<float> differences = taperedDifferences(record.traces[channel], ranges);
        if (const std::vector<float> taps = whiteningTaps(differences, ranges); !taps.empty()) {
            RealFft fft(length_);
            whiten(differences, taps, fft, spectra_[channel]);
            for (const SampleRange& range : ranges) {
                sound_[channel].push_back({range.begin + taperLength, range.end - taperLength});
            }
        }
    });
}

std::vector<float> WhitenedWindow::trace(std::size_t channel) const {
    std::vector<float> result(sampleCount_);
    if (isLive(channel)) {
        RealFft fft(length_);
        std::ranges::copy(spectra_[channel], fft.spectrum().begin());
        const std::span<const float> samples = fft.inverse();
        for (const SampleRange& range : sound_[channel]) {
            std::ranges::copy(samples.subspan(range.begin, range.size()), result.data() + range.begin);
        }
    }
    return result;
}

std::vector<float> WhitenedWindow::energy(std::span<const std::size_t> channels, const Band& band) const {
    // The positive frequencies alone transform back to the analytic signal, and few of them to a coarse one.
    const std::size_t cells = length_ / band.step;
    std::vector<float> shape(std::min(cells, spectra_.columns()));
    for (std::size_t bin = 0; bin < shape.size(); ++bin) {
        const auto ratio = static_cast<float>(band.period * static_cast<double>(bin) / static_cast<double>(length_));
        shape[bin] = ratio * ratio * std::exp(1 - ratio * ratio);
    }
    const auto guard = static_cast<std::size_t>(1.5 * band.period);
    std::vector<float> total(sampleCount_ / band.step);
    std::vector<float> count(total.size());
    for (const std::size_t channel : channels) {
        if (!isLive(channel)) {
            continue;
        }
        std::vector<Complex> analytic(cells);
        std::ranges::transform(shape, spectra_[channel], analytic.begin(), std::multiplies{});
        transformColumns(analytic, cells, true);
        for (const SampleRange& range : sound_[channel]) {
            for (std::size_t cell = (range.begin + guard) / band.step; cell < before(range.end, guard) / band.step;
                 ++cell) {
                total[cell] +=
                    analytic[cell].real() * analytic[cell].real() + analytic[cell].imag() * analytic[cell].imag();
                count[cell] += 1;
            }
        }
    }
    std::ranges::transform(total, count, total.begin(), [](float sum, float n) { return sum / std::max(n, 1.0F); });
    return total;
}

std::vector<float> backgroundLevel(std::span<const float> series, std::size_t block) {
    constexpr std::size_t reach = 8;
    std::vector<float> medians((series.size() + block - 1) / block);
    for (std::size_t index = 0; index < medians.size(); ++index) {
        medians[index] =
            median(withoutZeros(series.subspan(index * block, std::min(block, series.size() - index * block))));
    }
    // Without noise, the level would be that of rounding errors.
    const float floor = std::max({median(withoutZeros(medians)), 1e-3F * peak(series), 1e-20F});
    std::vector<float> local(medians.size());
    for (std::size_t index = 0; index < medians.size(); ++index) {
        const std::size_t first = before(index, reach);
        const std::size_t last = std::min(index + reach + 1, medians.size());
        local[index] = std::max(floor, median(withoutZeros(std::span(medians).subspan(first, last - first))));
    }
    // The louder level takes over a little before a step, rather than a little after it.
    local = movingMaximum(local, 2);
    std::vector<float> level(series.size());
    for (std::size_t index = 0; index < local.size(); ++index) {
        std::fill_n(level.data() + index * block, std::min(block, series.size() - index * block), local[index]);
    }
    return level;
}

float relativeSpread(std::span<const float> series, std::span<const float> level) {
    // A steady tone has almost no spread, which would make any ripple on it an event.
    constexpr float least = 0.05F;
    std::vector<float> deviations;
    deviations.reserve(series.size());
    for (std::size_t index = 0; index < series.size(); ++index) {
        if (series[index] > 0) {
            deviations.push_back(series[index] / level[index] - 1);
        }
    }
    return std::max(robustDeviation(deviations), least);
}

}  // namespace undertone
