#include "engine/formats/waveforms/writer.h"
#include "tests/support/expect.h"
#include "tests/support/process.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

class ConvertCommand : public testing::Test {
protected:
    ConvertCommand() {
        const auto ramp = [](std::size_t, std::size_t sample) { return static_cast<double>(sample); };
        writeGather(input, makeGather(3, 1, 10, 100, ramp), {.provenance = "how it was made"});
    }

    ScratchFolder folder;
    std::string input = folder / "in.npy";
    std::string output = folder / "out.mseed";
};

TEST_F(ConvertCommand, AnEmptyListOfChannelsIsNotAllOfThem) {
    const Finished done = runCli({"convert", input, "--rate", "100", "--channels", "", "-o", output});
    EXPECT_EQ(done.exitCode, 2);
    EXPECT_TRUE(contains(done.error, "--channels"));
}

TEST_F(ConvertCommand, WritesThePartThatInfoThenLists) {
    const Finished done = runCli({"convert", input, "--rate", "100", "--layout", "interleaved", "--components", "ZNE",
                                  "--start", "0.05", "-o", output});
    ASSERT_EQ(done.exitCode, 0) << done.error;
    EXPECT_EQ(readBytes(provenancePath(output)), "how it was made");
    const std::string json = runCli({"info", output, "--json", "--stats", "--channels", "GPE"}).out;
    EXPECT_TRUE(
        contains(json, R"("id":"XX.R001..GPE","start":"1970-01-01T00:00:00.050000Z","rate":100.0,"samples":5)"));
    EXPECT_TRUE(contains(json, R"("sum":35.0)"));
    EXPECT_TRUE(contains(runCli({"info", output, "--headers"}).out, "Encoding: 32-bit IEEE float"));
}

TEST_F(ConvertCommand, TellsAWrongCallFromAFaultInFiles) {
    EXPECT_EQ(runCli({"convert", input, "-o", output}).exitCode, 2) << "no rate";
    EXPECT_EQ(runCli({"convert", input, "--rate", "100", "-o", input, "--force"}).exitCode, 2) << "the input";
    folder.write("out.mseed", "old");
    EXPECT_EQ(runCli({"convert", input, "--rate", "100", "-o", output}).exitCode, 1);
    EXPECT_EQ(readBytes(output), "old");
    EXPECT_EQ(runCli({"convert", input, "--rate", "100", "-o", output, "--force"}).exitCode, 0);
}

}  // namespace
}  // namespace undertone::test
