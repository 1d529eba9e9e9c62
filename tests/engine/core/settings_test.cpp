#include "engine/core/settings.h"

#include <gtest/gtest.h>

#include "engine/core/error.h"
#include "tests/support/expect.h"

namespace undertone::test {
namespace {

struct EveryType {
    enum class Shape { Round, Flat };

    double gain = 1.5;
    std::optional<int> count;
    bool enabled = true;
    Shape shape = Shape::Round;
    std::string title = "untitled";
    std::filesystem::path file;
    std::vector<std::string> names;

    bool operator==(const EveryType&) const = default;
};

const SettingTable<EveryType> everyType{
    {&EveryType::gain, {.key = "gain", .maximum = 10}},
    {&EveryType::count, {.key = "count", .minimum = 1, .maximum = 9}, {.placeholder = "N"}},
    {&EveryType::enabled, {.key = "enabled"}},
    {&EveryType::shape, {.key = "shape", .choices = {"round", "flat"}}},
    {&EveryType::title, {.key = "title"}},
    {&EveryType::file, {.key = "file"}},
    {&EveryType::names, {.key = "names"}}};

TEST(TypedSettings, GoToTextAndBackExactly) {
    const EveryType changed{0.1 + 0.2, 3, false, EveryType::Shape::Flat, "", "a, b/ü.csv", {"x", "y*"}};
    const SettingValues text = everyType.write(changed);
    EXPECT_EQ(text, (SettingValues{{"gain", "0.30000000000000004"},
                                   {"count", "3"},
                                   {"enabled", "false"},
                                   {"shape", "flat"},
                                   {"title", ""},
                                   {"file", "a, b/ü.csv"},
                                   {"names", "x,y*"}}));
    EXPECT_EQ(everyType.read(text, "test"), changed);
    EXPECT_TRUE(everyType.write({}).empty());
}

TEST(TypedSettings, TakeTextAsPeopleTypeIt) {
    SettingValues values;
    for (const auto& [key, text] :
         SettingValues{{"Shape", " FLAT"}, {"names", " x , ,y"}, {"gain", "+2.50"}, {"count", "auto"}}) {
        setSetting(values, everyType.settings(), key, text, "test");
    }
    EXPECT_EQ(values, (SettingValues{{"shape", "flat"}, {"names", "x,y"}, {"gain", "2.5"}}));
}

TEST(TypedSettings, RefuseByName) {
    const auto refusal = [](const SettingValues& values, std::string_view words) {
        return refuses<UsageError>([&] { everyType.read(values, "test"); }, words);
    };
    EXPECT_TRUE(refusal({{"gain", "11"}}, "'gain' cannot be 11"));
    EXPECT_TRUE(refusal({{"shape", "1"}}, "round, flat"));
    EXPECT_TRUE(refusal({{"count", "1.5"}}, "--count takes a whole number"));
    EXPECT_TRUE(refusal({{"colour", "red"}}, "Choose from: gain, count"));
}

TEST(TypedSettings, ConvertTheirNumbersAndPathsOnly) {
    SettingValues values{{"shape", "flat"}, {"gain", "2"}, {"file", "a.csv"}, {"title", "b.csv"}};
    const Values numbers{{"shape", 1}, {"gain", 2}};
    EXPECT_EQ(numbersAmong(values, everyType.settings()), numbers);
    EXPECT_EQ(settingValuesOf(numbers, everyType.settings(), "test"),
              (SettingValues{{"shape", "flat"}, {"gain", "2"}}));
    changePaths(values, everyType.settings(), [](const std::filesystem::path& path) { return "data" / path; });
    EXPECT_EQ(values["file"] + values["title"], "data/a.csvb.csv");
}

}  // namespace
}  // namespace undertone::test
