// Events must not raise their own threshold, and the threshold must keep to the false-alarm rate.

#include <cmath>
#include <numbers>

#include <gtest/gtest.h>

#include "engine/core/text.h"
#include "engine/detect/detect.h"
#include "engine/dsp/noise/random.h"
#include "tests/support/expect.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

struct PlantedBurst {
    std::size_t start = 0;
    double size = 0;   ///< In standard deviations of the noise.
    double decay = 0;  ///< In samples.
};

struct BurstRecord {
    std::size_t receivers = 8;
    std::size_t samples = 0;
    double rate = 1000;
    std::vector<PlantedBurst> bursts{};
    bool unrelated = false;  ///< Each receiver then has the bursts at random times of its own.
};

/// Noise, and tones with a period of 16 samples that start at once and die away.
Gather gatherOf(const BurstRecord& record) {
    Matrix<double> samples(record.receivers, record.samples);
    for (std::size_t row = 0; row < samples.rows(); ++row) {
        Random random(7, row);
        std::ranges::generate(samples[row], [&] { return random.normal(); });
        for (const PlantedBurst& burst : record.bursts) {
            const std::size_t start = record.unrelated ? random.bits() % record.samples : burst.start + 2 * row;
            for (std::size_t index = 0; index < static_cast<std::size_t>(20 * burst.decay); ++index) {
                const auto age = static_cast<double>(index);
                if (start + index < record.samples) {
                    samples[row][start + index] +=
                        burst.size * std::sin(std::numbers::pi * age / 8) * std::exp(-age / burst.decay);
                }
            }
        }
    }
    return makeGather(record.receivers, 1, record.samples, record.rate,
                      [&](std::size_t row, std::size_t index) { return samples[row][index]; });
}

Scan scanOfBursts(const BurstRecord& record, const DetectOptions& options) {
    return scanRecord(*archiveOf(gatherOf(record)), options);
}

/// How many of the bursts have exactly one event.
std::size_t burstsFound(const BurstRecord& record, const Scan& scan) {
    const std::vector<Event> events = eventsOf(scan);
    return static_cast<std::size_t>(std::ranges::count_if(record.bursts, [&](const PlantedBurst& burst) {
        return std::ranges::count_if(events, [&](const Event& event) {
                   return std::abs(event.detection->time.secondsSince({}) * record.rate -
                                   static_cast<double>(burst.start)) < 200;
               }) == 1;
    }));
}

BurstRecord burstSwarm(std::size_t count, std::size_t usualGap, double decay) {
    BurstRecord record{.samples = (count + 1) * usualGap};
    Random random(3);
    for (std::size_t index = 0; index < count; ++index) {
        record.bursts.push_back(
            {index * usualGap + usualGap / 2 + random.bits() % (usualGap / 4), random.uniform(6, 20), decay});
    }
    return record;
}

class EveryThreshold : public testing::TestWithParam<std::string> {};
INSTANTIATE_TEST_SUITE_P(Detect, EveryThreshold, testing::Values("stalta", "radon", "hosvd"));

TEST_P(EveryThreshold, StaysLowBesideABlast) {
    const BurstRecord record{.samples = 20000,
                             .bursts = {{2000, 5, 30}, {7000, 5, 30}, {9000, 1e6, 30}, {12000, 5, 30}, {17000, 5, 30}}};
    const Scan scan = scanOfBursts(record, {GetParam(), {{"false-alarms", 0.1}}});
    EXPECT_EQ(burstsFound(record, scan), 5U);
    EXPECT_EQ(eventsOf(scan).size(), 5U);
}

TEST_P(EveryThreshold, StaysLowInASwarm) {
    const BurstRecord record = burstSwarm(20, 1500, 250);
    EXPECT_GE(burstsFound(record, scanOfBursts(record, {GetParam(), {{"separation", 0.7}}})), 19U);
}

TEST_P(EveryThreshold, StaysLowInACutThatOneEventFills) {
    BurstRecord record{.samples = 30000, .rate = 100, .bursts = {{800, 30, 1000}}};
    const double uncut = eventsOf(scanOfBursts(record, {GetParam()})).at(0).detection->score;
    record.samples = 3000;
    const Scan scan = scanOfBursts(record, {GetParam()});
    ASSERT_FALSE(eventsOf(scan).empty());
    EXPECT_GT(eventsOf(scan).front().detection->score, uncut / 3);
    EXPECT_LT(scan.threshold, uncut / 4);
}

TEST_P(EveryThreshold, KeepsToTheRateInNoiseAndAmongUnrelatedBursts) {
    BurstRecord unrelated = burstSwarm(100, 2400, 30);
    unrelated.unrelated = true;
    for (const BurstRecord& record : {BurstRecord{.samples = unrelated.samples}, unrelated}) {
        constexpr double allowed = 20;
        const double hours = static_cast<double>(record.samples) / record.rate / 3600;
        const std::size_t count =
            eventsOf(scanOfBursts(record, {GetParam(), {{"false-alarms", allowed / hours}}})).size();
        EXPECT_GE(count, allowed / 10);
        EXPECT_LE(count, 1.5 * allowed);
    }
}

TEST_P(EveryThreshold, GivesWayToAScoreAndStillRates) {
    const Scan scan = scanOfBursts(burstSwarm(3, 3000, 30), {GetParam(), {{"threshold", 4.5}, {"false-alarms", 1e-6}}});
    EXPECT_EQ(scan.threshold, 4.5);
    EXPECT_FALSE(scan.falseAlarmLimit);
    ASSERT_FALSE(scan.peaks.empty());
    for (const Detection& peak : scan.peaks) {
        EXPECT_TRUE(clueAt(scan, peak.time).falseAlarmRate);
    }
}

TEST_P(EveryThreshold, ServesEveryScale) {
    for (const double rate : {100.0, 2000.0, 1e7}) {
        const BurstRecord record{
            .samples = 30000, .rate = rate, .bursts = {{5000, 6, 30}, {15000, 6, 30}, {25000, 6, 30}}};
        const Scan scan = scanOfBursts(record, {GetParam()});
        EXPECT_EQ(burstsFound(record, scan), 3U) << rate;
        // Every automatic value can also be set.
        EXPECT_NO_THROW(scanOfBursts({.samples = 1000, .rate = rate}, {GetParam(), scan.automatic})) << rate;
    }
}

TEST(Detect, ALoneChannelKeepsTheFixedThreshold) {
    const Scan scan = scanOfBursts({.receivers = 1, .samples = 5000, .bursts = {{2000, 20, 30}}}, {});
    EXPECT_EQ(scan.threshold, 5.5);
    ASSERT_EQ(eventsOf(scan).size(), 1U);
    EXPECT_FALSE(eventsOf(scan).front().clue.falseAlarmRate);
    EXPECT_TRUE(contains(join(scan.notes), "cannot be measured"));
}

TEST(Detect, NeedsNoNoise) {
    const Gather clean = makeGather(8, 1, 6000, 1000, [](std::size_t row, std::size_t index) {
        const double phase = (static_cast<double>(index) - 3000 - 2 * static_cast<double>(row)) / 5;
        return (1 - 2 * phase * phase) * std::exp(-phase * phase);
    });
    for (const char* detector : {"stalta", "radon", "hosvd"}) {
        EXPECT_EQ(eventsOf(scanRecord(*archiveOf(clean), {detector})).size(), 1U) << detector;
    }
}

}  // namespace
}  // namespace undertone::test
