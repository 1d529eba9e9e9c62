#include <nlohmann/json.hpp>

#include "engine/archive/archive.h"
#include "engine/core/text.h"
#include "engine/denoise/registry.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/quality/synthetic.h"
#include "tests/support/expect.h"
#include "tests/support/process.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

class DenoiseCommand : public testing::Test {
protected:
    DenoiseCommand() { writeGather(raw, synthesise({.receivers = 4, .samples = 900}).noisy); }

    Finished denoise(std::vector<std::string> words) const {
        words.insert(words.begin(), {"denoise", raw, "-o", out});
        return runCli(std::move(words));
    }

    static Gather read(const std::filesystem::path& path) { return openArchive({path})->readAll(); }

    ScratchFolder folder;
    std::filesystem::path raw = folder / "raw.mseed";
    std::filesystem::path out = folder / "out.mseed";
};

TEST_F(DenoiseCommand, WritesWhatTheEngineGivesAndWhatItRemoved) {
    const Finished run = denoise(
        {"-m", "bandpass,wiener", "--set", "low=20", "--set", "wiener.stack=1", "--removed", folder / "removed.sgy"});
    ASSERT_EQ(run.exitCode, 0) << run.error;
    EXPECT_LT(relativeError(read(out), denoised(read(raw), "bandpass,wiener", {"low=20", "stack=1"})), 1e-7);
    EXPECT_LT(relativeError(difference(read(raw), read(folder / "removed.sgy")), read(out)), 1e-6);
}

TEST_F(DenoiseCommand, TheRecipeBesideAnOutputMakesItAgain) {
    ASSERT_EQ(denoise({"-m", "spectral-wiener", "--set", "threshold=2"}).exitCode, 0);
    ASSERT_EQ(runCli({"denoise", raw, "--recipe", provenancePath(out), "-o", folder / "again.mseed"}).exitCode, 0);
    EXPECT_EQ(read(folder / "again.mseed").samples(), read(out).samples());
}

TEST_F(DenoiseCommand, AWrongCallNamesTheChoicesAndWritesNothing) {
    const std::vector<std::pair<std::vector<std::string>, std::string>> calls{
        {{"-m", "weiner"}, "spectral-wiener"},
        {{"-m", "wiener", "--set", "iteratons=2"}, "iterations"},
        {{"-m", "wiener", "--set", "iterations=0"}, "1 to 12"},
        {{"-m", "bandpass", "--set", "low=300", "--set", "high=100"}, "below"},
        {{"--noise-window", "0.3:0.1"}, "FROM:TO"},
        {{"--removed", out}, "both"},
        {{"--removed", raw, "--force"}, "input"},
        {{"--colour"}, "--noise-window"}};
    for (const auto& [words, hint] : calls) {
        const Finished run = denoise(words);
        EXPECT_EQ(run.exitCode, 2) << hint;
        EXPECT_TRUE(contains(run.error, hint));
        EXPECT_FALSE(exists(out));
    }
}

TEST_F(DenoiseCommand, ReplacesAFileOnlyWhenForced) {
    folder.write("out.mseed", "kept");
    EXPECT_TRUE(contains(denoise({"-m", "bandpass"}).error, "--force"));
    EXPECT_EQ(readBytes(out), "kept");
    EXPECT_EQ(denoise({"-m", "bandpass", "--force"}).exitCode, 0);
    EXPECT_EQ(read(out).sampleCount(), 900U);
}

TEST(SynthCommand, ScoreFindsTheSnrThatWasAskedFor) {
    const ScratchFolder folder;
    ASSERT_EQ(runCli({"synth", "--array", "surface", "--receivers", "4", "--events", "2", "--snr", "-7", "-o",
                      folder / "noisy.sgy", "--clean", folder / "clean.sgy"})
                  .exitCode,
              0);
    EXPECT_TRUE(contains(runCli({"score", folder / "noisy.sgy", "--truth", folder / "clean.sgy"}).out, "\n-7.000,"));
    EXPECT_EQ(split(trim(runCli({"score", folder / "noisy.sgy"}).out), '\n').size(), 13U);
}

TEST(MethodsCommand, ListsEveryMethodAndItsParameters) {
    EXPECT_EQ(nlohmann::json::parse(runCli({"methods", "--json"}).out)["methods"].size(), allMethods().size());
    EXPECT_TRUE(contains(runCli({"methods", "wiener"}).out, "iterations = 4"));
}

}  // namespace
}  // namespace undertone::test
