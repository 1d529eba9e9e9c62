#pragma once

#include <deque>
#include <functional>
#include <memory>

#include <QObject>

#include "engine/store/project.h"

namespace undertone {

class Workbench;

/// Owns a project, and lets those who need its file take turns, in order. A turn may go on in a job, and meanwhile
/// the interface thread may use only what the project holds in memory.
///
/// It outlives its owner until the last turn is over, and finishes them all before the window closes.
class ProjectWriter : public QObject, public std::enable_shared_from_this<ProjectWriter> {
    Q_OBJECT

public:
    /// `work` runs in a job, and then `finish` here unless that threw.
    struct SlowPart {
        std::function<void(const Progress&)> work;
        std::function<void()> finish;
        bool mustFinish = false;  ///< If so, `work` does not hear of a cancellation.
    };

    ProjectWriter(Workbench& bench, std::unique_ptr<Project> project);

    Project& project() const { return *project_; }
    /// Returns the old one.
    std::unique_ptr<Project> replaceProject(std::unique_ptr<Project> project);
    /// The title of the turn that is in a job; empty if none is.
    QString busyWith() const;

    /// Calls `turn` at once, or when those before it are over. What it throws is reported.
    void take(std::function<void()> turn);
    /// `begin` is called when the turn comes.
    void takeSlow(const QString& title, std::function<SlowPart()> begin);
    /// Returns once every turn is over.
    void finishAll();

signals:
    void busyChanged();

private:
    struct Running;

    void advance();
    /// `progress` is for the work, should no job have begun it.
    void finishRunning(const Progress& progress);

    Workbench& bench_;
    std::unique_ptr<Project> project_;
    std::deque<std::function<void()>> waiting_;
    std::shared_ptr<Running> running_;
    bool advancing_ = false;
};

}  // namespace undertone
