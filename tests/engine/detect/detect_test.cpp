#include "engine/detect/detect.h"

#include <gtest/gtest.h>

#include "engine/core/parallel.h"
#include "engine/core/text.h"
#include "engine/detect/background.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/quality/synthetic.h"
#include "tests/support/expect.h"
#include "tests/support/files.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

constexpr std::array plantedOrigins{1.0, 3.3, 5.0};

Gather wellRecord(bool withEvents) {
    SyntheticSpec spec{.receivers = 8, .spacing = 30, .rate = 1000, .samples = 7000, .events = {}, .frequency = 60};
    for (const double origin : plantedOrigins) {
        spec.events.resize(withEvents ? spec.events.size() + 1 : 0, {.originSeconds = origin});
    }
    return synthesise(spec).noisy;
}

std::vector<Detection> eventsIn(const Gather& gather, const DetectOptions& options) {
    const Scan scan = scanRecord(*archiveOf(gather), options);
    return declareEvents(scan, scan.threshold);
}

void expectPlanted(const std::vector<Detection>& events) {
    ASSERT_EQ(events.size(), plantedOrigins.size());
    for (std::size_t index = 0; index < events.size(); ++index) {
        EXPECT_NEAR(events[index].time.secondsSince({}), plantedOrigins[index] + 0.16, 0.1);
    }
}

/// With every channel that `isDead` stuck at zero from sample `from` on.
Scan scanWithDead(const Gather& gather, const std::function<bool(std::size_t)>& isDead, const DetectOptions& options,
                  std::size_t from = 0) {
    const auto kill = [&](Matrix<double>& samples) {
        for (std::size_t channel = 0; channel < samples.rows(); ++channel) {
            if (isDead(channel)) {
                std::ranges::fill(samples[channel].subspan(from), 0);
            }
        }
    };
    return scanRecord(*archiveOf(edited(gather, kill)), options);
}

class EveryDetector : public testing::TestWithParam<std::string> {};
INSTANTIATE_TEST_SUITE_P(Detect, EveryDetector, testing::Values("stalta", "radon", "hosvd"));

TEST_P(EveryDetector, GivesOneDetectionForBothPhasesWhereverTheWindowsEnd) {
    const Gather record = wellRecord(true);
    expectPlanted(eventsIn(record, {GetParam()}));
    // The first border falls between the first event's P and S.
    expectPlanted(eventsIn(record, {.detector = GetParam(), .window = 1170}));
}

TEST_P(EveryDetector, IgnoresUnitsAndThreads) {
    const Gather record = wellRecord(true);
    const std::vector<Detection> usual = eventsIn(record, {GetParam()});
    setThreadCount(1);
    EXPECT_EQ(eventsIn(record, {GetParam()}), usual);
    setThreadCount(0);
    for (const double factor : {1e-12, 1e12}) {
        const std::vector<Detection> events = eventsIn(scaled(record, factor), {GetParam()});
        expectPlanted(events);
        EXPECT_NEAR(events.at(0).score, usual.at(0).score, 0.02 * usual.at(0).score);
    }
}

TEST_P(EveryDetector, IsNotTriggeredByFaults) {
    const Gather faulty = edited(wellRecord(false), [](Matrix<double>& samples) {
        for (std::size_t channel = 0; channel < samples.rows(); ++channel) {
            for (std::size_t index = 0; index < samples.columns(); ++index) {
                const auto place = static_cast<double>(index);
                const double swell = 500 + 100 * std::sin(place / 400 + static_cast<double>(channel));
                samples[channel][index] = (samples[channel][index] + swell) * std::min(1.0, place / 500);
            }
            std::ranges::fill(samples[channel].subspan(2000, 300), std::nan(""));
            std::ranges::fill(samples[channel].subspan(4000, 400), 0);
            samples[channel][3000] = 0;
        }
        std::ranges::fill(samples[4].subspan(5200, 5), 1e5);
        for (const std::size_t channel : {9, 10, 11}) {
            std::ranges::fill(samples[channel], 7);
        }
    });
    EXPECT_EQ(eventsIn(faulty, {GetParam()}).size(), 0U);
}

TEST_P(EveryDetector, FindsNothingInSilenceOrGaps) {
    for (const double value : {0.0, std::nan("")}) {
        EXPECT_TRUE(eventsIn(makeGather(6, 1, 300, 100, [&](auto, auto) { return value; }), {GetParam()}).empty());
    }
}

TEST_P(EveryDetector, SaysWhenTooFewReceiversAreLive) {
    const Gather record = wellRecord(true);
    EXPECT_TRUE(scanWithDead(record, [](std::size_t channel) { return channel < 3; }, {GetParam()}).notes.empty());
    const Scan halved = scanWithDead(record, [](std::size_t channel) { return channel >= 6; }, {GetParam()}, 3500);
    EXPECT_TRUE(contains(join(halved.notes), "are live"));
    const Scan silent = scanWithDead(record, [](std::size_t) { return true; }, {GetParam()});
    EXPECT_TRUE(contains(join(silent.notes), "Nothing could be detected"));
}

TEST_P(EveryDetector, SurvivesTheEndsOfEveryRange) {
    const Gather record = wellRecord(true).slice({700, 1500});
    std::size_t ran = 0;
    for (const Parameter& parameter : findDetector(GetParam()).parameters) {
        for (const double value : {parameter.minimum, parameter.maximum}) {
            try {
                const Scan scan = scanRecord(*archiveOf(record), {GetParam(), {{parameter.key, value}}});
                EXPECT_TRUE(std::ranges::all_of(scan.statistic, [](float own) { return std::isfinite(own); }));
                ++ran;
            } catch (const UsageError& error) {
                EXPECT_TRUE(contains(error.what(), parameter.key));
            }
        }
    }
    EXPECT_GE(ran, 6U);
}

TEST(Detect, RunsARecipeFirst) {
    expectPlanted(eventsIn(wellRecord(true), {.recipe = recipeWith("spectral-wiener")}));
}

TEST(Detect, ASingleReceiverOutvotesAGlitch) {
    const Gather one =
        synthesise({.receivers = 1, .rate = 1000, .samples = 5000, .events = {{.originSeconds = 1}}}).noisy;
    const auto glitch = [](Matrix<double>& samples) { std::ranges::fill(samples[2].subspan(3500, 4), 50); };
    EXPECT_EQ(eventsIn(edited(one, glitch), {}).size(), 1U);
}

TEST(Detect, WhatIsLeftAliveTriggersAlone) {
    const auto recordOf = [](std::size_t receivers) {
        return synthesise(
                   {.receivers = receivers, .rate = 1000, .samples = 5000, .events = {{.originSeconds = 1}}, .snr = 6})
            .noisy;
    };
    const auto isSecondStation = [](std::size_t channel) { return channel >= 3; };
    for (const Scan& scan : {scanWithDead(recordOf(1), [](std::size_t channel) { return channel < 2; }, {}),
                             scanWithDead(recordOf(2), isSecondStation, {})}) {
        EXPECT_EQ(declareEvents(scan, scan.threshold).size(), 1U);
        EXPECT_TRUE(contains(join(scan.notes), "on its own"));
    }
    const Scan strict = scanWithDead(recordOf(2), isSecondStation, {"stalta", {{"coincidence", 2}}});
    EXPECT_TRUE(strict.peaks.empty());
    EXPECT_TRUE(contains(join(strict.notes), "coincidence"));
}

TEST(Detect, SkipsTheYearsBetweenTwoRecords) {
    const ScratchFolder folder;
    const Gather record = wellRecord(true);
    const Time later = *parseTime("2020-01-01T00:00:00Z");
    writeGather(folder / "a.mseed", record);
    writeGather(folder / "b.mseed", Gather(record.sharedLayout(), later, record.samples()));
    const Scan scan = scanRecord(*openArchive({folder.path()}, {.spacing = 30}));
    const std::vector<Detection> events = declareEvents(scan, scan.threshold);
    ASSERT_EQ(events.size(), 2 * plantedOrigins.size());
    EXPECT_NEAR(events.back().time.secondsSince(later), plantedOrigins.back() + 0.16, 0.1);
}

TEST(Detect, ChoosesByGeometry) {
    EXPECT_EQ(detectorFor("auto", synthesise({.samples = 10}).clean.layout()).name, "radon");
    EXPECT_EQ(
        detectorFor("auto", synthesise({.array = SyntheticSpec::Array::Surface, .samples = 10}).clean.layout()).name,
        "stalta");
    EXPECT_TRUE(refuses<UsageError>([] { findDetector("fk"); }, "auto, stalta, radon, hosvd"));
}

TEST(Detect, ALowerThresholdOnlyAddsEvents) {
    const auto peakAt = [](double seconds, double score) { return Detection{Time{}.plusSeconds(seconds), score}; };
    const Scan scan{
        .threshold = 6, .separation = 1, .peaks = {peakAt(1, 9), peakAt(1.6, 40), peakAt(3, 7), peakAt(8, 5)}};
    EXPECT_EQ(declareEvents(scan, 20), std::vector{peakAt(1, 40)});
    EXPECT_EQ(declareEvents(scan, 4), (std::vector{peakAt(1, 40), peakAt(8, 5)}));
}

TEST(Detect, CanBeCancelled) {
    const Progress progress([](double) {});
    progress.cancel();
    EXPECT_THROW(scanRecord(*archiveOf(wellRecord(false)), {}, progress), Cancelled);
}

TEST(Detect, SeparatesIcequakesASecondApart) {
    SKIP_WITHOUT_RECORDINGS();
    const Scan scan =
        scanRecord(*openArchive({recording("icequake/mseed")}, {.geometry = recording("icequake/stations.csv")}));
    const TimeRange swarm{*parseTime("2014-06-29T18:42:08Z"), *parseTime("2014-06-29T18:42:11Z")};
    const std::vector<Detection> events = declareEvents(scan, scan.threshold);
    EXPECT_GE(std::ranges::count_if(events, [&](const Detection& event) { return swarm.contains(event.time); }), 3);
    EXPECT_LE(events.size(), 20U);
}

TEST(Background, FollowsAStepAndIgnoresGapsAndBursts) {
    std::vector<float> series = whiteNoise(6010, 5);
    for (std::size_t index = 0; index < series.size(); ++index) {
        series[index] = (index < 4000 ? 1.0F : 3.0F) * (1 + 0.1F * series[index]);
    }
    std::fill_n(&series[700], 900, 0);
    std::fill_n(&series[2500], 150, 40);
    const std::vector<float> level = backgroundLevel(series, 50);
    for (const std::size_t index : {0, 690, 1610, 2570, 3500}) {
        EXPECT_NEAR(level[index], 1, 0.05) << index;
    }
    EXPECT_NEAR(level[4010], 3, 0.3);
    EXPECT_NEAR(level.back(), 3, 0.15);
    EXPECT_NEAR(relativeSpread(series, level), 0.1, 0.015);
}

}  // namespace
}  // namespace undertone::test
