#include "engine/dsp/spectra/stft.h"

#include <cmath>
#include <numbers>
#include <stdexcept>

#include "engine/core/kernel.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/lanes/transpose.h"
#include "engine/dsp/series/elementwise.h"

// The padded trace is held by phase: row p has the samples p, p + hop, p + 2·hop… Sample i of consecutive frames
// is then contiguous, so a vector of frames is one load.

namespace undertone {
namespace {

UNDERTONE_KERNEL void analyseFrames(const Matrix<float>& phases, std::span<const float> window, LaneFft& fft,
                                    Spectra& spectra) {
    const std::size_t hop = phases.rows();
    Lanes* samples = fft.samples().data();
    for (std::size_t first = 0; first < spectra.frames(); first += laneCount) {
        for (std::size_t start = 0, shift = first; start < window.size(); start += hop, ++shift) {
            for (std::size_t phase = 0; phase < hop; ++phase) {
                const float* from = &phases[phase][shift];
                const float weight = window[start + phase];
#pragma omp simd
                for (std::size_t lane = 0; lane < laneCount; ++lane) {
                    samples[start + phase][lane] = weight * from[lane];
                }
            }
        }
        fft.forward();
        storeLanes(fft.real(), spectra.real, first);
        storeLanes(fft.imaginary(), spectra.imaginary, first);
    }
}

UNDERTONE_KERNEL void overlapAdd(const Spectra& spectra, std::span<const float> window, LaneFft& fft,
                                 Matrix<float>& phases) {
    const std::size_t hop = phases.rows();
    const Lanes* samples = fft.samples().data();
    for (std::size_t first = 0; first < spectra.frames(); first += laneCount) {
        loadLanes(spectra.real, first, fft.real());
        loadLanes(spectra.imaginary, first, fft.imaginary());
        fft.inverse();
        for (std::size_t start = 0, shift = first; start < window.size(); start += hop, ++shift) {
            for (std::size_t phase = 0; phase < hop; ++phase) {
                float* to = &phases[phase][shift];
                const float weight = window[start + phase];
#pragma omp simd
                for (std::size_t lane = 0; lane < laneCount; ++lane) {
                    to[lane] += weight * samples[start + phase][lane];
                }
            }
        }
    }
}

UNDERTONE_KERNEL void squareCells(const float* real, const float* imaginary, std::span<float> power) {
    for (std::size_t cell = 0; cell < power.size(); ++cell) {
        power[cell] = real[cell] * real[cell] + imaginary[cell] * imaginary[cell];
    }
}

}  // namespace

std::vector<float> hannWindow(std::size_t length) {
    std::vector<float> window(length);
    for (std::size_t index = 0; index < length; ++index) {
        const double sine =
            std::sin(std::numbers::pi * (static_cast<double>(index) + 0.5) / static_cast<double>(length));
        window[index] = static_cast<float>(sine * sine);
    }
    return window;
}

void powerOf(const Spectra& spectra, Matrix<float>& power) {
    power.reshape(spectra.bins(), spectra.frames());
    squareCells(spectra.real.data(), spectra.imaginary.data(), power.flat());
}

void applyGain(const Spectra& spectra, const Matrix<float>& gain, Spectra& result) {
    result.real.reshape(gain.rows(), gain.columns());
    result.imaginary.reshape(gain.rows(), gain.columns());
    multiplyEach(gain.flat(), spectra.real.flat(), result.real.flat());
    multiplyEach(gain.flat(), spectra.imaginary.flat(), result.imaginary.flat());
}

std::size_t packColumns(Matrix<float>& table, const std::vector<SampleRange>& ranges) {
    std::size_t count = 0;
    for (const SampleRange& range : ranges) {
        for (std::size_t row = 0; row < table.rows(); ++row) {
            std::memmove(table[row].data() + count, table[row].data() + range.begin, range.size() * sizeof(float));
        }
        count += range.size();
    }
    return count;
}

Stft::Stft(std::size_t length, std::size_t hop, Ends ends)
    : hop_(hop), ends_(ends), window_(hannWindow(length)), inverseWindow_(length), fft_(length) {
    if (hop == 0 || length % 2 != 0 || length % hop != 0 || length < 2 * hop) {
        throw std::invalid_argument("An STFT needs an even length of two or more whole hops.");
    }
    std::vector<float> energy(hop);
    for (std::size_t index = 0; index < length; ++index) {
        energy[index % hop] += window_[index] * window_[index];
    }
    for (std::size_t index = 0; index < length; ++index) {
        inverseWindow_[index] = window_[index] / (energy[index % hop] * static_cast<float>(length));
    }
}

double Stft::frameCentre(std::size_t frame) const {
    return static_cast<double>((frame + 1) * hop_) - static_cast<double>(length() + 1) / 2;
}

SampleRange Stft::framesInside(SampleRange range) const {
    const std::size_t first = (range.begin + hop_ - 1) / hop_ + overlap() - 1;
    return {std::min(first, range.end / hop_), range.end / hop_};
}

std::vector<SampleRange> Stft::framesInside(const std::vector<SampleRange>& ranges) const {
    std::vector<SampleRange> frames;
    for (const SampleRange& range : ranges) {
        if (const SampleRange inside = framesInside(range); inside.size() > 0) {
            frames.push_back(inside);
        }
    }
    return frames;
}

void Stft::reshapePhases(std::size_t frames) {
    phases_.reshape(hop_, wholeLanes(frames) + overlap() - 1);
    padded_.resize(phases_.size());
}

void Stft::analyse(std::span<const float> trace, Spectra& spectra) {
    const std::size_t frames = frameCount(trace.size());
    const std::size_t lead = length() - hop_;
    reshapePhases(frames);
    std::fill_n(padded_.begin(), lead, 0);
    std::fill(std::ranges::copy(trace, padded_.data() + lead).out, padded_.data() + padded_.size(), 0);
    if (ends_ == Ends::Mirrored && !trace.empty()) {
        for (std::size_t index = 0; index < lead; ++index) {
            padded_[index] = trace[mirrored(lead - index, trace.size())];
        }
        for (std::size_t index = trace.size(); index < frames * hop_; ++index) {
            padded_[lead + index] = trace[mirrored(index, trace.size())];
        }
    }
    transpose(padded_.data(), hop_, phases_.columns(), hop_, phases_.data(), phases_.columns());
    spectra.real.reshape(bins(), frames);
    spectra.imaginary.reshape(bins(), frames);
    analyseFrames(phases_, window_, fft_, spectra);
}

void Stft::synthesise(const Spectra& spectra, std::span<float> trace) {
    reshapePhases(spectra.frames());
    std::ranges::fill(phases_.flat(), 0);
    overlapAdd(spectra, inverseWindow_, fft_, phases_);
    transpose(phases_.data(), phases_.columns(), hop_, phases_.columns(), padded_.data(), hop_);
    std::copy_n(padded_.data() + length() - hop_, trace.size(), trace.begin());
}

}  // namespace undertone
