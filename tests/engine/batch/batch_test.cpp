#include "engine/batch/batch.h"

#include <regex>

#include <nlohmann/json.hpp>

#include "engine/batch/batch_files.h"
#include "engine/batch/batch_scan.h"
#include "engine/core/text.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/quality/synthetic.h"
#include "engine/store/edits.h"
#include "engine/store/sqlite/database.h"
#include "tests/support/expect.h"
#include "tests/support/files.h"

namespace undertone::test {
namespace {

namespace fs = std::filesystem;

Time at(double seconds) {
    return Time().plusSeconds(seconds);
}

/// Thirty seconds in three parts, with an arrival on each border.
class Batches : public testing::Test {
protected:
    Batches() {
        SyntheticSpec made{.receivers = 6,
                           .spacing = 40,
                           .rate = 500,
                           .samples = 15'000,
                           .events = {},
                           .frequency = 50,
                           .coda = 0.1,
                           .snr = 3};
        for (const double origin : {4.0, 9.87, 15.0, 19.8}) {
            made.events.push_back({.originSeconds = origin});
        }
        record = synthesise(made).noisy;
        writeGather(folder / "record.mseed", record);
    }

    ScratchFolder folder;
    fs::path output = folder / "out";
    fs::path project = output / "catalog.undertone";
    BatchSpec spec{.inputs = {folder / "record.mseed"}, .partSeconds = 10, .pick = false};
    Gather record;
};

TEST_F(Batches, LeaveAScanThatDeclaresTheProjectsEvents) {
    spec.pick = true;
    ASSERT_EQ(runBatch(output, spec).events, 4U);
    const Project reviewed(project);
    ASSERT_TRUE(reviewed.scan());
    const Scan& scan = *reviewed.scan();
    const auto dragTo = [&](double threshold) {
        Scan dragged = scan;
        dragged.threshold = threshold;
        dragged.falseAlarmLimit.reset();
        return declare(reviewed.summaries(), dragged, false);
    };
    EXPECT_TRUE(declare(reviewed.summaries(), scan, false).added.empty());
    EXPECT_TRUE(dragTo(scan.lowestThreshold).removed.empty());
    EXPECT_EQ(dragTo(1e6).removed.size(), 4U);
    EXPECT_NEAR(static_cast<double>(scan.statistic.size()) * scan.step, 30, 0.01);
    for (const auto& [id, event] : reviewed.summaries()) {
        EXPECT_GT(event.pPicks + event.sPicks, 0U);
        EXPECT_GT(scan.statistic.at(static_cast<std::size_t>(event.time.secondsSince(scan.start) / scan.step)),
                  scan.lowestThreshold);
    }

    const BatchPlan shared = planBatch(folder / "shared", spec);
    runBatchParts(shared, {2, 2});
    runBatchParts(shared, {1, 2});
    const Project merged(mergeBatch(shared).project);
    EXPECT_EQ(merged.scan()->peaks, scan.peaks);
    EXPECT_EQ(merged.scan()->statistic, scan.statistic);
}

TEST(JoinedScan, HasAPeakOnABorderOnceAndABoundedStatistic) {
    const double half = 1e5;
    const BatchPlan plan{.parts = {{.range = {at(0), at(half)}, .padded = {at(0), at(half + 15)}},
                                   {.range = {at(half), at(2 * half)}, .padded = {at(half - 15), at(2 * half)}}}};
    for (const double skew : {-0.01, 0.01}) {
        ScanJoiner joiner(plan);
        for (const BatchPart& part : plan.parts) {
            const double seen = half + (&part == plan.parts.data() ? skew : -skew);
            const Scan scan{.separation = 1,
                            .peaks = {{at(half - 5), 8}, {at(seen), 9}, {at(half + 5), 8}},
                            .statistic = std::vector<float>(100, 9),
                            .start = at(half - 0.5),
                            .step = 0.01};
            joiner.add(part, scanToKeep(scan, part, plan));
        }
        const ScanPtr joined = joiner.finish();
        EXPECT_EQ(joined->peaks.size(), 3U);
        EXPECT_LE(joined->statistic.size(), 1U << 20U);
        EXPECT_EQ(joined->statistic.at(static_cast<std::size_t>(half / joined->step)), 9);
    }
}

TEST_F(Batches, JudgeEachPartByItsOwnFalseAlarms) {
    const BatchPlan plan = planBatch(output, spec);
    ScanJoiner joiner(plan);
    // The first part has no rates, the second is quiet and the third is noisy.
    const std::array<std::optional<double>, 3> rates{std::nullopt, 0.5, 40};
    for (std::size_t index = 0; index < rates.size(); ++index) {
        const Time time = plan.parts.at(index).range.from.plusSeconds(5);
        const Scan scan{.threshold = std::array{5.5, 3.0, 9.0}[index],
                        .lowestThreshold = 2.5,
                        .separation = 1,
                        .peaks = {{time, std::array{6.0, 4.0, 7.0}[index]}},
                        .step = 0.01,
                        .clues = {{time, {.falseAlarmRate = rates[index]}}},
                        .falseAlarmLimit = rates[index] ? std::optional(1.0) : std::nullopt};
        joiner.add(plan.parts[index], scanToKeep(scan, plan.parts[index], plan));
    }
    const std::vector<Event> events = eventsOf(*joiner.finish());
    ASSERT_EQ(events.size(), 2U);
    EXPECT_EQ(events.back().detection->score, 4);
}

TEST_F(Batches, TakeFilesInNaturalOrderAndPlaceTheirScans) {
    create_directory(folder / "shots");
    writeGather(folder / "shots/shot2.npy", record.slice({1500, 3000}));
    writeGather(folder / "shots/shot10.npy", record.slice({7000, 8500}));
    spec.inputs = {folder / "shots"};
    spec.options.rate = 500;
    const Project made(runBatch(output, spec).project);
    EXPECT_EQ(made.recordings().files.at(0).filename(), "shot2.npy");
    ASSERT_TRUE(made.scan());
    EXPECT_NEAR(declareEvents(*made.scan(), made.scan()->threshold).at(1).time.secondsSince({}), 4.13, 0.1);
}

TEST_F(Batches, ARangeInsideAGapGivesAnEmptyReport) {
    writeGather(folder / "later.mseed", Gather(record.sharedLayout(), at(3600), record.samples()));
    spec.inputs.push_back(folder / "later.mseed");
    spec.options.start = "1000";
    spec.options.end = "1020";
    EXPECT_EQ(runBatch(output, spec, false, {}).events, 0);
}

TEST_F(Batches, ARestartSparesAProjectThatIsOpenOrNewer) {
    runBatch(output, spec);
    {
        const Project open(project);
        EXPECT_TRUE(refuses<DataError>([&] { planBatch(output, spec, true); }, "open elsewhere"));
    }
    Database(project).execute("PRAGMA user_version = 1000");
    EXPECT_TRUE(refuses<DataError>([&] { planBatch(output, spec, true); }, "newer Undertone"));
    EXPECT_TRUE(exists(project) && exists(output / "events.csv") && exists(output / "plan.json"));
}

TEST_F(Batches, NoticeAnEditedGeometryOrNoiseFile) {
    const std::string geometry = "station,depth_m\nR001,100\n";
    spec.options.geometry = folder.write("stations.csv", geometry);
    spec.noise = folder.write("noise", "1");
    spec.recipe.steps.push_back({.method = "wiener"});
    spec.saveRecovered = true;
    planBatch(output, spec);
    folder.write("stations.csv", "station,depth_m\nR001,200\n");
    EXPECT_TRUE(refuses<DataError>([&] { planBatch(output, spec); }, "stations.csv has changed"));
    folder.write("stations.csv", geometry);
    EXPECT_NO_THROW(planBatch(output, spec));
    folder.write("noise", "2");
    EXPECT_TRUE(refuses<DataError>([&] { runBatchParts(loadBatchPlan(output)); }, "noise has changed"));
}

TEST_F(Batches, ApplyTheGivenPositionsAndAzimuths) {
    spec.settings.geometry = record.layout().geometry();
    spec.settings.azimuths = {{"R001", {30, 0.9}}};
    spec.pick = true;
    spec.settings.model = VelocityModel({{0, 4200, 2450}});
    EXPECT_GT(runBatch(output, spec).located, 0U);
    EXPECT_EQ(Project(project).settings().geometry, spec.settings.geometry);
    EXPECT_EQ(Project(project).settings().azimuths.at("R001").azimuth, 30);
    EXPECT_EQ(runBatchParts(planBatch(output, spec)), 0U);
    spec.settings.azimuths.clear();
    EXPECT_TRUE(refuses<DataError>([&] { planBatch(output, spec); }, "other files or settings"));
}

TEST_F(Batches, ReportCorrectionsWithoutAStationAndWhatPlanningChose) {
    spec.settings = {.geometry = record.layout().geometry(), .model = VelocityModel({{0, 4200, 2450}})};
    spec.settings.stages.choose(StageKind::Detect, "stalta");
    spec.settings.corrections = {{"R001", {0.001, 0}}, {"NOWHERE", {0.001, 0}}};
    BatchPlan plan = planBatch(output, spec);
    plan.notes.emplace_back(Message("A rate was chosen."));
    savePlan(plan, "");
    runBatchParts(plan);
    EXPECT_TRUE(contains(mergeBatch(loadBatchPlan(output)).notes, "not used: NOWHERE"));
    EXPECT_TRUE(contains(readBytes(output / "report.txt"), "A rate was chosen."));
    EXPECT_EQ(nlohmann::json::parse(readBytes(output / "plan.json")).at("format"), 3);
}

TEST_F(Batches, ReadFartherBeyondAPartOnAWideNetwork) {
    spec.partSeconds = 5;
    spec.settings = {.geometry = record.layout().geometry(), .model = VelocityModel({{0, 4200, 2000}})};
    EXPECT_EQ(planBatch(output, spec).parts.front().padded.to, at(20));
    spec.settings.geometry.stations.at("R003").x += 14'000;
    EXPECT_NEAR(planBatch(output, spec, true).parts.front().padded.to.secondsSince({}), 5 + 3 * 7, 0.1);
}

TEST(JoinedScan, HasAPlacedPeakOnceThoughItsPartsTimeItManySeparationsApart) {
    const BatchPlan plan{.parts = {{.range = {at(0), at(100)}, .padded = {at(0), at(115)}},
                                   {.range = {at(100), at(200)}, .padded = {at(85), at(200)}}}};
    for (const double skew : {-0.1, 0.1}) {
        ScanJoiner joiner(plan);
        for (const BatchPart& part : plan.parts) {
            const Time seen = at(100 + (&part == plan.parts.data() ? skew : -skew));
            const Scan scan{
                .separation = 0.01, .peaks = {{seen, 9}}, .step = 0.01, .clues = {{seen, {.position = Position()}}}};
            EXPECT_TRUE(keptRangeOf(part, scan).contains(seen));
            joiner.add(part, scanToKeep(scan, part, plan));
        }
        EXPECT_EQ(joiner.finish()->peaks.size(), 1U);
    }
}

/// Plans as they were before a model guided detection and picking.
class BatchOfFormat2 : public Batches {
protected:
    BatchOfFormat2() {
        spec.pick = true;
        spec.settings = {.geometry = record.layout().geometry(), .model = VelocityModel({{0, 4200, 2450}})};
    }

    void planAsBefore(BatchSpec old) const {
        old.settings.stages.choose(StageKind::Pick, "onset");
        planBatch(output, old);
        nlohmann::json plan = nlohmann::json::parse(readBytes(output / "plan.json"));
        plan["format"] = 2;
        plan.erase("notes");
        plan["spec"].erase("locate");
        plan["spec"]["settings"].erase("modelDetails");
        plan["spec"]["settings"].erase("corrections");
        folder.write("out/plan.json", plan.dump());
    }
};

TEST_F(BatchOfFormat2, KeepsItsDetectorAndPicker) {
    planAsBefore(spec);
    const BatchReport report = runBatch(output, spec);
    EXPECT_EQ(report.events, 4U);
    EXPECT_TRUE(contains(report.notes, "earlier Undertone"));
    EXPECT_NE(Project(project).scan()->detector, "migration");
    EXPECT_EQ(Project(project).settings().stages.one(StageKind::Pick).name, "onset");
    spec.locate = false;
    EXPECT_TRUE(refuses<DataError>([&] { planBatch(output, spec); }, "other files or settings"));
}

TEST_F(BatchOfFormat2, ResumesWithAModelThatItDidNotLocateWith) {
    BatchSpec old = spec;
    old.settings.model.reset();
    planAsBefore(old);
    EXPECT_TRUE(refuses<DataError>([&] { planBatch(output, spec); }, "other files or settings"));
    spec.locate = false;
    EXPECT_FALSE(planBatch(output, spec).spec.settings.model);
}

/// The fixture is this record's batch as release 0.1 left it after the first part, with DATA for the folder.
class BatchOfFormat1 : public Batches {
protected:
    BatchOfFormat1() {
        fs::copy("tests/fixtures/batch-format-1", output, fs::copy_options::recursive);
        const std::string text = std::regex_replace(readBytes(output / "plan.json"), std::regex("DATA"),
                                                    fs::canonical(folder.path()).string());
        plan = nlohmann::json::parse(text);
        plan["stamp"] = "1 files, " + std::to_string(file_size(folder / "record.mseed")) + " bytes";
        folder.write("out/plan.json", plan.dump());

        spec.pick = true;
        spec.options = {.channels = {"*Z", "*N", "*E"}, .selectRate = 500, .layout = TraceLayout::Interleaved};
        spec.settings = {.geometry = record.layout().geometry(), .model = VelocityModel({{0, 4200, 2450}})};
        spec.settings.stages.choose(StageKind::Detect, "radon");
        spec.settings.stages.adjust(StageKind::Detect, "threshold", "7.5");
        spec.settings.stages.adjust(StageKind::Pick, "mode", "line");
        spec.settings.stages.adjust(StageKind::Locate, "polarisation", "off");
    }

    nlohmann::json plan;
};

TEST_F(BatchOfFormat1, Resumes) {
    const BatchSpec loaded = loadBatchPlan(output).spec;
    BatchSpec same = spec;
    same.settings.stages.one(StageKind::Pick).name = "onset";
    EXPECT_EQ(loaded.settings.stages, same.settings.stages);
    EXPECT_EQ(loaded.options, spec.options);
    EXPECT_EQ(runBatchParts(planBatch(output, spec)), 2U);
    const BatchReport report = runBatch(output, spec);
    EXPECT_EQ(report.events, 4U);
    EXPECT_EQ(report.located, runBatch(folder / "fresh", same).located);
    EXPECT_TRUE(Project(project).scan());

    spec.settings.stages.adjust(StageKind::Pick, "mode", "station");
    EXPECT_TRUE(refuses<DataError>([&] { planBatch(output, spec); }, "other files or settings"));
}

TEST_F(BatchOfFormat1, ResumesWithoutTheFieldsAndScansThatEarlyOnesLack) {
    ASSERT_EQ(plan.erase("digests") + plan["spec"].erase("geometry") + plan["spec"].erase("azimuths"), 3U);
    folder.write("out/plan.json", plan.dump());
    Database(output / "parts/19700101T000000.undertone").execute("DELETE FROM scan");
    spec.settings.azimuths = {{"R001", {30, 0.9}}};
    const BatchReport report = runBatch(output, spec);
    EXPECT_EQ(report.events, 4U);
    EXPECT_TRUE(contains(join(textsOf(report.notes)), "no threshold to drag"));
    EXPECT_FALSE(Project(project).scan());
}

TEST_F(BatchOfFormat1, ANewerPlanSaysWhyItCannotResume) {
    plan["format"] = 1000;
    folder.write("out/plan.json", plan.dump());
    EXPECT_TRUE(refuses<DataError>([&] { planBatch(output, spec); }, "newer Undertone"));
}

}  // namespace
}  // namespace undertone::test
