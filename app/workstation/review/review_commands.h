#pragma once

#include <functional>

#include <QCoreApplication>
#include <QWidget>

class QAction;
class QBoxLayout;
class QComboBox;
class QKeySequence;

namespace undertone {

class ProjectState;
class ReviewWorkspace;
class Workbench;
enum class Menu;

/// The Review workspace's keys and menu entries, and the bar that offers the most used ones to the mouse.
class ReviewCommands : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ReviewCommands)

public:
    ReviewCommands(Workbench& bench, ProjectState& state, ReviewWorkspace& workspace);

    /// Adds a button before or after the workspace's own.
    void addButton(QAction* action, const QString& text, bool first);

protected:
    /// Leaves a list or a field that has the focus the keys that it needs.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QAction* add(Menu menu, const QString& name, const QString& text, const QString& help, const QKeySequence& key,
                 std::function<void()> action);
    void addPhases();
    void addPicking();
    void addMoving();
    void addDisplay();
    void addZooming();
    QComboBox* addChoice(const QString& name, const QString& text, const QString& help, const QKeySequence& key,
                         const QStringList& choices, const std::function<void(int)>& choose);
    void moveSideways(int direction, bool far);

    Workbench& bench_;
    ProjectState& state_;
    ReviewWorkspace& workspace_;
    QBoxLayout* row_;
};

/// A button for a bar of tools. It leaves the keys with the workspace.
QWidget* toolButtonFor(QAction* action, const QString& text);

}  // namespace undertone
