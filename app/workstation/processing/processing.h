#pragma once

#include <functional>
#include <vector>

#include <QCoreApplication>
#include <QObject>

#include "engine/store/project.h"

namespace undertone {

class ProjectState;
class Workbench;

/// Detects, picks and locates in jobs. Each job ends in one edit, which leaves alone whatever the user did meanwhile.
/// The functions throw Error if they cannot start.
class Processing : public QObject {
    Q_DECLARE_TR_FUNCTIONS(Processing)

public:
    /// Changes settings. That is stored before the job starts, so it stays if the job is cancelled, and is undone with
    /// it.
    using Adjustment = std::function<void(PipelineSettings&)>;

    Processing(Workbench& bench, ProjectState& state);

    void detect(const Adjustment& adjust);
    /// Declares the events of the last scan anew. Only those that it adds are picked.
    void setThreshold(double threshold);
    /// Takes the window as one event that no detector found, and picks it.
    void addEvent(const TimeRange& window);
    void pickAgain(const std::vector<EventId>& ids, const Adjustment& adjust = {});
    void locateAll(const Adjustment& adjust);
    /// Takes the current event as an explosion at `shot`, and measures every event's bearings again.
    void orientSensors(const Position& shot);

private:
    struct Inputs;
    using Reprocess = std::function<void(std::vector<Event>&, const Inputs&, const Progress&)>;

    void requireRecord() const;
    /// Stores the adjustment, and then calls `launch`.
    void start(const QString& title, const Adjustment& adjust, std::function<void(const Inputs&)> launch);
    void declareFrom(const Inputs& given, std::optional<double> threshold);
    /// Without `ids`, of every event.
    void reprocess(const Inputs& given, const std::optional<std::vector<EventId>>& ids, const Reprocess& work);

    Workbench& bench_;
    ProjectState& state_;
    int runs_ = 0;
};

}  // namespace undertone
