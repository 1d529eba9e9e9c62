#include "engine/denoise/recipe.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/quality/synthetic.h"
#include "tests/support/expect.h"
#include "tests/support/process.h"

namespace undertone::test {
namespace {

class TuneCommand : public testing::Test {
protected:
    TuneCommand() {
        writeGather(folder / "in.npy",
                    synthesise({.receivers = 6, .rate = 1000, .samples = 800, .frequency = 60}).noisy);
    }

    Finished tuneWith(std::vector<std::string> arguments) const {
        arguments.insert(arguments.begin(), {"tune", folder / "in.npy", "--rate", "1000", "-m", "bandpass"});
        return runCli(std::move(arguments));
    }

    ScratchFolder folder;
};

TEST_F(TuneCommand, PrintsOrSavesTheSameRecipeAndKeepsAnExistingFile) {
    const Finished printed = tuneWith({});
    EXPECT_TRUE(contains(printed.error, "tuned,"));
    const Finished saved = tuneWith({"-o", folder / "r.toml"});
    EXPECT_TRUE(contains(saved.out, "recipe,snr_db,amplitude_kept,polarity_kept,onset_shift_s\nnone,"));
    EXPECT_EQ(loadRecipe(folder / "r.toml"), parseRecipe(printed.out));
    EXPECT_TRUE(contains(tuneWith({"-o", folder / "r.toml"}).error, "--force"));
}

TEST_F(TuneCommand, SweepsAndScores) {
    const Finished grid = tuneWith({"--sweep", "low", "--sweep", "high", "--points", "3", "--plant", "generated"});
    EXPECT_TRUE(grid.out.starts_with("bandpass.low,bandpass.high,snr_db")) << grid.error;
    EXPECT_EQ(std::ranges::count(grid.out, '\n'), 10);
    const Finished scored = tuneWith({"--score", "--plant", folder / "in.npy", "--snr", "-7"});
    EXPECT_TRUE(contains(scored.out, "none,-"));
    EXPECT_EQ(std::ranges::count(scored.out, '\n'), 3);
}

TEST_F(TuneCommand, RefusesWrongCalls) {
    for (const std::vector<std::string>& call : {std::vector<std::string>{"--vary", "nothing"},
                                                 {"--plant", "ownn"},
                                                 {"--score", "--vary", "low"},
                                                 {"--sweep", "low", "--points", "1"},
                                                 {"--snr", "500"}}) {
        EXPECT_EQ(tuneWith(call).exitCode, 2) << call.front();
    }
}

TEST_F(TuneCommand, ItAndScoreReportDamageThatOnlyReadingFinds) {
    const Gather noisy = synthesise({.receivers = 6, .rate = 1000, .samples = 800, .frequency = 60}).noisy;
    Matrix<double> counts = noisy.samples();
    const double scale = 1000 / std::ranges::max(counts.flat());
    std::ranges::transform(counts.flat(), counts.data(), [&](double value) { return std::round(scale * value); });
    writeGather(folder / "sound.mseed", noisy.withSamples(counts, SampleType::Int32));
    std::string bytes = readBytes(folder / "sound.mseed");
    constexpr std::size_t lastSampleOfFirstRecord = 64 + 11;
    ++bytes[lastSampleOfFirstRecord];
    const std::string damaged = folder.write("damaged.mseed", bytes);

    EXPECT_TRUE(contains(runCli({"score", damaged}).error, "Steim check"));
    EXPECT_TRUE(contains(runCli({"tune", damaged, "-m", "bandpass", "--score"}).error, "Steim check"));
    EXPECT_TRUE(contains(tuneWith({"--score", "--plant", damaged}).error, "Steim check"));
}

}  // namespace
}  // namespace undertone::test
