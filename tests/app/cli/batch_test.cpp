#include <csignal>
#include <thread>

#include "engine/archive/archive.h"
#include "engine/formats/catalogues/tables.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/quality/synthetic.h"
#include "engine/store/project.h"
#include "tests/support/expect.h"
#include "tests/support/process.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

/// Forty seconds in four files, cut into parts of ten. The arrivals sweep across the parts' edges.
class BatchCommand : public testing::Test {
protected:
    BatchCommand() {
        SyntheticSpec spec{.receivers = 6,
                           .spacing = 40,
                           .rate = 500,
                           .samples = 20'000,
                           .events = {},
                           .frequency = 50,
                           .coda = 0.1,
                           .snr = 3};
        for (const double origin : origins) {
            spec.events.push_back({.originSeconds = origin});
        }
        record = synthesise(spec).noisy;
        create_directory(data);
        for (std::size_t file = 0; file < 4; ++file) {
            writeGather(data / (std::to_string(file) + ".mseed"), record.slice({5000 * file, 5000 * (file + 1)}));
        }
    }

    std::vector<std::string> command(const std::string& output, const std::vector<std::string>& more = {}) const {
        std::vector<std::string> words{"batch", data,      "--spacing", "40", "--part",
                                       "10",    "--model", model,       "-o", folder / output};
        words.insert(words.end(), more.begin(), more.end());
        return words;
    }

    std::string tables(const std::string& output) const {
        return readBytes(folder / output / "events.csv") + readBytes(folder / output / "picks.csv") +
               readBytes(folder / output / "catalog.csv");
    }

    std::vector<double> origins{4, 9.87, 15, 19.9, 25, 29.93, 35};
    ScratchFolder folder;
    std::filesystem::path data = folder / "data";
    std::filesystem::path model = folder.write("model.csv", "depth_m,vp_m_s,vs_m_s\n0,4200,2450\n");
    Gather record;
};

TEST_F(BatchCommand, FindsEachEventOnceAndJoinsTheRecoveredDataWithoutAGap) {
    const Finished run = runCli(command("out", {"-m", "bandpass", "--set", "low=10", "--set", "high=120"}));
    ASSERT_EQ(run.exitCode, 0) << run.error;
    const std::vector<Event> events = readEventTable(folder / "out/events.csv");
    ASSERT_EQ(events.size(), origins.size());
    for (std::size_t index = 0; index < events.size(); ++index) {
        EXPECT_NEAR(events[index].detection->time.secondsSince({}), origins[index] + 0.13, 0.1);
    }
    EXPECT_EQ(Project(folder / "out/catalog.undertone").ids().size(), origins.size());
    const ArchivePtr recovered = openArchive({folder / "out/recovered"});
    EXPECT_TRUE(recovered->warnings().empty());
    EXPECT_LT(relativeError(recovered->readAll(), denoised(record, "bandpass", {"low=10", "high=120"})), 1e-4);
}

TEST_F(BatchCommand, ResumesAfterAKillAndShardsGiveTheSameResult) {
    ASSERT_EQ(runCli(command("whole")).exitCode, 0);

    Process killed(builtProgram("undertone-cli"), command("resumed"));
    for (int tries = 0; tries < 60'000 && !exists(folder / "resumed/parts/19700101T000000.json"); ++tries) {
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
    killed.signal(SIGKILL);
    killed.wait();
    const auto finished = last_write_time(folder / "resumed/parts/19700101T000000.json");
    ASSERT_EQ(runCli(command("resumed")).exitCode, 0);
    EXPECT_EQ(last_write_time(folder / "resumed/parts/19700101T000000.json"), finished);
    EXPECT_EQ(tables("resumed"), tables("whole"));

    ASSERT_EQ(runCli(command("shared", {"--shard", "2/2"})).exitCode, 0);
    EXPECT_TRUE(contains(runCli(command("shared", {"--merge"})).error, "2 of the 4 parts have not been run"));
    ASSERT_EQ(runCli({"batch", "-o", folder / "shared", "--shard", "1/2"}).exitCode, 0);
    ASSERT_EQ(runCli({"batch", "-o", folder / "shared", "--merge"}).exitCode, 0);
    EXPECT_EQ(tables("shared"), tables("whole"));
}

TEST_F(BatchCommand, ReportsABadFileAndGoesOnButPassesOverNotes) {
    folder.write("data/empty.mseed", "");
    folder.write("data/notes.txt", "windy\n");
    const Finished run = runCli(command("out", {"--steps", "detect"}));
    EXPECT_EQ(run.exitCode, 1);
    EXPECT_TRUE(contains(run.error, "empty.mseed"));
    EXPECT_FALSE(contains(run.error, "notes.txt"));
    EXPECT_EQ(readEventTable(folder / "out/events.csv").size(), origins.size());
}

TEST_F(BatchCommand, KeepsAFinishedBatchUnlessForced) {
    ASSERT_EQ(runCli(command("out", {"--steps", "detect", "--end", "12"})).exitCode, 0);
    EXPECT_EQ(readEventTable(folder / "out/events.csv").size(), 2U);
    EXPECT_TRUE(contains(runCli(command("out", {"--steps", "detect", "--end", "12"})).error, "may have been reviewed"));
    EXPECT_TRUE(contains(runCli(command("out", {"--steps", "detect"})).error, "other files or settings"));
    ASSERT_EQ(runCli(command("out", {"--steps", "detect", "--force"})).exitCode, 0);
    EXPECT_EQ(Project(folder / "out/catalog.undertone").ids().size(), origins.size());
}

TEST_F(BatchCommand, FilesWithoutTimesEachGetTheirOwnOutput) {
    writeGather(folder / "a.npy", record.slice({1500, 3000}));
    writeGather(folder / "b.npy", record.slice({7000, 8500}));
    const Finished run = runCli({"batch", folder / "a.npy", folder / "b.npy", "--rate", "500", "-m", "wiener",
                                 "--steps", "denoise", "--format", "npy", "-o", folder / "out"});
    ASSERT_EQ(run.exitCode, 0) << run.error;
    EXPECT_LT(relativeError(openArchive({folder / "out/recovered/b.npy"}, {.rate = 500})->readAll(),
                            denoised(record.slice({7000, 8500}), "wiener")),
              1e-3);
}

TEST_F(BatchCommand, SaysWhichOptionsAResumeIgnores) {
    ASSERT_EQ(runCli(command("out", {"--steps", "detect", "--end", "12"})).exitCode, 0);
    EXPECT_FALSE(contains(runCli({"batch", "-o", folder / "out", "--threads", "1"}).error, "ignores"));
    const Finished run = runCli({"batch", "-o", folder / "out", "--detector", "auto", "--part", "600", "--rate", "9"});
    EXPECT_EQ(run.exitCode, 0);
    EXPECT_TRUE(contains(run.error, "ignores --detector, --part."));
    EXPECT_TRUE(contains(run.error, "input options"));
}

TEST(BatchSeams, NeitherDoubleASwarmsEventsNorLeaveThemWithoutPicks) {
    const ScratchFolder folder;
    const std::string record = folder / "swarm.sgy";
    const std::string model = folder / "model.csv";
    ASSERT_EQ(runCli({"synth", "--swarm", "--array", "surface", "--receivers", "9", "--spacing", "300", "--events",
                      "12", "--seconds", "20", "--rate", "500", "-o", record, "--model-output", model})
                  .exitCode,
              0);
    const auto eventsInPartsOf = [&](const std::string& seconds) {
        runCli({"batch", record, "--model", model, "--part", seconds, "-o", folder / seconds});
        const Project project(folder / seconds / "catalog.undertone", Project::Access::Read);
        return project.catalog(project.ids()).events;
    };
    const std::vector<Event> whole = eventsInPartsOf("600");
    const std::vector<Event> cut = eventsInPartsOf("4");
    ASSERT_GT(whole.size(), 6U);
    ASSERT_EQ(cut.size(), whole.size());
    for (std::size_t index = 0; index < whole.size(); ++index) {
        EXPECT_NEAR(arrivalTime(cut[index]).secondsSince(arrivalTime(whole[index])), 0, 0.1);
        EXPECT_EQ(cut[index].picks.empty(), whole[index].picks.empty());
    }
}

}  // namespace
}  // namespace undertone::test
