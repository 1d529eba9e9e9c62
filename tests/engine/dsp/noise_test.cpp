#include <cmath>

#include <gtest/gtest.h>

#include "engine/dsp/noise/noise_model.h"
#include "engine/dsp/noise/noise_tracker.h"
#include "engine/dsp/noise/random.h"
#include "engine/dsp/series/statistics.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

/// Unit white noise on 8 × 3 channels of 2 s at 1 kHz, plus `extra(channel, seconds)`.
Gather noiseWith(const std::function<double(std::size_t, double)>& extra) {
    Random random(1);
    return makeGather(8, 3, 2000, 1000, [&](std::size_t channel, std::size_t sample) {
        return random.normal() + extra(channel, static_cast<double>(sample) / 1000);
    });
}

double coda(std::size_t channel, double seconds) {
    return seconds < 0.4 ? 0 : 30 * std::exp(0.4 - seconds) * std::sin(380 * seconds + static_cast<double>(channel));
}

TEST(Conditioning, RestoresUnitsAndGapsButNotOffsets) {
    const Gather gather = edited(noiseWith([](std::size_t, double) { return 2e9; }), [](Matrix<double>& samples) {
        std::fill_n(&samples[1][500], 100, NAN);
        std::ranges::fill(samples[2], 7);
    });
    const Conditioned record = condition(gather);
    EXPECT_EQ(record.channels[1].blanks, (std::vector<SampleRange>{{500, 600}}));
    EXPECT_FALSE(record.channels[2].live);
    EXPECT_LT(peak(record.traces.flat()), 2);
    const Gather back = restore(gather, record, record.traces);
    EXPECT_NEAR(record.channels[0].offset, 2e9, 0.1);
    EXPECT_NEAR(back[0][9] + record.channels[0].offset, gather[0][9], 1e-5);
    EXPECT_TRUE(std::isnan(back[1][599]) && std::isfinite(back[1][600]));
}

TEST(Conditioning, PaddingIsBlankButTheSilenceOfACleanWaveletIsNot) {
    const Gather gather = edited(noiseWith(coda), [](Matrix<double>& samples) {
        std::fill_n(samples[0].begin(), 300, 0);
        for (std::size_t index = 0; index < samples.columns(); ++index) {
            const double phase = std::pow((static_cast<double>(index) - 1000) / 20, 2);
            samples[1][index] = static_cast<float>((1 - 2 * phase) * std::exp(-phase));
        }
    });
    const Conditioned record = condition(gather);
    EXPECT_EQ(record.channels[0].blanks, (std::vector<SampleRange>{{0, 300}}));
    EXPECT_TRUE(record.channels[1].blanks.empty());
}

TEST(Conditioning, RangesLoseTheirHoles) {
    EXPECT_EQ(without({{0, 10}, {20, 30}, {40, 50}}, {{0, 2}, {5, 6}, {8, 22}, {35, 60}}),
              (std::vector<SampleRange>{{2, 5}, {6, 8}, {22, 30}}));
}

TEST(NoiseModel, IgnoresACodaThatFillsMostOfTheRecord) {
    const Conditioned record = condition(noiseWith(coda));
    const NoiseModel noise(record);
    EXPECT_NEAR(noise.dominantFrequency(), 60, 8);
    for (const std::vector<SampleRange>& quiet : noise.quietTime()) {
        ASSERT_EQ(quiet.size(), 1U);
        EXPECT_GT(quiet[0].size(), 250U);
        EXPECT_LE(quiet[0].end, 400U);
    }
    for (const float level : noise.levels()) {
        EXPECT_NEAR(level * record.scale, 1, 0.2);
    }
}

TEST(NoiseModel, TheDominantFrequencyIgnoresAStrongSwell) {
    const Conditioned record = condition(noiseWith([](std::size_t channel, double seconds) {
        const double swell = 300 * (1 + seconds * seconds) * std::sin(9 * seconds + static_cast<double>(channel));
        return swell + 20 * std::exp(-std::pow(40 * (seconds - 1), 2)) * std::sin(628 * seconds);
    }));
    EXPECT_NEAR(NoiseModel(record).dominantFrequency(), 100, 10);
}

TEST(NoiseModel, IsUnbiasedOnNoiseAloneAtAnyWindow) {
    const Conditioned record = condition(noiseWith([](std::size_t, double) { return 0; }));
    const NoiseModel noise(record);
    for (const std::size_t length : {16, 120, 4096}) {
        const double expected = 0.375 * static_cast<double>(length) / (record.scale * record.scale);
        const auto power = noise.power(length);
        EXPECT_NEAR(sum(power->flat()) / static_cast<double>(power->size()) / expected, 1, 0.08) << length;
    }
}

TEST(NoiseModel, PoolingKeepsOneChannelsRinging) {
    const Conditioned record = condition(
        noiseWith([](std::size_t channel, double seconds) { return channel == 4 ? 3 * std::sin(1571 * seconds) : 0; }));
    const auto power = NoiseModel(record, SampleRange{0, 200}).power(64);
    EXPECT_GT((*power)[4][16], 30 * (*power)[5][16]);
    EXPECT_LT((*power)[4][4], 4 * (*power)[5][4]);
}

TEST(NoiseModel, LearnsFromANoiseRecord) {
    const Conditioned record = condition(noiseWith(coda));
    const Conditioned louder = condition(scaled(noiseWith([](std::size_t, double) { return 0; }), 5), record.scale);
    EXPECT_NEAR(NoiseModel(record, {}, &louder).levels()[3] * record.scale, 5, 0.3);
}

TEST(NoiseTracker, FollowsASlowRiseButNotLoudFrames) {
    Matrix<float> power(3, 1000);
    std::vector<bool> quiet(1000, true);
    for (std::size_t cell = 0; cell < power.size(); ++cell) {
        const std::size_t frame = cell % 1000;
        quiet[frame] = frame < 500 || frame >= 550;
        power.flat()[cell] = (1 + static_cast<float>(frame) / 1000) * (quiet[frame] ? 1.0F : 2.5F);
    }
    Matrix<float> noise;
    NoiseTracker({.noiseSmoothing = 0.95}, {3, 3, 3}).track(power, std::vector<float>{1.5, 1.5, 1.5}, quiet, noise);
    EXPECT_NEAR(noise[1][150], 1.15, 0.02);
    EXPECT_NEAR(noise[1][525], 1.525, 0.02);
    EXPECT_NEAR(noise[1][850], 1.85, 0.02);
}

}  // namespace
}  // namespace undertone::test
