#include "engine/formats/catalogues/tables.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/quality/synthetic.h"
#include "engine/store/project.h"
#include "tests/support/expect.h"
#include "tests/support/process.h"

namespace undertone::test {
namespace {

/// Six receivers at 500 Hz, but for one at 1,000 Hz and one at 250 Hz.
class MixedRates : public testing::Test {
protected:
    MixedRates() {
        const SyntheticSpec spec{.receivers = 6,
                                 .spacing = 40,
                                 .rate = 1000,
                                 .samples = 20'000,
                                 .events = {{.originSeconds = 5}, {.originSeconds = 15}},
                                 .frequency = 40,
                                 .snr = 5};
        writeGather(folder / "whole.mseed", synthesise(spec).noisy);
        create_directory(data);
        for (const auto& [channels, rate] : {std::pair("R001", "1000"), {"R00[2-5]", "500"}, {"R006", "250"}}) {
            runCli({"convert", folder / "whole.mseed", "--channels", channels, "--resample", rate, "-o",
                    data / (std::string(rate) + ".mseed")});
        }
    }

    ScratchFolder folder;
    std::filesystem::path data = folder / "data";
};

TEST_F(MixedRates, AreDetectedAndPickedWithANote) {
    const Finished detected = runCli({"detect", data, "-o", folder / "events.csv"});
    EXPECT_TRUE(contains(detected.error, "(250, 500, 1000 Hz), and were resampled to the median station's 500 Hz"));
    EXPECT_GE(readEventTable(folder / "events.csv").size(), 2);
    EXPECT_TRUE(contains(runCli({"pick", data, "--events", folder / "events.csv", "-o", folder / "picks.csv"}).error,
                         "500 Hz"));
    EXPECT_TRUE(contains(readBytes(folder / "picks.csv"), ",R006,"));
    EXPECT_EQ(runCli({"convert", data, "-o", folder / "one.mseed"}).exitCode, 2);
}

TEST_F(MixedRates, HaveOneRateInAllOfABatch) {
    std::vector<std::string> words{"batch", data, "--part", "10", "-o", folder / "out", "--shard", "1/2"};
    EXPECT_TRUE(contains(runCli(words).error, "median station's 500 Hz"));
    words.resize(words.size() - 2);
    const Finished resumed = runCli(words);
    ASSERT_EQ(resumed.exitCode, 0) << resumed.error;
    EXPECT_EQ(Project(folder / "out/catalog.undertone", Project::Access::Read).recordings().options.resample, 500);

    words.back() = folder / "slower";
    std::vector<std::string> slower = words;
    slower.insert(slower.end(), {"--resample", "250"});
    ASSERT_EQ(runCli(slower).exitCode, 0);
    EXPECT_TRUE(contains(runCli(words).error, "other files or settings"));
}

}  // namespace
}  // namespace undertone::test
