#include "engine/traveltime/travel_tables.h"

#include <gtest/gtest.h>

#include "engine/dsp/noise/random.h"
#include "engine/dsp/series/statistics.h"
#include "engine/traveltime/station_corrections.h"

namespace undertone::test {
namespace {

Geometry tabledStations(double scale = 1) {
    return {.stations = {{"hill", {900 * scale, -400 * scale, -150 * scale}},
                         {"plain", {}},
                         {"twin", {500 * scale, 0, 0}},
                         {"well", {-300 * scale, 200 * scale, 1100 * scale}}}};
}

/// The tables' errors as shares of the traced times, for sources all about the stations.
std::vector<double> tableErrors(const VelocityModel& model, double scale = 1) {
    const auto rays = travelTimesThrough(model);
    const Geometry geometry = tabledStations(scale);
    const TravelTables tables(*rays, geometry);
    Random random(6);
    std::vector<double> errors;
    for (int trial = 0; trial < 150; ++trial) {
        const Vector3 source =
            scale * Vector3{random.uniform(-4000, 4000), random.uniform(-4000, 4000), random.uniform(-100, 3000)};
        for (const auto& [name, position] : geometry.stations) {
            for (const Wave wave : {Wave::P, Wave::S}) {
                const double traced = rays->trace(wave, positionOf(source), position).seconds;
                errors.push_back(std::abs(tables.find(name, wave)->seconds(source) / traced - 1));
            }
        }
    }
    return errors;
}

TEST(TravelTables, AreExactInUniformGroundOfAnySize) {
    for (const double scale : {1e-5, 1.0, 50.0}) {
        EXPECT_LT(std::ranges::max(tableErrors(VelocityModel({{0, 4200, 2450}}), scale)), 1e-5) << scale;
    }
}

TEST(TravelTables, MatchRaysThroughLayersGradientsAndShale) {
    const std::vector<Layer> layers{{0, 3000, 1700}, {400, 4000, 2300}, {1500, 5000, 2900}};
    const LayerDetail gradient{.vpGradient = 0.5, .vsGradient = 0.3};
    const LayerDetail shale{.epsilon = 0.2, .delta = 0.1, .gamma = 0.15};
    for (const VelocityModel& model : {VelocityModel(layers), VelocityModel(layers, {gradient, gradient, {}}),
                                       VelocityModel(layers, {{}, shale, {}})}) {
        const std::vector<double> errors = tableErrors(model);
        EXPECT_LT(median(errors), 1e-3);
        // Times have a kink at each interface, and where a head wave overtakes.
        EXPECT_LT(std::ranges::max(errors), 0.02);
    }
}

TEST(TravelTables, GradientsMatchTheirTimes) {
    const auto rays = travelTimesThrough(VelocityModel({{0, 3000, 1700}}, {{.vpGradient = 0.8, .vsGradient = 0.4}}));
    const TravelTables tables(*rays, tabledStations());
    const TimeTable& table = *tables.find("hill", Wave::S);
    Random random(7);
    for (int trial = 0; trial < 50; ++trial) {
        const Vector3 source{random.uniform(-3000, 3000), random.uniform(-3000, 3000), random.uniform(100, 3000)};
        const TimeTable::Sample sample = table.at(source);
        EXPECT_NEAR(sample.seconds, table.seconds(source), 1e-6);
        for (const Vector3& step : {Vector3{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}) {
            EXPECT_NEAR((table.seconds(source + step) - table.seconds(source - step)) / 2, dot(sample.gradient, step),
                        0.03 * length(sample.gradient));
        }
    }
    const TimeTable::Sample atReceiver = table.at(table.receiver());
    EXPECT_NEAR(atReceiver.seconds, 0, 1e-6);
    EXPECT_TRUE(std::isfinite(length(atReceiver.gradient)));
}

TEST(TravelTables, AddEachStationsOwnCorrection) {
    const VelocityModel model({{0, 3000, 1700}, {400, 4000, 2300}});
    const Geometry geometry = tabledStations();
    const auto plainRays = travelTimesThrough(model);
    const auto correctedRays =
        withCorrections(travelTimesThrough(model), {{geometry.stations.at("plain"), {.p = 0.02, .s = -0.05}}});
    const TravelTables plain(*plainRays, geometry);
    const TravelTables corrected(*correctedRays, geometry);
    for (const Vector3& source : {Vector3{10, 0, 30}, {700, -900, 1200}, {9000, 0, 300}}) {
        const auto delay = [&](const char* station, Wave wave) {
            return corrected.find(station, wave)->seconds(source) - plain.find(station, wave)->seconds(source);
        };
        EXPECT_NEAR(delay("plain", Wave::P), 0.02, 1e-5);
        EXPECT_NEAR(delay("plain", Wave::S), -0.05, 1e-5);
        // It stands at the same depth, and so shares the other's table.
        EXPECT_NEAR(delay("twin", Wave::P), 0, 1e-5);
    }
    EXPECT_EQ(corrected.find("unknown", Wave::P), nullptr);
}

}  // namespace
}  // namespace undertone::test
