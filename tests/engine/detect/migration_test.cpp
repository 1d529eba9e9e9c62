#include <gtest/gtest.h>

#include "engine/core/error.h"
#include "engine/formats/catalogues/tables.h"
#include "tests/support/expect.h"
#include "tests/support/files.h"
#include "tests/support/records.h"
#include "tests/support/swarms.h"

namespace undertone::test {
namespace {

StageChoices migrationChosen() {
    StageChoices stages;
    stages.choose(StageKind::Detect, "migration");
    return stages;
}

std::vector<Event> migrated(const Gather& gather) {
    return eventsOf(pipelineOver(gather, migrationChosen()).scan());
}

/// The same samples from an array that is `factor` times as large, and sampled as much more slowly.
Gather enlargedSurvey(const Gather& gather, double factor) {
    std::vector<Channel> channels = gather.layout().channels();
    for (Channel& channel : channels) {
        const Position place = channel.position.value();
        channel.position = Position{factor * place.x, factor * place.y, factor * place.depth};
    }
    return gather.withLayout(std::make_shared<const Layout>(std::move(channels), gather.rate() / factor));
}

TEST(Migration, IsTheDefaultOnANetworkWithAModelAndNeedsOne) {
    const Gather noise = synthesise(surfaceSpec(1, 1)).noisy;
    EXPECT_EQ(pipelineOver(noise).detector().name, "migration");
    const Pipeline without(settingsFor(noise.layout(), {.stages = migrationChosen()}), archiveOf(noise));
    EXPECT_TRUE(refuses<UsageError>([&] { without.scan(); }, "velocity model"));
}

TEST(Migration, TellsOverlappingEventsApart) {
    const SyntheticSpec spec = overlappingPairs();
    const std::vector<Event> events = migrated(synthesise(spec).noisy);
    for (const Event& truth : trueCatalog(spec).events) {
        const Event* found = detectedAs(truth, events, 0.05);
        ASSERT_NE(found, nullptr) << truth.name;
        EXPECT_LT(distance(found->clue.position.value(), truth.location.value().position), spec.spacing / 2)
            << truth.name;
        EXPECT_LT(found->clue.falseAlarmRate.value(), 1) << truth.name;
    }
    EXPECT_LE(events.size(), spec.events.size() + 1);
}

/// Such events are found, but may be placed badly: one onset cannot serve both.
TEST(Migration, FindsAnEventWhosePArrivesWithTheSBefore) {
    const SyntheticSpec spec = overlappingPairs(3, 0.3);
    EXPECT_GE(countDetected(trueCatalog(spec).events, migrated(synthesise(spec).noisy), 0.05), 7U);
}

TEST(Migration, FindsAnEventInTheWakeOfOneAsLarge) {
    const SyntheticSpec spec = overlappingPairs(1);
    EXPECT_GE(countDetected(trueCatalog(spec).events, migrated(synthesise(spec).noisy), 0.05), 7U);
}

TEST(Migration, GivesTheSameCatalogueAtAnyScale) {
    const Gather gather = synthesise(withEventsAt(surfaceSpec(7, 4), {1.5, 3, 5})).noisy;
    const std::vector<Event> usual = catalogueBy(pipelineOver(gather));
    ASSERT_GE(usual.size(), 3U);
    // A rock sample of 10 cm at 8 MHz, and a network of 7 km at 125 Hz.
    for (const double factor : {1.0 / 16384, 4.0}) {
        SCOPED_TRACE(factor);
        const std::vector<Event> events = catalogueBy(pipelineOver(enlargedSurvey(gather, factor)));
        ASSERT_EQ(events.size(), usual.size());
        for (std::size_t index = 0; index < usual.size(); ++index) {
            EXPECT_NEAR(arrivalTime(events[index]).secondsSince({}) / factor,
                        arrivalTime(usual[index]).secondsSince({}), 1 / gather.rate());
            EXPECT_EQ(events[index].picks.size(), usual[index].picks.size());
            ASSERT_EQ(events[index].location.has_value(), usual[index].location.has_value());
            if (const auto& location = events[index].location) {
                const Position& place = location->position;
                EXPECT_LT(distance({place.x / factor, place.y / factor, place.depth / factor},
                                   usual[index].location.value().position),
                          1);
                EXPECT_EQ(location->quality, usual[index].location.value().quality);
            }
        }
    }
}

TEST(Migration, FindsWeakEventsBesideABlast) {
    SyntheticSpec spec = withEventsAt(surfaceSpec(16, 5), {1.5, 3.5, 5.5, 11, 13});
    spec.snr = 0;
    const SyntheticRecord weak = synthesise(spec);
    const SyntheticSpec blastSpec = withEventsAt(surfaceSpec(16, 6), {7});
    const Gather blast = synthesise(blastSpec).clean;
    // Both clean records peak at 1, so this is 120 dB above the largest of the weak events.
    const std::vector<Event> events = migrated(difference(weak.noisy, scaled(blast, 1e6)));
    EXPECT_EQ(countDetected(trueCatalog(spec).events, events, 0.06), 5U);
    EXPECT_EQ(countDetected(trueCatalog(blastSpec).events, events, 0.1), 1U);
    EXPECT_LE(events.size(), 8U);
}

TEST(Migration, ALowerThresholdAddsEventsAndChangesNone) {
    const Gather gather = synthesise(overlappingPairs()).noisy;
    const Scan scan = pipelineOver(gather, migrationChosen()).scan();
    const std::vector<Detection> all = declareEvents(scan, scan.lowestThreshold);
    ASSERT_GE(all.size(), 8U);
    std::vector<Detection> byScore = all;
    std::ranges::sort(byScore, std::greater{}, &Detection::score);
    const double dragged = std::floor(byScore[3].score);
    std::vector<Detection> expected = all;
    std::erase_if(expected, [&](const Detection& detection) { return detection.score < dragged; });
    EXPECT_EQ(declareEvents(scan, dragged), expected);

    StageChoices stages = migrationChosen();
    stages.adjust(StageKind::Detect, "threshold", std::to_string(dragged));
    const Scan again = pipelineOver(gather, stages).scan();
    EXPECT_EQ(declareEvents(again, again.threshold), expected);
}

TEST(Migration, FindsOffsetAndDepthFromOneWell) {
    const SyntheticSpec spec = withEventsAt({.receivers = 12, .spacing = 25, .samples = 8000, .snr = 10, .seed = 2},
                                            {0.5, 1.3, 2.4, 3.1}, {240, 320, 1720}, 50);
    const std::vector<Event> events = migrated(synthesise(spec).noisy);
    for (const Event& truth : trueCatalog(spec).events) {
        const Event* found = detectedAs(truth, events, 0.02);
        ASSERT_NE(found, nullptr) << truth.name;
        const Position place = found->clue.position.value();
        const Position source = truth.location.value().position;
        EXPECT_NEAR(std::hypot(place.x, place.y), std::hypot(source.x, source.y), 60) << truth.name;
        EXPECT_NEAR(place.depth, source.depth, 60) << truth.name;
    }
    EXPECT_LE(events.size(), 5U);
}

TEST(Migration, FindsEventsOnFibre) {
    const SyntheticSpec spec = withEventsAt(
        {.receivers = 140, .spacing = 6, .rate = 1000, .samples = 5000, .frequency = 60, .snr = 0, .seed = 2},
        {0.7, 2, 3.6}, {200, 200, 1850}, 50);
    const std::vector<Event> events = migrated(verticalsOf(synthesise(spec).noisy));
    EXPECT_EQ(countDetected(trueCatalog(spec).events, events, 0.03), 3U);
    EXPECT_LE(events.size(), 4U);
}

TEST(Migration, SurvivesARecordShorterThanItsFilters) {
    const Gather gather = synthesise(surfaceSpec(1, 1)).noisy;
    for (const std::size_t samples : {1U, 13U, 60U}) {
        try {
            EXPECT_TRUE(migrated(gather.slice({0, samples})).empty());
        } catch (const DataError& error) {
            EXPECT_TRUE(contains(error.what(), "samples"));
        }
    }
}

TEST(Migration, SlicesPeakAtTheEvent) {
    const SyntheticSpec spec = withEventsAt(surfaceSpec(5, 7), {2});
    const Pipeline pipeline = pipelineOver(synthesise(spec).noisy);
    const std::vector<Event> events = catalogueBy(pipeline);
    const Event* event = detectedAs(trueCatalog(spec).events.front(), events, 0.05);
    ASSERT_NE(event, nullptr);
    const std::vector<Diagnostic> slices = pipeline.stackSlices(*event);
    ASSERT_EQ(slices.size(), 3U);
    const Position& source = spec.events.front().source;
    const std::array<std::pair<double, double>, 3> expected{
        {{source.x, source.y}, {source.x, source.depth}, {source.y, source.depth}}};
    for (std::size_t index = 0; index < slices.size(); ++index) {
        const Image& image = slices[index].images.at(0);
        const auto values = image.values.flat();
        const auto top = static_cast<std::size_t>(std::ranges::max_element(values) - values.begin());
        const auto along = [](const Image::Extent& extent, std::size_t cell, std::size_t cells) {
            return std::lerp(extent.first, extent.last, static_cast<double>(cell) / static_cast<double>(cells - 1));
        };
        const std::size_t columns = image.values.columns();
        EXPECT_NEAR(along(image.x, top % columns, columns), expected.at(index).first, 100) << slices[index].key;
        EXPECT_NEAR(along(image.y, top / columns, image.values.rows()), expected.at(index).second, 100)
            << slices[index].key;
    }
    EXPECT_TRUE(pipeline.stackSlices({.detection = event->detection}).empty());
}

TEST(Migration, LocatesMostOfARecordedDikeSwarm) {
    SKIP_WITHOUT_RECORDINGS();
    const ArchivePtr archive =
        openArchive({recording("field/dike/records")}, {.geometry = recording("field/dike/stations.csv")});
    const Pipeline pipeline(
        settingsFor(*archive->layout(), {.model = readVelocityModel(recording("field/dike/model.csv"))}), archive);
    const std::vector<Event> events = catalogueBy(pipeline);
    std::optional<GeoPoint> origin = archive->layout()->origin();
    const std::vector<Event> reference = readCatalogTable(recording("field/dike/events.csv"), origin);
    const auto isTrusted = [](const Event& event) { return event.location && event.location->quality != Quality::D; };
    const auto isFound = [&](const Event& known) {
        const Location& given = known.location.value();
        return std::ranges::any_of(events, [&](const Event& event) {
            return isTrusted(event) && std::abs(event.location->time.secondsSince(given.time)) < 1.5 &&
                   distance(event.location->position, given.position) < 2000;
        });
    };
    ASSERT_EQ(reference.size(), 27U);
    EXPECT_GE(std::ranges::count_if(reference, isFound), 21);
    EXPECT_LE(std::ranges::count_if(events, isTrusted), 60);
}

}  // namespace
}  // namespace undertone::test
