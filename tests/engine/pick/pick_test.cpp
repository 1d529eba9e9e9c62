#include "engine/pick/pick.h"

#include <gtest/gtest.h>

#include "engine/core/parallel.h"
#include "engine/dsp/linear_algebra/vector3.h"
#include "engine/dsp/series/statistics.h"
#include "engine/locate/locate.h"
#include "engine/pick/polarisation.h"
#include "engine/quality/synthetic.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

SyntheticSpec wellSpec(double snr) {
    return {.receivers = 10,
            .spacing = 25,
            .rate = 1000,
            .samples = 1200,
            .events = {{.source = {300, 400, 1900}, .originSeconds = 0.4, .momentTensor = {2, 2, 2, 0.3, 0.8, -0.6}}},
            .frequency = 60,
            .snr = snr};
}

SyntheticSpec surfaceSpec(double snr) {
    SyntheticSpec spec = wellSpec(snr);
    spec.array = SyntheticSpec::Array::Surface;
    spec.receivers = 9;
    spec.spacing = 300;
    spec.events[0].source = {50, -80, 900};
    return spec;
}

/// In milliseconds.
std::vector<double> pickErrors(const std::vector<Pick>& picks, Wave phase, const SyntheticSpec& spec,
                               const Gather& gather) {
    std::vector<double> errors;
    for (const Pick& pick : picks) {
        const double range = distance(spec.events[0].source, gather.layout().geometry().stations.at(pick.station));
        if (pick.phase == phase && !pick.outlier) {
            errors.push_back(1e3 * (pick.time.secondsSince({}) - spec.events[0].originSeconds -
                                    range / (phase == Wave::P ? spec.vp : spec.vs)));
        }
    }
    return errors;
}

TEST(Pick, TimesBothPhasesInAWellAndOnTheSurface) {
    for (const SyntheticSpec& spec : {wellSpec(15), surfaceSpec(15)}) {
        const Gather raw = synthesise(spec).noisy;
        const std::vector<Pick> picks = pickGather(raw);
        for (const Wave phase : {Wave::P, Wave::S}) {
            const std::vector<double> errors = pickErrors(picks, phase, spec, raw);
            EXPECT_GE(errors.size(), spec.receivers - 1);
            EXPECT_NEAR(quantile(errors, 0.1), 2, 4);
            EXPECT_NEAR(quantile(errors, 0.75), 2, 5);
        }
        const Location location = locate(picks, raw.layout().geometry(), VelocityModel({{0, spec.vp, spec.vs}}));
        EXPECT_LT(distance(location.position, spec.events[0].source), 40);
    }
}

TEST(Pick, DescribesEachArrival) {
    SyntheticSpec spec = surfaceSpec(35);
    const Gather raw = synthesise(spec).noisy;
    const Pick up = pickGather(raw).at(0);
    EXPECT_EQ(up.polarity, Polarity::Up);
    EXPECT_EQ(up.method, "aic");
    EXPECT_GT(up.uncertainty, 0);
    EXPECT_GT(up.snr, 10);
    const Orientation expected = directionTo(*raw.layout().receivers()[0].position, spec.events[0].source);
    EXPECT_NEAR(up.bearing.value().azimuth, expected.azimuth, 10);
    EXPECT_NEAR(up.bearing.value().dip, expected.dip, 5);

    const Pick down = pickGather(scaled(raw, -1e-9)).at(0);
    EXPECT_EQ(down.polarity, Polarity::Down);
    EXPECT_NEAR(down.time.secondsSince(up.time), 0, 1e-4);
    EXPECT_NEAR(down.amplitude.value() / up.amplitude.value(), 1e-9, 1e-11);

    const Pick measured = measurePick(raw, {.station = up.station, .time = up.time});
    EXPECT_EQ(measured.time, up.time);
    EXPECT_NEAR(measured.amplitude.value(), up.amplitude.value(), 0.1 * up.amplitude.value());
}

TEST(Pick, MakesNoPickInNoiseSilenceOrAtAGap) {
    for (SyntheticSpec spec : {wellSpec(0), surfaceSpec(0)}) {
        spec.events.clear();
        const Gather noise = edited(synthesise(spec).noisy, [](Matrix<double>& samples) {
            for (std::size_t channel = 0; channel < samples.rows(); ++channel) {
                std::ranges::fill(samples[channel].subspan(200, 150), channel % 2 == 0 ? 0 : std::nan(""));
            }
        });
        EXPECT_EQ(pickGather(noise).size(), 0U);
        EXPECT_TRUE(pickGather(scaled(noise, 0)).empty());
        for (const std::size_t length : {0, 1, 130}) {
            EXPECT_TRUE(pickGather(noise.slice({400, 400 + length})).empty());
        }
    }
}

TEST(Pick, APrecursorInTheGuideDoesNotPullPicksEarly) {
    for (const SyntheticSpec& spec : {wellSpec(25), surfaceSpec(25)}) {
        const Gather raw = synthesise(spec).noisy;
        const Gather ringing = denoised(raw, "bandpass", {"low=35", "high=80"});
        EXPECT_LT(median(pickErrors(pickGather(ringing), Wave::P, spec, raw)), -3);
        EXPECT_NEAR(median(pickErrors(pickGather(raw, {}, &ringing), Wave::P, spec, raw)), 1.5, 2);
    }
}

TEST(Pick, FlagsALevelWithAClockErrorAndSkipsADeadOne) {
    const Gather raw = edited(synthesise(wellSpec(20)).noisy, [](Matrix<double>& samples) {
        for (const std::size_t channel : {12, 13, 14}) {
            std::ranges::rotate(samples[channel], samples[channel].end() - 13);
            std::ranges::fill(samples[channel + 9], 0);
        }
    });
    const std::vector<Pick> picks = pickGather(raw);
    EXPECT_EQ(std::ranges::count(picks, "R008", &Pick::station), 0);
    EXPECT_GE(picks.size(), 17U);
    for (const Pick& pick : picks) {
        EXPECT_TRUE(pick.phase == Wave::S || pick.outlier == (pick.station == "R005")) << pick.station;
    }
}

TEST(Pick, GivesEachDetectionItsOwnArrivalsOnAnyThreadCount) {
    SyntheticSpec spec = wellSpec(12);
    spec.samples = 2400;
    spec.events.push_back(spec.events[0]);
    spec.events[1].originSeconds = 1.2;
    spec.events[1].size = 3;
    const ArchivePtr archive = archiveOf(synthesise(spec).noisy);
    const std::vector<Detection> detections{{Time{}.plusSeconds(0.55)}, {Time{}.plusSeconds(1.35)}};
    const auto picks = pickEvents(*archive, detections);
    EXPECT_NEAR(picks[1].at(0).time.secondsSince(picks[0].at(0).time), 0.8, 0.005);
    setThreadCount(1);
    EXPECT_EQ(pickEvents(*archive, detections), picks);
    setThreadCount(0);
}

TEST(Pick, SnapsToTheOnsetNearATime) {
    const Gather raw = synthesise(surfaceSpec(20)).noisy;
    const std::vector<Pick> picks = pickGather(raw);
    for (const Pick& pick : {picks.at(0), picks.at(1)}) {
        EXPECT_NEAR(
            pickNear(raw, 0, pick.phase, pick.time.plusSeconds(0.015), 0.04).value().time.secondsSince(pick.time), 0,
            0.003);
    }
    EXPECT_FALSE(pickNear(raw, 0, Wave::P, Time{}.plusSeconds(0.3), 0.04));
    EXPECT_FALSE(pickNear(raw, 0, Wave::P, Time{}.plusSeconds(99), 0.04));
}

TEST(Pick, PickingAgainKeepsManualPicks) {
    const Pick manual{.station = "A", .time = {5}, .method = Pick::manualMethod};
    const Pick fresh{.station = "A", .phase = Wave::S, .time = {9}};
    EXPECT_EQ(keepingManualPicks({manual, {.station = "B"}}, {{.station = "A"}, fresh}), (std::vector{fresh, manual}));
}

TEST(Polarisation, RotationPutsPOnLAndCanBeUndone) {
    SyntheticSpec spec = wellSpec(0);
    spec.coda = 0;
    const Gather clean = synthesise(spec).clean.slice({500, 620});
    const auto toSource = [&](std::size_t receiver) {
        return directionTo(*clean.layout().receivers()[receiver].position, spec.events[0].source);
    };
    const Polarisation motion = polarisationOf(clean, 0, {0, 120}).value();
    EXPECT_NEAR(motion.azimuth, toSource(0).azimuth, 1e-6);
    EXPECT_NEAR(motion.dip, toSource(0).dip, 1e-6);
    EXPECT_NEAR(motion.linearity, 1, 1e-6);

    const Gather ray = rotate(clean, Frame::Lqt, toSource);
    const Gather level = rotate(clean, Frame::Zrt, toSource);
    EXPECT_GT(ray[2][58], 0);
    EXPECT_GT(level[1][58], 0);
    EXPECT_NEAR(std::abs(ray[0][58]) + std::abs(ray[1][58]) + std::abs(level[0][58]), 0, 1e-12);
    EXPECT_EQ(ray.layout().channels()[2].id.back(), 'L');
    EXPECT_LT(relativeError(rotate(ray, Frame::Zne), clean), 1e-12);
    EXPECT_FALSE(polarisationOf(scaled(clean, 0), 0, {0, 120}));
}

TEST(Polarisation, AShotOrientsTheHorizontals) {
    SyntheticSpec spec = wellSpec(20);
    spec.events[0].momentTensor = {1, 1, 1, 0, 0, 0};
    const Gather oriented = synthesise(spec).noisy;
    const auto turnOf = [](std::size_t receiver) { return 20.0 + 35 * static_cast<double>(receiver); };
    const Gather turned = edited(oriented, [&](Matrix<double>& samples) {
        for (std::size_t channel = 0; channel < samples.rows(); channel += 3) {
            for (std::size_t axis = 0; axis < 2; ++axis) {
                const Vector3 direction = unitVector({turnOf(channel / 3) + (axis == 0 ? 90 : 0), 0});
                std::ranges::transform(
                    oriented[channel], oriented[channel + 1], samples[channel + axis].begin(),
                    [&](double east, double north) { return east * direction[0] + north * direction[1]; });
            }
        }
    });
    const SensorAzimuths azimuths = orientFromShot(turned, pickGather(turned), spec.events[0].source);
    for (std::size_t receiver = 0; receiver < spec.receivers; ++receiver) {
        EXPECT_NEAR(azimuths.at(turned.layout().receivers()[receiver].name).azimuth, turnOf(receiver), 4);
    }
    EXPECT_LT(
        relativeError(rotate(turned.withLayout(withSensorAzimuths(turned.layout(), azimuths)), Frame::Zne), oriented),
        0.05);
}

}  // namespace
}  // namespace undertone::test
