#include "engine/store/edits.h"

#include "engine/formats/waveforms/writer.h"
#include "engine/locate/locate.h"
#include "engine/quality/synthetic.h"
#include "tests/engine/store/sample_project.h"
#include "tests/support/expect.h"
#include "tests/support/files.h"
#include "tests/support/records.h"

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
        project->apply(changeFor(*project, declare(project->summaries(), detections, 1, anew), 1));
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
    const Declaration pending = declare(project->summaries(), {detectedAt(10.1)}, 1, true);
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

TEST(PickAndLocate, FindsAGeneratedEventAndKeepsManualAndForeignPicks) {
    const SyntheticSpec spec{.snr = 15};
    const ArchivePtr archive = archiveOf(synthesise(spec).noisy);
    ProjectSettings settings = settingsFor(*archive->layout());
    const Pick manual{.station = "R005", .time = archive->start().plusSeconds(0.2), .method = "manual"};
    const Pick foreign{.station = "FAR", .time = manual.time, .method = "aic"};
    std::vector<Event> events{{.detection = Detection{manual.time, 9}, .picks = {manual, foreign}}};
    EXPECT_TRUE(contains(relocate(events[0], settings), "velocity model"));

    settings.model = VelocityModel({{0, spec.vp, spec.vs}});
    pickAndLocate(events, *withSurvey(archive, settings), settings, {});
    EXPECT_EQ(*findPick(events[0], "R005", Wave::P), manual);
    EXPECT_EQ(*findPick(events[0], "FAR", Wave::P), foreign);
    ASSERT_TRUE(events[0].location);
    EXPECT_LT(distance(events[0].location->position, spec.events[0].source), 40);

    events[0].picks.resize(1);
    EXPECT_FALSE(relocate(events[0], settings).empty());
    EXPECT_FALSE(events[0].location);
}

TEST(PickAndLocate, ALocationGoesWithItsPicksButTheEventKeepsItsTime) {
    const ArchivePtr silence = archiveOf(makeGather(6, 3, 3000, 1000, [](auto, auto) { return 0.0; }));
    const Time time = Time().plusSeconds(1);
    const Location location{.time = time.plusSeconds(-0.1)};
    std::vector<Event> events{{.picks = {{.station = "R001", .time = time, .method = "aic"}}, .location = location},
                              {.location = location}};
    pickAndLocate(events, *silence, {}, {});
    EXPECT_TRUE(events[0].picks.empty());
    EXPECT_FALSE(events[0].location);
    EXPECT_EQ(arrivalTime(events[0]), time);
    EXPECT_TRUE(events[1].location) << "it never rested on picks of ours";

    events[1].location->arrivals.push_back({.station = "R001"});
    relocate(events[1], {});
    EXPECT_FALSE(events[1].location);
    EXPECT_EQ(arrivalTime(events[1]), location.time);
}

TEST(SurveyedRecord, KeepsTheWarningsOfItsFiles) {
    const ScratchFolder folder;
    writeGather(folder / "a.mseed", synthesise({.receivers = 2, .samples = 100}).noisy);
    folder.write("notes.txt", "windy");
    const ArchivePtr archive = openArchive({folder.path()});
    ASSERT_EQ(archive->warnings().size(), 1U);
    EXPECT_EQ(withSurvey(withChannelEdits(archive, {.flipped = {"XX.R001..GPZ"}}), {})->warnings(),
              archive->warnings());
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
