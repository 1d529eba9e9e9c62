#include <cmath>
#include <numbers>

#include <gtest/gtest.h>

#include "engine/dsp/filters/iir.h"
#include "engine/dsp/filters/resampling.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/series/elementwise.h"
#include "engine/dsp/series/statistics.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

TEST(Butterworth, ZeroPhaseHasTheSquaredResponseAndNoDelay) {
    const std::vector<double> frequencies{5, 10, 20, 30, 45, 60, 100, 150, 300};
    for (const int order : {1, 3, 4}) {
        Traces tones(frequencies.size(), 3000);
        for (std::size_t cell = 0; cell < tones.size(); ++cell) {
            tones.flat()[cell] = static_cast<float>(
                std::cos(2e-3 * std::numbers::pi * frequencies[cell / 3000] * static_cast<double>(cell % 3000)));
        }
        Traces filtered = tones;
        filterRows(filtered, butterworthBand(20, 100, order, 1000), Phase::Zero);
        const auto warp = [](double hertz) { return std::tan(std::numbers::pi * hertz / 1000); };
        for (std::size_t row = 0; row < tones.rows(); ++row) {
            const double here = warp(frequencies[row]);
            const double gain =
                1 / (1 + std::pow(warp(20) / here, 2 * order)) / (1 + std::pow(here / warp(100), 2 * order));
            for (std::size_t index = 1000; index < 2000; index += 7) {
                ASSERT_NEAR(filtered[row][index], gain * tones[row][index], 1e-4) << frequencies[row];
            }
        }
    }
}

TEST(Butterworth, CausalLeavesNothingBeforeAnOnset) {
    Traces spike(1, 2000);
    spike[0][1000] = 1;
    filterRows(spike, butterworthBand(20, 100, 4, 1000), Phase::Causal);
    EXPECT_EQ(peak(spike[0].first(1000)), 0);
    EXPECT_GT(peak(spike[0]), 0.05);
}

TEST(MovingMean, MatchesTheDirectSum) {
    const std::vector<float> values = whiteNoise(90, 1);
    std::vector<float> smooth(values.size());
    for (const std::size_t radius : {0, 1, 5, 16, 200}) {
        movingMean(values, radius, smooth);
        for (std::size_t index = 0; index < values.size(); ++index) {
            double total = values[index];
            for (std::size_t step = 1; step <= radius; ++step) {
                total += values[mirrored(index + step, 90)] +
                         values[mirrored(std::max(index, step) - std::min(index, step), 90)];
            }
            ASSERT_NEAR(smooth[index], total / static_cast<double>(2 * radius + 1), 1e-5);
        }
    }
}

TEST(MovingMean, ALoudValueLeavesNoErrorBehind) {
    std::vector<float> power(100, 1e-10F);
    power[10] = 1e10;
    std::vector<float> smooth(power.size());
    movingMean(power, 3, smooth);
    EXPECT_NEAR(smooth[50], 1e-10, 1e-15);
}

TEST(Quantile, InterpolatesAndTheRoughFormAgrees) {
    EXPECT_EQ(median(std::vector<double>{4, 1, 3, 2}), 2.5);
    std::vector<float> values = whiteNoise(70'001, 2);
    EXPECT_NEAR(robustDeviation(values), 1, 0.02);
    std::ranges::transform(values, values.begin(), [](float value) { return 1e-9F * value * value; });
    for (const double fraction : {0.01, 0.25, 0.5, 1.0}) {
        EXPECT_NEAR(roughQuantile(values, fraction) / quantile(values, fraction), 1, 0.01);
    }
}

TEST(MovingMean, EqualsThePlainSumAcrossItsStretches) {
    const std::vector<float> values = whiteNoise(4000, 3);
    std::vector<float> means(values.size());
    for (const std::size_t radius : {0, 1, 7, 12, 300, 5000}) {
        movingMean(values, radius, means);
        for (std::size_t index = 0; index < values.size(); index += 59) {
            double total = 0;
            for (std::size_t step = 0; step <= 2 * radius; ++step) {
                total +=
                    values[mirrored(std::max(index + step, radius) - std::min(index + step, radius), values.size())];
            }
            ASSERT_NEAR(means[index], total / static_cast<double>(2 * radius + 1), 1e-5) << radius << " " << index;
        }
    }
}

TEST(CubeRoots, HoldSixDigitsAtAnySize) {
    std::vector<float> values{0};
    for (int step = -300; step <= 300; ++step) {
        values.push_back(static_cast<float>(std::pow(1.31, step)));
    }
    std::vector<float> roots = values;
    takeCubeRoots(roots);
    for (std::size_t index = 0; index < values.size(); ++index) {
        ASSERT_NEAR(roots[index], std::cbrt(values[index]), 1e-6 * std::cbrt(values[index])) << values[index];
    }
}

TEST(Resampling, KeepsBothEndsAndJoinsTheValuesWithLines) {
    std::vector<float> result(5);
    resampleLinearly(std::vector<float>{2, 4, -4}, result);
    EXPECT_EQ(result, (std::vector<float>{2, 3, 4, 0, -4}));
}

}  // namespace
}  // namespace undertone::test
