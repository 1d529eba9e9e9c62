#include "engine/formats/catalogues/tables.h"
#include "engine/formats/stations/geometry_file.h"
#include "engine/store/project.h"
#include "tests/support/expect.h"
#include "tests/support/process.h"

namespace undertone::test {
namespace {

/// A small swarm below a surface array, with all that is true of it.
class LocateInputs : public testing::Test {
protected:
    void SetUp() override {
        const Finished made = runCli({"synth",
                                      "--swarm",
                                      "--array",
                                      "surface",
                                      "--receivers",
                                      "9",
                                      "--spacing",
                                      "600",
                                      "--events",
                                      "3",
                                      "-o",
                                      record,
                                      "--catalog-output",
                                      truth,
                                      "--picks-output",
                                      picks,
                                      "--stations-output",
                                      stations,
                                      "--model-output",
                                      model});
        ASSERT_EQ(made.exitCode, 0) << made.error;
    }

    Finished locate(std::vector<std::string> words) const {
        words.insert(words.begin(), "locate");
        words.insert(words.end(), {"--model", model, "-o", folder / "found.csv", "--force"});
        return runCli(words);
    }

    void expectTruthFrom(const std::vector<std::string>& words) const {
        const Finished run = locate(words);
        ASSERT_TRUE(contains(run.out, "Located 3 of 3 events")) << run.error;
        std::optional<GeoPoint> origin;
        const std::vector<Event> found = readCatalogTable(folder / "found.csv", origin);
        const std::vector<Event> given = readCatalogTable(truth, origin);
        for (std::size_t index = 0; index < given.size(); ++index) {
            EXPECT_LT(distance(found.at(index).location.value().position, given[index].location.value().position), 2);
        }
    }

    ScratchFolder folder;
    std::string record = folder / "swarm.sgy";
    std::string truth = folder / "true.csv";
    std::string picks = folder / "picks.csv";
    std::string stations = folder / "stations.csv";
    std::string model = folder / "model.csv";
};

TEST_F(LocateInputs, AreAnyFormatsJoinedByEvent) {
    for (const char* name : {"picks.xml", "picks.obs", "picks.undertone"}) {
        ASSERT_EQ(runCli({"catalog", picks, "-o", folder / name}).exitCode, 0);
        expectTruthFrom({folder / name, "--geometry", stations});
    }
    expectTruthFrom({truth, picks, "--geometry", stations});
    EXPECT_TRUE(contains(locate({truth, "--geometry", stations}).error, "Locating takes picks"));
}

TEST_F(LocateInputs, TakePositionsFromRecordingsOrAProject) {
    expectTruthFrom({picks, "--geometry", record});
    expectTruthFrom({picks, "--data", record, record});
    Project::create(folder / "site.undertone",
                    {.settings = {.geometry = readGeometry(stations)}, .events = readPickTable(picks)}, false);
    expectTruthFrom({folder / "site.undertone"});
}

TEST_F(LocateInputs, SayWhereToGetPositions) {
    const Finished without = locate({picks});
    EXPECT_EQ(without.exitCode, 2);
    EXPECT_TRUE(contains(without.error, "--geometry"));
    ASSERT_EQ(runCli({"convert", record, "-o", folder / "bare.mseed"}).exitCode, 0);
    EXPECT_TRUE(contains(locate({picks, "--data", folder / "bare.mseed"}).error, "give no positions"));
}

TEST_F(LocateInputs, MayFollowTheRecordings) {
    expectTruthFrom({"--data", record, picks});
    expectTruthFrom({"--data", record, record, truth, picks});
    EXPECT_EQ(locate({"--data", record}).exitCode, 2);
    const Finished run =
        runCli({"calibrate", "--data", record, picks, "--model", model, "--shots", truth, "-o", folder / "fitted.csv"});
    EXPECT_TRUE(contains(run.out, "to 3 shots")) << run.error;
}

TEST_F(LocateInputs, UseAProjectsCorrectionsOnlyWithItsModel) {
    const std::string site = folder / "site.undertone";
    const PipelineSettings settings{
        .geometry = readGeometry(stations), .model = readVelocityModel(model), .corrections = {{"R001", {0.05, 0.05}}}};
    Project::create(site, {.settings = settings, .events = readPickTable(picks)}, false);
    EXPECT_TRUE(contains(locate({site}).error, "corrections belong to its own model"));
    const std::string uncorrected = readBytes(folder / "found.csv");

    const std::string none = folder.write("delays.csv", "station,phase,correction_s\nR001,P,0\n");
    EXPECT_EQ(runCli({"locate", site, "--corrections", none, "-o", folder / "given.csv"}).exitCode, 0);
    EXPECT_EQ(readBytes(folder / "given.csv"), uncorrected);
    EXPECT_EQ(runCli({"locate", site, "-o", folder / "own.csv"}).exitCode, 0);
    EXPECT_NE(readBytes(folder / "own.csv"), uncorrected);
    EXPECT_EQ(
        runCli({"locate", picks, "--geometry", stations, "--corrections", none, "-o", folder / "no.csv"}).exitCode, 2);
}

TEST_F(LocateInputs, ToAssociateMustHoldPicks) {
    const std::string empty = folder.write("empty.csv", "station,phase,time\n");
    EXPECT_TRUE(
        contains(runCli({"associate", "--data", record, empty, "--model", model, "-o", folder / "out.csv"}).error,
                 "empty.csv holds no picks"));
}

}  // namespace
}  // namespace undertone::test
