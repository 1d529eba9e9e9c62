#include "engine/detect/false_alarms.h"

#include <gtest/gtest.h>

#include "tests/support/records.h"
#include "tests/support/swarms.h"

namespace undertone::test {
namespace {

/// An hour in which 1,000 peaks pass 4, and each rise by 2 makes them e times as rare.
ChanceCurve exponentialChance() {
    ChancePeaks peaks{.seconds = 3600};
    for (int rank = 1; rank <= 1000; ++rank) {
        peaks.scores.push_back(4 + 2 * std::log(1000.0 / rank));
    }
    return {std::move(peaks), 4, 2};
}

std::size_t alarmsAtRate(const Gather& gather, const char* detector, double expected) {
    StageChoices stages;
    stages.choose(StageKind::Detect, detector);
    stages.adjust(StageKind::Detect, falseAlarmsKey, std::to_string(expected * 3600 / gather.seconds()));
    return eventsOf(pipelineOver(gather, stages).scan()).size();
}

TEST(ChanceCurve, CountsPeaksAndExtendsTheirTail) {
    const ChanceCurve curve = exponentialChance();
    EXPECT_NEAR(curve.ratePerHour(4 + 2 * std::log(5.0)), 200, 2);
    EXPECT_NEAR(std::log10(curve.ratePerHour(4 + 2 * std::log(1e4))), -1, 0.3);
    EXPECT_GT(curve.ratePerHour(1e6), 0);
    for (int score = 0; score < 60; ++score) {
        EXPECT_GE(curve.ratePerHour(score), curve.ratePerHour(score + 1));
    }
    for (const double rate : {1e-4, 1.0, 20.0, 300.0}) {
        EXPECT_NEAR(curve.ratePerHour(curve.scoreAt(rate)), rate, 0.01 * rate);
    }
}

TEST(ChanceCurve, ARecordWithoutPeaksDoesNotRuleThemOut) {
    const ChanceCurve curve({.seconds = 36}, 4, 1);
    EXPECT_GT(curve.ratePerHour(4), 10);
    EXPECT_GT(curve.scoreAt(1), 6);
}

TEST(FalseAlarms, ALimitSetsTheThresholdAndEveryPeakGetsARate) {
    const Scan blank{.threshold = 5,
                     .lowestThreshold = 4,
                     .separation = 0.1,
                     .peaks = {{Time().plusSeconds(1), 6}, {Time().plusSeconds(2), 30}}};
    Scan scan = blank;
    rateDetections(scan, exponentialChance(), 1);
    EXPECT_NEAR(scan.threshold, 4 + 2 * std::log(1000.0), 1);
    ASSERT_EQ(eventsOf(scan).size(), 1U);
    EXPECT_LT(eventsOf(scan).front().clue.falseAlarmRate.value(), 0.01);
    EXPECT_GT(clueAt(scan, scan.peaks.front().time).falseAlarmRate.value(), 100);

    scan = blank;
    rateDetections(scan, exponentialChance(), {});
    EXPECT_EQ(eventsOf(scan).size(), 2U);
}

TEST(FalseAlarms, NoiseGivesAboutTheRateAskedFor) {
    const Gather noise = synthesise(surfaceSpec(60, 8)).noisy;
    for (const char* detector : {"migration", "stalta"}) {
        const std::size_t alarms = alarmsAtRate(noise, detector, 12);
        EXPECT_GE(alarms, 3U) << detector;
        EXPECT_LE(alarms, 30U) << detector;
    }
    EXPECT_LE(eventsOf(pipelineOver(noise).scan()).size(), 1U);
}

TEST(FalseAlarms, ASwarmWithItsStationsShiftedApartGivesNoMoreThanAskedFor) {
    SyntheticSpec spec = surfaceSpec(60, 9);
    fillWithSwarm(spec, {.events = 30, .centre = {0, 0, 800}});
    const Gather shifted = edited(synthesise(spec).noisy, [&](Matrix<double>& samples) {
        for (std::size_t channel = 0; channel < samples.rows(); ++channel) {
            // Neighbours are moved far apart.
            const std::size_t slot = channel / 3 * 7 % spec.receivers;
            const auto row = samples[channel];
            std::ranges::rotate(row, row.begin() + static_cast<std::ptrdiff_t>(slot * spec.samples / spec.receivers));
        }
    });
    EXPECT_LE(alarmsAtRate(shifted, "migration", 8), 20U);
    EXPECT_LE(alarmsAtRate(shifted, "migration", 0.1), 2U);
}

}  // namespace
}  // namespace undertone::test
