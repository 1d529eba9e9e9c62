#include <cmath>

#include <gtest/gtest.h>

#include "engine/dsp/noise/random.h"
#include "engine/jobs/run_recipe.h"
#include "engine/quality/metrics.h"
#include "engine/quality/synthetic.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

double recovery(const SyntheticRecord& record, std::string_view method,
                std::initializer_list<std::string_view> settings = {}) {
    return score(record.clean, denoised(record.noisy, method, settings)).snr;
}

SyntheticRecord whiteRecord(double snr) {
    return synthesise({.receivers = 10, .spacing = 5, .noise = SyntheticSpec::Noise::White, .snr = snr});
}

TEST(Wiener, BothFormsBeatABandPass) {
    const SyntheticRecord record = whiteRecord(-5);
    const double baseline = recovery(record, "bandpass");
    EXPECT_GT(baseline, 1);
    EXPECT_GT(recovery(record, "wiener"), baseline + 3);
    EXPECT_GT(recovery(record, "spectral-wiener"), baseline + 5);
}

TEST(Wiener, BothFormsLeaveAStrongEventAndItsCoda) {
    const SyntheticRecord record = synthesise({.receivers = 6, .samples = 1000, .coda = 0.6, .snr = 30});
    EXPECT_GT(recovery(record, "wiener"), 30);
    EXPECT_GT(recovery(record, "spectral-wiener"), 30);
}

TEST(Wiener, StackingAdjacentTracesHelpsInStrongNoise) {
    const SyntheticRecord record = whiteRecord(-12);
    EXPECT_GT(recovery(record, "wiener", {"stack=3"}), recovery(record, "wiener") + 0.3);
    EXPECT_GT(recovery(record, "spectral-wiener", {"stack=3"}), recovery(record, "spectral-wiener") + 0.3);
}

TEST(Wiener, StopsOnConvergence) {
    const RecipeResult result = runRecipe(whiteRecord(0).noisy, recipeWith("wiener", {"iterations=12", "tolerance=5"}),
                                          {.diagnostics = DiagnosticRequest{}});
    const std::vector<double>& changes = result.steps[0]->diagnostics.back().curves[0].y;
    ASSERT_GE(changes.size(), 2U);
    EXPECT_LT(changes.size(), 12U);
    EXPECT_LT(changes.back(), 5);
    EXPECT_GE(changes[changes.size() - 2], 5);
}

TEST(Wiener, TheTrackerFollowsNoiseThatSwells) {
    Random random(1);
    const Gather noise = makeGather(2, 3, 60'000, 1000, [&](std::size_t, std::size_t sample) {
        return (1 + static_cast<double>(sample) / 30'000) * random.normal();
    });
    const auto left = [&](std::string_view track) {
        return score(scaled(noise, 0), denoised(noise, "spectral-wiener", {"frequency=100", track})).mse;
    };
    EXPECT_LT(left("track=on"), left("track=off") / 3);
}

}  // namespace
}  // namespace undertone::test
