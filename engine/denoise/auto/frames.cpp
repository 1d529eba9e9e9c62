#include "engine/denoise/auto/frames.h"

#include <cmath>
#include <numbers>

#include "engine/core/kernel.h"
#include "engine/dsp/lanes/transpose.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/stft.h"

namespace undertone::automatic {
namespace {

/// A time on the common axis that frames are evenly spaced along, and where it falls on each receiver.
struct Knot {
    double common = 0;
    ArrivalTimes times;
};

Knot shifted(double common, ArrivalTimes times, double shift) {
    std::ranges::for_each(times, [&](double& time) { time += shift; });
    return {common + shift, std::move(times)};
}

/// Each moveout holds from just before its arrival until well into its coda, and then blends into the next. The
/// common axis runs at the pace of the receiver with the widest gap, so frames only ever move closer together.
std::vector<Knot> knotsOf(const std::vector<ArrivalTimes>& arrivals, double period) {
    // Empirical: how long a moveout holds after and before its arrival, as a share of the narrowest gap and at most.
    // The shares sum to less than 1, which leaves room to blend.
    constexpr double codaShare = 0.6;
    constexpr double mostCodaPeriods = 6;
    constexpr double leadShare = 0.3;
    constexpr double mostLeadPeriods = 2;
    std::vector<Knot> knots;
    double common = 0;
    for (std::size_t index = 1; index < arrivals.size(); ++index) {
        ArrivalTimes gaps = arrivals[index];
        std::ranges::transform(gaps, arrivals[index - 1], gaps.begin(), std::minus<>());
        const auto [least, most] = std::ranges::minmax(gaps);
        knots.push_back(shifted(common, arrivals[index - 1], std::min(codaShare * least, mostCodaPeriods * period)));
        common += most;
        knots.push_back(shifted(common, arrivals[index], -std::min(leadShare * least, mostLeadPeriods * period)));
    }
    return knots.empty() ? std::vector<Knot>{{0, arrivals.front()}} : knots;
}

double timeAt(const std::vector<Knot>& knots, double common, std::size_t receiver) {
    const auto next = std::ranges::upper_bound(knots, common, {}, &Knot::common);
    if (next == knots.begin() || next == knots.end()) {
        const Knot& end = next == knots.begin() ? knots.front() : knots.back();
        return end.times[receiver] + common - end.common;
    }
    const Knot& last = *(next - 1);
    return std::lerp(last.times[receiver], next->times[receiver],
                     (common - last.common) / (next->common - last.common));
}

UNDERTONE_KERNEL void cutFrames(const float* trace, std::span<const std::size_t> starts, std::span<const float> window,
                                float* frames) {
    for (const std::size_t start : starts) {
#pragma omp simd
        for (std::size_t index = 0; index < window.size(); ++index) {
            frames[index] = trace[start + index] * window[index];
        }
        frames += window.size();
    }
}

UNDERTONE_KERNEL void addFrames(const float* frames, std::span<const std::size_t> starts, std::span<const float> window,
                                float* trace) {
    for (const std::size_t start : starts) {
#pragma omp simd
        for (std::size_t index = 0; index < window.size(); ++index) {
            trace[start + index] += frames[index] * window[index];
        }
        frames += window.size();
    }
}

/// Scales each bin by the noise amplitude and turns its phase, or undoes both.
UNDERTONE_KERNEL void turnBins(Lanes* real, Lanes* imaginary, std::span<const float> amplitude, const float* cosines,
                               const float* sines, bool undo) {
    const float direction = undo ? -1 : 1;
    Lanes cosine;
    Lanes sine{};
    cosine.fill(1);
    for (std::size_t bin = 0; bin < amplitude.size(); ++bin) {
        const float scale = undo ? amplitude[bin] : 1 / amplitude[bin];
#pragma omp simd
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            const float a = real[bin][lane] * scale;
            const float b = imaginary[bin][lane] * scale;
            const float c = cosine[lane];
            const float s = sine[lane];
            real[bin][lane] = a * c - b * s;
            imaginary[bin][lane] = a * s + b * c;
            cosine[lane] = c * cosines[lane] - s * direction * sines[lane];
            sine[lane] = c * direction * sines[lane] + s * cosines[lane];
        }
    }
}

}  // namespace

Frames::Frames(const Tile& tile, double periods, const std::vector<ArrivalTimes>& arrivals, double band)
    : tile_(tile), window_(hannWindow(tile.window(periods))), amplitude_(tile.noiseAmplitude(window())) {
    const float norm = std::sqrt(energy(window_));
    std::ranges::for_each(window_, [&](float& value) { value /= norm; });
    // Chance swells are likeliest at zero frequency, where cells are real, and cost most where the noise is red.
    // So the noise there is overstated, by an empirical factor of at most this.
    constexpr float mostRedness = 2;
    for (std::size_t row = 0; row < amplitude_.rows(); ++row) {
        const std::span<float> bins = amplitude_[row];
        const float redness = std::clamp(bins[0] / bins[2], 1.0F, mostRedness);
        bins[0] *= redness;
        bins[1] *= std::sqrt(redness);
    }
    // A Hann window spreads a frequency over two bins on each side.
    constexpr std::size_t mainLobeBins = 4;
    shape_ = {.components = tile.components(),
              .bins = std::min(static_cast<std::size_t>(band * window() / 2) + mainLobeBins, window() / 2 + 1)};
    place(arrivals.empty() ? std::vector<ArrivalTimes>(1, ArrivalTimes(tile.receivers())) : arrivals);

    inverseCover_ = Matrix<float>(tile.receivers(), tile.length() + 2 * window());
    for (std::size_t receiver = 0; receiver < tile.receivers(); ++receiver) {
        for (std::size_t frame = 0; frame < shape_.frames; ++frame) {
            addFrames(window_.data(), starts_[receiver].subspan(frame, 1), window_, inverseCover_[receiver].data());
        }
    }
    for (float& cover : inverseCover_.flat()) {
        cover = 1 / std::max(cover * static_cast<float>(window()), 1e-6F);
    }
}

void Frames::place(const std::vector<ArrivalTimes>& arrivals) {
    const std::vector<Knot> knots = knotsOf(arrivals, tile_.period());
    const auto size = static_cast<double>(window());
    const auto length = static_cast<double>(tile_.length());
    // Squared Hann windows sum to a constant at this overlap.
    const double hop = size / 4;
    const double first = knots.front().common - std::ranges::max(knots.front().times);
    const double last = knots.back().common + length - std::ranges::min(knots.back().times);
    shape_.frames = static_cast<std::size_t>((last - first) / hop) + 2;

    phases_ = {{0, shape_.frames}};
    for (std::size_t knot = 1; knot < knots.size(); knot += 2) {
        const auto begin = static_cast<std::size_t>(std::max((knots[knot].common - first) / hop, 0.0));
        phases_.back().end = std::clamp(begin, phases_.back().begin, shape_.frames);
        phases_.push_back({phases_.back().end, shape_.frames});
    }

    starts_ = Matrix<std::size_t>(tile_.receivers(), shape_.frames);
    cosines_ = sines_ = Matrix<float>(tile_.receivers(), shape_.frames + laneCount);
    for (std::size_t receiver = 0; receiver < tile_.receivers(); ++receiver) {
        for (std::size_t frame = 0; frame < shape_.frames; ++frame) {
            const double start =
                std::clamp(timeAt(knots, first + frame * hop, receiver) + size / 2, 0.0, length + size);
            const auto turn = static_cast<float>(2 * std::numbers::pi * (start - std::round(start)) / size);
            starts_[receiver][frame] = static_cast<std::size_t>(std::round(start));
            cosines_[receiver][frame] = std::cos(turn);
            sines_[receiver][frame] = std::sin(turn);
        }
    }
}

void Frames::analyse(const Traces& traces, Cells& cells) const {
    cells.reshape(2 * tile_.receivers(), shape_.perRow());
    LaneFft fft(window());
    std::vector<float> padded(tile_.length() + 2 * window());
    std::vector<float> block(laneCount * window());
    for (std::size_t row = 0; row < tile_.rows(); ++row) {
        const std::size_t receiver = row / shape_.components;
        std::ranges::copy(traces[row], &padded[window()]);
        for (std::size_t frame = 0; frame < shape_.frames; frame += laneCount) {
            const std::size_t count = std::min(laneCount, shape_.frames - frame);
            cutFrames(padded.data(), starts_[receiver].subspan(frame, count), window_, block.data());
            transpose(block.data(), window(), laneCount, window(), fft.samples().front().data(), laneCount);
            fft.forward();
            turnBins(fft.real().data(), fft.imaginary().data(), amplitude_[row].first(shape_.bins),
                     &cosines_[receiver][frame], &sines_[receiver][frame], false);
            const std::size_t cell = (row % shape_.components) * shape_.perComponent() + frame * shape_.bins;
            transpose(fft.real().front().data(), laneCount, shape_.bins, count, &cells[2 * receiver][cell],
                      shape_.bins);
            transpose(fft.imaginary().front().data(), laneCount, shape_.bins, count, &cells[2 * receiver + 1][cell],
                      shape_.bins);
        }
    }
}

Traces Frames::synthesise(const Cells& cells) const {
    Traces traces = Traces::forOverwrite(tile_.rows(), tile_.length());
    LaneFft fft(window());
    std::vector<float> padded(tile_.length() + 2 * window());
    std::vector<float> block(laneCount * window());
    for (std::size_t row = 0; row < tile_.rows(); ++row) {
        const std::size_t receiver = row / shape_.components;
        std::ranges::fill(padded, 0);
        for (std::size_t frame = 0; frame < shape_.frames && tile_.channelOf(row); frame += laneCount) {
            const std::size_t count = std::min(laneCount, shape_.frames - frame);
            const std::size_t cell = (row % shape_.components) * shape_.perComponent() + frame * shape_.bins;
            transpose(&cells[2 * receiver][cell], shape_.bins, count, shape_.bins, fft.real().front().data(),
                      laneCount);
            transpose(&cells[2 * receiver + 1][cell], shape_.bins, count, shape_.bins, fft.imaginary().front().data(),
                      laneCount);
            turnBins(fft.real().data(), fft.imaginary().data(), amplitude_[row].first(shape_.bins),
                     &cosines_[receiver][frame], &sines_[receiver][frame], true);
            fft.inverse();
            transpose(fft.samples().front().data(), laneCount, window(), laneCount, block.data(), window());
            addFrames(block.data(), starts_[receiver].subspan(frame, count), window_, padded.data());
        }
        std::transform(&padded[window()], &padded[window() + tile_.length()], &inverseCover_[receiver][window()],
                       traces[row].begin(), std::multiplies<>());
    }
    return traces;
}

}  // namespace undertone::automatic
