#include <cmath>
#include <set>

#include <gtest/gtest.h>

#include "engine/core/parallel.h"
#include "engine/core/text.h"
#include "engine/detect/registry.h"
#include "engine/pipeline/pipeline.h"
#include "engine/quality/synthetic.h"
#include "tests/support/expect.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

struct StageInSlot {
    StageKind kind;
    const Stage* stage;
};

void PrintTo(const StageInSlot& entry, std::ostream* out) {
    *out << slotOf(entry.kind).key << '.' << entry.stage->name;
}

std::vector<StageInSlot> everyStage() {
    std::vector<StageInSlot> all;
    for (const StageSlot& slot : stageSlots()) {
        for (const Stage* stage : slot.stages) {
            all.push_back({slot.kind, stage});
        }
    }
    return all;
}

const SyntheticSpec twoEvents{.receivers = 10,
                              .spacing = 30,
                              .samples = 6000,
                              .events = {{.originSeconds = 0.8}, {.source = {280, 250, 1650}, .originSeconds = 2.1}},
                              .snr = 8};

/// Runs the whole pipeline with one stage in its slot, and the defaults in the others.
class EveryStage : public testing::TestWithParam<StageInSlot> {
protected:
    EveryStage() { stages.choose(GetParam().kind, stage().name); }

    static const Stage& stage() { return *GetParam().stage; }
    static const Gather& record() {
        static const Gather gather = synthesise(twoEvents).noisy;
        return gather;
    }

    std::vector<Event> catalogOf(const Gather& gather, const Progress& progress = {}) const {
        const VelocityModel model({{0, twoEvents.vp, twoEvents.vs}});
        const Pipeline pipeline(settingsFor(gather.layout(), {.model = model, .stages = stages}), archiveOf(gather));
        std::vector<Event> events = eventsOf(pipeline.scan(progress.part(0, 0.5)));
        pipeline.pickAndLocate(events, progress.part(0.5, 1));
        return events;
    }

    static void expectBothEvents(const std::vector<Event>& events) {
        ASSERT_EQ(events.size(), twoEvents.events.size());
        for (std::size_t index = 0; index < events.size(); ++index) {
            ASSERT_TRUE(events[index].location);
            EXPECT_LT(distance(events[index].location->position, twoEvents.events[index].source), 60);
            EXPECT_NEAR(events[index].location->time.secondsSince({}), twoEvents.events[index].originSeconds, 0.02);
        }
    }

    StageChoices stages;
};

TEST_P(EveryStage, IsDescribedInFull) {
    EXPECT_EQ(stage().name, lowerCase(stage().name));
    EXPECT_EQ(slotOf(GetParam().kind).lookUp(stage().name), &stage()) << "another has its name";
    EXPECT_FALSE(stage().label.empty() || stage().help.empty());
    std::set<std::string> keys;
    for (const Setting& setting : stage().settings) {
        EXPECT_TRUE(keys.insert(setting.key).second) << setting.key;
        EXPECT_FALSE(setting.label.empty() || setting.help.empty()) << setting.key;
        EXPECT_NO_THROW(setting.normalise(setting.shownDefault())) << setting.key;
    }
    EXPECT_TRUE(GetParam().kind != StageKind::Detect || keys.contains(thresholdKey));
}

TEST_P(EveryStage, FindsTheEventsAndSaysWhatMadeThem) {
    const std::vector<Event> events = catalogOf(record());
    expectBothEvents(events);
    const std::string& chosen = stages.one(StageKind::Detect).name;
    for (const Event& event : events) {
        EXPECT_EQ(event.detector, findDetectorStage(chosen).onlyChooses() ? "migration" : chosen);
        EXPECT_EQ(std::ranges::count(event.picks, "", &Pick::method), 0);
        EXPECT_EQ(event.location.value().method, stages.one(StageKind::Locate).name);
        EXPECT_TRUE(event.location->relativeMagnitude || !event.magnitudes.empty());
        EXPECT_EQ(std::ranges::count(event.magnitudes, "", &Magnitude::method), 0);
    }
}

TEST_P(EveryStage, GivesTheSameOnAnyThreadCount) {
    setThreadCount(1);
    const std::vector<Event> alone = catalogOf(record());
    setThreadCount(3);
    EXPECT_EQ(catalogOf(record()), alone);
}

TEST_P(EveryStage, IgnoresTheUnitOfAmplitude) {
    const std::vector<Event> usual = catalogOf(record());
    const std::vector<Event> tiny = catalogOf(scaled(record(), std::ldexp(1, -30)));
    ASSERT_EQ(tiny.size(), usual.size());
    for (std::size_t index = 0; index < usual.size(); ++index) {
        EXPECT_EQ(tiny[index].detection->time, usual[index].detection->time);
        EXPECT_LT(distance(tiny[index].location.value().position, usual[index].location.value().position), 0.01);
    }
}

TEST_P(EveryStage, CopesWithAGapAndADeadReceiver) {
    expectBothEvents(catalogOf(edited(record(), [](Matrix<double>& samples) {
        for (std::size_t channel = 0; channel < 3; ++channel) {
            std::ranges::fill(samples[channel + 6], 0);
            std::ranges::fill(samples[channel].subspan(3000, 400), std::nan(""));
        }
    })));
    EXPECT_TRUE(catalogOf(scaled(record(), 0)).empty());
}

TEST_P(EveryStage, StopsWhenCancelled) {
    const Progress progress([](double) {});
    progress.cancel();
    EXPECT_THROW(catalogOf(record(), progress), Cancelled);
}

/// Only this record's rate, size and depth can rule out a value that the table allows, and the refusal must name the
/// setting.
TEST_P(EveryStage, WorksOrNamesTheSettingAtTheEndsOfItsRanges) {
    std::set<std::string> limitedByTheRecord{"frequency", "coincidence", "deepest"};
    if (GetParam().kind == StageKind::Detect && findDetectorStage(stage().name).onlyChooses()) {
        limitedByTheRecord.insert(thresholdKey);  // The array decides whose range applies.
    }
    for (const Parameter& parameter : numberParameters(stage().settings)) {
        for (const double value : {parameter.minimum, parameter.maximum}) {
            SCOPED_TRACE(parameter.key + "=" + parameter.format(value));
            stages.choose(GetParam().kind, stage().name);
            stages.adjust(GetParam().kind, parameter.key, parameter.format(value));
            try {
                for (const Event& event : catalogOf(record())) {
                    EXPECT_TRUE(std::isfinite(event.detection->score));
                    EXPECT_TRUE(!event.location ||
                                std::isfinite(distance(event.location->position, {}) + event.location->rms));
                }
            } catch (const UsageError& error) {
                EXPECT_TRUE(limitedByTheRecord.contains(parameter.key)) << error.what();
                EXPECT_TRUE(contains(error.what(), "'" + parameter.key + "'"));
            }
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Registered, EveryStage, testing::ValuesIn(everyStage()), [](const auto& entry) {
    std::string name = slotOf(entry.param.kind).key + "_" + entry.param.stage->name;
    std::ranges::replace(name, '-', '_');
    return name;
});

}  // namespace
}  // namespace undertone::test
