#include <cmath>

#include <fmt/core.h>
#include <gtest/gtest.h>

#include "engine/formats/catalogues/tables.h"
#include "tests/support/expect.h"
#include "tests/support/process.h"

namespace undertone::test {
namespace {

/// Six events in ground of 4,000 and 2,300 m/s, under nine stations, of which the middle one is 20 ms late.
class CalibrateCommand : public testing::Test {
protected:
    CalibrateCommand() {
        std::string stations = "station,x_m,y_m,depth_m\n";
        std::string shots = "event,x_m,y_m,depth_m\n";
        std::string picks = "event,station,phase,time\n";
        const auto placeOf = [](int station) {
            return Position{900.0 * (station % 3), 900 * std::floor(station / 3.0), 0};
        };
        for (int event = 0; event < 6; ++event) {
            const Position source{300.0 * event, 400.0 + 500 * (event % 3), 700};
            shots += fmt::format("{},{},{},{}\n", event, source.x, source.y, source.depth);
            for (int station = 0; station < 9; ++station) {
                stations +=
                    event == 0 ? fmt::format("R{},{},{},0\n", station, placeOf(station).x, placeOf(station).y) : "";
                for (const auto& [phase, speed] : {std::pair('P', 4000), std::pair('S', 2300)}) {
                    const double seconds =
                        60 * event + distance(source, placeOf(station)) / speed + (station == 4 ? 0.02 : 0);
                    picks +=
                        fmt::format("{},R{},{},{}\n", event, station, phase, formatTime(Time().plusSeconds(seconds)));
                }
            }
        }
        folder.write("stations.csv", stations);
        folder.write("shots.csv", shots);
        folder.write("picks.csv", picks);
    }

    Finished calibrate(std::string_view model, std::vector<std::string> arguments) const {
        arguments.insert(arguments.begin(),
                         {"calibrate", folder / "picks.csv", "--geometry", folder / "stations.csv", "--model",
                          folder.write("model.csv", model), "-o", folder / "out.csv", "--force"});
        return runCli(arguments);
    }

    ScratchFolder folder;
};

TEST_F(CalibrateCommand, FitsAModelInKilometresToShots) {
    const std::string model = "depth,vp,vs\n0,3.6,2.5\n";
    EXPECT_TRUE(contains(calibrate(model, {"--shots", folder / "shots.csv"}).error, "--model-units"));
    const Finished run = calibrate(model, {"--shots", folder / "shots.csv", "--model-units", "km,km/s"});
    EXPECT_TRUE(contains(run.out, "rms before"));
    const Layer fitted = readVelocityModel(folder / "out.csv").layers().at(0);
    EXPECT_NEAR(fitted.vp, 4000, 20);
    EXPECT_NEAR(fitted.vs, 2300, 10);
}

TEST_F(CalibrateCommand, FitsStationCorrections) {
    const std::string model = "depth_m,vp_m_s,vs_m_s\n0,4000,2300\n";
    EXPECT_EQ(calibrate(model, {}).exitCode, 2);
    EXPECT_TRUE(contains(calibrate(model, {"--station-corrections", "--residuals", folder / "residuals.csv"}).out,
                         "to 6 events"));
    EXPECT_TRUE(contains(readBytes(folder / "out.csv"), "R4,P,0.0"));
    EXPECT_TRUE(contains(readBytes(folder / "residuals.csv"), "before_s,after_s\n0,R0,P,"));
    EXPECT_TRUE(
        contains(calibrate(model, {"--station-corrections", "--corrections", folder / "out.csv"}).error, "input"));
}

}  // namespace
}  // namespace undertone::test
