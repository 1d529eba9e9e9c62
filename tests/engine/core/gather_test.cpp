#include "engine/core/gather.h"

#include "engine/core/error.h"
#include "tests/support/expect.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

TEST(Layout, GroupsScatteredComponentsIntoReceivers) {
    const Layout layout({{.receiver = "B", .component = Component::Vertical, .position = Position{0, 0, 10}},
                         {.receiver = "A", .component = Component::Vertical, .position = Position{3, 4, 10}},
                         {.receiver = "B", .component = Component::East},
                         {.receiver = "B", .component = Component::North}},
                        100);
    ASSERT_EQ(layout.receivers().size(), 2U);
    EXPECT_EQ(layout.receivers()[0].channels, (std::vector<std::size_t>{2, 3, 0}));
    EXPECT_EQ(layout.sections(), (std::vector<std::vector<std::size_t>>{{2}, {3}, {0, 1}}));
    EXPECT_EQ(layout.distancesAlongArray(), (std::vector<double>{0, 5}));
    EXPECT_FALSE(layout.isThreeComponent());
}

TEST(Layout, RefusesARateOfZero) {
    EXPECT_TRUE(refuses<DataError>([] { return Layout({}, 0); }, "rate"));
}

TEST(Gather, ASliceKeepsItsPlaceInTime) {
    const Gather gather =
        makeGather(1, 3, 100, 50, [](std::size_t channel, std::size_t sample) { return 1000 * channel + sample; });
    const Gather part = gather.slice(gather.samplesIn({Time{500'000'000}, Time{9'000'000'000}}));
    EXPECT_EQ(part.start(), Time{500'000'000});
    EXPECT_EQ(part.sampleCount(), 75U);
    EXPECT_EQ(part[2][0], 2025);
    EXPECT_TRUE(gather.slice({0, 100}).isSameAs(gather));
}

TEST(Geometry, TheProjectionRoundTripsAndKeepsDistances) {
    const GeoPoint origin{-78.15, -84};
    const Position north = toLocal(origin, {-78.14, -84}, 5);
    EXPECT_NEAR(north.x, 0, 1e-6);
    EXPECT_NEAR(north.y, 1116.5, 0.5);
    const Position back = toLocal(origin, toGeographic(origin, {1234, -567, 8}), 8);
    EXPECT_LT(distance(back, {1234, -567, 8}), 1e-6);
}

}  // namespace
}  // namespace undertone::test
