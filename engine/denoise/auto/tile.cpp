#include "engine/denoise/auto/tile.h"

#include <cmath>
#include <numbers>
#include <utility>

#include "engine/core/parallel.h"
#include "engine/dsp/linear_algebra/positive_definite.h"
#include "engine/dsp/noise/random.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/stft.h"

namespace undertone::automatic {
namespace {

/// The window that noise is measured and made in. Half of it is the margin, so it is longer than any filter's.
constexpr double noisePeriods = 5;
/// A tile holds at least so many of its longest window. Empirical.
constexpr std::size_t fewestWindowsInTile = 3;
/// In channels. Empirical: it should outreach a fibre's gauge length.
constexpr std::size_t farthestLag = 24;
/// Every lag needs a pair of channels.
constexpr std::size_t fewestToCorrelate = farthestLag;
/// Neighbours whose noise correlates by more than this are taken to share it. Empirical.
constexpr float sharedNoise = 0.25F;

/// The median over frequency of the correlation between rows `lag` apart. Events fill only part of the band, so
/// what is left of them in the quiet time counts for little.
float medianCorrelation(const std::vector<Spectra>& quiet, std::size_t lag) {
    std::vector<float> values;
    for (std::size_t bin = 1; bin + 1 < quiet.front().bins(); ++bin) {
        float shared = 0;
        float power = 1e-20F;
        for (std::size_t row = lag; row < quiet.size(); ++row) {
            shared += dot(quiet[row].real[bin], quiet[row - lag].real[bin]) +
                      dot(quiet[row].imaginary[bin], quiet[row - lag].imaginary[bin]);
            power += energy(quiet[row].real[bin]) + energy(quiet[row].imaginary[bin]);
        }
        values.push_back(shared / power);
    }
    return median(values);
}

/// An event need not average to zero, so the offset that was removed may hold some of it. Enough quiet time shows that.
float baselineOf(std::span<const float> trace, const std::vector<SampleRange>& quiet) {
    float total = 0;
    std::size_t count = 0;
    for (const SampleRange& range : quiet) {
        total += sum(trace.subspan(range.begin, range.size()));
        count += range.size();
    }
    return 2 * count > trace.size() ? total / static_cast<float>(count) : 0;
}

/// The taps of a moving average that gives white noise this correlation.
std::vector<float> rootOf(std::span<const float> correlation) {
    RealFft fft(2 * correlation.size());
    for (Complex& value : fft.forward(correlation)) {
        value = std::sqrt(std::max(2 * value.real() - 1, 0.0F)) / static_cast<float>(fft.length());
    }
    const std::span<float> taps = fft.inverse();
    std::ranges::rotate(taps, taps.begin() + std::ssize(correlation));
    return {taps.begin(), taps.end()};
}

/// The weights that predict a sample from those before it, nearest first, for noise of this spectrum.
std::vector<double> predictorOf(std::span<const float> amplitude) {
    // Empirical: enough for a few peaks in the spectrum.
    constexpr std::size_t highestOrder = 12;
    // A trace of white noise keeps the predictor of a narrow band stable.
    constexpr double whiteShare = 1e-6;
    const std::size_t order = std::min(highestOrder, amplitude.size() / 2);
    std::vector<double> lags(order + 1);
    for (std::size_t bin = 0; bin < amplitude.size(); ++bin) {
        const double power = std::pow(amplitude[bin], 2) * (bin == 0 || bin + 1 == amplitude.size() ? 0.5 : 1);
        const double step = std::cos(std::numbers::pi * bin / (amplitude.size() - 1.0));
        double cosine = 1;
        double before = step;
        for (double& lag : lags) {
            lag += power * cosine;
            before = std::exchange(cosine, 2 * step * cosine - before);
        }
    }
    Matrix<double> toeplitz(order, order);
    for (std::size_t row = 0; row < order; ++row) {
        std::reverse_copy(lags.data(), &lags[row + 1], toeplitz[row].begin());
        toeplitz[row][row] *= 1 + whiteShare;
    }
    return solvePositiveDefinite(toeplitz, std::span(lags).subspan(1)).values;
}

/// Predicts the last `margin` samples from those before, and fades them out.
void continueRow(std::span<float> row, std::size_t margin, std::span<const double> predictor) {
    const std::size_t first = row.size() - margin;
    for (std::size_t sample = first; sample < row.size(); ++sample) {
        double value = 0;
        for (std::size_t lag = 0; lag < std::min(predictor.size(), sample); ++lag) {
            value += predictor[lag] * row[sample - 1 - lag];
        }
        row[sample] = static_cast<float>(value);
    }
    for (std::size_t index = 0; index < margin; ++index) {
        row[first + index] *= static_cast<float>(0.5 + 0.5 * std::cos(std::numbers::pi * (index + 0.5) / margin));
    }
}

}  // namespace

ChannelGrid::ChannelGrid(const Conditioned& record) {
    const std::vector<Receiver>& all = record.layout->receivers();
    const std::size_t most =
        std::ranges::max(all, {}, [](const Receiver& r) { return r.channels.size(); }).channels.size();
    components = most == 2 || most == 3 ? 3 : 1;
    for (const Receiver& receiver : all) {
        // A lone channel among three-component receivers is as a rule the vertical, which comes last.
        channels.resize(channels.size() + (components == 3 ? 3 - receiver.channels.size() : 0));
        for (const std::size_t channel : receiver.channels) {
            channels.push_back(record.channels[channel].live ? std::optional(channel) : std::nullopt);
        }
    }
}

Tile::Tile(const Conditioned& record, const NoiseModel& noise, const ChannelGrid& grid, SampleRange receivers,
           SampleRange samples, double period)
    : noise_(noise),
      components_(grid.components),
      channels_(&grid.channels[receivers.begin * components_], grid.channels.data() + receivers.end * components_),
      period_(period),
      longestWindow_(samples.size() / fewestWindowsInTile),
      margin_(window(noisePeriods) / 2),
      levels_(rows(), 1),
      floors_(rows(), 1),
      data_(rows(), samples.size() + 2 * margin_),
      probe_(rows(), data_.columns()) {
    // Of a row's peak amplitude. Below it, the rounding of single-precision transforms would pass for signal.
    constexpr float leastNoise = 2e-5F;
    // In power: one bin may lie 12 dB lower still. Empirical.
    constexpr float deepestBin = 16;
    for (std::size_t row = 0; row < rows(); ++row) {
        if (const auto& channel = channels_[row]) {
            const auto trace = record.traces[*channel].subspan(samples.begin, samples.size());
            const float least = leastNoise * peak(trace) + 1e-15F;
            levels_[row] = std::max(noise.levels()[*channel], least);
            floors_[row] = least * least / (levels_[row] * levels_[row]) / deepestBin + 1e-12F;
            const float baseline = baselineOf(record.traces[*channel], noise.quietRanges(*channel));
            std::ranges::transform(trace, &data_[row][margin_],
                                   [&](float value) { return (value - baseline) / levels_[row]; });
        }
    }
    measureQuietTime(record, samples);
    // A seed of its own for each tile.
    makeProbe(receivers.begin + (samples.begin << 20U));
    fillMargins();
}

std::size_t Tile::window(double periods) const {
    return nearestFastLength(
        std::max(std::min(periods * period_, static_cast<double>(longestWindow_)), fewestWindowSamples), 4);
}

Matrix<float> Tile::noiseAmplitude(std::size_t window) const {
    constexpr float hannMeanSquare = 3.0F / 8;
    const auto power = noise_.power(window);
    Matrix<float> amplitude(rows(), power->columns(), 1);
    for (std::size_t row = 0; row < rows(); ++row) {
        if (const auto& channel = channels_[row]) {
            const float scale = drift_ / (hannMeanSquare * static_cast<float>(window)) / levels_[row] / levels_[row];
            std::ranges::transform((*power)[*channel], amplitude[row].begin(),
                                   [&](float value) { return std::sqrt(value * scale + floors_[row]); });
        }
    }
    return amplitude;
}

void Tile::measureQuietTime(const Conditioned& record, SampleRange samples) {
    const bool drifts = samples.size() < record.traces.columns() && noise_.source() == NoiseModel::Source::Automatic;
    const bool mayShare = components_ == 1 && rows() >= fewestToCorrelate;
    if (!drifts && !mayShare) {
        return;
    }
    const std::size_t size = window(noisePeriods);
    const Matrix<float> amplitude = noiseAmplitude(size);
    const std::vector<SampleRange> elsewhere{{0, samples.begin}, {samples.end, record.traces.columns()}};
    Stft stft(size, size / 2);
    Spectra spectra;
    std::vector<Spectra> quiet(rows());  // Whitened, and zero wherever the row is loud.
    float total = 0;
    float cells = 0;
    for (std::size_t row = 0; row < rows(); ++row) {
        stft.analyse(data_[row].subspan(margin_, samples.size()), spectra);
        quiet[row].real = quiet[row].imaginary = Matrix<float>(spectra.bins(), spectra.frames());
        for (const SampleRange& range :
             channels_[row] ? without(noise_.quietRanges(*channels_[row]), elsewhere) : std::vector<SampleRange>()) {
            const SampleRange frames = stft.framesInside({range.begin - samples.begin, range.end - samples.begin});
            for (std::size_t bin = 0; bin < spectra.bins() && frames.size() > 0; ++bin) {
                const float weight = 1 / (amplitude[row][bin] * std::sqrt(stft.windowEnergy()));
                const auto part = [&](auto& table) { return table[bin].subspan(frames.begin, frames.size()); };
                addScaled(part(spectra.real), weight, part(quiet[row].real));
                addScaled(part(spectra.imaginary), weight, part(quiet[row].imaginary));
                cells += static_cast<float>(frames.size());
            }
        }
        total += energy(quiet[row].real.flat()) + energy(quiet[row].imaginary.flat());
    }
    if (drifts) {
        // The whole record's level counts as so many cells, which steadies a tile with little quiet time. Empirical.
        constexpr float priorCells = 200;
        drift_ = (total + priorCells) / (cells + priorCells);
    }
    if (mayShare && medianCorrelation(quiet, 1) > sharedNoise) {
        for (std::size_t lag = 0; lag < farthestLag; ++lag) {
            // The taper keeps the wavenumber spectrum from ringing below zero. It starts a little under 1, which leaves
            // each channel some noise of its own. Empirical.
            constexpr double halfHeight = 0.48;
            const auto taper =
                static_cast<float>(halfHeight + halfHeight * std::cos(std::numbers::pi * lag / farthestLag));
            correlation_.push_back(lag == 0 ? 1 : taper * medianCorrelation(quiet, lag));
        }
    }
}

void Tile::makeProbe(std::uint64_t seed) {
    const std::vector<float> spread = correlation_.empty() ? std::vector<float>{1} : rootOf(correlation_);
    Traces white(rows() + spread.size() - 1, length());
    parallelFor(white.rows(), [&](std::size_t row) { Random(seed, row).fillNormal(white[row]); });
    const std::size_t size = window(noisePeriods);
    const Matrix<float> amplitude = noiseAmplitude(size);
    parallelFor(rows(), [&](std::size_t row) {
        if (!channels_[row]) {
            return;
        }
        for (std::size_t tap = 0; tap < spread.size(); ++tap) {
            addScaled(white[row + tap], spread[tap], probe_[row]);
        }
        Stft stft(size, size / 4);
        Spectra spectra;
        stft.analyse(probe_[row], spectra);
        Matrix<float> gain(spectra.bins(), spectra.frames());
        for (std::size_t bin = 0; bin < gain.rows(); ++bin) {
            std::ranges::fill(gain[bin], amplitude[row][bin]);
        }
        applyGain(spectra, gain, spectra);
        stft.synthesise(spectra, probe_[row]);
    });
}

void Tile::fillMargins() {
    const Matrix<float> amplitude = noiseAmplitude(window(noisePeriods));
    parallelFor(rows(), [&](std::size_t row) {
        const std::vector<double> predictor = predictorOf(amplitude[row]);
        for (const std::span<float> trace : {data_[row], probe_[row]}) {
            for (int end = 0; end < 2; ++end) {
                continueRow(trace, margin_, predictor);
                std::ranges::reverse(trace);
            }
        }
    });
}

}  // namespace undertone::automatic
