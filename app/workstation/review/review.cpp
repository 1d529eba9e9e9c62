#include "app/workstation/review/review.h"

#include <QAction>
#include <QBoxLayout>
#include <QMenu>

#include "app/workstation/catalog/event_panel.h"
#include "app/workstation/catalog/event_panel_width.h"
#include "app/workstation/map/map_workspace.h"
#include "app/workstation/processing/positions.h"
#include "app/workstation/processing/processing.h"
#include "app/workstation/processing/processing_dialog.h"
#include "app/workstation/processing/shot_dialog.h"
#include "app/workstation/project/project_state.h"
#include "app/workstation/review/review_commands.h"
#include "app/workstation/review/review_workspace.h"
#include "app/workstation/shell/when_visible.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/record_state.h"

namespace undertone {
namespace {

class Review : public QObject {
    Q_DECLARE_TR_FUNCTIONS(Review)

public:
    Review(Workbench& bench, const ReviewParts& parts)
        : QObject(bench.window()),
          bench_(bench),
          state_(parts.project),
          processing_(parts.processing),
          positions_(parts.positions),
          panel_(parts.eventTable),
          review_(parts.review),
          map_(parts.map) {
        bench.addPanel(tr("Events"), &panel_);
        addWorkspaces();
        connectParts(parts.denoise);
    }

private:
    void addWorkspaces() {
        QAction* detect = addStage(StageKind::Detect, "detect", tr("Detect…"),
                                   tr("Find, pick and locate the events in the whole record"), Qt::CTRL | Qt::Key_D);
        addStage(StageKind::Pick, "pickAll", tr("Pick all again…"),
                 tr("Change the picker's settings, and pick the events that are still marked as new again"), {});
        QAction* locate = addStage(StageKind::Locate, "locateAll", tr("Velocity model and location…"),
                                   tr("Set the velocity model, and locate every event again"), Qt::CTRL | Qt::Key_L);
        QAction* positions = addSurveyCommands();
        addRecordCommands();

        auto* reviewTools = new ReviewCommands(bench_, state_, review_);
        reviewTools->addButton(detect, tr("Detect…"), true);
        bench_.addWorkspace("review", tr("Review"), &review_, reviewTools);
        const auto [accept, reject] = addEventCommands(&review_);
        reviewTools->addButton(accept, tr("Accept"), false);
        reviewTools->addButton(reject, tr("Reject"), false);

        auto* mapTools = new QWidget;
        auto* row = new QHBoxLayout(mapTools);
        row->setContentsMargins(0, 0, 0, 0);
        row->addWidget(toolButtonFor(positions, tr("Positions…")));
        row->addWidget(toolButtonFor(locate, tr("Velocity model…")));
        row->addWidget(map_.colouringChoice());
        bench_.addWorkspace("map", tr("Map"), &map_, mapTools);
        map_.addCommands();
        row->addWidget(toolButtonFor(map_.stackCommand(), tr("Stack slices")));
        row->addStretch();
        addEventCommands(&map_);
    }

    QAction* addStage(StageKind stage, const QString& name, const QString& text, const QString& help,
                      const QKeySequence& key) {
        return bench_.addCommand({Menu::Events, name, text, help, key, nullptr, stage != StageKind::Locate},
                                 [this, stage] {
                                     auto* dialog = new ProcessingDialog(bench_, state_, processing_, stage);
                                     connect(dialog, &QDialog::accepted, this, &Review::showEvents);
                                     dialog->open();
                                 });
    }

    QAction* addSurveyCommands() {
        bench_.menu(Menu::Events)->addSeparator();
        QAction* positions =
            bench_.addCommand({Menu::Events, "loadGeometry", tr("Load receiver positions…"),
                               tr("Read a table of stations or StationXML, and locate every event again")},
                              [this] { positions_.askForFile(); });
        bench_.addCommand(
            {Menu::Events,
             "orientSensors",
             tr("Orient sensors from this shot…"),
             tr("Measure the azimuths of the horizontal components from a shot at a known position"),
             {},
             nullptr,
             true},
            [this] {
                if (!state_.current()) {
                    throw UsageError(tr("Choose the shot in the table of events first.").toStdString());
                }
                (new ShotDialog(bench_.window(), state_.settings().geometry.origin, [this](const Position& shot) {
                    bench_.attempt([&] { processing_.orientSensors(shot); });
                }))->open();
            });
        return positions;
    }

    void addRecordCommands() {
        bench_.menu(Menu::Events)->addSeparator();
        bench_.addCommand({Menu::Events, "addEvent", tr("Add event here"),
                           tr("Treat the time window shown in the Denoise workspace as one event, and pick it"),
                           Qt::Key_Insert, nullptr, true},
                          [this] {
                              processing_.addEvent(bench_.record().window());
                              showEvents();
                          });
        const QString help = tr("Change the detection threshold by a tenth, without detecting again");
        bench_.addCommand({Menu::Events, "raiseThreshold", tr("Raise threshold"), help, Qt::Key_BracketRight, &review_},
                          [this] { processing_.setThreshold(state_.threshold() * 1.1); });
        bench_.addCommand({Menu::Events, "lowerThreshold", tr("Lower threshold"), help, Qt::Key_BracketLeft, &review_},
                          [this] { processing_.setThreshold(state_.threshold() / 1.1); });
    }

    /// Returns the actions that accept and reject.
    std::pair<QAction*, QAction*> addEventCommands(QWidget* workspace) {
        const auto add = [&](const QString& name, const QString& text, const QString& help, const QKeySequence& key,
                             std::function<void()> action) {
            return bench_.addCommand({Menu::Events, name, text, help, key, workspace}, std::move(action));
        };
        bench_.menu(Menu::Events)->addSeparator();
        QAction* accept = add("accept", tr("Accept"), tr("Accept the chosen events, and go to the next"), Qt::Key_A,
                              [this] { panel_.setStatusOfChosen(ReviewStatus::Accepted); });
        QAction* reject = add("reject", tr("Reject"), tr("Reject the chosen events, and go to the next"), Qt::Key_R,
                              [this] { panel_.setStatusOfChosen(ReviewStatus::Rejected); });
        add("markNew", tr("Mark as new"), tr("Clear the acceptance or rejection"), Qt::Key_N,
            [this] { panel_.setStatusOfChosen(ReviewStatus::New); });
        bench_.menu(Menu::Events)->addSeparator();
        add("previousEvent", tr("Previous event"), tr("Go up the table"), Qt::Key_PageUp, [this] { panel_.step(-1); });
        add("nextEvent", tr("Next event"), tr("Go down the table"), Qt::Key_PageDown, [this] { panel_.step(1); });
        add("comment", tr("Comment"), tr("Write a note on the current event"), Qt::Key_C,
            [this] { panel_.focusComment(); });
        add("filterEvents", tr("Filter events"), tr("List only some events"), QKeySequence::Find,
            [this] { panel_.focusFilter(); });
        add("sortEvents", tr("Sort by next column"), tr("Sort the table by its next column"), Qt::Key_S,
            [this] { panel_.sortByNext(); });
        add("reverseEvents", tr("Reverse order"), tr("Sort the table the other way"), Qt::SHIFT | Qt::Key_S,
            [this] { panel_.reverseOrder(); });
        bench_.menu(Menu::Events)->addSeparator();
        add("pickAgain", tr("Pick again"), tr("Pick the chosen events again. Manual picks stay."), Qt::Key_F5,
            [this] { processing_.pickAgain(panel_.chosen()); });
        add("deleteEvents", tr("Delete events"), tr("Take the chosen events out of the project"),
            Qt::SHIFT | Qt::Key_Delete, [this] { panel_.deleteChosen(); });
        return {accept, reject};
    }

    void connectParts(QWidget& denoise) {
        connect(&state_, &ProjectState::projectOpened, this, &Review::showEvents);
        connect(&panel_, &EventPanel::activated, this, [this] { bench_.showWorkspace(&review_); });
        connect(&panel_, &EventPanel::focusReleased, this,
                [this] { (map_.isVisible() ? static_cast<QWidget&>(map_) : review_).setFocus(); });
        // Moving the Denoise workspace's window costs a run of the recipe, so that waits until it is seen.
        auto* follow = new WhenVisible(&denoise, [this] {
            if (state_.current() && state_.archive()) {
                bench_.record().centreOn(arrivalTime(*state_.current()));
            }
        });
        connect(&state_, &ProjectState::selected, follow, &WhenVisible::request);
        new EventPanelWidth(bench_, &panel_, {&review_, &map_});
    }

    void showEvents() {
        if (!map_.isVisible()) {
            bench_.showWorkspace(&review_);
        }
    }

    Workbench& bench_;
    ProjectState& state_;
    Processing& processing_;
    Positions& positions_;
    EventPanel& panel_;
    ReviewWorkspace& review_;
    MapWorkspace& map_;
};

}  // namespace

void installReview(Workbench& bench, const ReviewParts& parts) {
    new Review(bench, parts);
}

}  // namespace undertone
