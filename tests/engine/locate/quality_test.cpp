#include "engine/locate/quality.h"

#include <gtest/gtest.h>

#include "tests/support/swarms.h"

namespace undertone::test {
namespace {

/// A location that breaks no rule, for each test to spoil in one way. It lies 1.5 km below a ring 4 km across.
class LocationQuality : public testing::Test {
protected:
    LocationQuality() {
        Random random(1);
        event.picks = scatteredPicks(geometry, location.position, 0, 0.002, random);
        for (const Pick& pick : event.picks) {
            location.arrivals.push_back({.station = pick.station,
                                         .phase = pick.phase,
                                         .distance = distance(location.position, geometry.stations.at(pick.station))});
        }
        setDeviation(10);
    }

    void setDeviation(double metres) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            location.covariance.at(axis).at(axis) = metres * metres;
        }
    }

    void expectGrade(Quality quality, const std::vector<Doubt>& doubts) const {
        Location graded = location;
        gradeLocation(graded, event, geometry);
        EXPECT_EQ(graded.quality, quality);
        EXPECT_EQ(graded.doubts, doubts);
    }

    Geometry geometry = ringOfStations(9, 2000);
    Event event;
    Location location{.position = {0, 0, 1500}, .gap = 40};
};

TEST_F(LocationQuality, IsAWithoutDoubts) {
    expectGrade(Quality::A, {});
}

TEST_F(LocationQuality, FallsWithFewPicks) {
    for (const auto& [count, quality] : {std::pair(8U, Quality::B), {6U, Quality::C}, {4U, Quality::D}}) {
        location.arrivals.resize(count);
        expectGrade(quality, {Doubt::FewPicks});
    }
}

TEST_F(LocationQuality, FallsWithLargeResiduals) {
    for (const auto& [share, quality] : {std::pair(0.05, Quality::B), {0.1, Quality::C}, {0.4, Quality::D}}) {
        for (std::size_t index = 0; index < event.picks.size(); ++index) {
            location.arrivals[index].residual = share * event.picks[index].time.secondsSince({});
        }
        expectGrade(quality, {Doubt::LargeResiduals});
    }
}

TEST_F(LocationQuality, FallsWithRejectedPicksUnlessThePickerFlaggedThem) {
    for (std::size_t index = 0; index < 16; index += 2) {
        location.arrivals[index].weight = 0;
    }
    expectGrade(Quality::C, {Doubt::LargeResiduals});
    for (std::size_t index = 0; index < 16; index += 2) {
        event.picks[index].outlier = true;
    }
    expectGrade(Quality::A, {});
}

TEST_F(LocationQuality, AGapAloneIsNeverD) {
    for (const auto& [gap, quality] : {std::pair(180.0, Quality::B), {360.0, Quality::C}}) {
        location.gap = gap;
        expectGrade(quality, {Doubt::WideGap});
    }
}

TEST_F(LocationQuality, FallsWithALargeEllipsoid) {
    for (const auto& [metres, quality] : {std::pair(160.0, Quality::B), {500.0, Quality::C}, {3000.0, Quality::D}}) {
        setDeviation(metres);
        expectGrade(quality, {Doubt::LargeEllipsoid});
    }
}

TEST_F(LocationQuality, FallsWithTheRateOfFalseAlarms) {
    for (const auto& [rate, quality] : {std::pair(0.05, Quality::B), {5.0, Quality::C}, {500.0, Quality::D}}) {
        event.clue.falseAlarmRate = rate;
        expectGrade(quality, {Doubt::FalseAlarms});
    }
}

TEST_F(LocationQuality, AWeakDetectionWithAVagueLocationIsD) {
    event.clue.falseAlarmRate = 5;
    setDeviation(700);
    expectGrade(Quality::D, {Doubt::LargeEllipsoid, Doubt::FalseAlarms});
}

TEST_F(LocationQuality, RestingOnABoundIsC) {
    location.doubts = {Doubt::OnBound};
    expectGrade(Quality::C, {Doubt::OnBound});
}

TEST_F(LocationQuality, FallsOutsideTheArraysReach) {
    for (const auto& [metres, quality] : {std::pair(1e4, Quality::B), {3e4, Quality::C}, {2e5, Quality::D}}) {
        for (Arrival& arrival : location.arrivals) {
            arrival.distance = metres;
        }
        expectGrade(quality, {Doubt::OutOfReach});
    }
}

TEST_F(LocationQuality, FallsWithAmbiguity) {
    location.ambiguity = Location::Ambiguity::Side;
    expectGrade(Quality::C, {Doubt::Ambiguous});
    location.ambiguity = Location::Ambiguity::Azimuth;
    expectGrade(Quality::D, {Doubt::Ambiguous});
}

TEST_F(LocationQuality, NamesOnlyTheRulesThatGiveTheWorstGrade) {
    setDeviation(160);
    location.gap = 300;
    location.ambiguity = Location::Ambiguity::Side;
    expectGrade(Quality::C, {Doubt::WideGap, Doubt::Ambiguous});
}

}  // namespace
}  // namespace undertone::test
