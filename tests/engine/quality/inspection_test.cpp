// What is learnt of a record before any recipe runs: the channels' health and the overview.

#include <algorithm>
#include <atomic>
#include <cmath>
#include <limits>

#include <gtest/gtest.h>

#include "engine/archive/channel_edits.h"
#include "engine/quality/health.h"
#include "engine/quality/overview.h"
#include "engine/quality/synthetic.h"
#include "tests/support/files.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

using Verdict = ChannelHealth::Verdict;

constexpr double noSample = std::numeric_limits<double>::quiet_NaN();

Gather plainNoise(std::size_t channels, std::size_t samples) {
    const std::vector<float> noise = whiteNoise(channels * samples, 5);
    return makeGather(channels, 1, samples, 1000,
                      [&](std::size_t channel, std::size_t sample) { return noise[channel * samples + sample]; });
}

std::vector<Verdict> verdictsOf(const Gather& gather) {
    std::vector<Verdict> verdicts;
    std::ranges::transform(assessChannels(gather), std::back_inserter(verdicts), &ChannelHealth::verdict);
    return verdicts;
}

TEST(Health, NamesEachFaultInAnyUnit) {
    const Gather gather = edited(plainNoise(12, 2000), [](Matrix<double>& samples) {
        for (std::size_t sample = 0; sample < samples.columns(); ++sample) {
            samples[0][sample] = 7;
            samples[1][sample] = noSample;
            samples[2][sample] *= 1e-4;
            samples[3][sample] = std::clamp(samples[3][sample], -1.0, 1.0);
            samples[4][sample] *= 6;
            samples[6][sample] += 1e5;
        }
        samples[5][700] = 60;
        std::fill_n(&samples[7][100], 500, noSample);
    });
    std::vector expected{Verdict::Dead, Verdict::Dead, Verdict::Dead, Verdict::Clipped, Verdict::Noisy, Verdict::Spiky};
    expected.resize(12, Verdict::Sound);
    for (const double unit : {1.0, 1e-12, 1e60}) {
        EXPECT_EQ(verdictsOf(scaled(gather, unit)), expected) << unit;
    }
    const std::vector<ChannelHealth> health = assessChannels(gather);
    EXPECT_NEAR(health[4].level.value(), 6, 0.6);
    EXPECT_EQ(health[5].spikes, 1U);
    EXPECT_DOUBLE_EQ(health[7].missing, 0.25);
}

TEST(Health, AStrongEventAndCoarseCountsAreNoFaults) {
    const Gather event = synthesise({.receivers = 8, .samples = 2000, .snr = 10}).noisy;
    EXPECT_EQ(verdictsOf(event), std::vector(24, Verdict::Sound));
    const Gather counts = makeGather(3, 1, 2000, 100, [](std::size_t, std::size_t sample) {
        return std::round(20 * std::sin(0.02 * static_cast<double>(sample)));
    });
    EXPECT_EQ(verdictsOf(counts), std::vector(3, Verdict::Sound));
}

TEST(Health, ComparesOnlySensorsOfOneKind) {
    const Gather gather = edited(plainNoise(8, 500), [](Matrix<double>& samples) {
        std::ranges::for_each(samples.flat().first(5 * samples.columns()), [](double& sample) { sample *= 1000; });
    });
    EXPECT_EQ(verdictsOf(gather).back(), Verdict::Sound);
    std::vector<Channel> channels = gather.layout().channels();
    for (Channel& channel : std::span(channels).first(5)) {
        channel.id = "XX." + channel.receiver + "..HHZ";
    }
    EXPECT_EQ(verdictsOf(gather.withLayout(std::make_shared<const Layout>(channels, 1000))),
              std::vector(8, Verdict::Sound));
}

TEST(Health, ComparesAStationWithItsOwnSeriesIfItHasOne) {
    const std::vector<std::string> names{"G08", "G10", "G11", "G12", "R01", "R02", "R03", "R04", "R05", "R06", "HUT"};
    const std::vector<double> gains{1000, 1000, 6000, 1000, 1, 1, 1, 1, 1, 1, 50};
    const Gather noise = plainNoise(names.size(), 500);
    const Gather gather = makeGather(names.size(), 1, 500, 1000, [&](std::size_t channel, std::size_t sample) {
        return gains[channel] * noise[channel][sample];
    });
    std::vector<Channel> channels = gather.layout().channels();
    for (std::size_t index = 0; index < names.size(); ++index) {
        channels[index].receiver = names[index];
        channels[index].id = "XX." + names[index] + "..HHZ";
    }
    std::vector expected(names.size(), Verdict::Sound);
    expected[2] = expected.back() = Verdict::Noisy;
    EXPECT_EQ(verdictsOf(gather.withLayout(std::make_shared<const Layout>(channels, 1000))), expected);
}

TEST(Health, AllowsForTheTwoGainsOfTheIcequakeNetwork) {
    SKIP_WITHOUT_RECORDINGS();
    const std::vector<Verdict> verdicts = verdictsOf(openArchive({recording("icequake/mseed")}, {})->readAll());
    // SKG12's north channel, and SKG13's north and vertical ones, drift far more than the other SKG stations do.
    EXPECT_EQ(std::ranges::count(verdicts, Verdict::Noisy), 3);
    EXPECT_EQ(std::ranges::count(verdicts, Verdict::Dead), 0);
}

TEST(Health, FindsTheSpikyLevelOfTheDownholeString) {
    SKIP_WITHOUT_RECORDINGS();
    const std::vector<Verdict> verdicts =
        verdictsOf(openArchive({recording("downhole/weak.npy")}, {.rate = 2000})->readAll());
    EXPECT_EQ(verdicts[3 * 8 + 2], Verdict::Spiky);
    EXPECT_GT(std::ranges::count(verdicts, Verdict::Sound), 45);
}

TEST(ChannelEdits, MuteAndFlipByIdAndLeaveTheRest) {
    const Gather gather = plainNoise(3, 50);
    const ArchivePtr source = archiveOf(gather);
    EXPECT_EQ(withChannelEdits(source, {}), source);
    const std::vector<Channel>& channels = gather.layout().channels();
    const Gather read = withChannelEdits(source, {{channels[0].id, "absent"}, {channels[2].id}})->read({10, 20});
    EXPECT_TRUE(read.layout().channels()[0].muted);
    EXPECT_FALSE(read.layout().channels()[2].muted);
    EXPECT_EQ(read.start(), gather.timeOf(10));
    EXPECT_EQ(read[1][3], gather[1][13]);
    EXPECT_EQ(read[2][3], -gather[2][13]);
}

/// Two channels at 1 kHz for a year, of which only `coverage` was recorded. It counts what is read.
class YearArchive final : public Archive {
public:
    static constexpr std::size_t length = 31'536'000'000;

    explicit YearArchive(std::vector<SampleRange> coverage) : coverage_(std::move(coverage)) {}

    const LayoutPtr& layout() const override { return layout_; }
    Time start() const override { return {}; }
    std::size_t sampleCount() const override { return length; }
    std::vector<SampleRange> coverage() const override { return coverage_; }
    Gather read(SampleRange range) const override {
        valuesRead_ += 2 * range.size();
        return makeGather(2, 1, range.size(), 1000, [](std::size_t, std::size_t sample) { return sample % 2; });
    }
    std::size_t valuesRead() const { return valuesRead_; }

private:
    LayoutPtr layout_ = plainNoise(2, 1).sharedLayout();
    std::vector<SampleRange> coverage_;
    mutable std::atomic<std::size_t> valuesRead_{0};
};

TEST(Overview, ShowsAnEventAndGapsInTheirBins) {
    const Gather gather = edited(plainNoise(4, 16'000), [](Matrix<double>& samples) {
        for (std::size_t channel = 0; channel < samples.rows(); ++channel) {
            samples[channel][8008] = 100;
            std::fill_n(&samples[channel][1600], 16, noSample);
        }
        std::fill_n(&samples[0][3200], 16, noSample);
    });
    const Overview overview = scanOverview(*archiveOf(gather), 1'000'000);
    ASSERT_EQ(overview.binsRead, 1000U);
    EXPECT_TRUE(overview.thorough);
    EXPECT_GT(overview.activity[500], 20);
    EXPECT_NEAR(overview.activity[200], 1, 0.5);
    EXPECT_EQ(overview.activity[100], 0);
    EXPECT_EQ(overview.missing[100], 1);
    EXPECT_EQ(overview.missing[200], 0.25);
    EXPECT_EQ(std::ranges::count(overview.missing, 0), 998);
}

TEST(Overview, ReadsAHugeRecordWithinItsBudgetAndFillsIn) {
    const YearArchive archive({{0, YearArchive::length}});
    std::vector<std::size_t> stages;
    const Overview overview =
        scanOverview(archive, 200'000, [&](const Overview& part) { stages.push_back(part.binsRead); });
    EXPECT_LE(archive.valuesRead(), 200'000U);
    EXPECT_FALSE(overview.thorough);
    EXPECT_EQ(overview.activity, std::vector<float>(overview.binsRead, 1));
    EXPECT_GT(stages.size(), 10U);
    EXPECT_TRUE(std::ranges::is_sorted(stages));
}

TEST(Overview, ReadsOnlyTheRecordsOfATriggeredRecording) {
    const YearArchive archive({{0, 3000}, {YearArchive::length - 2000, YearArchive::length}});
    const Overview overview = scanOverview(archive, 200'000);
    EXPECT_EQ(archive.valuesRead(), 10'000U);
    EXPECT_TRUE(overview.thorough);
    EXPECT_EQ(overview.activity.back(), 1);
    EXPECT_EQ(overview.missing[1000], 1);
}

}  // namespace
}  // namespace undertone::test
