#include "engine/denoise/wiener_blocks.h"

#include "engine/core/kernel.h"
#include "engine/dsp/lanes/transpose.h"
#include "engine/dsp/linear_algebra/toeplitz.h"

namespace undertone {
namespace {

/// Keeps the matrix positive definite in single precision.
constexpr float diagonalLoading = 1e-6F;

/// Lays correlations out on 2N points, mirrored, under the taper (1 − h/N) that a block's periodogram implies.
void taperAndMirror(std::span<const Lanes> lags, float scale, std::span<Lanes> circle) {
    const std::size_t length = lags.size();
    circle[length] = {};
    for (std::size_t lag = 0; lag < length; ++lag) {
        const float weight = scale * (1 - static_cast<float>(lag) / static_cast<float>(length));
        Lanes tapered;
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            tapered[lane] = weight * lags[lag][lane];
        }
        circle[lag] = circle[lag == 0 ? 0 : 2 * length - lag] = tapered;
    }
}

UNDERTONE_KERNEL void measureBlocks(const Matrix<float>& blocks, LaneFft& fft, std::span<Lanes> work,
                                    Matrix<float>& periodogram, Matrix<float>& lagSpectrum) {
    const std::size_t length = blocks.rows();
    const float scale = 1 / static_cast<float>(length);
    const std::span<Lanes> samples = fft.samples();
    const std::span<Lanes> lags = work.first(length);
    for (std::size_t first = 0; first < periodogram.columns(); first += laneCount) {
        loadLanes(blocks, first, samples);
        loadLanes(blocks, first + 1, samples.subspan(length));
        correlate(samples.first(length), samples, lags);
        std::ranges::fill(samples.subspan(length), Lanes{});
        fft.forward();
        for (std::size_t bin = 0; bin <= length; ++bin) {
            Lanes& real = fft.real()[bin];
            const Lanes imaginary = fft.imaginary()[bin];
#pragma omp simd
            for (std::size_t lane = 0; lane < laneCount; ++lane) {
                real[lane] = scale * (real[lane] * real[lane] + imaginary[lane] * imaginary[lane]);
            }
        }
        storeLanes(fft.real(), periodogram, first);
        taperAndMirror(lags, scale, samples);
        fft.forward();
        storeLanes(fft.real(), lagSpectrum, first);
    }
}

UNDERTONE_KERNEL void filterBlocks(Matrix<float>& blocks, const Matrix<float>& observed, const Matrix<float>& noise,
                                   float regularisation, LaneFft& fft, std::span<Lanes> work) {
    const std::size_t length = blocks.rows();
    const std::span<Lanes> total = work.first(length);
    const std::span<Lanes> block = work.subspan(length, length);
    const std::span<Lanes> solution = work.subspan(2 * length, length);
    const std::span<Lanes> spare = work.subspan(3 * length, 2 * length);
    const std::span<Lanes> lags = fft.samples();
    std::ranges::fill(fft.imaginary(), Lanes{});
    for (std::size_t first = 0; first < observed.columns(); first += laneCount) {
        loadLanes(noise, first, fft.real());
        fft.inverse();
        std::ranges::copy(lags.first(length), total.begin());

        loadLanes(observed, first, spare);
        for (std::size_t bin = 0; bin <= length; ++bin) {
            Lanes& excess = fft.real()[bin];
#pragma omp simd
            for (std::size_t lane = 0; lane < laneCount; ++lane) {
                excess[lane] = spare[bin][lane] > excess[lane] ? spare[bin][lane] - excess[lane] : 0;
            }
        }
        fft.inverse();
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            total[0][lane] +=
                regularisation * total[0][lane] + diagonalLoading * (total[0][lane] + lags[0][lane]) + 1e-25F;
        }
        for (std::size_t lag = 0; lag < length; ++lag) {
#pragma omp simd
            for (std::size_t lane = 0; lane < laneCount; ++lane) {
                total[lag][lane] += lags[lag][lane];
            }
        }

        loadLanes(blocks, first, block);
        solveToeplitz(total, block, solution, spare.first(length));
        std::ranges::rotate_copy(lags, lags.begin() + static_cast<std::ptrdiff_t>(length) + 1, spare.begin());
        correlate(solution, spare, block);
        std::ranges::reverse(block);
        storeLanes(block, blocks, first);
    }
}

}  // namespace

WienerBlocks::WienerBlocks(std::size_t length) : length_(length), fft_(2 * length), work_(5 * length) {}

void WienerBlocks::split(std::span<const float> trace) {
    blocks_.reshape(length_, wholeLanes(count(trace.size())) + 1);
    padded_.assign(trace.begin(), trace.end());
    padded_.resize(blocks_.size());
    transpose(padded_.data(), length_, blocks_.columns(), length_, blocks_.data(), blocks_.columns());
}

void WienerBlocks::measure(std::span<const float> trace, Matrix<float>& periodogram, Matrix<float>& lagSpectrum) {
    split(trace);
    periodogram.reshape(length_ + 1, count(trace.size()));
    lagSpectrum.reshape(length_ + 1, count(trace.size()));
    measureBlocks(blocks_, fft_, work_, periodogram, lagSpectrum);
}

void WienerBlocks::filter(std::span<float> trace, const Matrix<float>& observed, const Matrix<float>& noise,
                          float regularisation) {
    split(trace);
    filterBlocks(blocks_, observed, noise, regularisation, fft_, work_);
    transpose(blocks_.data(), blocks_.columns(), length_, blocks_.columns(), padded_.data(), length_);
    std::copy_n(padded_.begin(), trace.size(), trace.begin());
}

std::vector<float> WienerBlocks::expectedPeriodogram(std::span<const float> hannPower) {
    for (std::size_t bin = 0; bin <= length_; ++bin) {
        fft_.real()[bin].fill(hannPower[bin]);
        fft_.imaginary()[bin] = {};
    }
    fft_.inverse();
    std::ranges::copy(fft_.samples().first(length_), work_.begin());
    // One factor of 2N undoes the transforms, and 3/8 of another is the Hann window's energy.
    const auto points = static_cast<float>(2 * length_);
    taperAndMirror(std::span(work_).first(length_), 1 / (0.375F * points * points), fft_.samples());
    fft_.forward();
    std::vector<float> result(length_ + 1);
    std::ranges::transform(fft_.real(), result.begin(), [](const Lanes& bin) { return std::max(bin[0], 0.0F); });
    return result;
}

}  // namespace undertone
