#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>

#include <QObject>

#include "engine/project/project.h"

namespace undertone {

class Workbench;

/// The open project and its current event. Every edit is stored at once, and can be undone.
///
/// There is no project until the first edit, which starts a draft in the user's data folder: nobody has to name a
/// file before they can work, and nothing is lost if they never do.
class ProjectState : public QObject {
    Q_OBJECT

public:
    explicit ProjectState(Workbench& bench);
    static ProjectState& of(const Workbench& bench);

    /// Null if there is none.
    const Project* project() const { return project_.get(); }
    /// Without a project, those that it would start with.
    const ProjectSettings& settings() const { return project_ ? project_->settings() : startSettings_; }
    const EventSummaries& events() const;
    ScanPtr scan() const { return project_ ? project_->scan() : nullptr; }
    /// The threshold that the events were last declared with; 0 without a scan.
    double threshold() const;
    /// The record as the project sees it, with its positions and orientations. Null unless that record is open.
    const ArchivePtr& archive() const { return archive_; }
    bool isDraft() const;

    /// 0 if there is none.
    EventId currentId() const { return currentId_; }
    const std::optional<Event>& current() const { return current_; }
    void select(EventId id);

    /// Starts a draft if need be. Throws Error if there is neither project nor record, or the project is read-only.
    Project& writable();
    /// Consecutive edits with the same `gesture`, if it is given, are undone together. Throws Error.
    void edit(const Change& change, const QString& text, const QString& gesture = {});
    /// A mark in time, for work that runs meanwhile.
    std::uint64_t revision() const { return revision_; }
    bool isSameProjectAs(std::uint64_t revision) const { return adoptedAt_ <= revision; }
    bool wasEditedSince(EventId id, std::uint64_t revision) const;

    /// Changes to another project, or to none. `hasRecord` says whether the open record is its own.
    void adopt(std::unique_ptr<Project> project, bool hasRecord);
    /// Goes on in a copy of the project, with the same history.
    void moveTo(const std::filesystem::path& path);
    void setRecordings(const Recordings& recordings);
    /// Says that the open record is the project's.
    void linkRecord();

signals:
    /// Another file, or none. The other signals follow.
    void projectChanged();
    /// The user has opened a project file.
    void projectOpened();
    void archiveChanged();
    /// Also when the scan changes.
    void settingsChanged();
    void eventsChanged();
    /// Another event is the current one. currentChanged follows.
    void selected();
    /// Also when the current event is edited.
    void currentChanged();

private:
    class Edit;

    Change apply(const Change& change);
    void startDraft();
    void survey();
    void makeCurrent(EventId id);

    Workbench& bench_;
    std::unique_ptr<Project> project_;
    ProjectSettings startSettings_;
    ArchivePtr archive_;
    bool hasRecord_ = false;
    EventId currentId_ = 0;
    std::optional<Event> current_;
    std::uint64_t revision_ = 0;
    std::uint64_t adoptedAt_ = 0;
    std::map<EventId, std::uint64_t> editedAt_;
};

}  // namespace undertone
