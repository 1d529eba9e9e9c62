#include "engine/denoise/auto/arrivals.h"

#include <cmath>
#include <cstdint>

#include "engine/core/kernel.h"
#include "engine/core/parallel.h"
#include "engine/denoise/auto/timing.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/envelope.h"

namespace undertone::automatic {
namespace {

// The grid that ridges are sought on. Empirical, and coarse to bound the work: `timeArrival` refines the result.
constexpr double stepsPerPeriod = 5;
constexpr std::ptrdiff_t steepestSlope = 20;  ///< In steps per receiver: four periods.
constexpr std::size_t slopeCount = 2 * steepestSlope + 1;
constexpr std::size_t sharpestBend = 2;  ///< The most that the slope changes at one receiver.
constexpr float bendCost = 0.06F;        ///< Per squared change of slope, against an envelope that peaks at 1.
constexpr float unreachable = -1e9F;

/// Weighs every cell by a factor for its bin, relative to the noise in that bin.
Traces weighBins(const Frames& frames, Cells cells, std::span<const float> weights) {
    const CellShape& shape = frames.shape();
    for (std::size_t row = 0; row < cells.rows(); ++row) {
        for (std::size_t component = 0; component < shape.components; ++component) {
            std::vector<float> factors(shape.bins);
            std::ranges::transform(weights, frames.noiseAmplitude()[row / 2 * shape.components + component],
                                   factors.begin(), std::divides<>());
            for (std::size_t frame = 0; frame < shape.frames; ++frame) {
                const auto bins = cells[row].subspan((component * shape.frames + frame) * shape.bins, shape.bins);
                std::ranges::transform(bins, factors, bins.begin(), std::multiplies<>());
            }
        }
    }
    return frames.synthesise(cells);
}

struct BinWeights {
    std::vector<float> whitening;  ///< 1, except where the noise is far weaker than in the event's band.
    std::vector<float> matching;   ///< That times the event's relative amplitude.
};

BinWeights binWeightsOf(const Frames& frames, const Cells& estimate) {
    // Of the noise power in the event's band. Whitening must not lift a band that holds nothing. Empirical.
    constexpr float leastNoise = 0.05F;
    const std::size_t bins = frames.shape().bins;
    std::vector<float> noise(bins);
    std::vector<float> signal(bins);
    for (std::size_t first = 0; first < estimate.size(); first += bins) {
        std::ranges::transform(signal, estimate.flat().subspan(first, bins), signal.begin(),
                               [](float total, float value) { return total + value * value; });
    }
    for (std::size_t row = 0; row < frames.tile().rows(); ++row) {
        addScaled(frames.noiseAmplitude()[row].first(bins), frames.tile().channelOf(row) ? 1 : 0, noise);
    }
    std::ranges::transform(noise, noise, noise.begin(), std::multiplies<>());
    std::vector<float> power(bins);
    std::ranges::transform(signal, noise, power.begin(), std::multiplies<>());
    const float floor = leastNoise * dot(power, noise) / (sum(power) + 1e-20F) + 1e-20F;
    BinWeights weights;
    for (std::size_t bin = 0; bin < bins; ++bin) {
        weights.whitening.push_back(std::sqrt(noise[bin] / (noise[bin] + floor)));
        signal[bin] = power[bin] / (noise[bin] + floor);
    }
    const float top = peak(signal) + 1e-20F;
    for (std::size_t bin = 0; bin < bins; ++bin) {
        weights.matching.push_back(weights.whitening[bin] * std::sqrt(signal[bin] / top));
    }
    return weights;
}

/// Each receiver's envelope at every `step` samples.
Matrix<float> envelopesOf(const Tile& tile, const Traces& traces, std::size_t step) {
    Matrix<float> envelopes(tile.receivers(), tile.length() / step);
    parallelFor(tile.receivers(), [&](std::size_t receiver) {
        std::vector<float> power(tile.length());
        for (std::size_t component = 0; component < tile.components(); ++component) {
            addSquaredEnvelope(traces[receiver * tile.components() + component], power);
        }
        triangleMean(power, step, power);
        for (std::size_t index = 0; index < envelopes.columns(); ++index) {
            envelopes[receiver][index] = std::sqrt(power[index * step]);
        }
    });
    return envelopes;
}

/// Scaled so that no receiver counts for more than a typical one.
Matrix<float> equalised(Matrix<float> envelopes) {
    std::vector<float> peaks(envelopes.rows());
    for (std::size_t receiver = 0; receiver < envelopes.rows(); ++receiver) {
        peaks[receiver] = peak(envelopes[receiver]);
    }
    const float typical = median(peaks) + 1e-10F;
    for (std::size_t receiver = 0; receiver < envelopes.rows(); ++receiver) {
        std::ranges::for_each(envelopes[receiver], [&](float& value) { value /= std::max(peaks[receiver], typical); });
    }
    return envelopes;
}

UNDERTONE_KERNEL void keepBetter(const float* offered, float penalty, std::uint8_t origin, std::size_t count,
                                 float* scores, std::uint8_t* origins) {
#pragma omp simd
    for (std::size_t index = 0; index < count; ++index) {
        const bool better = offered[index] - penalty > scores[index];
        scores[index] = better ? offered[index] - penalty : scores[index];
        origins[index] = better ? origin : origins[index];
    }
}

struct Ridge {
    std::vector<std::size_t> steps;
    float score = 0;
};

/// The path across the receivers that gathers the most envelope and bends least, by dynamic programming over its
/// time and slope.
Ridge strongestRidge(const Matrix<float>& envelopes) {
    const std::size_t times = envelopes.columns();
    Matrix<float> scores(slopeCount, times);
    Matrix<std::uint8_t> origins(envelopes.rows() * slopeCount, times);
    for (std::size_t receiver = 0; receiver < envelopes.rows(); ++receiver) {
        Matrix<float> next(slopeCount, times, receiver == 0 ? 0 : unreachable);
        for (std::size_t slope = 0; slope < slopeCount; ++slope) {
            const std::ptrdiff_t move = static_cast<std::ptrdiff_t>(slope) - steepestSlope;
            const std::size_t lost = std::min<std::size_t>(std::abs(move), times - 1);
            for (std::size_t from = slope - std::min(slope, sharpestBend);
                 receiver > 0 && from < std::min(slope + sharpestBend + 1, slopeCount); ++from) {
                const float bend = static_cast<float>(from) - static_cast<float>(slope);
                keepBetter(&scores[from][move < 0 ? lost : 0], bendCost * bend * bend, static_cast<std::uint8_t>(from),
                           times - lost, &next[slope][move > 0 ? lost : 0],
                           &origins[receiver * slopeCount + slope][move > 0 ? lost : 0]);
            }
            addScaled(envelopes[receiver], 1, next[slope]);
        }
        scores.swap(next);
    }
    const auto best = static_cast<std::size_t>(std::ranges::max_element(scores.flat()) - scores.flat().begin());
    Ridge ridge{.steps = std::vector<std::size_t>(envelopes.rows(), best % times), .score = scores.flat()[best]};
    std::size_t slope = best / times;
    for (std::size_t receiver = envelopes.rows() - 1; receiver > 0; --receiver) {
        ridge.steps[receiver - 1] = std::min(ridge.steps[receiver] + steepestSlope - slope, times - 1);
        slope = origins[receiver * slopeCount + slope][ridge.steps[receiver]];
    }
    return ridge;
}

bool precedes(const ArrivalTimes& early, const ArrivalTimes& late, double gap) {
    return std::ranges::equal(early, late, [&](double a, double b) { return a + gap < b; });
}

std::vector<ArrivalTimes> roughArrivals(const Tile& tile, const Traces& whitened) {
    // All empirical. Ridges are tried for P, S and one more, and for further events in a long tile.
    constexpr std::size_t fewestAttempts = 3;
    constexpr std::size_t periodsPerAttempt = 100;
    // About a ridge, the envelope turns negative, which repels the next one from the same wavelet and its coda.
    constexpr std::size_t mutedPeriodsBefore = 2;
    constexpr std::size_t mutedPeriodsAfter = 3;
    constexpr float mutedEnvelope = -0.3F;
    // Aligning chance swells of noise would make an event of them. So a ridge needs a share of the strongest one's
    // score, and an energy in units of the noise that grows with the receivers it could choose swells from.
    constexpr float leastScoreShare = 0.2F;
    constexpr double leastEnergy = 8;
    constexpr float leastEnergyPerReceiver = 0.3F;
    const std::size_t step = std::max<std::size_t>(static_cast<std::size_t>(tile.period() / stepsPerPeriod), 1);
    const auto period = static_cast<std::size_t>(tile.period()) / step;
    const Matrix<float> envelopes = envelopesOf(tile, whitened, step);
    Matrix<float> remaining = equalised(envelopes);
    std::vector<ArrivalTimes> arrivals;
    float strongest = 0;
    for (std::size_t attempt = 0; attempt < fewestAttempts + remaining.columns() / (periodsPerAttempt * period);
         ++attempt) {
        const Ridge ridge = strongestRidge(remaining);
        strongest = std::max(strongest, ridge.score);
        ArrivalTimes arrival;
        double energy = 0;
        for (std::size_t receiver = 0; receiver < tile.receivers(); ++receiver) {
            const std::size_t at = ridge.steps[receiver];
            arrival.push_back(static_cast<double>(at * step));
            energy += std::pow(envelopes[receiver][at], 2) * tile.period() / 2;
            const std::span<float> row = remaining[receiver];
            std::fill(&row[at - std::min(at, mutedPeriodsBefore * period)],
                      row.data() + std::min(at + mutedPeriodsAfter * period, row.size()), mutedEnvelope);
        }
        if (ridge.score < leastScoreShare * strongest ||
            energy < leastEnergy + leastEnergyPerReceiver * static_cast<double>(tile.receivers())) {
            break;
        }
        if (std::ranges::all_of(arrivals, [&](const ArrivalTimes& other) {
                return precedes(other, arrival, tile.period()) || precedes(arrival, other, tile.period());
            })) {
            arrivals.push_back(std::move(arrival));
        }
    }
    return arrivals;
}

}  // namespace

std::vector<ArrivalTimes> findArrivals(const Frames& frames, const Traces& estimate) {
    const Tile& tile = frames.tile();
    Cells cells;
    frames.analyse(estimate, cells);
    const BinWeights weights = binWeightsOf(frames, cells);
    std::vector<ArrivalTimes> timed = roughArrivals(tile, weighBins(frames, cells, weights.whitening));
    frames.analyse(tile.data(), cells);
    const Traces matched = weighBins(frames, std::move(cells), weights.matching);
    parallelFor(timed.size(), [&](std::size_t index) { timed[index] = timeArrival(tile, matched, timed[index]); });

    // Timing may have made two of them touch. The stronger came first, and stays.
    std::vector<ArrivalTimes> arrivals;
    for (ArrivalTimes& arrival : timed) {
        if (std::ranges::all_of(arrivals, [&](const ArrivalTimes& other) {
                return precedes(other, arrival, 1) || precedes(arrival, other, 1);
            })) {
            arrivals.push_back(std::move(arrival));
        }
    }
    std::ranges::sort(arrivals);
    return arrivals;
}

}  // namespace undertone::automatic
