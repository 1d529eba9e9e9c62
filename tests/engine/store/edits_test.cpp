#include "engine/store/edits.h"

#include "tests/engine/store/sample_project.h"
#include "tests/support/expect.h"
#include "tests/support/files.h"

namespace undertone::test {
namespace {

Detection detectedAt(double seconds) {
    return {Time().plusSeconds(seconds), 9};
}

class ProjectEdits : public testing::Test {
protected:
    ProjectEdits() {
        Project::create(folder / "p.undertone", {});
        project.emplace(folder / "p.undertone");
    }

    void detect(const std::vector<Detection>& detections, bool anew = false) {
        project->apply(
            changeFor(*project, declare(project->summaries(), {.separation = 1, .peaks = detections}, anew), 1));
    }
    void accept(EventId id) {
        Event event = project->event(id).value();
        event.status = ReviewStatus::Accepted;
        project->apply({.events = {{id, event}}});
    }
    std::string names() const {
        std::string text;
        for (const EventId id : project->ids()) {
            text += project->summaries().at(id).name + " ";
        }
        return text;
    }

    ScratchFolder folder;
    std::optional<Project> project;
};

TEST_F(ProjectEdits, ANewThresholdSparesReviewedEventsAndDoublesNone) {
    detect({detectedAt(10), detectedAt(20), detectedAt(30)});
    accept(2);
    detect({detectedAt(10)});
    EXPECT_EQ(names(), "1 2 ");
    detect({detectedAt(5), detectedAt(10), detectedAt(20.3)});
    EXPECT_EQ(names(), "3 1 2 ");
    EXPECT_TRUE(project->event(1));
    detect({detectedAt(10), detectedAt(20)}, true);
    EXPECT_EQ(names(), "3 2 ");
    EXPECT_FALSE(project->event(1));
}

TEST_F(ProjectEdits, WorkDoneWhileADetectionRunsIsKept) {
    detect({detectedAt(10)});
    const Declaration pending = declare(project->summaries(), {.separation = 1, .peaks = {detectedAt(10.1)}}, true);
    accept(1);
    EXPECT_TRUE(changeFor(*project, pending, 1).empty());
}

TEST_F(ProjectEdits, ImportJoinsByNameAndTimeAndKeepsManualPicks) {
    detect({detectedAt(10)});
    project->apply(changeFor(*project, sampleCatalog()));
    EXPECT_EQ(names(), "1 1-2 2 shot 3/β ");

    Catalog again = sampleCatalog();
    for (Pick& pick : again.events[0].picks) {
        pick.method = "other";
    }
    project->apply(changeFor(*project, again));
    EXPECT_EQ(names(), "1 1-2 2 shot 3/β ");
    EXPECT_EQ(project->event(2)->picks[0].method, "other");
    EXPECT_TRUE(project->event(2)->picks[1].isManual());

    again.geometry.origin.reset();
    EXPECT_TRUE(refuses<DataError>([&] { changeFor(*project, again); }, "local coordinates"));
}

TEST(Merging, TellsNamesakesApartByTheirArrivals) {
    const auto joins = [](const Event& first, const Event& second) {
        Catalog catalog{.events = {first}};
        merge(catalog, {.events = {second}});
        return catalog.events.size() == 1;
    };
    const auto pickedAt = [](double seconds) {
        return Event{.picks = {{.station = "A", .time = Time().plusSeconds(seconds)},
                               {.station = "B", .time = Time().plusSeconds(seconds + 4)}}};
    };
    EXPECT_TRUE(joins({.detection = detectedAt(10)}, {.detection = detectedAt(10.5)}));
    EXPECT_FALSE(joins({.detection = detectedAt(10)}, {.detection = detectedAt(12)}));
    EXPECT_FALSE(joins(pickedAt(10), pickedAt(12)));
    EXPECT_TRUE(joins(pickedAt(10), {.detection = detectedAt(12)}));
    EXPECT_FALSE(joins(pickedAt(10), {.detection = detectedAt(16)}));
    EXPECT_TRUE(joins(pickedAt(10), {.location = Location{.time = Time().plusSeconds(2)}}));
}

}  // namespace
}  // namespace undertone::test
