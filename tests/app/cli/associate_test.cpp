#include <fmt/core.h>

#include "engine/formats/catalogues/tables.h"
#include "engine/formats/waveforms/writer.h"
#include "tests/support/expect.h"
#include "tests/support/process.h"
#include "tests/support/swarms.h"

namespace undertone::test {
namespace {

/// The files of a small swarm below a surface array, for the commands that take a model.
class ModelCommands : public testing::Test {
protected:
    void SetUp() override {
        SyntheticSpec spec = withEventsAt(surfaceSpec(9, 3), {1.5, 4, 4.5, 7});
        spec.events[2].size = 3 * spec.events[1].size;
        spec.snr = 16;
        const Gather gather = synthesise(spec).noisy;
        writeGather(record, gather);
        truth = trueCatalog(spec).events;
        std::string table = "station,x_m,y_m,depth_m\n";
        for (const auto& [name, place] : gather.layout().geometry().stations) {
            table += fmt::format("{},{},{},{}\n", name, place.x, place.y, place.depth);
        }
        stations = folder.write("stations.csv", table);
        model = folder.write("model.csv", fmt::format("depth_m,vp_m_s,vs_m_s\n0,{},{}\n", spec.vp, spec.vs));
    }

    void runWithModel(std::vector<std::string> words) const {
        words.insert(words.end(), {"--geometry", stations, "--model", model});
        const Finished run = runCli(words);
        ASSERT_EQ(run.exitCode, 0) << run.error;
    }

    /// The true onsets without their events, and a false pick for every four.
    std::string loosePicks() const {
        Random random(1);
        std::string table = "station,phase,time\n";
        for (const Event& event : truth) {
            for (const Pick& pick : event.picks) {
                const auto add = [&](Time time) {
                    table += fmt::format("{},{},1970-01-01T00:00:{:09.6f}Z\n", pick.station, letterOf(pick.phase),
                                         time.secondsSince({}));
                };
                add(pick.time);
                if (random.uniform() < 0.25) {
                    add(Time().plusSeconds(random.uniform(0, 9)));
                }
            }
        }
        return folder.write("loose.csv", table);
    }

    void expectSwarmIn(const std::filesystem::path& catalogue, double metres) const {
        std::optional<GeoPoint> origin;
        const std::vector<Event> events = readCatalogTable(catalogue, origin);
        for (const Event& known : truth) {
            const Location& given = known.location.value();
            const auto isIt = [&](const Event& event) {
                const Location& found = event.location.value();
                return std::abs(found.time.secondsSince(given.time)) < 0.05 &&
                       distance(found.position, given.position) < metres && found.quality != Quality::D;
            };
            EXPECT_EQ(std::ranges::count_if(events, isIt), 1) << known.name;
        }
        EXPECT_LE(events.size(), truth.size() + 1);
    }

    ScratchFolder folder;
    std::string record = folder / "swarm.mseed";
    std::string picks = folder / "picks.csv";
    std::string catalog = folder / "catalog.csv";
    std::string stations;
    std::string model;
    std::vector<Event> truth;
};

TEST_F(ModelCommands, AssociateGroupsLoosePicksForLocate) {
    const std::string events = folder / "events.csv";
    runWithModel({"associate", loosePicks(), "-o", picks, "--events-output", events});
    EXPECT_EQ(readEventTable(events).size(), readPickTable(picks).size());
    runWithModel({"locate", picks, "-o", catalog});
    expectSwarmIn(catalog, 20);
}

TEST_F(ModelCommands, AssociateNeedsAModelAndPositions) {
    const Finished withoutModel = runCli({"associate", loosePicks(), "--geometry", stations, "-o", picks});
    EXPECT_NE(withoutModel.exitCode, 0);
    EXPECT_TRUE(contains(withoutModel.error, "--model"));
    const Finished withoutPositions = runCli({"associate", loosePicks(), "--model", model, "-o", picks});
    EXPECT_NE(withoutPositions.exitCode, 0);
    EXPECT_TRUE(contains(withoutPositions.error, "--geometry"));
    EXPECT_FALSE(std::filesystem::exists(picks));
}

TEST_F(ModelCommands, DetectAndPickTellOverlappingEventsApart) {
    const std::string events = folder / "events.csv";
    runWithModel({"detect", record, "-o", events});
    EXPECT_EQ(countDetected(truth, readEventTable(events), 0.05), truth.size());
    runWithModel({"pick", record, "--events", events, "-o", picks});
    runWithModel({"locate", picks, "-o", catalog});
    expectSwarmIn(catalog, 100);
}

TEST_F(ModelCommands, LocateTakesTheModelAndPositionsFromAProject) {
    runWithModel({"batch", record, "-o", folder / "batch"});
    const Finished run = runCli({"locate", folder / "batch/catalog.undertone", "-o", catalog});
    ASSERT_EQ(run.exitCode, 0) << run.error;
    expectSwarmIn(catalog, 100);
}

}  // namespace
}  // namespace undertone::test
