#include "engine/locate/locate.h"

#include <gtest/gtest.h>

#include "engine/catalog/wadati.h"
#include "engine/core/error.h"
#include "engine/dsp/linear_algebra/vector3.h"
#include "engine/dsp/noise/random.h"
#include "engine/formats/catalogues/tables.h"
#include "tests/support/expect.h"
#include "tests/support/files.h"

namespace undertone::test {
namespace {

VelocityModel layered() {
    return VelocityModel({{0, 3000, 1700}, {400, 4000, 2300}, {1500, 5000, 2900}});
}
VelocityModel uniform() {
    return VelocityModel({{0, 3500, 2000}});
}

Geometry stationsAt(const std::vector<Position>& positions) {
    Geometry geometry;
    for (const Position& position : positions) {
        geometry.stations["S" + std::to_string(geometry.stations.size())] = position;
    }
    return geometry;
}

Geometry network() {
    return stationsAt({{0, 0, 0}, {900, 100, -30}, {-700, 600, 0}, {200, -800, -10}, {-500, -600, 0}, {400, 900, 0}});
}
Geometry well() {
    return stationsAt({{0, 0, 800}, {0, 0, 860}, {0, 0, 920}, {0, 0, 980}, {0, 0, 1040}, {0, 0, 1100}});
}

std::vector<Pick> exactPicks(const Geometry& geometry, const VelocityModel& model, const Position& source) {
    std::vector<Pick> picks;
    for (const auto& [name, position] : geometry.stations) {
        for (const Wave wave : {Wave::P, Wave::S}) {
            const Ray ray = model.trace(wave, source, position);
            const double azimuth = orientationOf(vectorOf(source) - vectorOf(position)).azimuth;
            picks.push_back(
                {.station = name,
                 .phase = wave,
                 .time = Time{}.plusSeconds(10 + ray.seconds),
                 .uncertainty = 0.002,
                 .amplitude = 1e5 / distance(source, position),
                 .bearing = Bearing{azimuth + (ray.dipAtReceiver < 0 ? 180 : 0), std::abs(ray.dipAtReceiver), 3}});
        }
    }
    return picks;
}

TEST(VelocityModel, TracesDirectRaysAndHeadWaves) {
    EXPECT_NEAR(uniform().trace(Wave::S, {300, 0, 400}, {}).seconds, 0.25, 1e-9);
    EXPECT_NEAR(layered().trace(Wave::P, {0, 0, 800}, {}).seconds, 400.0 / 3000 + 0.1, 1e-9);
    // Sines of 0.6 and 0.8 obey Snell's law for these two layers.
    EXPECT_NEAR(layered().trace(Wave::P, {700, 0, 700}, {}).seconds, 500.0 / 3000 + 500.0 / 4000, 1e-9);
    EXPECT_NEAR(layered().trace(Wave::P, {4000, 0, 0}, {}).seconds, 1 + 800 * std::sqrt(1 / 9e6 - 1 / 16e6), 1e-9);
}

TEST(VelocityModel, IsReciprocalAndItsDerivativesMatchItsTimes) {
    const VelocityModel model({{0, 3000, 1700}, {300, 5000, 2900}, {500, 3500, 2000}, {900, 4500, 2600}});
    Random random(3);
    for (int trial = 0; trial < 200; ++trial) {
        const Position source{random.uniform(1, 5000), 0, random.uniform(-100, 1200)};
        const Position receiver{0, 0, random.uniform(-100, 1200)};
        const Ray ray = model.trace(Wave::P, source, receiver);
        EXPECT_NEAR(model.trace(Wave::P, receiver, source).seconds, ray.seconds, 1e-9);
        EXPECT_NEAR(model.trace(Wave::P, {source.x + 0.01, 0, source.depth + 0.02}, receiver).seconds,
                    ray.seconds + 0.01 * ray.byOffset + 0.02 * ray.byDepth, 1e-8);
    }
}

TEST(Locate, FindsSourcesInsideAndOutsideANetwork) {
    for (const Position& source : {Position{120, -40, 900}, Position{2500, 1500, 1200}, Position{-100, 50, 60}}) {
        const Location location = locate(exactPicks(network(), layered(), source), network(), layered());
        EXPECT_LT(distance(location.position, source), 0.1);
        EXPECT_NEAR(location.time.secondsSince({}), 10, 1e-4);
        EXPECT_NEAR(location.relativeMagnitude.value(), 2, 1e-3);
        EXPECT_EQ(location.gap > 180, source.x > 2000);
        EXPECT_EQ(location.ambiguity, Location::Ambiguity::None);
    }
}

TEST(Locate, RejectsAnyOneBadPick) {
    const Position source{120, -40, 900};
    for (std::size_t bad = 0; bad < 12; ++bad) {
        std::vector<Pick> picks = exactPicks(network(), layered(), source);
        picks[bad].time = picks[bad].time.plusSeconds(0.4);
        const Location location = locate(picks, network(), layered());
        EXPECT_LT(distance(location.position, source), 1);
        EXPECT_EQ(location.picksUsed(), 11U);
        EXPECT_NEAR(location.arrivals[bad].residual, 0.4, 1e-3);
    }
}

TEST(Locate, NineInTenSourcesLieInTheEllipsoid) {
    const Values exactModel{{"model-error", 0}, {"velocity-error", 0}};
    Random random(5);
    int inside = 0;
    for (int trial = 0; trial < 150; ++trial) {
        const Position source{random.uniform(-500, 500), random.uniform(-500, 500), random.uniform(500, 1200)};
        std::vector<Pick> picks = exactPicks(network(), uniform(), source);
        for (Pick& pick : picks) {
            pick.time = pick.time.plusSeconds(pick.uncertainty * random.normal());
        }
        inside += liesInEllipsoid(locate(picks, network(), uniform(), exactModel), source) ? 1 : 0;
    }
    EXPECT_NEAR(inside, 135, 10);
}

TEST(Locate, AWellTakesItsAzimuthFromPolarisationAndSaysWhatIsOpen) {
    const Position source{-300, 200, 1300};
    std::vector<Pick> picks = exactPicks(well(), layered(), source);
    const Location known = locate(picks, well(), layered());
    EXPECT_LT(distance(known.position, source), 0.1);
    EXPECT_EQ(known.ambiguity, Location::Ambiguity::None);

    for (Pick& pick : picks) {
        pick.bearing->dip = 0;
    }
    const Location either = locate(picks, well(), layered());
    EXPECT_EQ(either.ambiguity, Location::Ambiguity::Side);
    EXPECT_NEAR(either.alternative.value().x, -either.position.x, 0.1);

    const Location ring = locate(picks, well(), layered(), {{"polarisation", 0}});
    EXPECT_EQ(ring.ambiguity, Location::Ambiguity::Azimuth);
    EXPECT_NEAR(std::hypot(ring.position.x, ring.position.y), std::hypot(300, 200), 0.1);
    EXPECT_GT(confidenceEllipsoid(ring.covariance).axes[0].length, 360);
}

TEST(Locate, SaysWhyTooFewPicksWillNotDo) {
    const std::vector<Pick> picks = exactPicks(network(), uniform(), {0, 0, 500});
    EXPECT_TRUE(
        refuses<DataError>([&] { locate(picks, stationsAt({{}}), uniform()); }, "stations that the geometry lacks"));
}

TEST(Locate, EllipsoidsAndEllipsesHaveTheirKnownSizes) {
    const Covariance covariance{{{2.5, 1.5, 0}, {1.5, 2.5, 0}, {0, 0, 9}}};
    const Ellipsoid ellipsoid = confidenceEllipsoid(covariance);
    EXPECT_NEAR(ellipsoid.axes[0].length, 3 * std::sqrt(6.2514), 1e-3);
    EXPECT_NEAR(covarianceOf(ellipsoid)[0][1], 1.5, 1e-9);
    EXPECT_NEAR(confidenceEllipse(covariance, 0, 1).major, 2 * std::sqrt(4.6052), 1e-3);
    EXPECT_NEAR(confidenceEllipse(covariance, 0, 1).angle, 45, 1e-9);
}

TEST(Wadati, GivesTheRatioAndOriginDespiteABadPick) {
    std::vector<Pick> picks = exactPicks(network(), uniform(), {120, -40, 900});
    picks[3].time = picks[3].time.plusSeconds(0.3);
    const WadatiFit fit = fitWadati(wadatiPoints(picks)).value();
    EXPECT_NEAR(fit.vpOverVs, 1.75, 1e-5);
    EXPECT_NEAR(fit.originTime.secondsSince({}), 10, 1e-5);
    EXPECT_FALSE(fitWadati({}));
}

TEST(EventTables, ComeBackAsTheyWereWritten) {
    const ScratchFolder folder;
    std::vector<Event> events{{.name = "=1+1",
                               .detection = Detection{{5'000'000}, 7.5},
                               .status = ReviewStatus::Accepted,
                               .comment = "a, \"b\"\nc"}};
    EXPECT_TRUE(contains(formatEventTable(events, {}), "'=1+1"));
    EXPECT_EQ(readEventTable(folder.write("events.csv", formatEventTable(events, {}))), events);

    events[0].picks = {
        {"=A", Wave::S, {123'456'789}, 0.002, Polarity::Down, "aic", true, 4.5, 1e-9, Bearing{10, 20, 3}}};
    EXPECT_EQ(readPickTable(folder.write("picks.csv", formatPickTable(events, {}))).at(0).picks, events[0].picks);

    events[0].location = locate(exactPicks(network(), uniform(), {120, -40, 900}), network(), uniform());
    events[0].location->alternative = Position{1, 2, 3};
    for (std::optional<GeoPoint> origin : {std::optional<GeoPoint>{}, std::optional(GeoPoint{-78, 179.999})}) {
        const Location back = readCatalogTable(folder.write("catalog.csv", formatCatalogTable(events, origin)), origin)
                                  .at(0)
                                  .location.value();
        EXPECT_LT(distance(back.position, events[0].location->position), 0.01);
        EXPECT_LT(distance(back.alternative.value(), {1, 2, 3}), 0.01);
        EXPECT_NEAR(back.covariance[2][1], events[0].location->covariance[2][1], 1e-5);
        EXPECT_NEAR(back.timeUncertainty, events[0].location->timeUncertainty, 1e-6);
        EXPECT_NEAR(back.gap, events[0].location->gap, 0.1);
    }
}

TEST(EventTables, NameTheLineOfABadRow) {
    const ScratchFolder folder;
    const std::string picks = "event,station,phase,time\n1,A,P,2020-01-01T00:00:00Z\n";
    for (const std::string row : {"1,A,X,2020-01-01T00:00:01Z", "1,A,P,2020-01-01T00:00:01Z", "1,A,S,soon"}) {
        EXPECT_TRUE(refuses<DataError>([&] { readPickTable(folder.write("picks.csv", picks + row)); }, "line 3"));
    }
    const std::string model = "depth_m,vp_m_s,vs_m_s\n0,3000,1700\n";
    for (const std::string row : {"0,4000,2000", "100,2000,4000", "100,4.1,2.3"}) {
        EXPECT_TRUE(refuses<DataError>([&] { readVelocityModel(folder.write("model.csv", model + row)); }, "line 3"));
    }
    EXPECT_EQ(readVelocityModel(folder.write("model.csv", "Depth (km);Vp (km/s);Vs (km/s)\n0;3,5;2\n")), uniform());
}

TEST(EventTables, TakeEveryNameOfAFirstArrival) {
    const ScratchFolder folder;
    const auto phaseOf = [&](const std::string& name) {
        return readPickTable(folder.write("picks.csv", "station,phase,time\nA," + name + ",2020-01-01T00:00:00Z\n"))
            .at(0)
            .picks.at(0)
            .phase;
    };
    EXPECT_EQ(phaseOf("P1"), Wave::P);
    EXPECT_EQ(phaseOf("s*"), Wave::S);
    EXPECT_TRUE(refuses<DataError>([&] { phaseOf("PmP"); }, "line 2"));
}

TEST(EventTables, RefuseAUnitThatIsUnknownOrOfAnotherKind) {
    const ScratchFolder folder;
    const auto readWith = [&](const std::string& heading) {
        return readPickTable(
                   folder.write("picks.csv", "station,phase,time," + heading + "\nA,P,2020-01-01T00:00:00Z,5\n"))
            .at(0)
            .picks.at(0);
    };
    EXPECT_DOUBLE_EQ(readWith("Uncertainty (ms)").uncertainty, 0.005);
    EXPECT_EQ(readWith("Uncertainty (1 sigma)").uncertainty, 5);
    for (const std::string heading : {"Uncertainty (samples)", "uncertainty_km", "Azimuth (rad)"}) {
        EXPECT_TRUE(refuses<DataError>([&] { readWith(heading); }, heading));
    }
    EXPECT_TRUE(refuses<DataError>(
        [&] { readVelocityModel(folder.write("model.csv", "Depth (yd),vp,vs\n0,3500,2000\n")); }, "m, km, ft"));
}

}  // namespace
}  // namespace undertone::test
