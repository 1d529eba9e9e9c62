#include <fmt/core.h>
#include <gtest/gtest.h>

#include "engine/formats/catalogues/tables.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/quality/synthetic.h"
#include "tests/support/expect.h"
#include "tests/support/process.h"

namespace undertone::test {
namespace {

TEST(EventCommands, LeadFromARecordToACatalogue) {
    const ScratchFolder folder;
    const SyntheticEvent event{
        .source = {300, 400, 1900}, .originSeconds = 2, .momentTensor = {2, 2, 2, 0.3, 0.8, -0.6}};
    const Gather record =
        synthesise({.receivers = 10, .spacing = 25, .samples = 8000, .events = {event}, .snr = 10}).noisy;
    writeGather(folder / "well.npy", record);
    std::string stations = "station,x_m,y_m,depth_m\n";
    for (const Receiver& receiver : record.layout().receivers()) {
        stations += fmt::format("{},0,0,{}\n", receiver.name, receiver.position->depth);
    }
    const std::string geometry = folder.write("stations.csv", stations);
    const std::string model = folder.write("model.csv", "depth_m,vp_m_s,vs_m_s\n0,4200,2450\n");
    const std::vector<std::string> detect{"detect", folder / "well.npy",  "--rate", "2000", "--geometry", geometry,
                                          "-o",     folder / "events.csv"};

    EXPECT_TRUE(contains(runCli(detect).out, "1 event (radon"));
    EXPECT_TRUE(contains(runCli(detect).error, "--force"));
    EXPECT_EQ(runCli({"pick", folder / "well.npy", "--rate", "2000", "--geometry", geometry, "--events",
                      folder / "events.csv", "-o", folder / "picks.csv"})
                  .exitCode,
              0);
    EXPECT_TRUE(contains(runCli({"locate", folder / "picks.csv", "--geometry", geometry, "--model", model, "-o",
                                 folder / "catalog.csv", "--residuals", folder / "residuals.csv"})
                             .out,
                         "Located 1 of 1 event\n"));
    std::optional<GeoPoint> origin;
    EXPECT_LT(distance(readCatalogTable(folder / "catalog.csv", origin).at(0).location.value().position, event.source),
              30);
    EXPECT_TRUE(contains(readBytes(folder / "residuals.csv"), "1,R001,P,"));
    EXPECT_EQ(runCli({"locate", folder / "picks.csv", "--geometry", geometry, "--model", model, "-o", model, "--force"})
                  .exitCode,
              2);
}

TEST(EventCommands, ListTheChoicesForAWrongCall) {
    const Finished detector = runCli({"detect", "none.npy", "-m", "magic", "-o", "events.csv"});
    EXPECT_EQ(detector.exitCode, 2);
    EXPECT_TRUE(contains(detector.error, "stalta"));
    const Finished key = runCli({"pick", "none.npy", "--set", "magic=1", "-o", "picks.csv"});
    EXPECT_EQ(key.exitCode, 2);
    EXPECT_TRUE(contains(key.error, "snr"));
}

}  // namespace
}  // namespace undertone::test
