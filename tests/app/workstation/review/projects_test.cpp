#include <csignal>

#include <QComboBox>
#include <QUndoStack>

#include "app/workstation/processing/model_editor.h"
#include "app/workstation/processing/processing.h"
#include "app/workstation/records/channel_state.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "engine/store/exchange.h"
#include "tests/app/workstation/review/review_fixture.h"
#include "tests/support/expect.h"
#include "widgets/review/event_section.h"

namespace undertone::test {
namespace {

namespace fs = std::filesystem;

class Projects : public ReviewTest {
protected:
    void open(const fs::path& path) const {
        bench().open({path});
        settle();
    }
    void saveAs(const fs::path& path) const {
        trigger("saveProjectAs");
        chooseFile(path);
    }
    bool showsWaveforms() const { return find<SectionPlot>("eventSection").traces() != nullptr; }
    void writeCurrent(const fs::path& path) const { writeCatalog(path, {{event()}}, CatalogFormat::QuakeMl, true); }

    /// It dies only if everything went as expected.
    void workAndDie(const fs::path& shared) const {
        qputenv("XDG_DATA_HOME", shared.c_str());
        openSurvey(shared / "site");
        detect();
        press(Qt::Key_PageDown);
        const Event detected = event();
        pressAll({Qt::Key_F1, Qt::SHIFT | Qt::Key_Right});
        EXPECT_NE(event().location, detected.location);
        press(QKeySequence::Undo);
        EXPECT_EQ(event(), detected);
        pressAll({Qt::Key_F2, Qt::Key_Down, Qt::Key_Left});
        const Position edited = event().location.value().position;
        trigger("locateAll");
        static_cast<ModelEditor&>(find<QWidget>("modelEditor")).setModel(VelocityModel({{0, 4400, 2500}}));
        acceptDialog();
        EXPECT_GT(distance(event().location.value().position, edited), 1);
        writeCurrent(shared / "last.xml");
        if (!HasFailure() && errors().empty()) {
            std::raise(SIGKILL);
        }
    }
};

TEST_F(Projects, AfterAKillTheLastEditIsThere) {
    // The killed program is this test run again, which finds the first run's folder through TMPDIR.
    GTEST_FLAG_SET(death_test_style, "threadsafe");
    const QByteArray temporary = qgetenv("TMPDIR");
    qputenv("TMPDIR", folder().path().c_str());
    EXPECT_EXIT(workAndDie(folder().path().parent_path()), testing::KilledBySignal(SIGKILL), "");
    temporary.isNull() ? qunsetenv("TMPDIR") : qputenv("TMPDIR", temporary);

    open(*fs::directory_iterator(folder() / "undertone/drafts"));
    EXPECT_EQ(errors().join('\n'), "");
    EXPECT_TRUE(state().project()->isWritable());
    EXPECT_EQ(state().events().size(), 3);
    EXPECT_EQ(state().currentId(), 2);
    EXPECT_TRUE(pickAt("R002", Wave::S).isManual());
    EXPECT_FALSE(pickAt("R001", Wave::P).isManual());
    writeCurrent(folder() / "reopened.xml");
    EXPECT_EQ(readBytes(folder() / "reopened.xml"), readBytes(folder() / "last.xml"));
    EXPECT_TRUE(showsWaveforms());
}

TEST_F(Projects, OpeningTheSameRecordBringsBackItsEvents) {
    openAndDetect();
    press(Qt::Key_A);
    restart();
    openSurvey(folder() / "site");
    EXPECT_EQ(state().events().at(1).status, ReviewStatus::Accepted);
    openSurvey(folder() / "other");
    EXPECT_EQ(state().project(), nullptr);
}

TEST_F(Projects, AResumedOneBringsBackItsRecipeUnlessAnotherWasNamed) {
    openAndDetect();
    bench().recipe().setRecipe(recipeOf("wiener"), "test");
    restart();
    bench().recipe().keepThroughNextOpen();
    openSurvey(folder() / "site");
    EXPECT_EQ(bench().recipe().recipe(), recipeOf("bandpass"));
    restart();
    openSurvey(folder() / "site");
    EXPECT_EQ(bench().recipe().recipe(), recipeOf("wiener"));
}

TEST_F(Projects, ChoosingOtherRecordingsKeepsMutesAndFlips) {
    openAndDetect();
    const std::vector<Channel> channels = state().archive()->layout()->channels();
    const ChannelEdits edits{{channels[0].id}, {channels[4].id}};
    workstation().channels().setEdits(edits, "test");
    fs::rename(folder() / "site/record.npy", folder() / "site/renamed.npy");
    trigger("chooseRecordings");
    chooseFile(folder() / "site/renamed.npy");
    EXPECT_EQ(workstation().channels().edits(), edits);
    EXPECT_EQ(state().project()->recordings().edits, edits);
}

TEST_F(Projects, EitherCommandGivesPositionsToRecordAndProject) {
    openAndDetect();
    int east = 0;
    for (const char* command : {"load-geometry", "loadGeometry"}) {
        east += 10;
        trigger(command);
        chooseFile(folder().write(std::to_string(east) + ".csv",
                                  "station,x_m,y_m,depth_m\nR001," + std::to_string(east) + ",0,1500\n"));
        EXPECT_EQ(state().settings().geometry.stations.at("R001").x, east);
        EXPECT_EQ(bench().record().archive()->layout()->receivers()[0].position.value().x, east);
    }
    restart();
    bench().open({folder() / "site/record.npy"}, {.rate = survey().rate});
    settle();
    EXPECT_EQ(state().events().size(), 3);
    EXPECT_EQ(bench().record().archive()->layout()->receivers()[0].position.value().x, east);
}

TEST_F(Projects, SettingsOutliveACancelledJobAndWinOverAnOlderOne) {
    openAndDetect();
    const auto locateWith = [this](double vp) {
        workstation().processing().locateAll(
            [vp](PipelineSettings& settings) { settings.model = VelocityModel({{0, vp, 2400}}); });
    };
    const Event before = event();
    locateWith(4400);
    bench().jobs().cancelAll();
    settle();
    EXPECT_EQ(state().settings().model->layers()[0].vp, 4400);
    EXPECT_EQ(event(), before);

    locateWith(4600);
    settle();
    const Event wanted = event();
    press(QKeySequence::Undo);
    EXPECT_EQ(state().settings().model->layers()[0].vp, 4400);
    EXPECT_EQ(event(), before);

    locateWith(3900);
    locateWith(4600);
    settle();
    EXPECT_EQ(state().settings().model->layers()[0].vp, 4600);
    EXPECT_EQ(event().location, wanted.location);
}

TEST_F(Projects, UndoingARunsSettingsDropsItsResult) {
    openAndDetect();
    const Event before = event();
    workstation().processing().pickAgain({state().currentId()}, [](PipelineSettings& settings) {
        settings.stages.adjust(StageKind::Pick, "frequency", "25");
    });
    bench().undoStack().undo();
    settle();
    EXPECT_EQ(event(), before);
    EXPECT_TRUE(bench().undoStack().canRedo());
}

TEST_F(Projects, NoSaveReplacesTheProjectOrItsPositions) {
    openAndDetect();
    saveAs(folder() / "site.undertone");
    for (const fs::path& input : {folder() / "site.undertone", folder() / "site/stations.csv"}) {
        const std::string before = readBytes(input);
        for (const char* command : {"save-recipe", "save-recovered", "exportPicks"}) {
            const qsizetype refusals = errors().filter("is an input").size();
            trigger(command);
            chooseFile(input);
            EXPECT_EQ(errors().filter("is an input").size(), refusals + 1) << command;
        }
        EXPECT_EQ(readBytes(input), before);
    }
    saveAs(folder() / "site/record.npy");
    EXPECT_FALSE(Project::recognises(folder() / "site/record.npy"));
}

TEST_F(Projects, ASavedOneKeepsItsHistoryAndFindsMovedRecordings) {
    openAndDetect();
    const fs::path draft = state().project()->path();
    press(Qt::Key_R);
    saveAs(folder() / "site.undertone");
    EXPECT_FALSE(fs::exists(draft));
    press(QKeySequence::Undo);
    bench().recipe().setRecipe(recipeOf("wiener"), "test");
    restart();

    fs::create_directories(folder() / "disk");
    fs::rename(folder() / "site", folder() / "disk/moved");
    open(folder() / "site.undertone");
    EXPECT_TRUE(contains(errors().join('\n').toStdString(), "record.npy"));
    EXPECT_EQ(state().events().at(1).status, ReviewStatus::New);
    EXPECT_EQ(bench().recipe().recipe(), recipeOf("wiener"));
    EXPECT_FALSE(showsWaveforms());
    trigger("findRecordings");
    chooseFile(folder() / "disk");
    EXPECT_TRUE(showsWaveforms());
    EXPECT_TRUE(Project(folder() / "site.undertone", Project::Access::Read).recordings().missing().empty());
}

TEST_F(Projects, OneOpenElsewhereCanBeSeenAndCopiedButNotChanged) {
    openAndDetect();
    saveAs(folder() / "site.undertone");
    restart();
    const Project elsewhere(folder() / "site.undertone");
    const std::string before = readBytes(elsewhere.path());
    open(elsewhere.path());
    EXPECT_TRUE(showsWaveforms());
    press(Qt::Key_A);
    EXPECT_TRUE(contains(errors().join('\n').toStdString(), "open elsewhere"));
    saveAs(folder() / "mine.undertone");
    press(Qt::Key_A);
    EXPECT_EQ(state().events().at(1).status, ReviewStatus::Accepted);
    EXPECT_EQ(readBytes(elsewhere.path()), before);
}

TEST_F(Projects, WhatTheTableListsGoesOutAndComesBack) {
    openAndDetect();
    press(Qt::Key_A);
    find<QComboBox>("statusFilter").setCurrentIndex(2);
    const Event accepted = event();
    trigger("exportQuakeMl");
    chooseFile(folder() / "accepted.xml");
    trigger("newProject");
    EXPECT_TRUE(state().events().empty());
    trigger("importEvents");
    chooseFile(folder() / "accepted.xml");
    EXPECT_EQ(state().events().size(), 1);
    EXPECT_EQ(event().picks, accepted.picks);
    press(QKeySequence::Undo);
    EXPECT_TRUE(state().events().empty());
    EXPECT_EQ(errors().join('\n'), "");
}

TEST_F(Projects, AGeneratedRecordIsKeptWithItsDraft) {
    openGather(synthesise({.receivers = 6, .samples = 1000, .snr = 12}).noisy);
    press(Qt::Key_Insert);
    const Event added = event();
    EXPECT_GE(added.picks.size(), 8);
    const fs::path draft = state().project()->path();
    restart();
    open(draft);
    EXPECT_EQ(event(), added);
    EXPECT_TRUE(showsWaveforms());
    EXPECT_EQ(state().archive()->layout()->geometry().stations.size(), 6);
}

TEST_F(Projects, AssociatePicksIntoLocatedEvents) {
    openAndDetect();
    const std::size_t before = state().events().size();
    std::string table = "station,phase,time\n";
    for (const double origin : {100.0, 200.0}) {
        for (const auto& [name, position] : state().settings().geometry.stations) {
            const double metres = distance(position, survey().events[0].source);
            table += name + ",P," + formatTime(Time().plusSeconds(origin + metres / survey().vp)) + '\n';
            table += name + ",S," + formatTime(Time().plusSeconds(origin + metres / survey().vs)) + '\n';
        }
    }
    trigger("associatePicks");
    chooseFile(folder().write("loose.csv", table + "R001,P,1970-01-01T00:02:30Z\n"));
    ASSERT_EQ(errors().join('\n'), "");
    ASSERT_EQ(state().events().size(), before + 2);
    EXPECT_EQ(event().picks.size(), 16U);
    EXPECT_NEAR(event().location.value().position.depth, survey().events[0].source.depth, 10);
    press(QKeySequence::Undo);
    EXPECT_EQ(state().events().size(), before);
}

}  // namespace
}  // namespace undertone::test
