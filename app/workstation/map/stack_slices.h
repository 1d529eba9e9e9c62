#pragma once

#include <QCoreApplication>
#include <QObject>

namespace undertone {

class EventMap;
class LatestJobRunner;
class ProjectState;
class WhenVisible;
class Workbench;

/// Keeps the map supplied with the migration stack of the current event, while that is wanted and on show.
class StackSlices : public QObject {
    Q_DECLARE_TR_FUNCTIONS(StackSlices)

public:
    StackSlices(Workbench& bench, const ProjectState& state, EventMap& map);

    void setWanted(bool wanted);

private:
    void update();
    /// Empty if the slices can be made.
    QString obstacle() const;

    Workbench& bench_;
    const ProjectState& state_;
    EventMap& map_;
    LatestJobRunner* runner_;
    WhenVisible* updates_;
    bool isWanted_ = false;
};

}  // namespace undertone
