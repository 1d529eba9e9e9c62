#include "engine/denoise/auto/timing.h"

#include <array>
#include <cmath>
#include <limits>
#include <numbers>

#include "engine/denoise/auto/subspace.h"
#include "engine/dsp/linear_algebra/positive_definite.h"
#include "engine/dsp/series/statistics.h"

namespace undertone::automatic {
namespace {

/// Measured times and their variances.
struct Timings {
    std::vector<double> times;
    std::vector<double> variances;
};

struct MoveoutFit {
    ArrivalTimes curve;
    double staticVariance = 0;
    double cost = 0;  ///< Minus twice the log likelihood of the timings, up to a constant.
};

/// A smoothing spline that penalises third differences, so that a parabola costs nothing.
MoveoutFit fitMoveout(const Timings& timings, double stiffness, double staticVariance) {
    constexpr std::array<double, 4> third{1, -3, 3, -1};
    const std::size_t count = timings.times.size();
    Matrix<double> normal(count, count);
    std::vector<double> weighted(count);
    double cost = -static_cast<double>(count - 3) * std::log(stiffness);
    for (std::size_t receiver = 0; receiver < count; ++receiver) {
        const double variance = timings.variances[receiver] + staticVariance;
        normal[receiver][receiver] += 1 / variance;
        weighted[receiver] = (timings.times[receiver] - timings.times[0]) / variance;
        cost += std::log(variance);
        for (std::size_t index = 0; index < 16 && receiver + 3 < count; ++index) {
            normal[receiver + index / 4][receiver + index % 4] += stiffness * third[index / 4] * third[index % 4];
        }
    }
    auto [curve, logDeterminant] = solvePositiveDefinite(normal, weighted, third.size() - 1);
    for (std::size_t receiver = 0; receiver < count; ++receiver) {
        curve[receiver] += timings.times[0];
        cost += weighted[receiver] * (timings.times[receiver] - curve[receiver]);
    }
    return {std::move(curve), staticVariance, cost + logDeterminant};
}

MoveoutFit likeliestMoveout(const Timings& timings, double period) {
    // The likelihood chooses among these, so they need only span the range: statics up to half a swing, in periods, and
    // stiffness in decades from a curve that follows every receiver to nearly a parabola.
    constexpr std::array staticPeriods{0.0, 1.0 / 64, 1.0 / 32, 1.0 / 16, 1.0 / 8, 1.0 / 4};
    constexpr double leastStiffness = 2.5;
    constexpr int stiffnessDecades = 8;
    // The Akaike criterion's price of one more parameter.
    constexpr double staticsCost = 2;
    MoveoutFit best{.curve = timings.times, .cost = std::numeric_limits<double>::max()};
    for (const double statics : staticPeriods) {
        for (int power = 0; power <= stiffnessDecades; ++power) {
            MoveoutFit fit = fitMoveout(timings, leastStiffness * std::pow(10, power) / (period * period),
                                        std::pow(statics * period, 2));
            fit.cost += statics > 0 ? staticsCost : 0;
            if (fit.cost < best.cost) {
                best = std::move(fit);
            }
        }
    }
    return best;
}

/// `result.size()` samples from `start` on, by cubic interpolation, with zeros beyond the trace.
void readFrom(std::span<const float> trace, double start, std::span<float> result) {
    const auto whole = static_cast<std::ptrdiff_t>(std::floor(start));
    const auto t = static_cast<float>(start - std::floor(start));
    const std::array weights{-t * (t - 1) * (t - 2) / 6, (t + 1) * (t - 1) * (t - 2) / 2, -(t + 1) * t * (t - 2) / 2,
                             (t + 1) * t * (t - 1) / 6};
    std::ranges::fill(result, 0);
    for (std::ptrdiff_t tap = 0; tap < std::ssize(weights); ++tap) {
        const std::ptrdiff_t offset = whole + tap - 1;
        const std::ptrdiff_t first = std::max<std::ptrdiff_t>(-offset, 0);
        if (const std::ptrdiff_t count = std::min(std::ssize(result), std::ssize(trace) - offset) - first; count > 0) {
            addScaled(trace.subspan(first + offset, count), weights[tap], result.subspan(first, count));
        }
    }
}

/// Each row's product with the common wavelet, at shifts of up to `reach` samples about the arrival.
Matrix<float> matchWavelet(const Tile& tile, const Traces& traces, const ArrivalTimes& arrival, std::size_t reach) {
    const auto half = static_cast<std::size_t>(tile.period());
    std::vector<float> taper(2 * half);
    for (std::size_t index = 0; index < taper.size(); ++index) {
        taper[index] = static_cast<float>(std::sqrt(std::sin(std::numbers::pi * (index + 0.5) / taper.size())));
    }
    Matrix<float> pieces(tile.rows(), 2 * (half + reach));
    Matrix<float> tapered(tile.rows(), taper.size());
    std::vector<const float*> rows;
    for (std::size_t row = 0; row < tile.rows(); ++row) {
        readFrom(traces[row], arrival[row / tile.components()] - static_cast<double>(half + reach), pieces[row]);
        std::ranges::transform(taper, pieces[row].subspan(reach), tapered[row].begin(), std::multiplies<>());
        rows.push_back(tapered[row].data());
    }
    Matrix<float> gram(rows.size(), rows.size());
    addGram(rows, taper.size(), gram);
    std::vector<float> wavelet(taper.size());
    combineRows(leadingPatterns(gram, 1).vectors, rows, std::array{wavelet.data()}, wavelet.size());
    const float norm = std::sqrt(energy(wavelet)) + 1e-20F;
    std::ranges::transform(wavelet, taper, wavelet.begin(), [&](float value, float w) { return value * w / norm; });

    Matrix<float> matches(tile.rows(), 2 * reach + 1);
    for (std::size_t row = 0; row < tile.rows(); ++row) {
        for (std::size_t shift = 0; shift < matches.columns(); ++shift) {
            matches[row][shift] = dot(wavelet, pieces[row].subspan(shift, wavelet.size()));
        }
    }
    return matches;
}

/// The log likelihood of each shift on each receiver. Where amplitudes vary smoothly along the array, a receiver is
/// expected to match its neighbours' sign, which stops it from slipping by half a cycle.
Matrix<double> likelihoodsOf(const Matrix<float>& matches, std::size_t components) {
    // Empirical: about what is left of unit variance after weighting by the event's spectrum.
    constexpr double noise = 0.7;
    // In units of that noise. A match differs by 1¼ of it from the mean of four neighbours, even without any signal.
    constexpr double leastScatter = 1.3;
    const std::size_t rows = matches.rows();
    const std::size_t centre = matches.columns() / 2;
    std::vector<double> expected(rows);
    double shared = 0;
    double power = 1e-20;
    for (std::size_t row = 0; row < rows; ++row) {
        for (const std::size_t step : {components, 2 * components}) {
            expected[row] += matches[row >= step ? row - step : row + step][centre] / 4;
            expected[row] += matches[row + step < rows ? row + step : row - step][centre] / 4;
        }
        shared += expected[row] * matches[row][centre];
        power += expected[row] * expected[row];
    }
    double scatter = 0;
    for (std::size_t row = 0; row < rows; ++row) {
        expected[row] *= std::clamp(shared / power, 0.0, 1.0);
        scatter += std::pow(matches[row][centre] - expected[row], 2) / (noise * static_cast<double>(rows));
    }
    Matrix<double> likelihoods(rows / components, matches.columns());
    for (std::size_t row = 0; row < rows; ++row) {
        for (std::size_t shift = 0; shift < matches.columns(); ++shift) {
            const double match = matches[row][shift];
            likelihoods[row / components][shift] +=
                (match * match - std::pow(match - expected[row], 2) / std::max(scatter, leastScatter)) / (2 * noise);
        }
    }
    return likelihoods;
}

/// The peak of each receiver's likelihood that is most probable given the moveout so far, and its width.
Timings peaksOf(const Matrix<double>& likelihoods, const ArrivalTimes& arrival, const MoveoutFit& moveout,
                double period) {
    // Empirical. A peak may always lie about this far from the curve, and interpolation may move it only so far.
    const double leastDeviation = period / 12;
    const double mostOffset = period / 8;
    // A flat likelihood gives a time with a deviation of two periods, which counts for next to nothing.
    const double leastCurvature = 0.25 / (period * period);
    // In squared samples. It bounds the weight of a noise-free receiver.
    constexpr double leastVariance = 1e-6;
    const double spread = std::max(moveout.staticVariance, std::pow(leastDeviation, 2));
    const auto reach = static_cast<double>(likelihoods.columns() - 1) / 2;
    Timings timings;
    for (std::size_t receiver = 0; receiver < arrival.size(); ++receiver) {
        const std::span<const double> row = likelihoods[receiver];
        const auto timeOf = [&](std::size_t shift) { return arrival[receiver] + static_cast<double>(shift) - reach; };
        const auto belief = [&](std::size_t shift) {
            return row[shift] - std::pow(timeOf(shift) - moveout.curve[receiver], 2) / (2 * spread);
        };
        std::size_t best = 1;
        for (std::size_t shift = 2; shift + 1 < row.size(); ++shift) {
            best = belief(shift) > belief(best) ? shift : best;
        }
        const double curvature = std::max(2 * row[best] - row[best - 1] - row[best + 1], leastCurvature);
        const double offset = (row[best + 1] - row[best - 1]) / (2 * curvature);
        timings.times.push_back(timeOf(best) + std::clamp(offset, -mostOffset, mostOffset));
        timings.variances.push_back(1 / curvature + leastVariance);
    }
    return timings;
}

}  // namespace

ArrivalTimes timeArrival(const Tile& tile, const Traces& traces, const ArrivalTimes& rough) {
    // All empirical. Each round sharpens the wavelet for the next.
    constexpr int rounds = 6;
    // The start is the rough arrival smoothed over a few receivers, which may each be off by this many periods.
    constexpr double roughStiffness = 200;
    constexpr double roughStaticPeriods = 1.0 / 8;
    const double period = tile.period();
    MoveoutFit moveout = fitMoveout({rough, std::vector<double>(rough.size(), 1)}, roughStiffness, 0);
    moveout.staticVariance = std::pow(roughStaticPeriods * period, 2);
    ArrivalTimes arrival = moveout.curve;
    for (int round = 0; round < rounds; ++round) {
        const Matrix<float> matches = matchWavelet(tile, traces, arrival, static_cast<std::size_t>(period / 2) + 1);
        const Timings timings = peaksOf(likelihoodsOf(matches, tile.components()), arrival, moveout, period);
        moveout = likeliestMoveout(timings, period);
        for (std::size_t receiver = 0; receiver < arrival.size(); ++receiver) {
            const double trust = moveout.staticVariance / (moveout.staticVariance + timings.variances[receiver]);
            arrival[receiver] = std::clamp(std::lerp(moveout.curve[receiver], timings.times[receiver], trust), 0.0,
                                           static_cast<double>(tile.length()));
        }
    }
    return arrival;
}

}  // namespace undertone::automatic
