#include "engine/quality/swarm.h"

#include "engine/core/error.h"
#include "tests/support/expect.h"

namespace undertone::test {
namespace {

TEST(Swarm, OverlapsAndFollowsGutenbergAndRichter) {
    SyntheticSpec spec{.samples = 3'000'000};
    fillWithSwarm(spec, {.events = 2000, .bValue = 1.2, .magnitudeRange = 6});
    double magnitudes = 0;
    int overlapping = 0;
    double last = 0;
    for (const SyntheticEvent& event : spec.events) {
        magnitudes += std::log10(event.size);
        ASSERT_GE(event.originSeconds, last);
        overlapping += event.originSeconds - last < 0.1 ? 1 : 0;
        last = event.originSeconds;
        EXPECT_NEAR(event.momentTensor[0] + event.momentTensor[1] + event.momentTensor[2], 0, 1e-9);
    }
    // Aki's estimate, and the share of a Poisson process's intervals below 0.1 s.
    EXPECT_NEAR(std::numbers::log10e * 2000 / magnitudes, 1.2, 0.1);
    EXPECT_NEAR(overlapping / 2000.0, 1 - std::exp(-0.1 / 0.75), 0.03);
}

TEST(Swarm, RepeatsWithItsSeedAndNeedsRoom) {
    const auto eventsFor = [](std::uint64_t seed, std::size_t samples) {
        SyntheticSpec spec{.samples = samples, .seed = seed};
        fillWithSwarm(spec, {});
        return trueCatalog(spec).events;
    };
    EXPECT_EQ(eventsFor(1, 4000), eventsFor(1, 4000));
    EXPECT_NE(eventsFor(1, 4000), eventsFor(2, 4000));
    EXPECT_EQ(eventsFor(1, 4000).back().picks.size(), 40);
    EXPECT_TRUE(refuses<UsageError>([&] { eventsFor(1, 100); }, "too short"));
}

TEST(Swarm, HasItsTruePicksWhereTheMotionBegins) {
    SyntheticSpec spec{.receivers = 4};
    fillWithSwarm(spec, {.events = 1});
    const Gather clean = synthesise(spec).clean;
    const Catalog truth = trueCatalog(spec);
    EXPECT_EQ(truth.geometry, clean.layout().geometry());
    const std::span<const double> trace = clean.samples()[0];
    const auto first = std::ranges::find_if(trace, [](double value) { return value != 0; }) - trace.begin();
    EXPECT_NEAR(findPick(truth.events.at(0), "R001", Wave::P)->time.secondsSince({}) * spec.rate,
                static_cast<double>(first), 1);
}

}  // namespace
}  // namespace undertone::test
