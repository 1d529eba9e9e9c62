#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QTableView>
#include <QUndoStack>

#include "app/workstation/review/event_loader.h"
#include "app/workstation/review/pick_editor.h"
#include "app/workstation/review/review_workspace.h"
#include "tests/app/workstation/review/review_fixture.h"
#include "widgets/review/detection_overview.h"
#include "widgets/review/event_map.h"
#include "widgets/review/event_section.h"
#include "widgets/review/map_plot.h"
#include "widgets/review/receiver_plot.h"

namespace undertone::test {
namespace {

class Reviewing : public ReviewTest {
protected:
    Reviewing() { openAndDetect(); }
    void TearDown() override { EXPECT_EQ(errors().join('\n'), ""); }

    ReviewWorkspace& workspace() const { return static_cast<ReviewWorkspace&>(find<QWidget>("review")); }
    ReviewStatus statusOf(EventId id) const { return state().events().at(id).status; }
};

TEST_F(Reviewing, OneKeyJudgesAnEventAndMovesOn) {
    ASSERT_EQ(state().events().size(), 3);
    pressAll({Qt::Key_A, Qt::Key_R, Qt::Key_C});
    typeInto(find<QLineEdit>("comment"), "<b>faint</b>");
    EXPECT_EQ(statusOf(1), ReviewStatus::Accepted);
    EXPECT_EQ(statusOf(2), ReviewStatus::Rejected);
    EXPECT_EQ(state().events().at(3).comment, "<b>faint</b>");

    pressAll({QKeySequence::Undo, QKeySequence::Undo});
    EXPECT_EQ(state().currentId(), 2);
    EXPECT_EQ(statusOf(2), ReviewStatus::New);

    find<QComboBox>("statusFilter").setCurrentIndex(1);
    press(Qt::Key_A);
    EXPECT_EQ(find<QTableView>("eventTable").model()->rowCount(), 1);
    EXPECT_EQ(state().currentId(), 3);
}

TEST_F(Reviewing, TheKeyboardNudgesPicksAndUndoesThemInOneStep) {
    const Event before = event();
    const Pick automatic = pickAt("R002", Wave::S);
    pressAll(
        {Qt::Key_F2, Qt::Key_Down, Qt::Key_Right, Qt::Key_Right, Qt::Key_Right, Qt::Key_Left, Qt::Key_U, Qt::Key_U});
    const Pick nudged = pickAt("R002", Wave::S);
    EXPECT_TRUE(nudged.isManual());
    EXPECT_EQ(nudged.time, automatic.time.plusSeconds(2 / survey().rate));
    EXPECT_NEAR(nudged.uncertainty, 2 * automatic.uncertainty, 1e-9);
    EXPECT_NE(event().location, before.location);
    press(QKeySequence::Undo);
    EXPECT_EQ(event(), before);

    pressAll({Qt::Key_F1, Qt::Key_Delete});
    EXPECT_EQ(findPick(event(), "R002", Wave::P), nullptr);
    pressAll({Qt::SHIFT | Qt::Key_Left, Qt::Key_O});
    EXPECT_NEAR(pickAt("R002", Wave::P).time.secondsSince(findPick(before, "R002", Wave::P)->time), 0, 0.003);
    pressAll({Qt::Key_Return, Qt::SHIFT | Qt::Key_Down, Qt::Key_X, Qt::Key_Escape, Qt::Key_Space});
    EXPECT_TRUE(pickAt("R002", Wave::P).isManual());
    EXPECT_EQ(pickAt("R003", Wave::P).polarity, Polarity::Down);
    EXPECT_EQ(findArrival(event(), "R003", Wave::P)->weight, 0);
    EXPECT_FALSE(workspace().editor().armed());
}

TEST_F(Reviewing, OneDragMovesAPickAndSetsItsUncertaintyEvenWhenAligned) {
    press(Qt::Key_L);
    EventSection& section = workspace().section();
    const Pick old = pickAt("R004", Wave::P);
    const QPointF from = section.pointOf({11, old.time});
    EXPECT_NEAR(from.x(), 0, 1e-6);
    drag(section, from, from + QPointF(0.01, 1.5));
    const Pick moved = pickAt("R004", Wave::P);
    EXPECT_NEAR(moved.time.secondsSince(old.time), 0.01, 0.001);
    EXPECT_GT(moved.uncertainty, 3 * old.uncertainty);

    press(Qt::Key_F2);
    ReceiverPlot& enlarged = workspace().receiverPlot();
    const double x = enlarged.view().x.from + 0.8 * enlarged.view().x.size();
    const Time wanted = enlarged.timeAt(x);
    click(enlarged, {x, 1});
    EXPECT_NEAR(pickAt("R004", Wave::S).time.secondsSince(wanted), 0, 0.0005);
}

TEST_F(Reviewing, NeitherDisplayNorPickingAgainMovesAManualPick) {
    pressAll({Qt::Key_F1, Qt::SHIFT | Qt::Key_Right, Qt::SHIFT | Qt::Key_Right});
    const Event edited = event();
    const int edits = bench().undoStack().count();
    pressAll({Qt::Key_F, Qt::Key_L, Qt::Key_T, Qt::Key_T, Qt::Key_V, Qt::Key_G, Qt::Key_Plus, Qt::Key_O});
    const EventLoader::Loaded& loaded = workspace().loader().loaded();
    EXPECT_TRUE(loaded.showsRecovered);
    EXPECT_EQ(loaded.traces.letterOfChannel(2), 'L');
    EXPECT_EQ(event(), edited);
    EXPECT_EQ(bench().undoStack().count(), edits);

    press(Qt::Key_F5);
    detect();
    EXPECT_EQ(state().events().size(), 3);
    EXPECT_EQ(pickAt("R001", Wave::P), *findPick(edited, "R001", Wave::P));
}

TEST_F(Reviewing, TheThresholdIsDraggedWithoutAnotherScan) {
    auto& overview = find<DetectionOverview>("reviewOverview");
    const ScanPtr scan = state().scan();
    const double between = std::sqrt(*state().events().at(2).score * *state().events().at(3).score);
    drag(overview, {0.3, scan->threshold}, {0.3, between});
    settle();
    EXPECT_EQ(state().events().size(), 2);
    EXPECT_GT(state().threshold(), scan->threshold);
    press(QKeySequence::Undo);
    EXPECT_EQ(state().events().size(), 3);
    EXPECT_EQ(state().scan(), scan);
}

TEST_F(Reviewing, ACancelledRecoveryLeavesTheRawDataAndSaysSo) {
    EventLoader& loader = workspace().loader();
    loader.setWantsRecovered(true);
    bench().jobs().cancelAll();
    settle();
    EXPECT_FALSE(loader.isBusy());
    EXPECT_FALSE(loader.loaded().raw.empty());
    EXPECT_TRUE(loader.loaded().fault.startsWith("Cancelled"));
}

TEST_F(Reviewing, TheMapSharesItsSelectionWithTheTable) {
    trigger("show-map");
    const Position position = state().events().at(2).location.value().position;
    EXPECT_LT(distance(position, survey().events[1].source), 40);
    click(*find<EventMap>().views()[0], {position.x, position.y});
    EXPECT_EQ(state().currentId(), 2);
    EXPECT_EQ(find<QTableView>("eventTable").currentIndex().row(), 1);
}

TEST_F(Reviewing, AShotOrientsTheSensorsAndTurnsEveryLocation) {
    // Saying that the first event lay a quarter turn further round the well turns the others with it.
    const auto turned = [](const Position& position) { return Position{position.y, -position.x, position.depth}; };
    const Position shot = turned(survey().events[0].source);
    trigger("orientSensors");
    const QList<QDoubleSpinBox*> fields = find<QWidget>("shotDialog").findChildren<QDoubleSpinBox*>();
    fields[0]->setValue(shot.x);
    fields[1]->setValue(shot.y);
    fields[2]->setValue(shot.depth);
    acceptDialog();
    EXPECT_GE(state().settings().azimuths.size(), 6);
    const Position found = state().events().at(2).location.value().position;
    const Position wanted = turned(survey().events[1].source);
    EXPECT_LT(std::min(distance(found, wanted), distance(found, turned(turned(wanted)))), 60);
}

}  // namespace
}  // namespace undertone::test
