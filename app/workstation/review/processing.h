#pragma once

#include <filesystem>
#include <functional>
#include <vector>

#include <QCoreApplication>
#include <QObject>

#include "engine/project/project.h"

namespace undertone {

class ProjectState;
class Workbench;

/// Detects, picks and locates in jobs. Each job ends in one edit, which leaves alone whatever the user did meanwhile.
/// The functions throw Error if they cannot start.
class Processing : public QObject {
    Q_DECLARE_TR_FUNCTIONS(Processing)

public:
    /// Changes some settings, and leaves the others to whoever changes them while the job runs.
    using Adjustment = std::function<void(ProjectSettings&)>;

    Processing(Workbench& bench, ProjectState& state);

    void detect(const Adjustment& adjust);
    /// Declares the events of the last scan anew. Only those that it adds are picked.
    void setThreshold(double threshold);
    /// Takes the window as one event that no detector found, and picks it.
    void addEvent(const TimeRange& window);
    void pickAgain(const std::vector<EventId>& ids, const Adjustment& adjust = {});
    void locateAll(const Adjustment& adjust);
    void loadGeometry(const std::filesystem::path& path);
    /// Takes the current event as an explosion at `shot`, and measures every event's bearings again.
    void orientSensors(const Position& shot);

private:
    struct Inputs;
    using Rework = std::function<void(std::vector<Event>&, const Inputs&, const Progress&)>;

    Inputs inputs(const Adjustment& adjust, bool needsRecord);
    void declareFrom(const QString& title, const Inputs& given, const Adjustment& adjust, const ScanPtr& known);
    void rework(const QString& title, const std::vector<EventId>& ids, const Inputs& given, const Adjustment& adjust,
                const Rework& work);
    void finish(Change change, const Adjustment& adjust, const QString& title);

    Workbench& bench_;
    ProjectState& state_;
};

}  // namespace undertone
