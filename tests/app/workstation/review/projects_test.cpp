#include <csignal>

#include <QComboBox>

#include "app/workstation/review/model_editor.h"
#include "app/workstation/state/recipe_state.h"
#include "engine/project/exchange.h"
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

}  // namespace
}  // namespace undertone::test
