#include "tests/support/expect.h"
#include "tests/support/process.h"

namespace undertone::test {
namespace {

const std::string frozenProject = "tests/fixtures/format-1.undertone";

TEST(CatalogCommand, ConvertsAProjectThroughQuakeMlToTables) {
    const ScratchFolder folder;
    ASSERT_EQ(runCli({"catalog", frozenProject, "--status", "accepted", "-o", folder / "a.xml"}).exitCode, 0);
    ASSERT_EQ(runCli({"catalog", folder / "a.xml", "-o", folder / "a.undertone"}).exitCode, 0);
    ASSERT_EQ(runCli({"catalog", folder / "a.undertone", "--format", "picks", "-o", folder / "a.csv"}).exitCode, 0);
    const std::string picks = readBytes(folder / "a.csv");
    EXPECT_TRUE(contains(picks, "1,A1,P,2024-01-31T23:59:59.250500Z"));
    EXPECT_FALSE(contains(picks, "shot"));
}

TEST(CatalogCommand, PlacesLocalCoordinatesOnTheEarth) {
    const ScratchFolder folder;
    const auto local = folder.write("local.csv", "event,time,x_m,y_m,depth_m\n1,2024-01-31T00:00:00Z,0,0,900\n");
    EXPECT_TRUE(contains(runCli({"catalog", local, "-o", folder / "a.xml"}).error, "--origin"));
    EXPECT_EQ(runCli({"catalog", local, "--origin", "-38.5,112.25", "-o", folder / "a.csv"}).error, "");
    EXPECT_TRUE(contains(readBytes(folder / "a.csv"), "-38.5"));
}

TEST(CatalogCommand, RefusesWrongCallsAndSparesFiles) {
    const ScratchFolder folder;
    const auto old = folder.write("old.xml", "mine");
    EXPECT_EQ(runCli({"catalog", frozenProject, "-o", old}).exitCode, 1);
    EXPECT_EQ(runCli({"catalog", old, "-o", old, "--force"}).exitCode, 2);
    EXPECT_EQ(readBytes(old), "mine");
    EXPECT_TRUE(contains(runCli({"catalog", frozenProject, "-o", folder / "a.doc"}).error, ".obs"));
    EXPECT_TRUE(contains(runCli({"catalog", frozenProject, "--status", "good", "-o", old}).error, "accepted"));
}

}  // namespace
}  // namespace undertone::test
