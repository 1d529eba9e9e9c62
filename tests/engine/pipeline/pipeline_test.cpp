#include "engine/pipeline/pipeline.h"

#include <gtest/gtest.h>

#include "engine/archive/channel_edits.h"
#include "engine/detect/detect.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/locate/locate.h"
#include "engine/pick/pick.h"
#include "engine/quality/synthetic.h"
#include "tests/support/expect.h"
#include "tests/support/files.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

TEST(PickAndLocate, FindsAGeneratedEventAndKeepsManualAndForeignPicks) {
    const SyntheticSpec spec{.snr = 15};
    const ArchivePtr archive = archiveOf(synthesise(spec).noisy);
    PipelineSettings settings = settingsFor(*archive->layout());
    const Pick manual{.station = "R005", .time = archive->start().plusSeconds(0.2), .method = "manual"};
    const Pick foreign{.station = "FAR", .time = manual.time, .method = "aic"};
    std::vector<Event> events{{.detection = Detection{manual.time, 9}, .picks = {manual, foreign}}};
    EXPECT_TRUE(contains(Pipeline(settings).locate(events[0]).text(), "velocity model"));

    settings.model = VelocityModel({{0, spec.vp, spec.vs}});
    Pipeline(settings, withSurvey(archive, settings)).pickAndLocate(events);
    EXPECT_EQ(*findPick(events[0], "R005", Wave::P), manual);
    EXPECT_EQ(*findPick(events[0], "FAR", Wave::P), foreign);
    ASSERT_TRUE(events[0].location);
    EXPECT_LT(distance(events[0].location->position, spec.events[0].source), 40);

    events[0].picks.resize(1);
    EXPECT_FALSE(Pipeline(settings).locate(events[0]).empty());
    EXPECT_FALSE(events[0].location);
}

TEST(PickAndLocate, ALocationGoesWithItsPicksButTheEventKeepsItsTime) {
    const ArchivePtr silence = archiveOf(makeGather(6, 3, 3000, 1000, [](auto, auto) { return 0.0; }));
    const Time time = Time().plusSeconds(1);
    const Location location{.time = time.plusSeconds(-0.1)};
    std::vector<Event> events{{.picks = {{.station = "R001", .time = time, .method = "aic"}}, .location = location},
                              {.location = location}};
    Pipeline({}, silence).pickAndLocate(events);
    EXPECT_TRUE(events[0].picks.empty());
    EXPECT_FALSE(events[0].location);
    EXPECT_EQ(arrivalTime(events[0]), time);
    EXPECT_TRUE(events[1].location) << "it never rested on picks of ours";

    events[1].location->arrivals.push_back({.station = "R001"});
    Pipeline({}).locate(events[1]);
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

TEST(Pipeline, GivesWhatTheLibraryFunctionsGive) {
    const SyntheticSpec spec{
        .receivers = 8, .spacing = 40, .samples = 6000, .events = {{.originSeconds = 1}}, .snr = 5};
    const ArchivePtr archive = archiveOf(synthesise(spec).noisy);
    PipelineSettings settings = settingsFor(*archive->layout(), {.model = VelocityModel({{0, spec.vp, spec.vs}})});
    // The library's functions take no model to detect or pick with.
    settings.stages.choose(StageKind::Detect, "radon");
    settings.stages.choose(StageKind::Pick, "onset");
    settings.stages.adjust(StageKind::Pick, "mode", "Station");
    settings.stages.adjust(StageKind::Locate, "velocity-error", "3");
    const Pipeline pipeline(settings, archive);
    std::vector<Event> events = eventsOf(pipeline.scan());
    pipeline.pickAndLocate(events);

    const Scan scan = scanRecord(*archive);
    const std::vector<Detection> detections = declareEvents(scan, scan.threshold);
    ASSERT_EQ(events.size(), 1U);
    EXPECT_EQ(events[0].detection, detections.at(0));
    EXPECT_EQ(events[0].detector, "radon");
    EXPECT_EQ(events[0].picks, pickEvents(*archive, detections, {{{"mode", 1}}}).at(0));
    EXPECT_EQ(events[0].location, locate(events[0].picks, settings.geometry, *settings.model, {{"velocity-error", 3}}));

    settings.stages.choose(StageKind::Source, "none");
    Pipeline(settings).locate(events[0]);
    EXPECT_FALSE(events[0].location->relativeMagnitude);
}

TEST(StageChoices, RefuseWhatNoRegistryHas) {
    StageChoices stages;
    EXPECT_TRUE(refuses<UsageError>([&] { stages.choose(StageKind::Locate, "dowsing"); }, "Choose from: geiger"));
    EXPECT_TRUE(refuses<UsageError>([&] { stages.adjust(StageKind::Pick, "luck", "1"); }, "Choose from: snr"));
    EXPECT_TRUE(refuses<UsageError>([&] { stages.adjust(StageKind::Pick, "mode", "2"); }, "auto, station, line"));
    EXPECT_THROW(stages.set(StageKind::Detect, {}), UsageError);
    EXPECT_EQ(stages, StageChoices());
    stages.set(StageKind::Pick, {{"from-a-later-version"}});
    EXPECT_THROW(stages.validate(StageKind::Pick), UsageError);
}

TEST(Locations, OneIsKeptFromEachKnownLocator) {
    Event event{.location = Location{.rms = 1}};
    for (const char* method : {"a", "b", "b", "c", "a"}) {
        setLocation(event, {.method = method});
    }
    EXPECT_EQ(event.location->method, "a");
    EXPECT_EQ(event.otherLocations, (std::vector<Location>{{.method = "b"}, {.method = "c"}}));
    setLocation(event, {.rms = 2});
    EXPECT_EQ(event.otherLocations.size(), 2U) << "one from a table may be the same solution";
    reduceToDetection(event, {});
    EXPECT_TRUE(!event.location && event.otherLocations.empty());
}

}  // namespace
}  // namespace undertone::test
