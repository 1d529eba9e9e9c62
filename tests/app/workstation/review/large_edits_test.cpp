#include <QAction>
#include <QTableView>
#include <QUndoStack>

#include "tests/app/workstation/review/review_fixture.h"

namespace undertone::test {
namespace {

constexpr std::size_t eventCount = 4 * ProjectState::fewEvents;

class LargeEdits : public ReviewTest {
protected:
    LargeEdits() {
        ProjectContent content;
        for (std::size_t number = 1; number <= eventCount; ++number) {
            content.events.push_back({std::to_string(number), Detection{Time().plusSeconds(number), 9}});
        }
        Project::create(path(), content);
        bench().open({path()});
        settle();
    }
    void TearDown() override { EXPECT_EQ(errors().join('\n'), ""); }

    std::filesystem::path path() const { return folder() / "many.undertone"; }
    std::size_t accepted() const { return state().project()->countOf(ReviewStatus::Accepted); }

    /// Returns before any event has been handled, so the edit is still under way.
    void acceptAll() const {
        find<QTableView>("eventTable").selectAll();
        find<QAction>("accept").trigger();
        EXPECT_EQ(state().busyWith(), "Accept");
    }
    void comment(EventId id) const {
        state().editEvent(id, [](Event& event, const PipelineSettings&) { event.comment = "later"; }, {"Comment"});
    }
};

TEST_F(LargeEdits, WhatFollowsOneWaitsItsTurnAndIsUndoneFirst) {
    acceptAll();
    comment(7);
    state().select(7);
    EXPECT_EQ(accepted(), 0);
    settle();
    EXPECT_EQ(accepted(), eventCount);
    EXPECT_EQ(event().comment, "later");

    press(QKeySequence::Undo);
    EXPECT_EQ(event().comment, "");
    EXPECT_EQ(accepted(), eventCount);
    press(QKeySequence::Undo);
    EXPECT_EQ(accepted(), 0);
}

TEST_F(LargeEdits, OneCanBeUndoneAndRedoneWhileItIsStored) {
    acceptAll();
    bench().undoStack().undo();
    settle();
    EXPECT_EQ(accepted(), 0);
    bench().undoStack().redo();
    bench().undoStack().undo();
    bench().undoStack().redo();
    settle();
    EXPECT_EQ(accepted(), eventCount);
}

TEST_F(LargeEdits, ACancelledOneIsWholeOrAbsentInFileAndWindowAlike) {
    acceptAll();
    bench().jobs().cancelAll();
    settle();
    EXPECT_EQ(accepted() % eventCount, 0);
    EXPECT_EQ(Project(path(), Project::Access::Read).summaries(), state().events());
}

TEST_F(LargeEdits, UndoingOneCannotBeCancelled) {
    acceptAll();
    settle();
    bench().undoStack().undo();
    bench().jobs().cancelAll();
    settle();
    EXPECT_EQ(accepted(), 0);
}

TEST_F(LargeEdits, KeysThatChooseTheirEventAreRefusedMeanwhile) {
    acceptAll();
    find<QAction>("reject").trigger();
    settle();
    EXPECT_EQ(accepted(), eventCount);
}

TEST_F(LargeEdits, ClosingStoresThemAllAlsoAcrossSaveAs) {
    acceptAll();
    state().moveTo(folder() / "copy.undertone");
    comment(7);
    restart();
    const Project copy(folder() / "copy.undertone");
    EXPECT_EQ(copy.countOf(ReviewStatus::Accepted), eventCount);
    EXPECT_EQ(copy.summaries().at(7).comment, "later");
    EXPECT_EQ(Project(path()).summaries().at(7).comment, "");
}

TEST_F(LargeEdits, TheyReachTheirOwnProjectAfterAnotherIsOpened) {
    acceptAll();
    comment(7);
    state().adopt(nullptr, false);
    settle();
    EXPECT_TRUE(state().events().empty());
    const Project left(path());
    EXPECT_EQ(left.countOf(ReviewStatus::Accepted), eventCount);
    EXPECT_EQ(left.summaries().at(7).comment, "later");
}

}  // namespace
}  // namespace undertone::test
