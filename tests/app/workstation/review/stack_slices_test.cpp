#include "tests/app/workstation/review/review_fixture.h"
#include "widgets/review/event_map.h"

namespace undertone::test {
namespace {

using StackSlicesTest = ReviewTest;

TEST_F(StackSlicesTest, TakeTheEventsPlaceOnTheMapWhileWanted) {
    openAndDetect();
    bench().showWorkspace(&find<QWidget>("map"));
    settle();
    const EventMap& map = find<EventMap>();
    EXPECT_FALSE(map.showsStack());
    trigger("mapStack");
    settle();
    EXPECT_TRUE(map.showsStack());
    trigger("mapStack");
    settle();
    EXPECT_FALSE(map.showsStack());
    EXPECT_EQ(errors().join('\n'), "");
}

}  // namespace
}  // namespace undertone::test
