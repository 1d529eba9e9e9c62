#include "engine/formats/catalogues/model_file.h"

#include <gtest/gtest.h>

#include "engine/formats/catalogues/fit_tables.h"
#include "tests/support/expect.h"
#include "tests/support/files.h"

namespace undertone::test {
namespace {

class ModelFiles : public testing::Test {
protected:
    VelocityModel read(std::string_view text, const ModelOptions& options = {}) {
        notes.clear();
        return readModelFile(write(text), options, notes);
    }
    std::filesystem::path write(std::string_view text) const { return folder.write("table.csv", text); }

    ScratchFolder folder;
    Notes notes;
    const VelocityModel two{std::vector<Layer>{{0, 3000, 1750}, {500, 4500, 2500}}};
};

TEST_F(ModelFiles, ComeBackAsTheyWereWritten) {
    const VelocityModel model({{-0.001, 3000.25, 1700}, {400, 4500, 2600}}, {{1.0 / 3, 0.1}, {0, 0, 0.2, -0.05, 0.15}});
    EXPECT_EQ(read(formatModelTable(model)), model);
    EXPECT_TRUE(notes.empty());
    EXPECT_EQ(formatModelTable(two), "depth_m,vp_m_s,vs_m_s\n0,3000,1750\n500,4500,2500\n");
}

TEST_F(ModelFiles, NeverGuessAUnitInSilence) {
    for (const char* text :
         {"depth,vp,vs\n0,3,1.75\n0.5,4.5,2.5\n", "depth_km,vp_m_s,vs_m_s\n0,3,1.75\n0.5,4.5,2.5\n"}) {
        EXPECT_TRUE(refuses<ModelUnitsNeeded>([&] { read(text); }, "unit"));
        EXPECT_EQ(read(text, {"km", "km/s"}), two);
    }
    EXPECT_TRUE(contains(notes, "as asked"));
    EXPECT_TRUE(refuses<ModelUnitsNeeded>([&] { read("depth,vp_km_s,vs_km_s\n0,5,3\n30,8,4.5\n"); }, "'depth'"));
    EXPECT_EQ(read("depth,vp,vs\n0,3000,1750\n500,4500,2500\n"), two);
    EXPECT_TRUE(contains(notes, "taken to be in m/s"));
    ModelOptions options;
    EXPECT_TRUE(refuses<UsageError>([&] { setModelUnits(options, "km,knots"); }, "knots"));
}

TEST_F(ModelFiles, TakeTheUnitThatTheRestSupports) {
    const std::vector<std::pair<std::string, Layer>> cases{
        {"depth,vp,vs\n0,3000,1750\n50,4500,2500\n", {50, 4500, 2500}},
        {"depth,vp_km_s,vs_km_s\n0,3,1.75\n500,4.5,2.5\n", {500, 4500, 2500}},
        {"depth,vp_km_s,vs_km_s\n0,3,1.75\n50,4.5,2.5\n", {50, 4500, 2500}},
        {"depth,vp_km_s,vs_km_s\n0,3,1.75\n0.5,4.5,2.5\n", {500, 4500, 2500}},
        {"depth,vp_km_s,vs_km_s\n0,0.4,0.2\n5,1.5,0.5\n", {5, 1500, 500}},
        {"depth_m,vp_km_s,vs\n0,3,1750\n500,4.5,2500\n", {500, 4500, 2500}},
        {"depth_ft,vp,vs\n0,3000,1750\n1000,4500,2500\n", {304.8, 4500, 2500}},
        {"depth_ft,vp,vs\n0,9000,5000\n1000,10000,6000\n", {304.8, 3048, 1828.8}},
        {"depth,vp,vs\n0,9000,5000\n1000,15000,10000\n", {304.8, 4572, 3048}},
        {"depth_m,vp,vs\n0,9500,5000\n", {0, 9500, 5000}}};
    for (const auto& [text, expected] : cases) {
        const Layer last = read(text, {.unitOption = "--units"}).layers().back();
        EXPECT_NEAR(last.top, expected.top, 1e-6) << text;
        EXPECT_NEAR(last.vp, expected.vp, 1e-6) << text;
        EXPECT_NEAR(last.vs, expected.vs, 1e-6) << text;
        EXPECT_TRUE(contains(notes, "is taken to be in") && contains(notes, "--units")) << text;
    }
}

TEST_F(ModelFiles, IgnoreColumnsThatOnlyShareThomsensNames) {
    EXPECT_EQ(read("depth_m,vp_m_s,vs_m_s,gamma,delta\n0,3000,1750,0.5,thin\n500,4500,2500,85,\n"), two);
    EXPECT_TRUE(contains(notes, "'gamma' is ignored"));
    EXPECT_TRUE(contains(notes, "'delta' is ignored"));
}

TEST_F(ModelFiles, KeepTheRatioWhereTheGradientOfSIsBlank) {
    EXPECT_EQ(read("depth_m,vp_m_s,vs_m_s,vp_gradient,vs_gradient\n0,4000,2000,0.5,\n100,5000,2500,0.5,0\n").details(),
              (std::vector<LayerDetail>{{0.5, 0.25}, {0.5, 0}}));
}

TEST_F(ModelFiles, TakeNodesAndBothSidesOfAnInterface) {
    const VelocityModel joined(two.layers(), {{3, 1.5}, {}});
    EXPECT_EQ(read(formatModelTable(two), {.nodes = true}), joined);
    EXPECT_EQ(read("node_depth_km,vp_km_s,vs_km_s\n0,3,1.75\n0.5,4.5,2.5\n"), joined);
    EXPECT_EQ(read("depth_m,vp_m_s,vs_m_s\n0,3000,1750\n500,3000,1750\n500,4500,2500\n"), two);
    EXPECT_TRUE(notes.empty());
    EXPECT_EQ(read("depth_m,vp_m_s,vs_m_s\n0,3000,1750\n500,3500,2000\n500,4500,2500\n"),
              VelocityModel(two.layers(), {{1, 0.5}, {}}));
    EXPECT_TRUE(contains(notes, "nodes"));
    EXPECT_TRUE(refuses<DataError>([&] { read(formatModelTable(joined), {.nodes = true}); }, "gradients of their own"));
    EXPECT_TRUE(refuses<DataError>([&] { read("depth_m,vp_m_s,vs_m_s\n0,300,170\n5,300,170\n5,400,170\n5,500,170\n"); },
                                   "line 5"));
}

TEST_F(ModelFiles, TakeRatiosPercentagesAndOneGradient) {
    EXPECT_EQ(read("Top (km),Vp (km/s),Vp/Vs,Vp gradient (1/s),Epsilon (%)\n0,4,2,0.5,25\n"),
              VelocityModel({{0, 4000, 2000}}, {{0.5, 0.25, 0.25}}));
    EXPECT_TRUE(
        refuses<DataError>([&] { read("depth_m,vp_m_s,vs_m_s,Vp gradient (m/s/km)\n0,4000,2000,500\n"); }, "1/s"));
}

TEST_F(ModelFiles, LoseNoRowToASpreadsheetsError) {
    EXPECT_TRUE(refuses<DataError>([&] { read("depth_m,vp_m_s,vs_m_s\n0,3000,1750\n#REF!,4500,2500\n"); }, "line 3"));
}

TEST_F(ModelFiles, OfCorrectionsKeepNanoseconds) {
    const StationCorrections corrections{{"=A", {2e-9, -0.25}}, {"B,1", {0, 0.125}}};
    EXPECT_EQ(readCorrectionTable(write(formatCorrectionTable(corrections)), notes), corrections);
    EXPECT_EQ(readCorrectionTable(write("Station;Phase;Delay (ms)\nA;s;62,5\n"), notes).at("A").s, 0.0625);
    EXPECT_TRUE(refuses<DataError>(
        [&] { readCorrectionTable(write("station,phase,correction_s\nA,P,1\nA,Pg,2\n"), notes); }, "line 3"));
}

TEST_F(ModelFiles, OfShotsMayLackTimesButNotUnits) {
    EXPECT_EQ(readShotTable(write("shot,x_km,y_km,elevation_m,time\na,1,2,-30,\nb,0,0,5,1970-01-01T00:00:01Z\n"), {}),
              (std::vector<Shot>{{"a", {1000, 2000, 30}}, {"b", {0, 0, -5}, Time{1000000000}}}));
    const auto bare = write("event,x,y,depth\na,1,2,3\n");
    EXPECT_TRUE(refuses<DataError>([&] { readShotTable(bare, {}); }, "--geometry-unit"));
    EXPECT_EQ(readShotTable(bare, {}, "km").at(0).position.depth, 3000);
    EXPECT_TRUE(refuses<DataError>([&] { readShotTable(bare, GeoPoint{}); }, "latitude"));
}

}  // namespace
}  // namespace undertone::test
