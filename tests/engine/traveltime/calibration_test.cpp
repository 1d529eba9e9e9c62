#include <random>

#include <gtest/gtest.h>

#include "engine/batch/batch_files.h"
#include "engine/pipeline/correction_fit.h"
#include "engine/pipeline/shot_fit.h"
#include "engine/store/project.h"
#include "tests/support/expect.h"
#include "tests/support/files.h"

namespace undertone::test {
namespace {

/// Twelve stations on the surface and a string of eight in a well, with lengths times `scale`.
PipelineSettings calibrationSite(const VelocityModel& model, double scale = 1) {
    PipelineSettings settings{.model = model};
    for (int index = 0; index < 20; ++index) {
        const double radius = (300 + 200 * index) * scale;
        settings.geometry.stations["S" + std::to_string(index)] =
            index < 12 ? Position{radius * std::cos(2.4 * index), radius * std::sin(2.4 * index), 0}
                       : Position{400 * scale, 0, (200.0 * index - 2150) * scale};
    }
    return settings;
}

/// Exact picks but for `noise`, from events that lie a minute apart.
struct Fired {
    Fired(const PipelineSettings& truth, int count, double noise, double scale = 1) {
        std::mt19937 random(1);
        std::normal_distribution<double> normal;
        const auto times = travelTimesOf(truth);
        for (int index = 0; index < count; ++index) {
            const Position place{500 * scale * normal(random), 500 * scale * normal(random),
                                 (1400 + 150 * normal(random)) * scale};
            const Time fired = Time().plusSeconds(60.0 * index);
            shots.push_back({std::to_string(index), place, fired});
            Event& event = events.emplace_back(Event{.name = shots.back().event});
            for (const auto& [name, position] : truth.geometry.stations) {
                for (const Wave wave : {Wave::P, Wave::S}) {
                    event.picks.push_back({name, wave,
                                           fired.plusSeconds(times->trace(wave, place, position).seconds +
                                                             noise * scale * normal(random))});
                }
            }
        }
    }

    void forgetTimes() {
        std::ranges::for_each(shots, [](Shot& shot) { shot.time.reset(); });
    }

    std::vector<Shot> shots;
    std::vector<Event> events;
};

VelocityModel trueLayers(double scale = 1, const LayerDetail& detail = {}) {
    return {{{0, 3000, 1600}, {600 * scale, 3900, 2200}, {1200 * scale, 4600, 2700}}, {detail, detail, detail}};
}

VelocityModel guessedLayers(double scale = 1) {
    return VelocityModel({{0, 3400, 1900}, {600 * scale, 3700, 2100}, {1200 * scale, 4200, 2400}});
}

void expectVelocitiesNear(const VelocityModel& found, const VelocityModel& truth, double share) {
    for (std::size_t index = 0; index < truth.layers().size(); ++index) {
        EXPECT_NEAR(found.layers()[index].vp / truth.layers()[index].vp, 1, share) << index;
        EXPECT_NEAR(found.layers()[index].vs / truth.layers()[index].vs, 1, share) << index;
    }
}

TEST(ShotFit, FindsTheVelocitiesAtAnyScaleWithOrWithoutFiringTimesAndDespiteWrongPicks) {
    for (const double scale : {1e-4, 1.0, 50.0}) {
        Fired fired(calibrationSite(trueLayers(scale), scale), 4, 0.001, scale);
        for (Event& event : fired.events) {
            event.picks[4].time = event.picks[4].time.plusSeconds(0.4 * scale);
        }
        for (int round = 0; round < 2; ++round) {
            const ShotFit fit = fitToShots(fired.shots, fired.events, calibrationSite(guessedLayers(scale), scale));
            expectVelocitiesNear(fit.model, trueLayers(scale), 0.01);
            const MisfitChange misfit = misfitOf(fit.residuals, Wave::S);
            EXPECT_LT(misfit.after.rms, 0.0013 * scale);
            EXPECT_GT(misfit.before.rms, 0.015 * scale);
            fired.forgetTimes();
        }
    }
}

TEST(ShotFit, FindsAnisotropyAndBringsTheShotsHome) {
    const Fired fired(calibrationSite(trueLayers(1, {0, 0, 0.2, 0.08, 0.15})), 5, 0.001);
    const ShotFit fit = fitToShots(fired.shots, fired.events, calibrationSite(guessedLayers()), {.anisotropy = true});
    expectVelocitiesNear(fit.model, trueLayers(), 0.01);
    EXPECT_NEAR(fit.model.details()[1].epsilon, 0.2, 0.02);
    EXPECT_NEAR(fit.model.details()[1].delta, 0.08, 0.02);
    EXPECT_NEAR(fit.model.details()[1].gamma, 0.15, 0.02);
    EXPECT_LT(fit.misses.at(0).after.value(), 10);
    EXPECT_GT(fit.misses.at(0).before.value(), fit.misses.at(0).after.value());
}

TEST(ShotFit, KeepsNodesJoinedAndTheRatioOfAWaveWithoutPicks) {
    const auto joined = [](const VelocityModel& model) { return modelThroughNodes(model.layers(), model.details()); };
    Fired fired(calibrationSite(joined(trueLayers())), 3, 0);
    for (Event& event : fired.events) {
        std::erase_if(event.picks, [](const Pick& pick) { return pick.phase == Wave::S; });
    }
    const ShotFit fit = fitToShots(fired.shots, fired.events, calibrationSite(joined(guessedLayers())));
    const Layer& second = fit.model.layers()[1];
    EXPECT_NEAR(second.vp, 3900, 10);
    EXPECT_NEAR(fit.model.within(0, second.top).vp, second.vp, 1e-6);
    EXPECT_NEAR(second.vp / second.vs, 3700.0 / 2100, 1e-9);
    EXPECT_TRUE(contains(fit.notes, "no S picks"));
}

TEST(ShotFit, NamesWhatItCannotUse) {
    const PipelineSettings site = calibrationSite(trueLayers());
    Fired fired(site, 2, 0);
    fired.shots[1].event = "misspelt";
    EXPECT_TRUE(contains(fitToShots(fired.shots, fired.events, site).notes, "misspelt"));
    EXPECT_TRUE(refuses<DataError>([&] { fitToShots({fired.shots[1]}, fired.events, site); }, "misspelt"));
    fired.shots[0].time = Time().plusSeconds(18);
    EXPECT_TRUE(refuses<DataError>([&] { fitToShots(fired.shots, fired.events, site); }, "firing time"));
}

TEST(Corrections, ReachEveryRayToTheirStation) {
    PipelineSettings site = calibrationSite(trueLayers());
    site.corrections = {{"XX.s3", {0.01, -0.02}}, {"gone", {1, 1}}};
    const Position at = site.geometry.stations.at("S3");
    const auto times = travelTimesOf(site);
    EXPECT_EQ(times->trace(Wave::P, at, at).seconds, 0.01);
    EXPECT_EQ(times->trace(Wave::S, {0, 0, 900}, at).seconds,
              trueLayers().trace(Wave::S, {0, 0, 900}, at).seconds - 0.02);
    EXPECT_EQ(times->trace(Wave::P, at, {}).seconds, trueLayers().trace(Wave::P, at, {}).seconds);
    EXPECT_TRUE(contains(correctionWarnings(site), "gone"));
}

TEST(Corrections, AreFoundFromResidualsDespiteWrongPicks) {
    PipelineSettings truth = calibrationSite(trueLayers());
    truth.corrections = {{"S2", {0.02, 0.035}}, {"S7", {-0.015, -0.03}}, {"S15", {0.01, 0.01}}};
    Fired fired(truth, 24, 0.001);
    for (std::size_t index = 0; index < fired.events.size(); ++index) {
        fired.events[index].picks[index].time = fired.events[index].picks[index].time.plusSeconds(0.3);
    }
    const CorrectionFit fit = fitCorrections(fired.events, calibrationSite(trueLayers()));
    for (const auto& [station, correction] : fit.corrections) {
        EXPECT_NEAR(correction.p, truth.corrections[station].p, 0.005) << station;
        EXPECT_NEAR(correction.s, truth.corrections[station].s, 0.005) << station;
    }
    EXPECT_EQ(fit.corrections.size(), 20);
    EXPECT_LT(misfitOf(fit.residuals, Wave::S).after.median, 0.001);
    fired.events.resize(fewestPicksForCorrection - 1);
    EXPECT_TRUE(refuses<DataError>([&] { fitCorrections(fired.events, truth); }, "5 located events"));
}

TEST(Corrections, AndDetailsAreKeptByProjectsAndBatches) {
    const ScratchFolder folder;
    PipelineSettings site = calibrationSite(trueLayers(1, {0.3, 0.1, 0.2, 0.08, 0.15}));
    site.corrections = {{"S2", {0.02, 0}}};
    Project::create(folder / "site.undertone", {.settings = site});
    BatchPlan plan;
    plan.folder = folder.path();
    plan.spec.settings = site;
    std::filesystem::create_directories(BatchFolder{plan.folder}.plan().parent_path());
    savePlan(plan, "stamp");
    for (const PipelineSettings& kept :
         {Project(folder / "site.undertone").settings(), loadBatchPlan(folder.path()).spec.settings}) {
        EXPECT_EQ(kept.model, site.model);
        EXPECT_EQ(kept.corrections, site.corrections);
    }
}

}  // namespace
}  // namespace undertone::test
