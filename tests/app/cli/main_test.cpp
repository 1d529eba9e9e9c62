#include "engine/core/version.h"
#include "tests/support/expect.h"
#include "tests/support/process.h"

namespace undertone::test {
namespace {

TEST(CommandLine, PrintsItsVersion) {
    const Finished run = runCli({"--version"});
    EXPECT_EQ(run.exitCode, 0);
    EXPECT_TRUE(contains(run.out, version()));
}

}  // namespace
}  // namespace undertone::test
