#include "engine/quality/tuning.h"

#include <cmath>

#include "benchmarks/support/baselines.h"
#include "engine/quality/leakage.h"
#include "engine/quality/metrics.h"
#include "engine/quality/synthetic.h"
#include "tests/support/expect.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

const SyntheticRecord& tuningRecord() {
    static const SyntheticRecord record =
        synthesise({.receivers = 8, .rate = 1000, .samples = 900, .frequency = 60, .snr = 0});
    return record;
}

const Trial& ownTrial() {
    static const Trial trial = plantEvent(tuningRecord().noisy, {}, {});
    return trial;
}

TEST(Planting, PutsTheEventInNoiseLikeTheRecordsAtTheChosenSnr) {
    const auto& [clean, noisy] = tuningRecord();
    for (const auto event : {PlantSpec::Event::Own, PlantSpec::Event::Generated, PlantSpec::Event::Chosen}) {
        const Trial trial = plantEvent(noisy, {}, {.event = event, .chosen = clean.slice({0, 700}), .snr = -6});
        const Score planted = score(trial.clean, trial.noisy.front());
        EXPECT_NEAR(planted.snr, -6, 0.01);
        EXPECT_NEAR(planted.mse / score(clean, noisy).mse, 1, 0.15);
        EXPECT_TRUE(trial.notes.empty());
    }
    EXPECT_NEAR(runTrial(ownTrial(), {}).snr, 0, 1.5);
}

TEST(Planting, FallsBackOnAGeneratedEventAndRefusesAMisfit) {
    const Gather noise = synthesise({.receivers = 6, .samples = 600, .events = {}}).noisy;
    EXPECT_TRUE(contains(plantEvent(noise, {}, {}).notes.at(0), "generated"));
    const PlantSpec other{.event = PlantSpec::Event::Chosen, .chosen = tuningRecord().clean};
    EXPECT_TRUE(refuses<DataError>([&] { plantEvent(noise, {}, other); }, "24 channels"));
    EXPECT_TRUE(refuses<DataError>([&] { plantEvent(scaled(noise, 0), {}, {}); }, "no noise"));
}

TEST(Planting, MeasuresAmplitudePolarityAndOnset) {
    const Gather& clean = tuningRecord().clean;
    const Recovery halved = measureRecovery(clean, scaled(clean, 0.5));
    EXPECT_NEAR(halved.snr, 6.02, 0.01);
    EXPECT_NEAR(halved.amplitude, 0.5, 1e-9);
    EXPECT_EQ(halved.polarity, 1);
    EXPECT_NEAR(halved.onsetShift, 0, 1e-9);
    EXPECT_EQ(measureRecovery(clean, scaled(clean, -1)).polarity, 0);
    EXPECT_NEAR(measureRecovery(clean.slice({2, 900}), clean.slice({0, 898})).onsetShift, 0.002, 3e-4);
    EXPECT_TRUE(std::isnan(measureRecovery(clean, scaled(clean, 0)).onsetShift));
}

TEST(Tuning, ComesWithinHalfADecibelOfWhatTheTruthWouldChoose) {
    const Trial known{.clean = tuningRecord().clean, .noisy = {tuningRecord().noisy}};
    for (const char* method : {"bandpass", "spectral-wiener"}) {
        const Recipe recipe = recipeOf(method);
        const Tuned blind = tune(ownTrial(), recipe, tunableKnobs(recipe));
        EXPECT_GE(blind.after.snr, blind.before.snr);
        EXPECT_GT(runTrial(known, blind.recipe).snr, tune(known, recipe, tunableKnobs(recipe)).after.snr - 0.5)
            << method;
    }
}

TEST(Tuning, SweepsAGridAndSkipsWhatTheMethodRefuses) {
    const Recipe recipe = recipeOf("bandpass");
    const Sweep grid = sweep(ownTrial(), recipe, {{{0, "low"}, {2, 20, 200}}, {{0, "high"}, {12, 120}}});
    ASSERT_EQ(grid.points.size(), 6U);
    EXPECT_FALSE(grid.points[2].recovery);
    EXPECT_EQ(grid.points[grid.best].values[1], 120);
    EXPECT_TRUE(std::isnan(grid.plot().images.at(0).values[0][2]));
    EXPECT_EQ(grid.nearest(1.2, 2).recipe, recipeWith("bandpass", {"low=20", "high=120"}));
    EXPECT_EQ(sweep(ownTrial(), recipe, {{{0, "order"}, {1, 2, 3}}}).plot().curves.at(0).x.size(), 3U);
    EXPECT_THROW(sweep(ownTrial(), recipeWith("bandpass", {"high=10"}), {{{0, "low"}, {20, 30}}}), UsageError);
}

TEST(Tuning, NamesKnobsAndStopsWhenCancelled) {
    const Recipe twice = recipeOf("bandpass,bandpass");
    EXPECT_EQ(findKnob(twice, "2.low"), (Knob{1, "low"}));
    EXPECT_TRUE(refuses<UsageError>([&] { findKnob(twice, "low"); }, "1.low"));
    EXPECT_TRUE(refuses<UsageError>([&] { findKnob(twice, "lo"); }, "bandpass.high"));
    const Progress progress([](double) {});
    progress.cancel();
    EXPECT_THROW(tune(ownTrial(), twice, tunableKnobs(twice), progress), Cancelled);
}

TEST(Tuning, AKnobGoesByEveryNameThatASettingDoes) {
    const Recipe recipe = recipeOf("wiener,bandpass");
    for (const std::string name : {"LOW", " low ", "Bandpass.Low", "2.LOW"}) {
        EXPECT_EQ(findKnob(recipe, name), (Knob{1, "low"})) << name;
        EXPECT_EQ(recipeWith("wiener,bandpass", {name + "=5"}).steps[1].values, (Values{{"low", 5}})) << name;
    }
    EXPECT_TRUE(refuses<UsageError>([&] { findKnob(recipe, "3.low"); }, "no step '3'"));
    EXPECT_TRUE(refuses<UsageError>([&] { findKnob(recipe, "1.low"); }, "wiener has no parameter 'low'"));
}

TEST(Leakage, ShowsOnlyWhereSignalWasTakenAway) {
    const auto [clean, noisy] = synthesise({.receivers = 8, .rate = 1000, .samples = 900, .frequency = 60, .snr = 10});
    EXPECT_LT(meanLeakage(localSimilarity(noisy, clean), clean), 0.15);
    const Gather halved = scaled(clean, 0.5);
    const Gather similarity = localSimilarity(noisy, halved);
    EXPECT_GT(meanLeakage(similarity, halved), 0.7);
    EXPECT_LT(similarity[0][5], 0.1);
    EXPECT_THROW(localSimilarity(noisy, clean.slice({0, 10})), DataError);
}

TEST(Baselines, TheOracleBeatsTheBestBandpassWhichBeatsAnyOther) {
    const auto& [clean, noisy] = tuningRecord();
    const double bandpass = score(clean, bestBandpass(clean, noisy)).snr;
    EXPECT_GT(bandpass, score(clean, denoised(noisy, "bandpass")).snr - 0.1);
    EXPECT_GT(score(clean, oracleWiener(clean, noisy)).snr, bandpass + 3);
}

}  // namespace
}  // namespace undertone::test
