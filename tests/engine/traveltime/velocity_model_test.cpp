#include "engine/traveltime/velocity_model.h"

#include <numbers>
#include <random>

#include <gtest/gtest.h>

#include "engine/core/error.h"
#include "engine/traveltime/travel_times.h"
#include "tests/engine/traveltime/fermat.h"
#include "tests/support/expect.h"

namespace undertone::test {
namespace {

/// Nodes at multiples of 100 m, with slow layers, jumps and constant stretches, and anisotropy if `seed` is odd.
VelocityModel randomGround(unsigned seed, double scale = 1) {
    std::mt19937 random(seed);
    const auto between = [&](double low, double high) {
        return low + (high - low) * static_cast<double>(random() % 1000) / 1000;
    };
    std::vector<Layer> nodes;
    std::vector<LayerDetail> details;
    double depth = 0;
    double vp = 2500;
    for (int index = 0; index < 7; ++index) {
        nodes.push_back({depth * scale, vp, vp / 2});
        details.push_back(seed % 2 == 0 ? LayerDetail()
                                        : LayerDetail{0, 0, between(0, 0.3), between(-0.1, 0.2), between(0, 0.3)});
        depth += index % 3 == 2 ? 0 : 100;
        vp *= random() % 5 == 0 ? 1 : between(0.85, 1.35);
    }
    return modelThroughNodes(nodes, details);
}

double secondsOfP(const VelocityModel& model, double offset, double from, double to) {
    return model.trace(Wave::P, {offset, 0, from}, {0, 0, to}).seconds;
}

TEST(Gradients, GiveTheArcsOfTheClosedForm) {
    for (const double gradient : {1e-5, 0.02, 0.7, 5.0}) {
        const VelocityModel whole({{0, 2000, 1000}}, {{gradient, gradient / 2}});
        std::vector<Layer> nodes;
        for (const double depth : {0.0, 130.0, 700.0, 701.0, 4000.0, 1e5}) {
            nodes.push_back(whole.within(0, depth));
        }
        const VelocityModel joined = modelThroughNodes(nodes, std::vector<LayerDetail>(nodes.size()));
        for (const double offset : {0.0, 3.0, 900.0, 2e4}) {
            for (const double depth : {50.0, 130.0, 2500.0}) {
                const double mean = std::sqrt((2000 + gradient * depth) * (2000 + gradient * 50));
                const double exact = 2 * std::asinh(gradient * std::hypot(offset, depth - 50) / (2 * mean)) / gradient;
                EXPECT_NEAR(secondsOfP(whole, offset, depth, 50), exact, 1e-8 * exact);
                EXPECT_NEAR(secondsOfP(joined, offset, depth, 50), exact, 1e-8 * exact);
                EXPECT_NEAR(whole.trace(Wave::S, {0, offset, depth}, {0, 0, 50}).seconds, 2 * exact, 2e-8 * exact);
            }
        }
    }
}

TEST(Gradients, StopAtTheFirstTopAndBringTurningRaysFromBelow) {
    const VelocityModel model({{0, 2000, 1000}}, {{1, 0.5}});
    EXPECT_DOUBLE_EQ(secondsOfP(model, 0, 0, -5000), 2.5);
    EXPECT_NEAR(model.trace(Wave::P, {4000, 0, 0}, {}).dipAtReceiver, 45, 1e-6);
}

TEST(Anisotropy, GivesEllipsesToSAndToPWithEqualParameters) {
    const VelocityModel model({{0, 4000, 2000}}, {{.epsilon = 0.2, .delta = 0.2, .gamma = 0.3}});
    for (const double offset : {0.0, 300.0, 5000.0}) {
        const Ray s = model.trace(Wave::S, {offset, 0, 800}, {});
        EXPECT_NEAR(secondsOfP(model, offset, 800, 0), std::hypot(offset / std::sqrt(1.4), 800) / 4000, 1e-10);
        EXPECT_NEAR(s.seconds, std::hypot(offset / std::sqrt(1.6), 800) / 2000, 1e-10);
        EXPECT_NEAR(s.dipAtReceiver, std::atan2(800, offset) * 180 / std::numbers::pi, 1e-5);
    }
}

TEST(Anisotropy, KeepsPCloseToTheElasticWave) {
    constexpr double epsilon = 0.25;
    constexpr double delta = 0.05;
    constexpr double shear = 1 - 2200.0 * 2200 / (4000 * 4000);
    const VelocityModel model({{0, 4000, 2200}}, {{.epsilon = epsilon, .delta = delta}});
    for (const double offset : {0.0, 300.0, 700.0, 1000.0, 2000.0, 9000.0}) {
        // The ray's time is the latest of those of all plane waves.
        double exact = 0;
        for (int step = 0; step <= 2000; ++step) {
            const double angle = step * std::numbers::pi / 4000;
            const double square = std::pow(std::sin(angle), 2);
            const double root = std::sqrt(std::pow(1 + 2 * epsilon * square / shear, 2) -
                                          2 * (epsilon - delta) * std::pow(std::sin(2 * angle), 2) / shear);
            const double speed = 4000 * std::sqrt(1 + epsilon * square - shear / 2 + shear / 2 * root);
            exact = std::max(exact, (offset * std::sin(angle) + 1000 * std::cos(angle)) / speed);
        }
        EXPECT_NEAR(secondsOfP(model, offset, 1000, 0) / exact, 1, 3e-3) << offset;
    }
}

TEST(FirstArrivals, MatchTheQuickestPathThroughThinSheets) {
    for (unsigned seed = 0; seed < 12; ++seed) {
        const VelocityModel model = randomGround(seed);
        const ThinSheets sheets(model, -20, 440, 4);
        for (const double offset : {150.0, 700.0, 3000.0}) {
            const double upper = 20.0 * (seed % 7);
            const double lower = upper + 40.0 * (1 + seed % 5);
            EXPECT_NEAR(secondsOfP(model, offset, upper, lower) / sheets.seconds(upper, lower, offset), 1, 4e-3)
                << seed;
        }
    }
}

TEST(FirstArrivals, AreReciprocalAndContinuousAndMatchTheirDerivatives) {
    for (unsigned seed = 0; seed < 40; ++seed) {
        const VelocityModel model = randomGround(seed);
        const Wave wave = seed % 4 < 2 ? Wave::P : Wave::S;
        const Position receiver{0, 0, 37.0 * (seed % 11) - 30};
        const double depth = 53.0 * (seed % 9) + 7;
        Ray last = model.trace(wave, {0, 0, depth}, receiver);
        for (int step = 1; step < 300; ++step) {
            const Position source{10.0 * step, 0, depth};
            const Ray ray = model.trace(wave, source, receiver);
            ASSERT_NEAR(model.trace(wave, receiver, source).seconds, ray.seconds, 1e-12);
            ASSERT_NEAR(model.trace(wave, {source.x + 1e-4, 0, depth + 2e-4}, receiver).seconds,
                        ray.seconds + 1e-4 * ray.byOffset + 2e-4 * ray.byDepth, 1e-10);
            ASSERT_NEAR(ray.seconds - last.seconds, 5 * (ray.byOffset + last.byOffset),
                        5 * std::abs(ray.byOffset - last.byOffset) + 1e-4 * ray.seconds);
            last = ray;
        }
    }
}

TEST(FirstArrivals, AreTheSameFromMillimetresToAHundredKilometres) {
    for (unsigned seed = 0; seed < 10; ++seed) {
        for (const double scale : {1e-5, 100.0}) {
            for (const double offset : {20.0, 400.0, 2500.0}) {
                const double seconds = secondsOfP(randomGround(seed, scale), offset * scale, 230 * scale, 10 * scale);
                EXPECT_NEAR(seconds / scale / secondsOfP(randomGround(seed), offset, 230, 10), 1, 1e-9);
            }
        }
    }
}

TEST(FirstArrivals, RunAlongTheFasterSideOfAnInterface) {
    const VelocityModel model({{0, 5000, 2500}, {100, 3000, 1500}});
    EXPECT_DOUBLE_EQ(secondsOfP(model, 1000, 100, 100), 0.2);
    EXPECT_NEAR(secondsOfP(model, 1000, 130, 130), 0.2 + 60 * 0.8 / 3000, 1e-12);
    EXPECT_EQ(secondsOfP(model, 0, 100, 100), 0);
}

TEST(Models, RefuseWhatNoGroundDoes) {
    const auto refused = [](const LayerDetail& upper, const LayerDetail& lower, std::string_view words) {
        return refuses<DataError>([&] { return VelocityModel({{0, 3000, 2000}, {1000, 4000, 2300}}, {upper, lower}); },
                                  words);
    };
    EXPECT_TRUE(refused({.vpGradient = -1.5}, {}, "at its bottom"));
    EXPECT_TRUE(refused({}, {.vpGradient = -0.1}, "has no bottom"));
    EXPECT_TRUE(refused({.epsilon = 20}, {}, "20% is 0.2"));
    EXPECT_TRUE(refused({.epsilon = -0.25, .delta = 0.9}, {}, "delta"));
    EXPECT_TRUE(refused({.gamma = 0.9}, {}, "outrun"));
}

TEST(Models, BoundThePathForALagOfS) {
    for (unsigned seed = 0; seed < 10; ++seed) {
        const VelocityModel model = randomGround(seed);
        const double lag = model.trace(Wave::S, {9000, 0, 390}, {}).seconds - secondsOfP(model, 9000, 390, 0);
        EXPECT_GE(travelTimesThrough(model)->longestPath(lag), 9000);
    }
}

}  // namespace
}  // namespace undertone::test
