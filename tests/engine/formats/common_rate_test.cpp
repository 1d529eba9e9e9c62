#include "engine/archive/common_rate.h"

#include <gtest/gtest.h>

namespace undertone::test {
namespace {

RateSurvey surveyOfStations(const std::vector<double>& rates) {
    RateSurvey survey;
    for (std::size_t index = 0; index < rates.size(); ++index) {
        survey.add("XX.S" + std::to_string(index) + "..HHZ", rates[index]);
    }
    return survey;
}

TEST(CommonRate, IsNotDecidedByOneOddChannel) {
    EXPECT_EQ(surveyOfStations({1, 100, 100, 500}).commonRate(), 100);
    EXPECT_EQ(surveyOfStations({1, 100}).commonRate(), 100);
    EXPECT_EQ(surveyOfStations({100, 500}).commonRate(), 100);
    EXPECT_FALSE(surveyOfStations({100, 100.001}).isMixed());
}

TEST(CommonRate, CountsEachStationOnceAtItsHighest) {
    RateSurvey survey = surveyOfStations({100});
    survey.add("XX.S0..LHZ", 1);
    survey.add("XX.S0..BHZ", 20);
    EXPECT_TRUE(survey.isMixed());
    EXPECT_EQ(survey.commonRate(), 100);
}

}  // namespace
}  // namespace undertone::test
