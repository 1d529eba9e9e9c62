#include "engine/denoise/recipe.h"

#include "engine/core/error.h"
#include "tests/support/expect.h"
#include "tests/support/files.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

TEST(Recipe, RoundTripsThroughAFileWithAnyName) {
    Recipe recipe =
        recipeWith("bandpass,wiener", {"low=0.30000000000000004", "causal=on", "iterations=2", "design-window=1e-4"});
    recipe.name = "Brønn \"7\"\n[[step]] \\";
    recipe.steps[1].bypassed = true;
    const ScratchFolder folder;
    saveRecipe(folder / "r.toml", recipe);
    EXPECT_EQ(loadRecipe(folder / "r.toml"), recipe);
    EXPECT_EQ(parseRecipe(provenanceOf(recipe)), recipe);
}

TEST(Recipe, OpensAsWindowsSavesIt) {
    const ScratchFolder folder;
    const auto path =
        folder.write("r.toml",
                     "\xEF\xBB\xBF"
                     "format = 1\r\n[[step]]\r\nmethod = \"Bandpass\"\r\nlow = 20\r\nhigh = \"auto\"\r\n");
    EXPECT_EQ(loadRecipe(path), recipeWith("bandpass", {"low=20"}));
}

TEST(Recipe, FaultsNameTheLineAndTheCause) {
    const auto faultIn = [](const char* text, const char* words) {
        return refuses<DataError>([text] { parseRecipe(text, "r.toml"); }, words);
    };
    EXPECT_TRUE(faultIn("", "format = 1"));
    EXPECT_TRUE(faultIn("format = 2", "newer Undertone"));
    EXPECT_TRUE(faultIn("format = 1\n[[steps]]\n", "line 2: 'steps'"));
    EXPECT_TRUE(faultIn("format = 1\n[[step]]\nlow = 1\n", "names no method"));
    EXPECT_TRUE(faultIn("format = 1\n[[step]]\nmethod = \"weiner\"\n", "line 3: There is no method"));
    EXPECT_TRUE(faultIn("format = 1\n[[step]]\nmethod = \"wiener\"\niterations = -1\n", "line 4: 'iterations'"));
    EXPECT_TRUE(faultIn("format = 1\n[[step]]\nmethod = \"bandpass\"\nlow = 1,5\n", "line 4: this is not valid TOML"));
}

TEST(Recipe, ASettingFindsItsStep) {
    const Recipe recipe = recipeWith("bandpass,wiener,bandpass", {"order=2", "3.low=5", "wiener.stack=1"});
    EXPECT_EQ(recipe.steps[0].values, (Values{{"order", 2}}));
    EXPECT_EQ(recipe.steps[1].values, (Values{{"stack", 1}}));
    EXPECT_EQ(recipe.steps[2].values, (Values{{"low", 5}, {"order", 2}}));
    EXPECT_TRUE(
        refuses<UsageError>([] { recipeWith("wiener,spectral-wiener", {"iterations=2"}); }, "wiener.iterations"));
    EXPECT_TRUE(refuses<UsageError>([] { recipeWith("wiener", {"bandpass.low=2"}); }, "no step 'bandpass'"));
    EXPECT_TRUE(refuses<UsageError>([] { recipeWith("wiener", {"iterations"}); }, "KEY=VALUE"));
}

}  // namespace
}  // namespace undertone::test
