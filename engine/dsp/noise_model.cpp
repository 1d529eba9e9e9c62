#include "engine/dsp/noise_model.h"

#include <cmath>

#include "engine/core/parallel.h"
#include "engine/dsp/dominant_frequency.h"
#include "engine/dsp/smoothing.h"
#include "engine/dsp/statistics.h"
#include "engine/dsp/stft.h"

namespace undertone {
namespace {

constexpr std::size_t shortestWindow = 16;
constexpr std::size_t fewestFrames = 3;
constexpr std::size_t fewestToPool = 4;

std::size_t totalSize(const std::vector<SampleRange>& ranges) {
    std::size_t total = 0;
    for (const SampleRange& range : ranges) {
        total += range.size();
    }
    return total;
}

/// Welch's mean over the frames inside `ranges`. Where they are too short for the window, it halves the window
/// and interpolates. Returns the variance of the estimate's logarithm.
float meanSpectrum(std::span<const float> trace, const std::vector<SampleRange>& ranges, std::span<float> result) {
    const std::size_t length = 2 * (result.size() - 1);
    // Denser frames add little once there are many.
    Stft stft(length, totalSize(ranges) > 32 * length ? length / 2 : length / 4);
    std::vector<SampleRange> frames = stft.framesInside(ranges);
    if (totalSize(frames) < fewestFrames && length >= 2 * shortestWindow) {
        std::vector<float> coarse(nearestFastLength(static_cast<double>(length) / 2, 4) / 2 + 1);
        const float variance = meanSpectrum(trace, ranges, coarse);
        const float ratio = static_cast<float>(coarse.size() - 1) / static_cast<float>(result.size() - 1);
        for (std::size_t bin = 0; bin < result.size(); ++bin) {
            const float place = static_cast<float>(bin) * ratio;
            const std::size_t lower = std::min(static_cast<std::size_t>(place), coarse.size() - 2);
            result[bin] = std::lerp(coarse[lower], coarse[lower + 1], place - static_cast<float>(lower)) / ratio;
        }
        return variance;
    }
    thread_local Spectra spectra;
    stft.analyse(trace, spectra);
    if (frames.empty()) {
        frames = {{0, spectra.frames()}};
    }
    const auto count = static_cast<float>(totalSize(frames));
    std::vector<float> mean(result.size());
    for (std::size_t bin = 0; bin < mean.size(); ++bin) {
        for (const SampleRange& range : frames) {
            mean[bin] += (energy(spectra.real[bin].subspan(range.begin, range.size())) +
                          energy(spectra.imaginary[bin].subspan(range.begin, range.size()))) /
                         count;
        }
    }
    smoothThree(mean, 0.25F, result);
    // Frames half a window apart are about independent, and smoothing over bins adds 60%.
    return 1 / (1.6F * (0.5F + 2 * count * static_cast<float>(stft.hop()) / static_cast<float>(length)));
}

/// What each log spectrum would be if it differed from the others only in level. With too few channels to compare,
/// it is the spectrum's own broad trend.
Matrix<float> typicalSpectra(const Matrix<float>& logs) {
    Matrix<float> typical = logs;
    if (logs.rows() < fewestToPool) {
        for (std::size_t row = 0; row < logs.rows(); ++row) {
            movingMean(logs[row], logs.columns() / 8, typical[row]);
        }
        return typical;
    }
    std::vector<float> levels(logs.rows());
    for (std::size_t row = 0; row < logs.rows(); ++row) {
        levels[row] = sum(logs[row]) / static_cast<float>(logs.columns());
    }
    std::vector<float> column(logs.rows());
    for (std::size_t bin = 0; bin < logs.columns(); ++bin) {
        for (std::size_t row = 0; row < logs.rows(); ++row) {
            column[row] = logs[row][bin] - levels[row];
        }
        const float shape = median(column);
        for (std::size_t row = 0; row < logs.rows(); ++row) {
            typical[row][bin] = levels[row] + shape;
        }
    }
    return typical;
}

/// Pulls a log spectrum toward the typical one wherever chance explains the difference. A ringing line stays.
void shrinkToward(std::span<const float> typical, float variance, std::span<const float> logs, std::span<float> power) {
    std::vector<float> squares(logs.size());
    std::vector<float> nearby(logs.size());
    std::ranges::transform(logs, typical, squares.begin(), [](float a, float b) { return (a - b) * (a - b); });
    movingMean(squares, 2, nearby);
    for (std::size_t bin = 0; bin < logs.size(); ++bin) {
        const float pull = std::min(1.0F, 2 * variance / (nearby[bin] + 1e-12F));
        // The median of noisy means lies a third of their variance below the true mean.
        power[bin] = std::exp(std::lerp(logs[bin], typical[bin] + variance / 3, pull));
    }
}

}  // namespace

NoiseModel::NoiseModel(const Conditioned& record, std::optional<SampleRange> window, const Conditioned* noiseRecord)
    : record_(record), window_(window), noiseRecord_(noiseRecord) {}

NoiseModel::Source NoiseModel::source() const {
    if (noiseRecord_ != nullptr) {
        return Source::NoiseRecord;
    }
    return window_ ? Source::MarkedWindow : Source::Automatic;
}

double NoiseModel::dominantFrequency() const {
    return *summaries_.get("frequency", [this] { return undertone::dominantFrequency(record_); });
}

const QuietTime& NoiseModel::quietTime() const {
    return *summaries_.get("quiet", [this] {
        return window_ ? QuietTime(record_.layout->receivers().size(), {*window_})
                       : findQuietTime(record_, dominantFrequency());
    });
}

std::vector<SampleRange> NoiseModel::quietRanges(std::size_t channel) const {
    const std::vector<SampleRange> sound = record_.soundRanges(channel);
    const std::vector<SampleRange> quiet =
        without(quietTime()[record_.layout->receiverOf(channel)], without({{0, record_.traces.columns()}}, sound));
    // A channel whose quiet time is all gap has only its loud time to go by.
    return totalSize(quiet) >= shortestWindow ? quiet : sound;
}

std::shared_ptr<const Matrix<float>> NoiseModel::power(std::size_t length) const {
    return spectra_.get(std::to_string(length), [&] { return estimatePower(length); });
}

Matrix<float> NoiseModel::estimatePower(std::size_t length) const {
    constexpr float leastPower = 1e-30F;
    const std::vector<std::size_t> live = record_.liveChannels();
    if (noiseRecord_ == nullptr) {
        quietTime();  // Found here, where it can use every thread.
    }
    Matrix<float> logs(live.size(), length / 2 + 1);
    std::vector<float> variances(live.size());
    parallelFor(live.size(), [&](std::size_t row) {
        const std::size_t channel = live[row];
        variances[row] =
            noiseRecord_ != nullptr && noiseRecord_->channels[channel].live
                ? meanSpectrum(noiseRecord_->traces[channel], noiseRecord_->soundRanges(channel), logs[row])
                : meanSpectrum(record_.traces[channel], quietRanges(channel), logs[row]);
        // Rounding in single precision is the noise of a clean record.
        const float top = peak(record_.traces[channel]);
        const float floor = 1e-14F * top * top * static_cast<float>(length) + leastPower;
        std::ranges::transform(logs[row], logs[row].begin(), [&](float value) { return std::log(value + floor); });
    });
    const Matrix<float> typical = typicalSpectra(logs);
    Matrix<float> result(record_.traces.rows(), logs.columns(), leastPower);
    parallelFor(live.size(),
                [&](std::size_t row) { shrinkToward(typical[row], variances[row], logs[row], result[live[row]]); });
    return result;
}

const std::vector<float>& NoiseModel::levels() const {
    return *summaries_.get("levels", [this] {
        constexpr std::size_t length = 32;
        const auto spectra = power(length);
        const float scale = 2 / (Stft(length, length / 2).windowEnergy() * length);
        std::vector<float> result(spectra->rows());
        for (std::size_t channel = 0; channel < result.size(); ++channel) {
            const std::span<const float> row = (*spectra)[channel];
            result[channel] = std::sqrt(scale * (sum(row) - (row.front() + row.back()) / 2));
        }
        return result;
    });
}

}  // namespace undertone
