#include <gtest/gtest.h>

#include "tests/support/swarms.h"

namespace undertone::test {
namespace {

/// What share of the true onsets were picked to within `seconds`, and what share of the unflagged picks were not.
struct GuidedShares {
    GuidedShares(const SyntheticSpec& spec, const std::vector<Event>& events, double seconds) {
        double made = 0;
        for (const Event& truth : trueCatalog(spec).events) {
            if (const Event* event = detectedAs(truth, events, 0.1)) {
                p += static_cast<double>(countRightPicks(*event, truth, Wave::P, seconds));
                s += static_cast<double>(countRightPicks(*event, truth, Wave::S, seconds));
                made += static_cast<double>(std::ranges::count(event->picks, false, &Pick::outlier));
            }
        }
        wrong = 1 - (p + s) / made;
        p /= static_cast<double>(spec.events.size() * spec.receivers);
        s /= static_cast<double>(spec.events.size() * spec.receivers);
    }

    double p = 0;
    double s = 0;
    double wrong = 0;
};

TEST(GuidedPicker, GivesOverlappingEventsTheirOwnArrivals) {
    const SyntheticSpec spec = overlappingPairs();
    const std::vector<Event> events = catalogueBy(pipelineOver(synthesise(spec).noisy));
    const GuidedShares shares(spec, events, 0.02);
    EXPECT_GT(shares.p, 0.45);
    EXPECT_GT(shares.s, 0.75);
    EXPECT_LT(shares.wrong, 0.15);
    for (std::size_t index = 1; index < events.size(); ++index) {
        EXPECT_EQ(countSharedPicks(events[index - 1], events[index], 2 / spec.rate), 0U) << index;
    }
    for (const Event& truth : trueCatalog(spec).events) {
        const Event* event = detectedAs(truth, events, 0.1);
        ASSERT_NE(event, nullptr) << truth.name;
        EXPECT_LT(distance(event->location.value().position, truth.location.value().position), spec.spacing / 2)
            << truth.name;
    }
}

TEST(GuidedPicker, FollowsTheOnsetsAndNotAModelThatIsFast) {
    const SyntheticSpec spec = withEventsAt(surfaceSpec(8, 4), {1.5, 3.5, 5.5});
    const GuidedShares shares(spec, catalogueBy(pipelineOver(synthesise(spec).noisy, {}, swarmModel(1.03))),
                              0.5 / spec.frequency);
    EXPECT_GT(shares.p, 0.45);
    EXPECT_GT(shares.s, 0.8);
    EXPECT_LT(shares.wrong, 0.12);
}

TEST(GuidedPicker, LeavesSettledNeighboursTheirArrivals) {
    const SyntheticSpec spec = overlappingPairs();
    const Pipeline pipeline = pipelineOver(synthesise(spec).noisy);
    const std::vector<Event> events = catalogueBy(pipeline);
    const std::vector<Event> truth = trueCatalog(spec).events;
    const Event* settled = detectedAs(truth[0], events, 0.05);
    const Event* second = detectedAs(truth[1], events, 0.05);
    ASSERT_TRUE(settled != nullptr && second != nullptr);

    std::vector<Event> again{*second};
    pipeline.pickAndLocate(again, {}, {summarise(*settled)});
    EXPECT_EQ(countSharedPicks(again[0], *settled, 2 / spec.rate), 0U);
    EXPECT_GE(countRightPicks(again[0], truth[1], Wave::S, 0.02), 11U);

    // A second detection of the settled event finds its arrivals taken.
    std::vector<Event> twin{{.detection = settled->detection, .clue = settled->clue}};
    pipeline.pickAndLocate(twin, {}, {summarise(*settled), summarise(*second)});
    EXPECT_LT(countSharedPicks(twin[0], *settled, 2 / spec.rate), 4U);
}

TEST(GuidedPicker, PicksAlongAWell) {
    const SyntheticSpec spec = withEventsAt({.receivers = 12, .spacing = 25, .samples = 8000, .snr = 10, .seed = 2},
                                            {0.5, 1.3, 2.4, 3.1}, {240, 320, 1720}, 50);
    const GuidedShares shares(spec, catalogueBy(pipelineOver(synthesise(spec).noisy)), 0.005);
    EXPECT_GT(shares.p, 0.65);
    EXPECT_GT(shares.s, 0.85);
    EXPECT_LT(shares.wrong, 0.1);
}

TEST(GuidedPicker, DoesNotTakeShearForCompressionOnFibre) {
    // So faint that P is mostly lost.
    const SyntheticSpec spec = withEventsAt(
        {.receivers = 200, .spacing = 4, .rate = 1000, .samples = 5000, .frequency = 60, .snr = -12, .seed = 2},
        {0.7, 2, 3.6}, {200, 200, 1850}, 50);
    const GuidedShares shares(spec, catalogueBy(pipelineOver(verticalsOf(synthesise(spec).noisy))), 0.015);
    EXPECT_GT(shares.s, 0.25);
    EXPECT_LT(shares.wrong, 0.25);
}

TEST(GuidedPicker, PicksAsOnsetDoesWithoutAModel) {
    const Gather gather = synthesise(withEventsAt(surfaceSpec(4, 5), {1.5})).noisy;
    const auto picksBy = [&](const char* picker) {
        PipelineSettings settings = settingsFor(gather.layout());
        settings.stages.choose(StageKind::Pick, picker);
        Notes notes;
        return Pipeline(settings, archiveOf(gather)).pickAsOneEvent(gather.range(), notes).picks;
    };
    const std::vector<Pick> picks = picksBy("guided");
    EXPECT_GT(picks.size(), 16U);
    EXPECT_EQ(picks, picksBy("onset"));
}

}  // namespace
}  // namespace undertone::test
