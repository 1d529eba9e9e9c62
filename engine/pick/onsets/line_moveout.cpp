// Finds P and S across a well or line. The strongest arrival is the parabola along which the receivers' energy rises
// most. The other phase has the same shape, stretched by vp/vs, which leaves only two numbers to search for.

#include "engine/dsp/arrays/parabola_stack.h"
#include "engine/dsp/series/robust_line.h"
#include "engine/dsp/series/series.h"
#include "engine/dsp/series/statistics.h"
#include "engine/pick/onsets/pickers.h"

namespace undertone {
namespace {

/// The logarithm of the energy after each cell over that before it, with noise at 0.
class RiseTable {
public:
    RiseTable(const std::vector<OnsetTraces>& traces, SampleRange search, std::size_t cell)
        : cell_(static_cast<double>(cell)), rows_(traces.size(), search.end / cell + 1) {
        // All empirical. The windows are short, since a line's many receivers steady the sum.
        constexpr double arrivalPeriods = 1.5;
        constexpr std::size_t noiseOverArrival = 4;
        // An onset needs some noise before it, and some signal after.
        constexpr double leadPeriods = 3;
        constexpr double tailPeriods = 2;
        // A lull says nothing against an arrival, and a few loud receivers must not outvote the many.
        constexpr double leastEnergy = 0.5;
        constexpr double lowestRise = -1;
        constexpr double highestRise = 5;
        // The spread of noise is measured, but silence would shrink it and a long event would swell it.
        constexpr float leastSpread = 0.2F;
        constexpr float mostSpread = 0.6F;
        std::vector<float> all;
        for (std::size_t row = 0; row < traces.size(); ++row) {
            const OnsetTraces& own = traces[row];
            const RunningSum energy(meanSquare(own.matched));
            const std::size_t last = std::min(search.end, before(own.usable.end, own.samplesIn(tailPeriods)));
            const std::size_t ahead = std::max(own.samplesIn(arrivalPeriods), cell);
            for (std::size_t column = std::max(search.begin, own.usable.begin + own.samplesIn(leadPeriods)) / cell + 1;
                 column * cell < last; ++column) {
                const std::size_t sample = column * cell;
                const double earlier =
                    energy.mean(std::max(before(sample, noiseOverArrival * ahead), own.usable.begin), sample);
                const double ratio =
                    std::max(energy.mean(sample, sample + ahead), leastEnergy) / std::max(earlier, 1.0);
                all.push_back(rows_[row][column] =
                                  static_cast<float>(std::clamp(std::log(ratio), lowestRise, highestRise)));
            }
            live_ += own.usable.size() > 0 ? 1 : 0;
        }
        const float centre = median(all);
        for (float& value : rows_.flat()) {
            value -= value != 0 ? centre : 0;
        }
        std::ranges::transform(all, all.begin(), [centre](float value) { return value - centre; });
        spread_ = std::clamp(robustDeviation(all), leastSpread, mostSpread);
    }

    const Matrix<float>& rows() const { return rows_; }
    double cell() const { return cell_; }
    float at(std::size_t row, double sample) const { return valueAt(rows_[row], sample / cell_); }

    /// Blanks the cells within `reach` samples of an arrival, so that it is not found twice.
    void mute(const std::vector<double>& times, double reach) {
        for (std::size_t row = 0; row < times.size(); ++row) {
            for (std::size_t column = 0; column < rows_.columns(); ++column) {
                if (std::abs(static_cast<double>(column) * cell_ - times[row]) < reach) {
                    rows_[row][column] = 0;
                }
            }
        }
    }

    /// The sum along `times`, in standard deviations of noise.
    double significance(const std::vector<double>& times, double shift = 0) const {
        double total = 0;
        for (std::size_t row = 0; row < times.size(); ++row) {
            total += at(row, times[row] + shift);
        }
        return total / (spread_ * std::sqrt(std::max(live_, 1.0)));
    }

private:
    double cell_;
    Matrix<float> rows_;
    double live_ = 0;
    float spread_ = 1;
};

std::vector<double> strongestParabola(const RiseTable& rises, const ReceiverLine& line, double longest) {
    // Bounds the work on a dense line, whose neighbours are summed.
    constexpr std::size_t mostRows = 40;
    const GroupedRows groups(rises.rows(), line.along, mostRows);
    const std::vector<Parabola> parabolas = everyParabola(groups.along, longest / rises.cell());
    const std::size_t column = indexOfLargest(bestStack(groups.rows, parabolas));
    const std::vector<double>& delays = bestParabola(groups.rows, parabolas, column).exactDelays;
    std::vector<double> times;
    std::size_t group = 0;
    for (const double place : line.along) {
        for (; group + 2 < delays.size() && place > groups.along[group + 1]; ++group) {
        }
        const double fraction =
            (place - groups.along[group]) / std::max(groups.along[group + 1] - groups.along[group], 1e-9);
        times.push_back(rises.cell() *
                        (static_cast<double>(column) + std::lerp(delays[group], delays[group + 1], fraction)));
    }
    return times;
}

/// The path within `periods` of `trend` that gathers the most rise for the least bending, by dynamic programming.
/// Layers and near sources bend real moveouts away from any parabola.
std::vector<double> follow(const RiseTable& rises, const std::vector<double>& trend, double period, double periods) {
    // Empirical, in units of rise: for a step of a period on a line of up to so many receivers, and for lying a period
    // off the trend.
    constexpr double stepCost = 4;
    constexpr double sparseReceivers = 20;
    constexpr double strayingCost = 0.1;
    const auto reach = static_cast<std::size_t>(std::ceil(periods * period / rises.cell()));
    const auto offsetOf = [&](std::size_t state) {
        return (static_cast<double>(state) - static_cast<double>(reach)) * rises.cell();
    };
    // Close receivers differ less, so a step between them costs more.
    const double stiffness =
        stepCost * std::max(1.0, static_cast<double>(trend.size()) / sparseReceivers) / (period * period);
    Matrix<std::size_t> previous(trend.size(), 2 * reach + 1);
    std::vector<float> totals(previous.columns());
    std::vector<float> options(totals.size());
    for (std::size_t row = 0; row < trend.size(); ++row) {
        std::vector<float> next(totals.size());
        for (std::size_t state = 0; state < totals.size(); ++state) {
            for (std::size_t from = 0; from < totals.size(); ++from) {
                options[from] =
                    totals[from] - static_cast<float>(stiffness * std::pow(offsetOf(state) - offsetOf(from), 2));
            }
            previous[row][state] = indexOfLargest(options);
            // Where nothing rises, the path returns to the trend.
            const auto straying = static_cast<float>(strayingCost * std::abs(offsetOf(state)) / period);
            next[state] = options[previous[row][state]] + rises.at(row, trend[row] + offsetOf(state)) - straying;
        }
        totals = std::move(next);
    }
    std::vector<double> times = trend;
    for (std::size_t row = trend.size(), state = indexOfLargest(totals); row-- > 0; state = previous[row][state]) {
        times[row] += offsetOf(state);
    }
    return times;
}

struct OtherPhase {
    double significance = 0;
    std::vector<double> trend;
};

/// The best S after `known` if `later`, or else the best P before it.
OtherPhase findOtherPhase(const RiseTable& rises, const std::vector<double>& known, bool later, double period,
                          const PickLimits& limits) {
    // Of vp to vs: from just below the √2 of a Poisson's ratio of zero, to a ratio of 0.38, as in soft shale.
    constexpr double lowestRatio = 1.35;
    constexpr double highestRatio = 2.3;
    // Bounds the work on a long moveout.
    constexpr int mostRatios = 100;
    // Empirical: a nearer rise is part of the known arrival.
    constexpr double leastGapPeriods = 2;
    const auto [first, last] = std::ranges::minmax(known);
    const int steps = std::clamp(static_cast<int>((last - first) / rises.cell()), 1, mostRatios);
    const double sign = later ? 1 : -1;
    OtherPhase best;
    std::vector<double> trend(known.size());
    for (int step = 0; step <= steps; ++step) {
        const double stretch = std::pow(std::lerp(lowestRatio, highestRatio, static_cast<double>(step) / steps), sign);
        std::ranges::transform(known, trend.begin(), [&](double time) { return first + stretch * (time - first); });
        for (auto gap = static_cast<std::size_t>(leastGapPeriods * period); gap < limits.span;
             gap += static_cast<std::size_t>(rises.cell())) {
            const double shift = sign * static_cast<double>(gap);
            if (const double significance = rises.significance(trend, shift); significance > best.significance) {
                best = {significance, trend};
                std::ranges::for_each(best.trend, [shift](double& time) { time += shift; });
            }
        }
    }
    return best;
}

/// P moves along its ray. Under a level line that ray is steep. In a well, the sine of its dip is the velocity times
/// the moveout's slope. A lone arrival that does neither is S, which is the stronger phase.
Wave phaseOfLoneArrival(const std::vector<OnsetTraces>& traces, const ReceiverLine& line,
                        const std::vector<double>& times) {
    std::vector<double> sines;
    std::vector<double> slopes;
    std::vector<double> ratios;
    for (std::size_t row = 1; row + 1 < traces.size(); ++row) {
        if (const auto swing = firstSwing(traces[row], Onset{times[row]}.index())) {
            sines.push_back(std::abs(unitVector(swing->motion.direction)[2]));
            slopes.push_back(std::abs(times[row + 1] - times[row - 1]) /
                             std::max(line.along[row + 1] - line.along[row - 1], 1e-9));
            ratios.push_back(sines.back() / std::max(slopes.back(), 1e-9));
        }
    }
    // Empirical: a dip of 24°, which the steepest quarter of the receivers must show.
    constexpr double leastSine = 0.4;
    constexpr double upperQuartile = 0.75;
    // In m/s. Round bounds on P in rock, from soft sediment to dolomite.
    constexpr double slowestP = 2000;
    constexpr double fastestP = 7500;
    // Of the sine, on three quarters of the receivers: about 7° for a level ray. Empirical.
    constexpr double mostMisfit = 0.12;
    if (sines.empty() || !line.isWell) {
        return sines.empty() || quantile(sines, upperQuartile) >= leastSine ? Wave::P : Wave::S;
    }
    const double metresPerSample = median(ratios);
    std::vector<double> misfits(sines.size());
    std::ranges::transform(sines, slopes, misfits.begin(),
                           [&](double sine, double slope) { return std::abs(sine - metresPerSample * slope); });
    const double velocity = metresPerSample * traces.front().rate;
    return velocity > slowestP && velocity < fastestP && quantile(misfits, upperQuartile) < mostMisfit ? Wave::P
                                                                                                       : Wave::S;
}

}  // namespace

std::vector<PhaseMoveout> findMoveouts(const std::vector<OnsetTraces>& traces, const ReceiverLine& line,
                                       const PickLimits& limits) {
    // In deviations of noise. Empirical: high, as the best of very many curves is taken, and lower for the other phase,
    // which has fewer to choose from.
    constexpr double leastSignificance = 5.5;
    constexpr double leastOtherSignificance = 4.5;
    // Nothing but P comes before S, whereas a coda is full of later arrivals, so those count for less. Empirical.
    constexpr double laterShare = 0.5;
    // A rise is over a period wide, so these cells lose none. Their number along the moveout bounds the work.
    constexpr double cellsPerPeriod = 4;
    constexpr double mostCells = 150;
    // Empirical: how far a path may leave its trend. The other phase's trend has the first one's bends already.
    constexpr double strongestReachPeriods = 3;
    constexpr double otherReachPeriods = 1;
    // A little more than the window that a rise is measured over.
    constexpr double mutedPeriods = 1.75;
    const double period = traces.front().period;
    const double longest = std::min(limits.moveout, static_cast<double>(limits.search.size()));
    RiseTable rises(traces, limits.search,
                    static_cast<std::size_t>(std::max({period / cellsPerPeriod, longest / mostCells, 1.0})));
    PhaseMoveout strongest{.trend = strongestParabola(rises, line, longest)};
    if (rises.significance(strongest.trend) < leastSignificance) {
        return {};
    }
    strongest.times = follow(rises, strongest.trend, period, strongestReachPeriods);
    const std::vector<double> shape = predictFromNeighbours(strongest, line);
    rises.mute(shape, mutedPeriods * period);
    const OtherPhase earlier = findOtherPhase(rises, shape, false, period, limits);
    const OtherPhase later = findOtherPhase(rises, shape, true, period, limits);
    const bool isShear = earlier.significance >= std::max(leastOtherSignificance, laterShare * later.significance);
    if (!isShear && later.significance < leastOtherSignificance) {
        strongest.phase = phaseOfLoneArrival(traces, line, shape);
        return {strongest};
    }
    const std::vector<double>& trend = isShear ? earlier.trend : later.trend;
    const PhaseMoveout other{isShear ? Wave::P : Wave::S, trend, follow(rises, trend, period, otherReachPeriods)};
    strongest.phase = isShear ? Wave::S : Wave::P;
    return isShear ? std::vector{other, strongest} : std::vector{strongest, other};
}

std::vector<double> predictFromNeighbours(const PhaseMoveout& moveout, const ReceiverLine& line) {
    // Neighbours on each side. Empirical: enough for a robust line, and few enough to follow a bend.
    constexpr std::size_t fewestNeighbours = 4;
    constexpr std::size_t mostNeighbours = 12;
    constexpr std::size_t receiversPerNeighbour = 30;
    const std::size_t count = moveout.times.size();
    const std::size_t width = std::min(
        count, 2 * std::clamp<std::size_t>(count / receiversPerNeighbour, fewestNeighbours, mostNeighbours) + 1);
    std::vector<double> predicted = moveout.trend;
    for (std::size_t row = 0; row < count; ++row) {
        const std::size_t first = std::min(before(row, width / 2), count - width);
        std::vector<double> places;
        std::vector<double> offsets;
        for (std::size_t other = first; other < first + width; ++other) {
            if (other != row) {
                places.push_back(line.along[other]);
                offsets.push_back(moveout.times[other] - moveout.trend[other]);
            }
        }
        predicted[row] += fitRobustLine(places, offsets).value_or(RobustLine{}).at(line.along[row]);
    }
    return predicted;
}

}  // namespace undertone
