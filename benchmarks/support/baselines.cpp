#include "benchmarks/support/baselines.h"

#include <cmath>

#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/stft.h"
#include "engine/quality/metrics.h"

namespace undertone {
namespace {

std::vector<float> inSinglePrecision(std::span<const double> trace) {
    return {trace.begin(), trace.end()};
}

/// The squared magnitude of a low-pass at each bin, for corners from a 4,000th of the rate up to the rate.
Matrix<float> lowPassResponses(std::size_t length) {
    constexpr std::size_t corners = 73;
    Matrix<float> responses(corners, length / 2 + 1);
    for (std::size_t index = 0; index < corners; ++index) {
        const double corner = static_cast<double>(length) * std::pow(4000, index / (corners - 1.0) - 1);
        for (std::size_t bin = 0; bin < responses.columns(); ++bin) {
            responses[index][bin] = static_cast<float>(1 / (1 + std::pow(bin / corner, 8)));
        }
    }
    return responses;
}

Gather oracleAt(const Gather& clean, const Gather& noisy, std::size_t window) {
    Stft stft(window, window / 4, Stft::Ends::Zero);
    Spectra spectra;
    Matrix<float> power;
    const auto analysePower = [&](std::span<const double> trace) {
        stft.analyse(inSinglePrecision(trace), spectra);
        powerOf(spectra, power);
    };
    const Gather added = difference(noisy, clean);
    const auto frames = static_cast<float>(clean.samples().size()) / static_cast<float>(stft.hop());
    std::vector<float> noise(stft.bins(), 1e-30F);
    for (std::size_t channel = 0; channel < clean.channelCount(); ++channel) {
        analysePower(added[channel]);
        for (std::size_t bin = 0; bin < noise.size(); ++bin) {
            noise[bin] += sum(power[bin]) / frames;
        }
    }
    Matrix<double> result(clean.channelCount(), clean.sampleCount());
    std::vector<float> trace(clean.sampleCount());
    for (std::size_t channel = 0; channel < clean.channelCount(); ++channel) {
        analysePower(clean[channel]);
        for (std::size_t bin = 0; bin < noise.size(); ++bin) {
            std::ranges::for_each(power[bin], [&](float& signal) { signal /= signal + noise[bin]; });
        }
        stft.analyse(inSinglePrecision(noisy[channel]), spectra);
        applyGain(spectra, power, spectra);
        stft.synthesise(spectra, trace);
        std::ranges::copy(trace, result[channel].begin());
    }
    return noisy.withSamples(std::move(result));
}

}  // namespace

Gather bestBandpass(const Gather& clean, const Gather& noisy) {
    RealFft fft(clean.sampleCount());
    RealFft truth(clean.sampleCount());
    std::vector<double> power(fft.bins());
    std::vector<double> shared(fft.bins());
    for (std::size_t channel = 0; channel < clean.channelCount(); ++channel) {
        const std::span<Complex> data = fft.forward(inSinglePrecision(noisy[channel]));
        const std::span<Complex> signal = truth.forward(inSinglePrecision(clean[channel]));
        for (std::size_t bin = 0; bin < power.size(); ++bin) {
            power[bin] += std::norm(data[bin]);
            shared[bin] += (data[bin] * std::conj(signal[bin])).real();
        }
    }
    const Matrix<float> lowPass = lowPassResponses(fft.length());
    std::vector<float> best(fft.bins());
    std::vector<float> gains(fft.bins());
    double leastError = 0;
    for (std::size_t pair = 0; pair < lowPass.rows() * lowPass.rows(); ++pair) {
        double error = 0;
        for (std::size_t bin = 0; bin < gains.size(); ++bin) {
            gains[bin] = lowPass[pair / lowPass.rows()][bin] * (1 - lowPass[pair % lowPass.rows()][bin]);
            error += gains[bin] * (gains[bin] * power[bin] - 2 * shared[bin]);
        }
        if (error < leastError) {
            leastError = error;
            best = gains;
        }
    }
    Matrix<double> result(clean.channelCount(), clean.sampleCount());
    for (std::size_t channel = 0; channel < clean.channelCount(); ++channel) {
        const std::span<Complex> data = fft.forward(inSinglePrecision(noisy[channel]));
        std::ranges::transform(data, best, data.begin(), [&](Complex value, float gain) {
            return value * (gain / static_cast<float>(fft.length()));
        });
        std::ranges::copy(fft.inverse(), result[channel].begin());
    }
    return noisy.withSamples(std::move(result));
}

Gather oracleWiener(const Gather& clean, const Gather& noisy) {
    Gather best = oracleAt(clean, noisy, 32);
    for (std::size_t window = 64; window <= std::min<std::size_t>(clean.sampleCount(), 1024); window *= 2) {
        const Gather other = oracleAt(clean, noisy, window);
        best = score(clean, other).mse < score(clean, best).mse ? other : best;
    }
    return best;
}

}  // namespace undertone
