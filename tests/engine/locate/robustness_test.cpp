#include <gtest/gtest.h>

#include "engine/catalog/ellipsoid.h"
#include "tests/support/swarms.h"

namespace undertone::test {
namespace {

Location locatedThrough(const Pipeline& pipeline, std::vector<Pick> picks) {
    Event event{.picks = std::move(picks)};
    pipeline.locate(event);
    return event.location.value();
}

TEST(RobustLocation, OneWildPickThatClaimsToBeExactMovesNothing) {
    const Geometry geometry = ringOfStations(6, 2000);
    const Pipeline pipeline({.geometry = geometry, .model = swarmModel()});
    Random random(2);
    const std::vector<Pick> picks = scatteredPicks(geometry, {300, -200, 1500}, 100, 0.004, random);
    for (std::size_t wild = 0; wild < picks.size(); ++wild) {
        std::vector<Pick> others = picks;
        others.erase(others.begin() + static_cast<std::ptrdiff_t>(wild));
        const Location without = locatedThrough(pipeline, others);
        for (const double error : {-60.0, -0.3, 0.3, 5.0, 3600.0}) {
            SCOPED_TRACE(testing::Message() << "pick " << wild << " off by " << error);
            std::vector<Pick> spoilt = picks;
            spoilt[wild].time = spoilt[wild].time.plusSeconds(error);
            spoilt[wild].uncertainty = 1e-9;
            const Location location = locatedThrough(pipeline, spoilt);
            EXPECT_LT(distance(location.position, without.position), 10);
            EXPECT_EQ(location.picksUsed(), others.size());
        }
    }
}

TEST(RobustLocation, EllipsoidsAllowForAModelThatIsThreePercentFast) {
    constexpr int count = 40;
    const Geometry geometry = ringOfStations(9, 2000);
    const Pipeline pipeline({.geometry = geometry, .model = swarmModel(1.03)});
    Random random(3);
    int inside = 0;
    for (int index = 0; index < count; ++index) {
        const Position source{random.uniform(-1000, 1000), random.uniform(-1000, 1000), random.uniform(1000, 2500)};
        const Location location = locatedThrough(pipeline, scatteredPicks(geometry, source, 10, 0.002, random));
        EXPECT_LT(distance(location.position, source), 200);
        EXPECT_EQ(location.picksUsed(), 20U);
        EXPECT_LE(location.quality, Quality::B);
        inside += liesInEllipsoid(location, source) ? 1 : 0;
    }
    EXPECT_GE(inside, count * 3 / 4);
}

TEST(RobustLocation, PicksAtRandomAreNotTrusted) {
    const Geometry geometry = ringOfStations(7, 2000);
    const Pipeline pipeline({.geometry = geometry, .model = swarmModel()});
    Random random(4);
    for (int trial = 0; trial < 10; ++trial) {
        Event event{.picks = scatteredPicks(geometry, {0, 0, 1500}, 10, 0.004, random)};
        for (Pick& pick : event.picks) {
            pick.time = Time().plusSeconds(random.uniform(10, 15));
        }
        pipeline.locate(event);
        EXPECT_EQ(event.location ? event.location->quality : Quality::D, Quality::D) << trial;
    }
}

}  // namespace
}  // namespace undertone::test
