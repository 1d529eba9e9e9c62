#include "engine/dsp/filters/spikes.h"

#include <algorithm>
#include <cmath>

#include "engine/core/kernel.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

/// Up to `reach` values on either side of `centre`, beyond the `spread` that a spike there may fill. Judging by the
/// larger side spares a sharp onset, which is quiet on one side only.
struct Flanks {
    Flanks(std::span<const float> values, std::size_t centre, std::size_t spread, std::size_t reach)
        : earlier(values.first(centre - spread).last(std::min(reach, centre - spread))),
          later(values.subspan(centre + spread + 1, std::min(reach, values.size() - centre - spread - 1))) {}

    float largest() const { return std::max(peak(earlier), peak(later)); }
    float typical() const { return std::max(median(earlier), median(later)); }

    std::span<const float> earlier;
    std::span<const float> later;
};

/// In samples on each side. Empirical.
constexpr std::size_t loneSpikeReach = 6;

/// A spike leaves its neighbours and comes back, by far more than they change. No band-limited arrival can.
/// It takes no branch, so that the loop vectorises.
UNDERTONE_KERNEL void bridgeLoneKernel(const float* __restrict before, std::span<float> trace) {
    // Empirical. At any frequency, a steady sine departs from between its neighbours by no more than its steps.
    constexpr float contrast = 4;
    for (std::size_t index = loneSpikeReach; index + loneSpikeReach < trace.size(); ++index) {
        const float between = (before[index - 1] + before[index + 1]) / 2;
        float change = std::abs(before[index + 1] - before[index - 1]);
        for (std::size_t step = 1; step < loneSpikeReach; ++step) {
            const float later = std::abs(before[index + step + 1] - before[index + step]);
            const float earlier = std::abs(before[index - step - 1] - before[index - step]);
            change = later > change ? later : change;
            change = earlier > change ? earlier : change;
        }
        trace[index] = contrast * change < std::abs(before[index] - between) ? between : before[index];
    }
}

}  // namespace

void bridgeLoneSpikes(std::span<const float> trace, std::span<float> result) {
    const std::size_t ends = std::min(loneSpikeReach, trace.size());
    std::ranges::copy(trace.first(ends), result.begin());
    std::ranges::copy(trace.last(ends), result.last(ends).begin());
    bridgeLoneKernel(trace.data(), result);
}

bool bridgeTallSpikes(std::span<float> trace, double period) {
    // Gaussian noise reaches this many deviations less than once in 10¹¹ samples.
    constexpr float overNoise = 7;
    // Empirical. A wave has another swing of like size within its period.
    constexpr float overFlanks = 3;
    // From this period on, three samples are less than half of a swing.
    constexpr double periodForWideSpikes = 16;
    constexpr double shortestFlank = 8;
    const std::size_t spread = period >= periodForWideSpikes ? 1 : 0;
    const auto reach = static_cast<std::size_t>(std::max(period, shortestFlank));
    const float limit = overNoise * robustDeviation(trace);
    bool changed = false;
    for (std::size_t sample = spread + 1; sample + spread + 1 < trace.size(); ++sample) {
        const float height = std::abs(trace[sample]);
        if (height <= limit) {
            continue;
        }
        const Flanks flanks(trace, sample, spread, reach);
        if (height > overFlanks * flanks.largest()) {
            for (std::size_t step = 1; step <= 2 * spread + 1; ++step) {
                trace[sample - spread - 1 + step] =
                    std::lerp(flanks.earlier.back(), flanks.later.front(),
                              static_cast<float>(step) / static_cast<float>(2 * spread + 2));
            }
            changed = true;
        }
    }
    return changed;
}

std::vector<std::size_t> replaceSpikes(std::span<float> trace, const MovingMedian& median, std::size_t width,
                                       float threshold) {
    const std::size_t size = trace.size();
    const std::size_t radius = 2 * width;
    Matrix<float> work(3, size);
    const std::span<float> centre = work[0];
    const std::span<float> steps = work[1];
    const std::span<float> liveliness = work[2];
    median.apply(trace, centre);
    std::ranges::transform(trace.subspan(1), trace, steps.begin(), [](float a, float b) { return std::abs(a - b); });
    movingMean(steps, radius, liveliness);
    const float usual = roughQuantile(liveliness, 0.5);
    // The means on either side end just clear of any spike here. Taking the larger spares a sharp onset.
    const std::size_t away = radius + width + 1;
    std::vector<std::size_t> spikes;
    for (std::size_t index = 0; index < size; ++index) {
        const float before = index >= away ? liveliness[index - away] : 0;
        const float after = index + away < size ? liveliness[index + away] : 0;
        if (std::abs(trace[index] - centre[index]) > threshold * std::max({usual, before, after})) {
            trace[index] = centre[index];
            spikes.push_back(index);
        }
    }
    return spikes;
}

std::size_t countSpikes(std::span<const float> trace) {
    // All empirical: the samples on each side that a blurred spike fills, those that it is judged against, and by what
    // factors it must exceed the trace's deviation and its flanks.
    constexpr std::size_t width = 4;
    constexpr std::size_t flank = 20;
    constexpr float overWholeTrace = 8;
    constexpr float overFlankPeak = 5;
    constexpr float overFlankMedian = 20;
    constexpr std::size_t fewestBlurred = 3;
    std::vector<float> storage(trace.size());
    const std::span<float> bends(storage);
    for (std::size_t sample = 1; sample + 1 < trace.size(); ++sample) {
        bends[sample] = std::abs(2 * trace[sample] - trace[sample - 1] - trace[sample + 1]);
    }
    const float least = overWholeTrace * robustDeviation(bends);
    std::size_t sharp = 0;
    std::size_t blurred = 0;
    for (std::size_t sample = width + flank; least > 0 && sample + width + flank < bends.size(); ++sample) {
        if (bends[sample] <= least || bends[sample] < peak(bends.subspan(sample - width, 2 * width + 1))) {
            continue;
        }
        const Flanks flanks(bends, sample, width, flank);
        if (bends[sample] > overFlankPeak * flanks.largest()) {
            ++sharp;
        } else if (bends[sample] > overFlankMedian * flanks.typical()) {
            ++blurred;
        }
        sample += width;
    }
    return sharp + (sharp + blurred >= fewestBlurred ? blurred : 0);
}

}  // namespace undertone
