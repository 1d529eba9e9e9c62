#include "engine/denoise/prepared_gather.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/jobs/step_cache.h"
#include "engine/jobs/stream_recipe.h"
#include "engine/quality/metrics.h"
#include "engine/quality/synthetic.h"
#include "tests/support/expect.h"
#include "tests/support/files.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

const SyntheticRecord& smallRecord() {
    static const SyntheticRecord record = synthesise({.receivers = 4, .samples = 1000});
    return record;
}

TEST(RunRecipe, StepsChainAndABypassedOneChangesNothing) {
    const Gather& raw = smallRecord().noisy;
    Recipe recipe = recipeWith("bandpass,wiener,spectral-wiener");
    recipe.steps[1].bypassed = true;
    const RecipeResult result = runRecipe(raw, recipe);
    EXPECT_TRUE(result.steps[1]->output.isSameAs(result.steps[0]->output));
    EXPECT_EQ(result.recovered.samples(), denoised(denoised(raw, "bandpass"), "spectral-wiener").samples());
    EXPECT_TRUE(result.steps[0]->automatic.contains("low"));
}

TEST(RunRecipe, UnchangedLeadingStepsAndTheNoiseModelComeFromTheCache) {
    StepCache cache;
    const RunOptions options{.noise = {.record = smallRecord().noisy.slice({0, 200})}, .cache = &cache};
    const RecipeResult first = runRecipe(smallRecord().noisy, recipeWith("bandpass,spectral-wiener"), options);
    const Recipe changed = recipeWith("bandpass,spectral-wiener", {"threshold=2"});
    const RecipeResult second = runRecipe(smallRecord().noisy, changed, options);
    EXPECT_EQ(second.steps[0], first.steps[0]);
    EXPECT_EQ(second.steps[1]->input, first.steps[1]->input);
    EXPECT_NE(second.recovered.samples(), first.recovered.samples());
    EXPECT_EQ(second.recovered.samples(),
              runRecipe(smallRecord().noisy, changed, {.noise = options.noise}).recovered.samples());
}

TEST(RunRecipe, TheCacheStaysWithinItsSize) {
    StepCache cache(500'000);
    for (int order = 1; order <= 8; ++order) {
        runRecipe(smallRecord().noisy, {.steps = {{"bandpass", {{"order", order}}}}}, {.cache = &cache});
        EXPECT_LE(cache.bytes(), 500'000U);
    }
    EXPECT_GT(cache.bytes(), 0U);
}

TEST(RunRecipe, ANoiseRecordPassesThroughTheEarlierSteps) {
    const Gather noise = difference(smallRecord().noisy, smallRecord().clean);
    const Recipe recipe = recipeWith("bandpass,spectral-wiener", {"low=30", "high=150"});
    const RecipeResult result = runRecipe(smallRecord().noisy, recipe, {.noise = {.record = noise}});
    EXPECT_LT(relativeError(*result.steps[1]->input->noiseChoice().record,
                            denoised(noise, "bandpass", {"low=30", "high=150"})),
              1e-5);
}

TEST(RunRecipe, ANoiseRecordGetsTheAutomaticValuesOfTheData) {
    const Gather noise = difference(smallRecord().noisy, smallRecord().clean);
    const RecipeResult result =
        runRecipe(smallRecord().noisy, recipeWith("bandpass,wiener"), {.noise = {.record = noise}});
    const Gather alike = runRecipe(noise, {.steps = {{"bandpass", result.steps[0]->automatic}}}).recovered;
    EXPECT_LT(relativeError(*result.steps[1]->input->noiseChoice().record, alike), 1e-5);
    EXPECT_GT(relativeError(denoised(noise, "bandpass"), alike), 0.05);
}

TEST(RunRecipe, AnOutageSkipsAnArrayStepWithANote) {
    const Gather outage = edited(smallRecord().noisy, [](Matrix<double>& samples) {
        std::ranges::fill(samples.flat().first(samples.size() / 2), std::nan(""));
    });
    const RecipeResult result = runRecipe(outage, recipeWith("winsorize,spectral-wiener"));
    EXPECT_LT(relativeError(result.recovered, denoised(outage, "spectral-wiener")), 1e-4);
    ASSERT_FALSE(result.notes().empty());
    EXPECT_TRUE(result.notes().front().starts_with("winsorize was skipped"));
    EXPECT_TRUE(refuses<DataError>([] { denoised(synthesise({.receivers = 2}).noisy, "winsorize"); }, "at least 3"));
}

TEST(RunRecipe, NoiseThatDoesNotFitIsRefusedWithTheCause) {
    const auto runWith = [](const NoiseChoice& noise) {
        runRecipe(smallRecord().noisy, recipeWith("wiener"), {.noise = noise});
    };
    EXPECT_TRUE(refuses<DataError>([&] { runWith({.record = synthesise({.receivers = 2}).noisy}); }, "6 channels"));
    EXPECT_TRUE(
        refuses<DataError>([&] { runWith({.record = synthesise({.receivers = 4, .rate = 500}).noisy}); }, "500 Hz"));
    EXPECT_TRUE(
        refuses<DataError>([&] { runWith({.window = TimeRange{Time{0}, Time{1'000'000}}}); }, "covers 2 samples"));
    EXPECT_TRUE(
        refuses<DataError>([] { denoised(smallRecord().noisy.slice({0, 20}), "wiener"); }, "wiener cannot run"));
}

Gather streamed(const Gather& raw, const Recipe& recipe, const NoiseChoice& noise, std::size_t block) {
    Matrix<double> samples(raw.channelCount(), raw.sampleCount());
    std::size_t done = 0;
    const auto collect = [&](const Gather& before, const Gather& after) {
        EXPECT_EQ(before.start(), raw.timeOf(done));
        EXPECT_EQ(before[0][0], raw[0][done]);
        for (std::size_t channel = 0; channel < raw.channelCount(); ++channel) {
            std::ranges::copy(after[channel], samples[channel].subspan(done).begin());
        }
        done += after.sampleCount();
    };
    streamRecipe(*archiveOf(raw), recipe, noise, collect, {}, block);
    EXPECT_EQ(done, raw.sampleCount());
    return raw.withSamples(std::move(samples));
}

SyntheticRecord eventTrain() {
    SyntheticSpec spec{.receivers = 3, .samples = 12'001, .events = {}};
    for (int event = 0; event < 9; ++event) {
        spec.events.push_back({.originSeconds = 0.1 + 0.63 * event});
    }
    return synthesise(spec);
}

TEST(StreamRecipe, BlocksLeaveNoSeams) {
    const Gather raw = eventTrain().noisy;
    const Recipe filter = recipeWith("bandpass", {"low=40", "high=200"});
    EXPECT_LT(relativeError(streamed(raw, filter, {}, 2500), runRecipe(raw, filter).recovered), 1e-3);
}

TEST(StreamRecipe, SkipsALongGapAndKeepsItOnDisk) {
    const ScratchFolder folder;
    const Gather first = smallRecord().noisy;
    const Gather second(first.sharedLayout(), first.start().plusSeconds(86'400), first.samples());
    writeGather(folder / "monday.mseed", first);
    writeGather(folder / "tuesday.mseed", second);
    const Recipe recipe = recipeWith("bandpass", {"low=40", "high=200"});
    saveDenoised(*openArchive({folder / "monday.mseed", folder / "tuesday.mseed"}), recipe, {},
                 {.recovered = folder / "out.mseed"});
    const ArchivePtr saved = openArchive({folder / "out.mseed"});
    ASSERT_EQ(saved->coverage(), (std::vector<SampleRange>{{0, 1000}, {172'800'000, 172'801'000}}));
    const Gather expected = runRecipe(first, recipe).recovered.slice({200, 800});
    EXPECT_LT(relativeError(saved->read({172'800'200, 172'800'800}), expected), 0.01);
}

TEST(StreamRecipe, BlocksRecoverAsMuchAsOneRunAndShareAMarkedWindow) {
    const SyntheticRecord record = eventTrain();
    const Recipe recipe = recipeWith("spectral-wiener");
    for (const NoiseChoice& noise : {NoiseChoice{}, NoiseChoice{.window = TimeRange{Time{0}, Time{180'000'000}}}}) {
        const Gather whole = runRecipe(record.noisy, recipe, {.noise = noise}).recovered;
        EXPECT_NEAR(score(record.clean, streamed(record.noisy, recipe, noise, 3000)).snr,
                    score(record.clean, whole).snr, 0.5);
        EXPECT_EQ(streamed(record.noisy, recipe, noise, 0).samples(), whole.samples());
    }
}

}  // namespace
}  // namespace undertone::test
