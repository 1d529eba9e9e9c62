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
        std::vector<float> all;
        for (std::size_t row = 0; row < traces.size(); ++row) {
            const OnsetTraces& own = traces[row];
            const RunningSum energy(meanSquare(own.matched));
            const std::size_t last = std::min(search.end, before(own.usable.end, own.samplesIn(2)));
            const std::size_t ahead = std::max(own.samplesIn(1.5), cell);
            for (std::size_t column = std::max(search.begin, own.usable.begin + own.samplesIn(3)) / cell + 1;
                 column * cell < last; ++column) {
                const std::size_t sample = column * cell;
                const double earlier = energy.mean(std::max(before(sample, 4 * ahead), own.usable.begin), sample);
                const double ratio = std::max(energy.mean(sample, sample + ahead), 0.5) / std::max(earlier, 1.0);
                // The upper limit keeps a few loud receivers from outvoting the many.
                all.push_back(rows_[row][column] = static_cast<float>(std::clamp(std::log(ratio), -1.0, 5.0)));
            }
            live_ += own.usable.size() > 0 ? 1 : 0;
        }
        const float centre = median(all);
        for (float& value : rows_.flat()) {
            value -= value != 0 ? centre : 0;
        }
        std::ranges::transform(all, all.begin(), [centre](float value) { return value - centre; });
        spread_ = std::clamp(robustDeviation(all), 0.2F, 0.6F);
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
    const auto reach = static_cast<std::size_t>(std::ceil(periods * period / rises.cell()));
    const auto offsetOf = [&](std::size_t state) {
        return (static_cast<double>(state) - static_cast<double>(reach)) * rises.cell();
    };
    // Close receivers differ less, so a step between them costs more.
    const double stiffness = 4 * std::max(1.0, static_cast<double>(trend.size()) / 20) / (period * period);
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
            const auto straying = static_cast<float>(0.1 * std::abs(offsetOf(state)) / period);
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
    constexpr double lowestRatio = 1.35;
    constexpr double highestRatio = 2.3;
    const auto [first, last] = std::ranges::minmax(known);
    const int steps = std::clamp(static_cast<int>((last - first) / rises.cell()), 1, 100);
    const double sign = later ? 1 : -1;
    OtherPhase best;
    std::vector<double> trend(known.size());
    for (int step = 0; step <= steps; ++step) {
        const double stretch = std::pow(std::lerp(lowestRatio, highestRatio, static_cast<double>(step) / steps), sign);
        std::ranges::transform(known, trend.begin(), [&](double time) { return first + stretch * (time - first); });
        for (auto gap = static_cast<std::size_t>(2 * period); gap < limits.span;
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
    constexpr double leastSine = 0.4;
    if (sines.empty() || !line.isWell) {
        return sines.empty() || quantile(sines, 0.75) >= leastSine ? Wave::P : Wave::S;
    }
    const double metresPerSample = median(ratios);
    std::vector<double> misfits(sines.size());
    std::ranges::transform(sines, slopes, misfits.begin(),
                           [&](double sine, double slope) { return std::abs(sine - metresPerSample * slope); });
    const double velocity = metresPerSample * traces.front().rate;
    return velocity > 2000 && velocity < 7500 && quantile(misfits, 0.75) < 0.12 ? Wave::P : Wave::S;
}

}  // namespace

std::vector<PhaseMoveout> findMoveouts(const std::vector<OnsetTraces>& traces, const ReceiverLine& line,
                                       const PickLimits& limits) {
    constexpr double leastSignificance = 5.5;
    constexpr double mostCells = 150;
    const double period = traces.front().period;
    const double longest = std::min(limits.moveout, static_cast<double>(limits.search.size()));
    RiseTable rises(traces, limits.search, static_cast<std::size_t>(std::max({period / 4, longest / mostCells, 1.0})));
    PhaseMoveout strongest{.trend = strongestParabola(rises, line, longest)};
    if (rises.significance(strongest.trend) < leastSignificance) {
        return {};
    }
    strongest.times = follow(rises, strongest.trend, period, 3);
    const std::vector<double> shape = predictFromNeighbours(strongest, line);
    rises.mute(shape, 1.75 * period);
    const OtherPhase earlier = findOtherPhase(rises, shape, false, period, limits);
    const OtherPhase later = findOtherPhase(rises, shape, true, period, limits);
    // Nothing but P comes before S, whereas a coda is full of later arrivals.
    const bool isShear = earlier.significance >= std::max(leastSignificance - 1, later.significance / 2);
    if (!isShear && later.significance < leastSignificance - 1) {
        strongest.phase = phaseOfLoneArrival(traces, line, shape);
        return {strongest};
    }
    const std::vector<double>& trend = isShear ? earlier.trend : later.trend;
    const PhaseMoveout other{isShear ? Wave::P : Wave::S, trend, follow(rises, trend, period, 1)};
    strongest.phase = isShear ? Wave::S : Wave::P;
    return isShear ? std::vector{other, strongest} : std::vector{strongest, other};
}

std::vector<double> predictFromNeighbours(const PhaseMoveout& moveout, const ReceiverLine& line) {
    const std::size_t count = moveout.times.size();
    const std::size_t width = std::min(count, 2 * std::clamp<std::size_t>(count / 30, 4, 12) + 1);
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
