#include "app/workstation/review/review_commands.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QComboBox>
#include <QKeyEvent>
#include <QMenu>
#include <QToolButton>

#include "app/workstation/project/project_state.h"
#include "app/workstation/review/event_loader.h"
#include "app/workstation/review/pick_editor.h"
#include "app/workstation/review/review_workspace.h"
#include "app/workstation/shell/workbench.h"
#include "widgets/controls.h"
#include "widgets/review/event_section.h"
#include "widgets/review/receiver_plot.h"

namespace undertone {

QWidget* toolButtonFor(QAction* action, const QString& text) {
    auto* button = new QToolButton;
    action->setIconText(text);
    button->setDefaultAction(action);
    button->setAccessibleName(action->text());
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

ReviewCommands::ReviewCommands(Workbench& bench, ProjectState& state, ReviewWorkspace& workspace)
    : bench_(bench), state_(state), workspace_(workspace), row_(new QHBoxLayout(this)) {
    row_->setContentsMargins(0, 0, 0, 0);
    row_->setSpacing(4);
    addPhases();
    addPicking();
    addMoving();
    addDisplay();
    addZooming();
    row_->addStretch();
    qApp->installEventFilter(this);
}

void ReviewCommands::addButton(QAction* action, const QString& text, bool first) {
    row_->insertWidget(first ? 0 : -1, toolButtonFor(action, text));
}

bool ReviewCommands::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride || !workspace_.isVisible() ||
        watched != QApplication::focusWidget()) {
        return false;
    }
    constexpr std::array keys{Qt::Key_Up,     Qt::Key_Down,  Qt::Key_Left,   Qt::Key_Right, Qt::Key_Space,
                              Qt::Key_Return, Qt::Key_Enter, Qt::Key_Escape, Qt::Key_Home};
    constexpr std::array controls{"QAbstractItemView", "QLineEdit", "QComboBox", "QAbstractSpinBox", "QAbstractButton"};
    if (std::ranges::count(keys, static_cast<QKeyEvent*>(event)->key()) > 0 &&
        std::ranges::any_of(controls, [&](const char* name) { return watched->inherits(name); })) {
        event->accept();
        return true;
    }
    return false;
}

QAction* ReviewCommands::add(Menu menu, const QString& name, const QString& text, const QString& help,
                             const QKeySequence& key, std::function<void()> action) {
    return bench_.addCommand({menu, name, text, help, key, &workspace_}, std::move(action));
}

void ReviewCommands::addPhases() {
    PickEditor* editor = &workspace_.editor();
    for (const Wave wave : {Wave::P, Wave::S}) {
        const QString letter(letterOf(wave));
        QAction* action = add(Menu::Picks, "arm" + letter, tr("Pick %1").arg(letter),
                              tr("Put the cursor on this receiver's %1 wave").arg(letter),
                              wave == Wave::P ? Qt::Key_F1 : Qt::Key_F2, [this, editor, wave] {
                                  editor->arm(wave);
                                  workspace_.setFocus();
                              });
        action->setCheckable(true);
        connect(editor, &PickEditor::changed, action, [=] { action->setChecked(editor->armed() == wave); });
        addButton(action, action->text(), false);
    }
    add(Menu::Picks, "disarm", tr("Stop picking"), tr("Hide the pick cursor"), Qt::Key_Escape,
        [editor] { editor->arm({}); });
}

void ReviewCommands::addPicking() {
    bench_.menu(Menu::Picks)->addSeparator();
    PickEditor* editor = &workspace_.editor();
    add(Menu::Picks, "pick", tr("Pick here"), tr("Make a manual pick at the cursor"), Qt::Key_Space,
        [editor] { editor->pick(); });
    QAction* advance = add(Menu::Picks, "pickAndAdvance", tr("Pick and go to next receiver"),
                           tr("Make a manual pick at the cursor, and move down"), Qt::Key_Return, [editor] {
                               editor->pick();
                               editor->stepReceiver(editor->armed() ? 1 : 0);
                           });
    advance->setShortcuts({Qt::Key_Return, Qt::Key_Enter});
    add(Menu::Picks, "pickOnset", tr("Find onset near cursor"), tr("Let the picker time the arrival at the cursor"),
        Qt::Key_O, [this, editor] { editor->pickOnset(workspace_.receiverPlot().timeWindow().seconds() / 5); });
    add(Menu::Picks, "deletePick", tr("Delete pick"), tr("Delete the pick under the cursor"), Qt::Key_Delete,
        [editor] { editor->deletePick(); });
    add(Menu::Picks, "toggleUse", tr("Mark or unmark as outlier"),
        tr("Leave the pick under the cursor out of the location as an outlier, or use it again"), Qt::Key_X,
        [editor] { editor->toggleUse(); });
    add(Menu::Picks, "polarityUp", tr("First motion up"), tr("Set the polarity; a second time clears it"),
        Qt::SHIFT | Qt::Key_Up, [editor] { editor->togglePolarity(Polarity::Up); });
    add(Menu::Picks, "polarityDown", tr("First motion down"), tr("Set the polarity; a second time clears it"),
        Qt::SHIFT | Qt::Key_Down, [editor] { editor->togglePolarity(Polarity::Down); });
    add(Menu::Picks, "widenUncertainty", tr("More uncertain"), tr("Widen the pick's uncertainty"), Qt::Key_U,
        [editor] { editor->scaleUncertainty(std::sqrt(2)); });
    add(Menu::Picks, "narrowUncertainty", tr("Less uncertain"), tr("Narrow the pick's uncertainty"),
        Qt::SHIFT | Qt::Key_U, [editor] { editor->scaleUncertainty(std::sqrt(0.5)); });
}

void ReviewCommands::addMoving() {
    bench_.menu(Menu::Picks)->addSeparator();
    const QString near = tr("Move the cursor and its pick by one sample. Without a cursor, scroll.");
    const QString far = tr("Move the cursor and its pick by a twenty-fifth of the view. Without a cursor, scroll.");
    add(Menu::Picks, "nudgeEarlier", tr("Nudge earlier"), near, Qt::Key_Left, [this] { moveSideways(-1, false); });
    add(Menu::Picks, "nudgeLater", tr("Nudge later"), near, Qt::Key_Right, [this] { moveSideways(1, false); });
    add(Menu::Picks, "moveEarlier", tr("Move earlier"), far, Qt::SHIFT | Qt::Key_Left,
        [this] { moveSideways(-1, true); });
    add(Menu::Picks, "moveLater", tr("Move later"), far, Qt::SHIFT | Qt::Key_Right, [this] { moveSideways(1, true); });
    add(Menu::Picks, "previousReceiver", tr("Previous receiver"), tr("Enlarge the receiver above"), Qt::Key_Up,
        [this] { workspace_.editor().stepReceiver(-1); });
    add(Menu::Picks, "nextReceiver", tr("Next receiver"), tr("Enlarge the receiver below"), Qt::Key_Down,
        [this] { workspace_.editor().stepReceiver(1); });
}

void ReviewCommands::addDisplay() {
    bench_.menu(Menu::View)->addSeparator();
    addChoice("reviewData", tr("Raw or recovered"), tr("Show the record as it is, or after the recipe. No pick moves."),
              Qt::Key_F, {tr("Raw"), tr("Recovered")},
              [this](int index) { workspace_.loader().setWantsRecovered(index == 1); });
    addChoice(
        "reviewAlignment", tr("Align on P or S"), tr("Shift each receiver so that its pick lies at zero"), Qt::Key_L,
        {tr("True time"), tr("Align P"), tr("Align S")}, [this](int index) {
            workspace_.section().setAlignment(index == 0 ? std::nullopt : std::optional(static_cast<Wave>(index - 1)));
        });
    const QComboBox* frames = addChoice(
        "reviewFrame", tr("Rotate to ZNE, ZRT or LQT"),
        tr("Rotate to the back-azimuth of the hypocentre or, if the event is not located, to each receiver's P motion"),
        Qt::Key_T, {"ZNE", "ZRT", "LQT"},
        [this](int index) { workspace_.loader().setFrame(static_cast<Frame>(index)); });
    static constexpr std::array components{Component::Vertical, Component::North, Component::East};
    QComboBox* shown = addChoice(
        "reviewComponent", tr("Next component"), tr("Show all components in the section, or one"), Qt::Key_V,
        {tr("All components"), "Z", "N", "E"}, [this](int index) {
            workspace_.section().setComponent(index == 0 ? std::nullopt : std::optional(components.at(index - 1)));
        });
    connect(frames, &QComboBox::currentIndexChanged, shown, [shown](int frame) {
        for (int index = 0; index < 3; ++index) {
            shown->setItemText(index + 1, QString(letterIn(static_cast<Frame>(frame), components.at(index))));
        }
    });
}

void ReviewCommands::addZooming() {
    bench_.menu(Menu::View)->addSeparator();
    const QString target = tr("Acts on the enlarged receiver while you pick, and otherwise on the section");
    add(Menu::View, "reviewZoomIn", tr("Zoom in"), target, Qt::Key_Plus, [this] {
        workspace_.zoom(1.5);
    })->setShortcuts({Qt::Key_Plus, Qt::Key_Equal});
    add(Menu::View, "reviewZoomOut", tr("Zoom out"), target, Qt::Key_Minus, [this] { workspace_.zoom(1 / 1.5); });
    add(Menu::View, "reviewMoreGain", tr("More gain"), target, Qt::Key_G, [this] { workspace_.turnGain(1); });
    add(Menu::View, "reviewLessGain", tr("Less gain"), target, Qt::SHIFT | Qt::Key_G,
        [this] { workspace_.turnGain(-1); });
    add(Menu::View, "reviewResetView", tr("Reset zoom and gain"), tr("Show the whole event again"), Qt::Key_Home,
        [this] { workspace_.resetView(); });
}

QComboBox* ReviewCommands::addChoice(const QString& name, const QString& text, const QString& help,
                                     const QKeySequence& key, const QStringList& choices,
                                     const std::function<void(int)>& choose) {
    auto* box = new QComboBox;
    box->setObjectName(name + "Choice");
    box->addItems(choices);
    box->setFocusPolicy(Qt::TabFocus);
    describe(box, text, QString("%1 (%2)").arg(help, key.toString(QKeySequence::NativeText)));
    connect(box, &QComboBox::currentIndexChanged, this, choose);
    add(Menu::View, name, text, help, key, [box] { box->setCurrentIndex((box->currentIndex() + 1) % box->count()); });
    row_->addWidget(box);
    return box;
}

void ReviewCommands::moveSideways(int direction, bool far) {
    if (!workspace_.editor().cursor()) {
        workspace_.scroll(direction * (far ? 0.5 : 0.1));
        return;
    }
    const double rate = state_.archive()->rate();
    const double samples = far ? std::ceil(workspace_.receiverPlot().timeWindow().seconds() * rate / 25) : 1;
    workspace_.editor().nudge(direction * samples / rate);
}

}  // namespace undertone
