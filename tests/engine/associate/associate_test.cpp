#include <set>

#include <gtest/gtest.h>

#include "engine/core/error.h"
#include "tests/support/expect.h"
#include "tests/support/swarms.h"

namespace undertone::test {
namespace {

/// Picks below a ring of stations. Each one's method names its event, or says that it is false.
class Associate : public testing::Test {
protected:
    void addEvent(double origin) {
        sources.push_back({random.uniform(-1500, 1500), random.uniform(-1500, 1500), random.uniform(1500, 4000)});
        for (Pick& pick : scatteredPicks(geometry, sources.back(), origin, 0.01, random)) {
            pick.method = std::to_string(sources.size() - 1);
            if (random.uniform() < 0.85) {
                picks.push_back(std::move(pick));
            }
        }
    }

    void addFalsePicks(int perRow, double seconds) {
        for (const auto& [name, position] : geometry.stations) {
            for (int index = 0; index < 2 * perRow; ++index) {
                picks.push_back({.station = name,
                                 .phase = index % 2 == 0 ? Wave::P : Wave::S,
                                 .time = Time().plusSeconds(random.uniform(0, seconds)),
                                 .uncertainty = 0.01,
                                 .method = "false"});
            }
        }
    }

    std::vector<Event> associated(double modelFactor = 1, const SettingValues& values = {}) const {
        return Pipeline({.geometry = geometry, .model = swarmModel(modelFactor)}).associate(picks, values);
    }

    /// Each source has one event with most of its picks, few others, and about its place.
    void expectSources(const std::vector<Event>& events) const {
        for (std::size_t index = 0; index < sources.size(); ++index) {
            SCOPED_TRACE(index);
            const auto own = [&](const std::vector<Pick>& among) {
                return static_cast<double>(std::ranges::count(among, std::to_string(index), &Pick::method));
            };
            const auto best =
                std::ranges::max_element(events, {}, [&](const Event& event) { return own(event.picks); });
            ASSERT_NE(best, events.end());
            EXPECT_GT(own(best->picks), 0.75 * own(picks));
            EXPECT_GT(own(best->picks), 0.75 * static_cast<double>(best->picks.size()));
            EXPECT_LT(distance(best->clue.position.value(), sources[index]), 600);
        }
        EXPECT_LE(events.size(), sources.size() + 1);
    }

    Random random{5};
    Geometry geometry = ringOfStations(11, 4000);
    std::vector<Position> sources;
    std::vector<Pick> picks;
};

TEST_F(Associate, FindsEventsAmongAsManyFalsePicks) {
    for (int index = 0; index < 10; ++index) {
        addEvent(5 + 11 * index + random.uniform(0, 5));
    }
    addFalsePicks(10, 120);
    expectSources(associated());
    expectSources(associated(1.03));
}

TEST_F(Associate, OverlappingEventsShareNoPick) {
    for (const double origin : {10.0, 10.6, 30.0, 30.5, 31.2}) {
        addEvent(origin);
    }
    const std::vector<Event> events = associated();
    expectSources(events);
    std::set<std::pair<std::string, Time>> used;
    for (const Event& event : events) {
        std::set<std::pair<std::string, Wave>> rows;
        for (const Pick& pick : event.picks) {
            EXPECT_TRUE(used.emplace(pick.station, pick.time).second);
            EXPECT_TRUE(rows.emplace(pick.station, pick.phase).second);
        }
    }
}

TEST_F(Associate, MakesNextToNothingOfFalsePicks) {
    addFalsePicks(40, 200);
    // Under one is allowed, and the rates that short tables give are good to a factor of about two.
    EXPECT_LE(associated().size(), 3U);
}

TEST_F(Associate, TakesTheTableOfOneEventInAnyOrder) {
    addEvent(3);
    picks.push_back({.station = "unknown", .time = Time().plusSeconds(4), .method = "false"});
    const std::vector<Event> events = associated();
    expectSources(events);
    std::ranges::reverse(picks);
    EXPECT_EQ(associated(), events);
    EXPECT_TRUE(associated(1, {{"picks", "30"}}).empty());
}

TEST_F(Associate, SaysWhatItLacks) {
    EXPECT_TRUE(refuses<DataError>([&] { associated(); }, "stations"));
    addEvent(3);
    EXPECT_TRUE(refuses<UsageError>([&] { Pipeline({.geometry = geometry}).associate(picks); }, "velocity model"));
}

}  // namespace
}  // namespace undertone::test
