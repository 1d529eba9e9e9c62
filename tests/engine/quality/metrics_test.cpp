#include "engine/quality/metrics.h"

#include <cmath>

#include <gtest/gtest.h>

#include "engine/core/error.h"
#include "engine/quality/synthetic.h"
#include "tests/support/expect.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

Gather row(std::vector<double> values) {
    return makeGather(1, 1, values.size(), 1, [&](std::size_t, std::size_t sample) { return values[sample]; });
}

TEST(Score, MatchesAWorkedExampleAndSkipsGaps) {
    const Score result = score(row({3, 4, 100}), row({3, 2, NAN}));
    EXPECT_DOUBLE_EQ(result.mse, 2);
    EXPECT_DOUBLE_EQ(result.mae, 1);
    EXPECT_DOUBLE_EQ(result.snr, 10 * std::log10(25.0 / 4));
    EXPECT_DOUBLE_EQ(result.psnr, 10 * std::log10(8));
    EXPECT_DOUBLE_EQ(result.correlation, 17 / (5 * std::sqrt(13)));
}

TEST(AddNoise, RefusesNoiseThatIsSilentOrOfAnotherShape) {
    const Gather clean = row({1, 2, NAN});
    EXPECT_TRUE(refuses<DataError>([&] { addNoise(clean, Matrix<double>(1, 2, 1), 0); }, "1 of 2"));
    EXPECT_TRUE(refuses<DataError>([&] { addNoise(clean, Matrix<double>(3, 1, 1), 0); }, "3 of 1"));
    EXPECT_TRUE(refuses<DataError>([&] { addNoise(clean, row({0, 0, 1}).samples(), 0); }, "silent"));
}

TEST(AddNoise, KeepsGapsAndMeetsTheSnrOnTheRest) {
    const Gather clean = row({3, NAN, 4, 5});
    const Gather noisy = addNoise(clean, row({1, 9, -2, NAN}).samples(), -7);
    EXPECT_NEAR(score(clean, noisy).snr, -7, 1e-9);
    EXPECT_TRUE(std::isnan(noisy[0][1]));
    EXPECT_TRUE(std::isnan(noisy[0][3]));
}

TEST(WindowSnr, FindsItsWindowsAndIgnoresOffsets) {
    const Gather gather = makeGather(2, 1, 1000, 100, [](std::size_t channel, std::size_t sample) {
        return channel == 1 ? 5.0 : 1e6 + (sample % 2 == 0 ? 1 : -1) * (sample >= 600 && sample < 720 ? 10 : 1);
    });
    const SnrWindows windows = findSnrWindows(gather);
    const std::vector<double> ratios = windowSnr(gather, windows.signal, windows.noise);
    EXPECT_NEAR(ratios[0], 20, 0.01);
    EXPECT_TRUE(std::isnan(ratios[1]));
    EXPECT_EQ(medianSnr(ratios), ratios[0]);
}

TEST(Synthetic, IsSeededAndHasTheAskedSnrInEveryNoise) {
    for (const auto noise :
         {SyntheticSpec::Noise::White, SyntheticSpec::Noise::Coloured, SyntheticSpec::Noise::Geophone}) {
        SyntheticSpec spec{.receivers = 3, .noise = noise, .snr = -7};
        const SyntheticRecord record = synthesise(spec);
        EXPECT_NEAR(score(record.clean, record.noisy).snr, -7, 1e-9);
        EXPECT_EQ(synthesise(spec).noisy.samples(), record.noisy.samples());
        ++spec.seed;
        EXPECT_NE(synthesise(spec).noisy.samples(), record.noisy.samples());
    }
}

TEST(Synthetic, AnExplosionPushesAlongTheRayFromItsTravelTime) {
    const SyntheticEvent explosion{.source = {-300, 0, 1900}, .originSeconds = 0, .momentTensor = {1, 1, 1, 0, 0, 0}};
    const Gather clean = synthesise({.receivers = 1, .events = {explosion}, .vp = 4000, .coda = 0}).clean;
    const std::size_t onset = 250;  // 500 m at 4,000 m/s and 2 kHz
    EXPECT_NEAR(clean[0][onset], 0, 1e-12);
    EXPECT_GT(clean[0][onset + 1], 0);
    EXPECT_NEAR(clean[2][onset + 8] / clean[0][onset + 8], 400.0 / 300, 1e-9);
    EXPECT_EQ(clean[1][onset + 8], 0);
}

}  // namespace
}  // namespace undertone::test
