#include <cmath>
#include <numbers>

#include <gtest/gtest.h>

#include "engine/jobs/run_recipe.h"
#include "engine/quality/cases.h"
#include "engine/quality/metrics.h"
#include "engine/quality/synthetic.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

using Wave = std::function<double(double receiver, double seconds)>;

/// 48 receivers, and 0.6 s at 1,000 Hz.
Gather lineOf(const Wave& wave) {
    return makeGather(48, 1, 600, 1000, [&](std::size_t channel, std::size_t sample) {
        return wave(static_cast<double>(channel), static_cast<double>(sample) / 1000);
    });
}

Gather lineOf(const Wave& a, const Wave& b) {
    return lineOf([&](double receiver, double seconds) { return a(receiver, seconds) + b(receiver, seconds); });
}

/// A 40 Hz Ricker wavelet that reaches the line's middle at 0.3 s, with receivers 10 m apart.
Wave planeWave(double velocity) {
    return [velocity](double receiver, double seconds) {
        const double square = std::pow(40 * std::numbers::pi * (seconds - 0.3 - 10 * (receiver - 24) / velocity), 2);
        return (1 - 2 * square) * std::exp(-square);
    };
}

TEST(Detrend, RemovesAPolynomialOfItsDegreeAcrossAGap) {
    const Wave drift = [](double receiver, double t) { return receiver + 30 * t - 200 * t * t * t; };
    const Gather drifting =
        edited(lineOf(planeWave(3000), drift), [](Matrix<double>& samples) { std::fill_n(&samples[2][400], 90, NAN); });
    EXPECT_LT(relativeError(denoised(drifting, "detrend", {"degree=3"}), lineOf(planeWave(3000))), 0.01);
    EXPECT_GT(relativeError(denoised(drifting, "detrend"), lineOf(planeWave(3000))), 1);
}

TEST(Notch, FindsTheMainsAndRemovesItsHarmonics) {
    for (const double mains : {50, 60}) {
        const Gather humming = lineOf(planeWave(3000), [mains](double receiver, double seconds) {
            const double phase = 2 * std::numbers::pi * mains * seconds + receiver;
            return std::sin(phase) + 0.5 * std::cos(3 * phase);
        });
        const RecipeResult result = runRecipe(humming, recipeOf("notch"));
        EXPECT_EQ(result.steps[0]->automatic.at("frequency"), mains);
        EXPECT_GT(score(lineOf(planeWave(3000)), result.recovered).snr, 10);
    }
}

TEST(Despike, ReplacesSpikesAndSparesASharpOnset) {
    const Gather sound = synthesise({.receivers = 4, .snr = 30}).noisy;
    const Gather spiky = edited(sound, [](Matrix<double>& samples) {
        samples[0][0] += 3;
        samples[1][100] -= 3;
        samples[2][1300] = samples[2][1301] = 2;
    });
    const auto spikesIn = [](const Gather& gather) {
        return runRecipe(gather, recipeOf("despike"), {.diagnostics = DiagnosticRequest{}})
            .steps[0]
            ->diagnostics.at(0)
            .curves.at(0)
            .y;
    };
    EXPECT_TRUE(spikesIn(sound).empty());
    EXPECT_EQ(spikesIn(spiky), (std::vector<double>{0, 1, 2, 2}));
    EXPECT_LT(relativeError(denoised(spiky, "despike"), sound), 0.01);
}

TEST(Median, RemovesASpikeAlongTimeAndAWildChannelAcrossReceivers) {
    const Gather flat = lineOf(planeWave(1e9));
    const Gather spiky = edited(flat, [](Matrix<double>& samples) { samples[5][50] = 40; });
    EXPECT_LT(relativeError(denoised(spiky, "median", {"window=0.003"}), flat), 0.05);
    const Gather wild =
        lineOf(planeWave(1e9), [](double receiver, double t) { return receiver == 9 ? std::sin(300 * t) : 0; });
    EXPECT_LT(relativeError(denoised(wild, "median", {"window=0", "neighbours=1"}), flat), 1e-4);
}

TEST(CommonMode, RemovesStripesOfUnevenStrength) {
    const Gather striped = lineOf(planeWave(1500), [](double receiver, double t) {
        return (1 + 0.05 * std::sin(receiver)) * std::sin(2000 * t * t);
    });
    const double fitted = score(lineOf(planeWave(1500)), denoised(striped, "common-mode")).snr;
    EXPECT_GT(fitted, 17);
    EXPECT_LT(score(lineOf(planeWave(1500)), denoised(striped, "common-mode", {"fit=off"})).snr, fitted - 3);
}

TEST(Fk, SeparatesWavesBySpeedAndDirection) {
    const Gather fast = lineOf(planeWave(5000));
    EXPECT_GT(score(fast, denoised(lineOf(planeWave(5000), planeWave(1300)), "fk")).snr, 12);
    EXPECT_GT(score(fast, denoised(lineOf(planeWave(5000), planeWave(-5000)), "fk", {"direction=forward"})).snr, 10);
    EXPECT_GT(score(fast, denoised(lineOf(planeWave(5000), planeWave(1e9)), "fk", {"fastest=10000"})).snr, 7);
}

TEST(Ssa, KeepsAsManyPlaneWavesAsItsRank) {
    const Gather crossing = lineOf(planeWave(8000), planeWave(-6000));
    const double both = score(crossing, denoised(crossing, "ssa", {"damping=0"})).snr;
    EXPECT_GT(both, 20);
    EXPECT_LT(score(crossing, denoised(crossing, "ssa", {"damping=0", "rank=1"})).snr, both - 8);
    const CaseRecord record = findCase("tensor").make(1);
    EXPECT_GT(score(record.clean, denoised(record.noisy, "ssa")).snr, 0);
}

TEST(ShippedRecipes, EachGainOnARecordAtMinusTenDecibels) {
    const CaseRecord record = findCase("tensor").make(1);
    ASSERT_EQ(shippedRecipes().size(), 3U);
    for (const Recipe& recipe : shippedRecipes()) {
        EXPECT_GT(score(record.clean, runRecipe(record.noisy, recipe).recovered).snr, -6) << recipe.name;
    }
}

}  // namespace
}  // namespace undertone::test
