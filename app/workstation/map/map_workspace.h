#pragma once

#include <QCoreApplication>
#include <QWidget>

class QAction;
class QComboBox;
class QLabel;

namespace undertone {

class EventMap;
class EventPanel;
class ProjectState;
class StackSlices;
class Workbench;

/// The events that the table lists, on the map. The two share the current event.
class MapWorkspace : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(MapWorkspace)

public:
    MapWorkspace(Workbench& bench, ProjectState& state, const EventPanel& panel);

    EventMap& map() const { return *map_; }
    /// The choice of colouring, for the bar of tools.
    QWidget* colouringChoice() const;
    /// Call it once the workspace has been added to the window.
    void addCommands();
    /// The command that shows the stack in place of the events, once they have been added.
    QAction* stackCommand() const { return stackCommand_; }

private:
    void showEvents();
    void showCurrent();

    Workbench& bench_;
    ProjectState& state_;
    const EventPanel& panel_;
    QLabel* summary_;
    EventMap* map_;
    QComboBox* colouring_;
    StackSlices* stack_;
    QAction* stackCommand_ = nullptr;
};

}  // namespace undertone
