#include "engine/dsp/filters/spikes.h"

#include <cmath>
#include <numbers>

#include <gtest/gtest.h>

#include "engine/dsp/noise/random.h"
#include "engine/dsp/series/statistics.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

constexpr double spikeTestPeriod = 20;

/// What each of the three finders that change a trace makes of it.
std::vector<std::vector<float>> despikedEachWay(const std::vector<float>& trace) {
    std::vector<std::vector<float>> results(3, trace);
    bridgeLoneSpikes(trace, results[0]);
    bridgeTallSpikes(results[1], spikeTestPeriod);
    replaceSpikes(results[2], MovingMedian(3), 3, 6);
    return results;
}

TEST(SpikeFinders, AllFindALoneSpikeAndKeepTheRest) {
    for (std::uint64_t seed = 1; seed <= 20; ++seed) {
        std::vector<float> trace = whiteNoise(400, seed);
        const std::size_t place = 30 + Random(seed).bits() % 340;
        trace[place] = seed % 2 == 0 ? 80 : -80;
        EXPECT_EQ(countSpikes(trace), 1U) << seed;
        for (std::vector<float> result : despikedEachWay(trace)) {
            EXPECT_LT(peak(result), 5) << seed;
            std::copy_n(&trace[place - 1], 3, &result[place - 1]);
            EXPECT_EQ(result, trace) << seed;
        }
    }
}

TEST(SpikeFinders, AllSpareASharpOnset) {
    for (std::uint64_t seed = 1; seed <= 20; ++seed) {
        std::vector<float> trace = whiteNoise(400, seed);
        const double height = Random(seed).uniform(10, 1000);
        for (std::size_t sample = 200; sample < trace.size(); ++sample) {
            const double periods = static_cast<double>(sample - 200) / spikeTestPeriod;
            trace[sample] += static_cast<float>(height * std::exp(-periods) * std::sin(2 * std::numbers::pi * periods));
        }
        EXPECT_EQ(countSpikes(trace), 0U) << seed;
        for (const std::vector<float>& result : despikedEachWay(trace)) {
            EXPECT_EQ(result, trace) << seed;
        }
    }
}

TEST(SpikeFinders, TakeAWideSpikeOnlyWhereItCannotBeAWave) {
    std::vector<float> trace = whiteNoise(400, 1);
    std::fill_n(&trace[200], 3, 80);
    const std::vector<std::vector<float>> results = despikedEachWay(trace);
    EXPECT_EQ(results[0], trace);
    EXPECT_LT(peak(results[1]), 5);
    EXPECT_LT(peak(results[2]), 5);
    EXPECT_FALSE(bridgeTallSpikes(trace, 6));
}

}  // namespace
}  // namespace undertone::test
