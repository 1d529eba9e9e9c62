#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include <QObject>
#include <QStringList>

#include "engine/store/project.h"

namespace undertone {

class ChannelState;
class ProjectWriter;
class Workbench;

/// Works out a change when its turn comes, from the project as it is then.
using EditPlan = std::function<Change(const Project&)>;

struct EditRequest {
    QString text;
    QString undoGroup;     ///< If set, consecutive edits with the same one are undone together.
    bool isLarge = false;  ///< If so, it is planned and stored in a job.
    /// Hears which events changed, unless the edit failed or another project is open by then.
    std::function<void(const std::vector<EventId>&)> then;
    bool mustFinish = false;  ///< If so, cancelling its job does not stop it.
};

/// What has been edited since some work began.
struct EditWatch {
    std::vector<EventId> events;
    bool settings = false;
    QStringList undoneGroups;
};

/// The open project and its current event. Edits are stored in the order in which they are made, and can be undone.
///
/// There is no project until the first edit, which starts a draft in the user's data folder: nobody has to name a
/// file before they can work, and nothing is lost if they never do.
class ProjectState : public QObject {
    Q_OBJECT

public:
    /// An edit of more events than this is large.
    static constexpr std::size_t fewEvents = 50;

    ProjectState(Workbench& bench, const ChannelState& channels);

    /// Null if there is none. Its file may be read only in a plan or in `whenStored`.
    const Project* project() const;
    /// Without a project, those that it would start with.
    const PipelineSettings& settings() const { return writer_ ? project()->settings() : startSettings_; }
    const EventSummaries& events() const;
    ScanPtr scan() const { return writer_ ? project()->scan() : nullptr; }
    /// The threshold that the events were last declared with; 0 without a scan.
    double threshold() const;
    /// The record as the project sees it, with its positions and orientations. Null unless that record is open.
    const ArchivePtr& archive() const { return archive_; }
    bool isDraft() const;
    /// The name of the large edit that is being stored; empty if none is.
    QString busyWith() const;

    /// 0 if there is none.
    EventId currentId() const { return currentId_; }
    const std::optional<Event>& current() const { return current_; }
    /// It waits for a large edit to be stored.
    void select(EventId id);

    /// Starts a draft if need be. Throws Error if there is neither project nor record, or the project is read-only.
    const Project& writable();
    /// Throws as `writable` does. A later failure is reported.
    void edit(EditPlan plan, const EditRequest& request);
    void editEvent(EventId id, std::function<void(Event&, const PipelineSettings&)> alter, const EditRequest& request);
    /// Calls `action` once the edits made so far are stored, unless another project is open by then.
    void whenStored(std::function<void()> action);
    /// Returns once they are.
    void finishStoring();
    /// It is kept up to date for as long as it is held, and a plan may read it.
    std::shared_ptr<const EditWatch> watchEdits();
    /// A mark in time, for work that runs meanwhile.
    std::uint64_t revision() const { return revision_; }
    bool isSameProjectAs(std::uint64_t revision) const { return adoptedAt_ <= revision; }

    /// Changes to another project, or to none. `hasRecord` says whether the open record is its own.
    void adopt(std::unique_ptr<Project> next, bool hasRecord);
    /// Goes on in a copy of the project, with the same history.
    void moveTo(const std::filesystem::path& path);
    /// These two cannot be undone.
    void editRecordings(std::function<void(Recordings&)> alter);
    void setRecipe(const Recipe& recipe);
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
    /// `ids` is empty if any may have changed.
    void eventsChanged(const std::vector<undertone::EventId>& ids);
    void busyChanged();
    /// Another event is the current one. currentChanged follows.
    void selected();
    /// Also when the current event is edited.
    void currentChanged();

private:
    class Edit;
    struct History;

    std::shared_ptr<History> historyFor(const EditRequest& request);
    /// `keep` gets the change that undoes it.
    void store(EditPlan plan, const EditRequest& request, std::function<void(Change)> keep);
    void noteUndoOrRedo(const QString& undoGroup, bool done);
    void announce(const std::vector<EventId>& ids, bool settings, bool scan);
    void setProject(std::unique_ptr<Project> project);
    void startDraft();
    void updateArchive();
    void makeCurrent(EventId id);

    Workbench& bench_;
    const ChannelState& channels_;
    std::shared_ptr<ProjectWriter> writer_;
    PipelineSettings startSettings_;
    ArchivePtr archive_;
    bool hasRecord_ = false;
    EventId currentId_ = 0;
    std::optional<Event> current_;
    std::uint64_t revision_ = 0;
    std::uint64_t adoptedAt_ = 0;
    std::vector<std::weak_ptr<EditWatch>> watches_;
};

}  // namespace undertone
