#include "engine/dsp/noise/noise_model.h"

#include <cmath>

#include "engine/core/parallel.h"
#include "engine/dsp/filters/resampling.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/series/elementwise.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/dominant_frequency.h"
#include "engine/dsp/spectra/stft.h"

namespace undertone {
namespace {

constexpr std::size_t shortestWindow = 16;
constexpr std::size_t fewestFrames = 3;
constexpr std::size_t fewestToPool = 4;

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
        resampleLinearly(coarse, result);
        // The mean |X|² grows with the window's length.
        scaleEach(result, static_cast<float>(result.size() - 1) / static_cast<float>(coarse.size() - 1));
        return variance;
    }
    thread_local Spectra spectra;
    stft.analyse(trace, spectra);
    if (frames.empty()) {
        frames = {{0, spectra.frames()}};
    }
    const auto count = static_cast<float>(totalSize(frames));
    std::ranges::fill(result, 0);
    for (std::size_t bin = 0; bin < result.size(); ++bin) {
        for (const SampleRange& range : frames) {
            result[bin] += (energy(spectra.real[bin].subspan(range.begin, range.size())) +
                            energy(spectra.imaginary[bin].subspan(range.begin, range.size()))) /
                           count;
        }
    }
    // Frames half a window apart are about independent.
    return 1 / (0.5F + 1.9F * count * static_cast<float>(stft.hop()) / static_cast<float>(length));
}

/// The mean of values with this variance, in which outliers count as if they were not far out.
float clippedMean(std::span<const float> values, float variance) {
    const float centre = median(values);
    const float reach = 3 * std::sqrt(variance);
    float total = 0;
    for (const float value : values) {
        total += std::clamp(value - centre, -reach, reach);
    }
    return centre + total / static_cast<float>(values.size());
}

/// Pulls a log spectrum toward the typical one wherever chance explains the difference. Broad differences are
/// tested apart from narrow ones, so both a slight tilt and a ringing line stay.
void shrinkToward(std::span<const float> typical, float variance, std::span<float> logs) {
    std::vector<float> rest(logs.size());
    std::vector<float> part(logs.size());
    std::vector<float> squares(logs.size());
    std::vector<float> nearby(logs.size());
    std::ranges::transform(logs, typical, rest.begin(), std::minus<>());
    std::ranges::copy(typical, logs.begin());
    for (const std::size_t radius : {4, 1, 0}) {
        movingMean(rest, std::min(radius, rest.size() / 2), part);
        std::ranges::transform(part, part, squares.begin(), std::multiplies<>());
        smoothThree(squares, 0.25F, nearby);
        // About two of a Hann window's bins count as one.
        const float chance = 7 * variance / std::max(static_cast<float>(radius) + 0.5F, 1.0F);
        for (std::size_t bin = 0; bin < logs.size(); ++bin) {
            // The end bins are real, which doubles their variance.
            const float limit = bin == 0 || bin + 1 == logs.size() ? 2 * chance : chance;
            const float kept = part[bin] * std::max(1 - std::pow(limit / (nearby[bin] + 1e-12F), 2.0F), 0.0F);
            logs[bin] += kept;
            rest[bin] -= kept;
        }
    }
}

/// Pulls the channels' levels together as far as chance explains their spread.
void shrinkLevels(std::span<float> levels, float variance) {
    const float common = clippedMean(levels, variance);
    std::vector<float> gaps(levels.size());
    std::ranges::transform(levels, gaps.begin(), [&](float level) { return level - common; });
    const float spread = std::pow(robustDeviation(gaps), 2.0F);
    for (std::size_t row = 0; row < levels.size(); ++row) {
        const float pull =
            std::min({1.0F, 1.3F * variance / (spread + 1e-12F), 6 * variance / (gaps[row] * gaps[row] + 1e-12F)});
        levels[row] -= pull * gaps[row];
    }
}

/// The log spectrum that the channels share, apart from their levels.
std::vector<float> commonShape(const Matrix<float>& logs, std::span<const float> levels, float variance) {
    std::vector<float> shape(logs.columns());
    std::vector<float> column(logs.rows());
    for (std::size_t bin = 0; bin < logs.columns(); ++bin) {
        for (std::size_t row = 0; row < logs.rows(); ++row) {
            column[row] = logs[row][bin] - levels[row];
        }
        shape[bin] = clippedMean(column, bin == 0 || bin + 1 == shape.size() ? 3 * variance : variance);
    }
    return shape;
}

/// Steadies log spectra with what they have in common: a level for each channel and one shape for all.
void poolSpectra(Matrix<float>& logs, const std::vector<float>& variances) {
    const float variance = median(variances);
    std::vector<float> levels(logs.rows());
    // Bins far below the strongest may hold only its leakage, and then say little about the level.
    std::vector<float> weights(logs.columns());
    for (std::size_t row = 0; row < logs.rows(); ++row) {
        addScaled(logs[row], 1 / static_cast<float>(logs.rows()), weights);
    }
    const float faint = std::ranges::max(weights) - 5;
    std::ranges::for_each(weights,
                          [&](float& weight) { weight = 1 / (1 + std::exp(std::min(faint - weight, 30.0F))); });
    for (std::size_t row = 0; row < logs.rows(); ++row) {
        levels[row] = dot(logs[row], weights) / sum(weights);
    }
    std::vector<float> shape = commonShape(logs, levels, variance);
    if (logs.rows() < fewestToPool) {
        shrinkToward(std::vector<float>(shape.size()), variance / static_cast<float>(logs.rows()), shape);
    } else {
        shrinkLevels(levels, 3 * variance / sum(weights));
    }
    parallelFor(logs.rows(), [&](std::size_t row) {
        std::vector<float> typical(shape.size(), levels[row]);
        addScaled(shape, 1, typical);
        shrinkToward(typical, variances[row], logs[row]);
    });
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
        // The logarithm of a noisy mean falls short by half its variance, and the end bins have twice the variance.
        std::ranges::transform(logs[row], logs[row].begin(),
                               [&](float value) { return std::log(value + floor) + variances[row] / 2; });
        logs[row].front() += variances[row] / 2;
        logs[row].back() += variances[row] / 2;
    });
    poolSpectra(logs, variances);
    Matrix<float> result(record_.traces.rows(), logs.columns(), leastPower);
    for (std::size_t row = 0; row < live.size(); ++row) {
        std::ranges::transform(logs[row], result[live[row]].begin(), [](float value) { return std::exp(value); });
    }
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
