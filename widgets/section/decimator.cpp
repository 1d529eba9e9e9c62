// A pixel holds a varying number of samples, which vector instructions cannot loop over. So the extremes of every
// run of 2, 4, 8… values are found first, and two overlapping runs then cover any pixel.

#include "widgets/section/decimator.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

#include "engine/core/kernel.h"

namespace undertone {
namespace {

constexpr float noLow = std::numeric_limits<float>::infinity();
constexpr float noHigh = -noLow;
/// With fewer samples to a pixel than this, the values between them matter.
constexpr double sparseStep = 2;

// A comparison with NaN is false, so a gap in `value` leaves these as they were.
float lower(float sofar, float value) {
    return value < sofar ? value : sofar;
}

float higher(float sofar, float value) {
    return value > sofar ? value : sofar;
}

UNDERTONE_KERNEL void widenAll(float* lows, float* highs, const float* moreLows, const float* moreHighs,
                               std::size_t count) {
#pragma omp simd
    for (std::size_t index = 0; index < count; ++index) {
        lows[index] = lower(lows[index], moreLows[index]);
        highs[index] = higher(highs[index], moreHighs[index]);
    }
}

/// Lets each value stand for twice as long a run. It reads only ahead of where it writes.
UNDERTONE_KERNEL void doubleRuns(float* lows, float* highs, std::size_t count, std::size_t length) {
#pragma omp simd
    for (std::size_t index = 0; index < count - length; ++index) {
        lows[index] = lower(lows[index], lows[index + length]);
        highs[index] = higher(highs[index], highs[index + length]);
    }
}

/// Neighbours that are apart meet halfway. Beside a gap, halfway is NaN and changes nothing.
UNDERTONE_KERNEL void joinNeighbours(std::span<float> lows, float* highs, float* halfway) {
    halfway[0] = halfway[lows.size()] = std::numeric_limits<float>::quiet_NaN();
#pragma omp simd
    for (std::size_t pixel = 1; pixel < lows.size(); ++pixel) {
        halfway[pixel] = (lower(highs[pixel - 1], highs[pixel]) + higher(lows[pixel - 1], lows[pixel])) / 2;
    }
#pragma omp simd
    for (std::size_t pixel = 0; pixel < lows.size(); ++pixel) {
        lows[pixel] = lower(lower(lows[pixel], halfway[pixel]), halfway[pixel + 1]);
        highs[pixel] = higher(higher(highs[pixel], halfway[pixel]), halfway[pixel + 1]);
    }
}

float valueBetween(std::span<const float> trace, double place) {
    if (!(place >= 0 && place < static_cast<double>(trace.size()) - 1)) {
        return std::numeric_limits<float>::quiet_NaN();
    }
    const auto index = static_cast<std::ptrdiff_t>(place);
    return trace[index] + static_cast<float>(place - static_cast<double>(index)) * (trace[index + 1] - trace[index]);
}

}  // namespace

// A block goes whole to the pixel of its first sample, which moves a peak by half a pixel at most.
Decimator::Decimator(const DisplayTraces& traces, std::size_t pixels, double step)
    : traces_(traces),
      step_(step),
      byBlocks_(step >= 2 * DisplayTraces::blockSize),
      size_(byBlocks_ ? (traces.gather().sampleCount() + DisplayTraces::blockSize - 1) / DisplayTraces::blockSize
                      : traces.gather().sampleCount()),
      width_(
          std::bit_floor(static_cast<std::size_t>(std::max(byBlocks_ ? step / DisplayTraces::blockSize : step, 1.0)))),
      lows_(pixels),
      highs_(pixels),
      first_(std::numeric_limits<double>::quiet_NaN()),
      heads_(pixels),
      tails_(pixels) {}

void Decimator::reduce(std::span<const std::size_t> channels, double first) {
    if (first != first_) {
        placeEdges(first);
    }
    const std::size_t count = end_ - begin_;
    lowRuns_.assign(count + 2 * width_, noLow);
    highRuns_.assign(count + 2 * width_, noHigh);
    for (const std::size_t channel : channels) {
        widenAll(&lowRuns_[width_], &highRuns_[width_],
                 (byBlocks_ ? traces_.lows(channel) : traces_[channel]).data() + begin_,
                 (byBlocks_ ? traces_.highs(channel) : traces_[channel]).data() + begin_, count);
    }
    for (std::size_t length = 1; length < width_; length *= 2) {
        doubleRuns(lowRuns_.data(), highRuns_.data(), lowRuns_.size(), length);
    }
    for (std::size_t pixel = 0; pixel < lows_.size(); ++pixel) {
        lows_[pixel] = lower(lowRuns_[heads_[pixel]], lowRuns_[tails_[pixel]]);
        highs_[pixel] = higher(highRuns_[heads_[pixel]], highRuns_[tails_[pixel]]);
    }
    if (step_ < sparseStep) {
        for (const std::size_t channel : channels) {
            addInterpolated(channel, first);
        }
    }
}

void Decimator::outline(std::size_t channel, double first) {
    reduce({&channel, 1}, first);
    if (step_ < sparseStep) {
        return;
    }
    // The runs have served, and now hold the places halfway between pixels.
    lowRuns_.resize(lows_.size() + 1);
    joinNeighbours(lows_, highs_.data(), lowRuns_.data());
}

void Decimator::placeEdges(double first) {
    first_ = first;
    const double unit = byBlocks_ ? DisplayTraces::blockSize : 1;
    const auto edge = [&](std::size_t pixel) {
        return std::ceil((first + static_cast<double>(pixel) * step_) / unit - 1e-6);
    };
    const double begin = std::clamp(edge(0), 0.0, static_cast<double>(size_));
    const double end = std::clamp(edge(lows_.size()), begin, static_cast<double>(size_));
    const auto width = static_cast<double>(width_);
    const auto runAt = [&](double index) {
        return static_cast<int>(std::clamp(index, begin - width, end) - begin + width);
    };
    begin_ = static_cast<std::size_t>(begin);
    end_ = static_cast<std::size_t>(end);
    for (std::size_t pixel = 0; pixel < lows_.size(); ++pixel) {
        const bool empty = edge(pixel) >= edge(pixel + 1);
        heads_[pixel] = empty ? 0 : runAt(edge(pixel));
        tails_[pixel] = empty ? 0 : runAt(edge(pixel + 1) - width);
    }
}

void Decimator::addInterpolated(std::size_t channel, double first) {
    const std::span<const float> trace = traces_[channel];
    float before = valueBetween(trace, first);
    for (std::size_t pixel = 0; pixel < lows_.size(); ++pixel) {
        first += step_;
        const float after = valueBetween(trace, first);
        lows_[pixel] = lower(lower(lows_[pixel], before), after);
        highs_[pixel] = higher(higher(highs_[pixel], before), after);
        before = after;
    }
}

}  // namespace undertone
