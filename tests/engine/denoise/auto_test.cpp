#include <array>
#include <cmath>
#include <numbers>

#include "engine/archive/archive.h"
#include "engine/denoise/auto/frames.h"
#include "engine/denoise/auto/interference.h"
#include "engine/denoise/auto/subspace.h"
#include "engine/denoise/prepared_gather.h"
#include "engine/denoise/registry.h"
#include "engine/dsp/series/statistics.h"
#include "engine/jobs/run_recipe.h"
#include "engine/quality/cases.h"
#include "engine/quality/leakage.h"
#include "engine/quality/metrics.h"
#include "engine/quality/planting.h"
#include "engine/quality/synthetic.h"
#include "tests/support/expect.h"
#include "tests/support/files.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

SyntheticRecord smallWell(double snr) {
    return synthesise({.receivers = 8, .rate = 1000, .samples = 900, .frequency = 60, .snr = snr});
}

double autoSnr(const Gather& clean, const Gather& noisy, std::initializer_list<std::string_view> settings = {}) {
    return score(clean, denoised(noisy, "auto", settings)).snr;
}

TEST(AutoFrames, RebuildTheTracesWhateverTheyFollow) {
    const PreparedGather input(smallWell(0).noisy, {});
    const automatic::Tile tile(input.record(), input.noise(), automatic::ChannelGrid(input.record()), {0, 8}, {0, 900},
                               16);
    const std::vector<automatic::ArrivalTimes> arrivals{{90.3, 99, 120.7, 131, 150, 171.5, 190, 222},
                                                        {400, 380.2, 370, 365.9, 370, 390, 420.4, 470}};
    const automatic::Frames frames(tile, 3, arrivals, 1);
    automatic::Cells cells;
    frames.analyse(tile.data(), cells);
    Traces error = frames.synthesise(cells);
    addScaled(tile.data().flat(), -1, error.flat());
    // A shift by a fraction of a sample loses part of the Nyquist bin, and nothing else.
    EXPECT_LT(energy(error.flat()), 1e-4 * energy(tile.data().flat()));
    EXPECT_EQ(frames.phases().size(), 2U);

    frames.analyse(tile.probe(), cells);
    const automatic::CellShape& shape = frames.shape();
    EXPECT_GT(energy(cells.flat()), 0.3 * 8 * shape.perRow());
    EXPECT_LT(energy(cells.flat()), 1.2 * 8 * shape.perRow());
}

TEST(AutoSubspace, CombinesRowsOfAnyCountAndLength) {
    const std::vector<float> values = whiteNoise(3 * 253, 1);
    Matrix<float> weights(5, 3);
    std::ranges::copy(whiteNoise(15, 2), weights.data());
    Matrix<float> result(5, 253, 1);
    const std::vector<const float*> from{values.data(), &values[253], &values[506]};
    std::vector<float*> to(5);
    std::ranges::generate(to, [&, row = 0]() mutable { return result[row++].data(); });
    automatic::combineRows(weights, from, to, 253, automatic::Write::Add);
    for (std::size_t index = 0; index < result.size(); ++index) {
        const std::size_t column = index % 253;
        const std::array inputs{from[0][column], from[1][column], from[2][column]};
        EXPECT_NEAR(result.flat()[index], 1 + dot(weights[index / 253], inputs), 1e-5);
    }
}

TEST(AutoSubspace, NearestRotationIsOrthogonalEvenWithoutSignal) {
    Matrix<float> full(3, 3);
    std::ranges::copy(whiteNoise(9, 3), full.data());
    for (const Matrix<float>& matrix : {full, Matrix<float>(3, 3, 2), Matrix<float>(3, 3)}) {
        const Matrix<float> rotation = automatic::nearestRotation(matrix);
        for (std::size_t pair = 0; pair < 9; ++pair) {
            EXPECT_NEAR(dot(rotation[pair / 3], rotation[pair % 3]), pair % 4 == 0 ? 1 : 0, 1e-4);
        }
    }
}

TEST(Auto, RecoversThePublishedCases) {
    for (const auto& [name, least] : {std::pair{"gather-band", 13}, {"tensor", 10}, {"radon", 9}, {"morphology", 9}}) {
        const int seeds = std::string_view(name) == "gather-band" ? 1 : 4;
        double mean = 0;
        for (int seed = 1; seed <= seeds; ++seed) {
            const CaseRecord record = findCase(name).make(seed);
            mean += autoSnr(record.clean, record.noisy) / seeds;
        }
        EXPECT_GT(mean, least) << name;
    }
}

TEST(Auto, LeavesACleanEventClean) {
    const Gather clean = smallWell(0).clean;
    EXPECT_GT(autoSnr(clean, clean), 40);
    EXPECT_GT(autoSnr(clean, smallWell(30).noisy), 30);
    for (const double snr : {10, 20, 30}) {
        Conditioned record = condition(synthesise({.snr = snr, .seed = 500}).noisy);
        EXPECT_FALSE(automatic::removeRinging(record, 28)) << "A coda passed for ringing at " << snr << " dB.";
        EXPECT_FALSE(automatic::removeSpikes(record, 28));
    }
}

TEST(Auto, MakesNoEventOfNoise) {
    for (std::uint64_t seed = 1; seed <= 5; ++seed) {
        const Gather noise = synthesise({.receivers = 8, .samples = 600, .events = {}, .seed = seed}).noisy;
        const Gather output = denoised(noise, "auto");
        EXPECT_LT(score(output, scaled(output, 0)).mse, 0.01) << seed;
    }
}

TEST(Auto, KeepsAPolarityFlipAndTheRatiosBetweenComponents) {
    const CaseRecord flipped = findCase("tensor-flip").make(1);
    EXPECT_EQ(measureRecovery(flipped.clean, denoised(flipped.noisy, "auto")).polarity, 1);

    constexpr std::array sizes{1.0, -0.5, 0.25};
    const Gather clean = makeGather(12, 3, 400, 500, [&](std::size_t channel, std::size_t sample) {
        const std::size_t receiver = channel / 3;
        const double phase = std::pow(0.2 * (sample - 150.0 - 3.0 * receiver), 2);
        return sizes[channel % 3] * (1 - 2 * phase) * std::exp(-phase);
    });
    const Gather output =
        denoised(addNoise(clean, makeNoise(36, 400, 500, SyntheticSpec::Noise::White, 30, 1), -5), "auto");
    for (std::size_t component = 0; component < 3; ++component) {
        double mean = 0;
        for (std::size_t receiver = 0; receiver < 12; ++receiver) {
            mean += output[3 * receiver + component][150 + 3 * receiver] / 12;
        }
        EXPECT_NEAR(mean / sizes[component], 0.95, 0.15) << component;
    }
}

TEST(Auto, RemovesSpikesAndRingingFirstAndSaysSo) {
    const SyntheticRecord record = smallWell(0);
    const Gather spoilt = edited(record.noisy, [](Matrix<double>& samples) {
        samples[4][60] += 8;
        for (std::size_t sample = 0; sample < samples.columns(); ++sample) {
            samples[7][sample] += std::sin(2 * std::numbers::pi * 0.083 * static_cast<double>(sample));
        }
    });
    const RecipeResult result = runRecipe(spoilt, recipeOf("auto"), {.diagnostics = DiagnosticRequest{}});
    EXPECT_GT(score(record.clean, result.recovered).snr, autoSnr(record.clean, record.noisy) - 1.5);
    EXPECT_GT(score(record.clean, result.recovered).snr, autoSnr(record.clean, spoilt, {"interference=false"}) + 2);
    ASSERT_EQ(result.notes().size(), 2U);
    EXPECT_TRUE(contains(result.notes()[0], "spikes"));
    EXPECT_TRUE(contains(result.notes()[1], "ringing"));
    EXPECT_EQ(result.steps[0]->diagnostics.back().key, "interference");
    EXPECT_TRUE(runRecipe(record.noisy, recipeOf("auto")).notes().empty());
}

TEST(Auto, RecoversAnEventUnderAFibresStripesAndSharedNoise) {
    constexpr std::size_t samples = 400;
    const Gather clean = makeGather(100, 1, samples, 1000, [](std::size_t channel, std::size_t sample) {
        const double phase = std::pow(0.2 * (sample - 150.0 - 0.8 * channel), 2);
        return 2 * (1 - 2 * phase) * std::exp(-phase);
    });
    const std::vector<float> white = whiteNoise(105 * samples, 1);
    const Gather noisy = makeGather(100, 1, samples, 1000, [&](std::size_t channel, std::size_t sample) {
        double value = clean[channel][sample] + white[104 * samples + sample];
        for (std::size_t along = 0; along < 4; ++along) {
            value += white[(channel + along) * samples + sample] / 2;
        }
        return value;
    });
    EXPECT_GT(autoSnr(clean, noisy), 6);
    Conditioned plain =
        condition(addNoise(clean, makeNoise(100, samples, 1000, SyntheticSpec::Noise::White, 30, 1), 0));
    EXPECT_FALSE(automatic::removeCommonMode(plain, 16));
}

TEST(Auto, JoinsTilesInTimeWithoutSeams) {
    const Gather clean = makeGather(1, 1, 30'000, 1000, [](std::size_t, std::size_t sample) {
        const double phase = std::pow(0.3 * (static_cast<double>(sample % 150) - 75), 2);
        return (1 - 2 * phase) * std::exp(-phase);
    });
    const Gather noisy = addNoise(clean, makeNoise(1, 30'000, 1000, SyntheticSpec::Noise::White, 30, 1), 20);
    const Gather error = difference(denoised(noisy, "auto"), clean);
    EXPECT_LT(std::ranges::max(error[0], {}, [](double value) { return std::abs(value); }), 0.1);
    EXPECT_GT(std::ranges::min(error[0]), -0.1);
}

TEST(Auto, SliderTradesAmplitudeForQuietFromCachedWork) {
    const SyntheticRecord record = smallWell(-3);
    const PreparedGather input(record.noisy, {});
    findMethod("auto").run(input.input(), {});
    // Any new work would notice this.
    const Progress cancelled([](double) {});
    cancelled.cancel();
    double before = 2;
    for (const double strength : {0.0, 0.25, 0.5, 1.0}) {
        const Traces traces = findMethod("auto").run(input.input(cancelled), {{"strength", strength}}).traces;
        const double kept = measureRecovery(record.clean, restore(record.noisy, input.record(), traces)).amplitude;
        EXPECT_LT(kept, before);
        before = kept;
    }
}

TEST(Auto, LeavesNoRecordedEventInWhatItRemoves) {
    SKIP_WITHOUT_RECORDINGS();
    const Gather raw = openArchive({recording("downhole/weak.npy")}, {.rate = 2000})->readAll();
    const Gather recovered = denoised(raw, "auto");
    const auto leakage = [&](const Gather& kept) { return meanLeakage(localSimilarity(raw, kept), kept); };
    EXPECT_LT(leakage(recovered), 0.45);
    EXPECT_GT(leakage(scaled(recovered, 0.7)), 0.6);
}

}  // namespace
}  // namespace undertone::test
