#include "engine/core/error.h"
#include "engine/core/parameters.h"
#include "engine/core/text.h"
#include "engine/core/time.h"
#include "tests/support/expect.h"

namespace undertone::test {
namespace {

TEST(Time, TextRoundTripsToTheNanosecond) {
    for (const char* text :
         {"1970-01-01T00:00:00.000000Z", "1964-03-27T21:11:24.987654321Z", "2024-02-29T23:59:59.999999Z",
          "1678-01-01T00:00:00.000001Z", "2261-12-31T23:59:59.000000001Z"}) {
        EXPECT_EQ(formatTime(parseTime(text).value()), text);
    }
}

TEST(Time, ReadsTheWaysPeopleWriteIt) {
    const Time expected{1'404'067'328'500'000'000};
    for (const char* text : {"2014-06-29T18:42:08.5Z", " 2014-06-29 18:42:08,5 ", "2014/6/29 18:42:08.500 UTC",
                             "2014-06-29T20:12:08.5+01:30", "2014-06-29T13:42:08.5-0500"}) {
        EXPECT_EQ(parseTime(text), expected) << text;
    }
}

TEST(Time, RefusesWhatIsNoTime) {
    for (const char* text : {"", "12.5", "2023-02-29", "2023-01-45", "29/06/2014", "2014-06-29T25:00", "9999-01-01",
                             "2014-06-29T18:42:08 PM"}) {
        EXPECT_FALSE(parseTime(text)) << text;
    }
}

TEST(Time, DaysOfTheYearCarryOver) {
    const Time time = fromCivil({.year = 2024, .day = 366}).value();
    EXPECT_EQ(formatTime(time), "2024-12-31T00:00:00.000000Z");
    EXPECT_EQ(dayOfYear(time), 366);
}

TEST(Text, ANumberMustBeWholeAndFinite) {
    EXPECT_EQ(parseNumber(" +1.5e3 "), 1500);
    for (const char* text : {"", "1,5", "1.5 Hz", "nan", "inf", "+-1"}) {
        EXPECT_FALSE(parseNumber(text)) << text;
    }
}

struct Knobs {
    enum class Shape { Flat, Round };
    double gain = 2;
    int passes = 3;
    bool soft = false;
    Shape shape = Shape::Round;
    std::optional<double> corner;
};

const ParameterTable<Knobs>& knobTable() {
    static const ParameterTable<Knobs> table{
        {&Knobs::gain, {.key = "gain", .maximum = 10}},
        {&Knobs::passes, {.key = "passes", .minimum = 1, .maximum = 5}},
        {&Knobs::soft, {.key = "soft"}},
        {&Knobs::shape, {.key = "shape", .choices = {"flat", "round"}}},
        {&Knobs::corner, {.key = "corner", .unit = "Hz", .minimum = 1, .maximum = 1e4}}};
    return table;
}

Knobs knobsWith(std::initializer_list<std::pair<const char*, const char*>> texts) {
    Values values;
    for (const auto& [key, text] : texts) {
        setValue(values, knobTable().parameters(), key, text, "knobs");
    }
    return knobTable().settings(values, "knobs");
}

TEST(Parameters, DefaultsComeFromTheStruct) {
    std::vector<std::string> defaults;
    for (const Parameter& parameter : knobTable().parameters()) {
        defaults.push_back(parameter.format(parameter.defaultValue));
    }
    EXPECT_EQ(join(defaults), "2, 3, false, round, auto");
}

TEST(Parameters, TypedTextReachesEveryKindOfMember) {
    const Knobs knobs =
        knobsWith({{"gain", "0.5"}, {"Passes", "5"}, {"soft", "Yes"}, {"shape", "FLAT"}, {"corner", "40"}});
    EXPECT_EQ(knobs.gain, 0.5);
    EXPECT_EQ(knobs.passes, 5);
    EXPECT_TRUE(knobs.soft);
    EXPECT_EQ(knobs.shape, Knobs::Shape::Flat);
    EXPECT_EQ(knobs.corner, 40);
    EXPECT_FALSE(knobsWith({{"corner", "40"}, {"corner", "auto"}}).corner);
}

TEST(Parameters, RefusalsListWhatIsValid) {
    EXPECT_TRUE(refuses<UsageError>([] { knobsWith({{"gian", "1"}}); }, "gain, passes"));
    EXPECT_TRUE(refuses<UsageError>([] { knobsWith({{"passes", "2.5"}}); }, "whole numbers from 1 to 5"));
    EXPECT_TRUE(refuses<UsageError>([] { knobsWith({{"shape", "1"}}); }, "flat, round"));
    EXPECT_TRUE(refuses<UsageError>([] { knobsWith({{"gain", "auto"}}); }, "0 to 10"));
    EXPECT_TRUE(refuses<UsageError>([] { knobTable().settings({{"gain", 11}}, "knobs"); }, "0 to 10"));
}

TEST(Parameters, FrequenciesEndAtNyquist) {
    EXPECT_EQ(knobTable().parameters()[4].maximumAt(500), 250);
    EXPECT_EQ(knobTable().parameters()[0].maximumAt(4), 10);
}

TEST(Time, SpansTheWholeRangeAndRefusesImpossibleZones) {
    const Time early = parseTime("1700-01-01").value();
    const Time late = parseTime("2200-01-01").value();
    EXPECT_EQ(late.secondsSince(early), 182'621 * 86'400.0);
    EXPECT_EQ(early.secondsSince(late), -182'621 * 86'400.0);
    for (const char* zone : {"+99:00", "+05:99", "+05:3", "+05:"}) {
        EXPECT_FALSE(parseTime(std::string("2024-06-29T18:42:10") + zone)) << zone;
    }
    EXPECT_EQ(parseTime("2024-06-29T18:42:10+05"), parseTime("2024-06-29T13:42:10Z"));
}

}  // namespace
}  // namespace undertone::test
