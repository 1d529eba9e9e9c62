#include "app/workstation/review/project_state.h"

#include <QDateTime>
#include <QStandardPaths>
#include <QUndoStack>
#include <QWidget>

#include "app/workstation/records/channel_state.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "app/workstation/workbench.h"
#include "engine/formats/geometry_file.h"
#include "engine/formats/writer.h"
#include "engine/project/edits.h"
#include "engine/quality/synthetic.h"
#include "widgets/text.h"

namespace undertone {
namespace {

std::filesystem::path draftFolder() {
    return toPath(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)) / "undertone" / "drafts";
}

std::filesystem::path newDraftPath(const OpenedRecord& record) {
    const std::filesystem::path first = record.files.empty() ? "demo" : record.files.front();
    const QString stem = pathText((first.has_filename() ? first : first.parent_path()).stem()).left(60) +
                         QDateTime::currentDateTime().toString(" yyyy-MM-dd HHmmss");
    for (int copy = 1;; ++copy) {
        const QString name = stem + (copy == 1 ? QString() : QString("-%1").arg(copy)) + Project::suffix;
        if (std::filesystem::path path = draftFolder() / toPath(name); !std::filesystem::exists(path)) {
            return path;
        }
    }
}

ProjectSettings startSettingsFor(const OpenedRecord& record) {
    const Layout& layout = *record.archive->layout();
    ProjectSettings settings = settingsFor(layout);
    if (!record.options.geometry.empty()) {
        // Imported picks may be at stations that have no recordings.
        Geometry listed = namedAsRecorded(readGeometry(record.options.geometry, record.options.geometryUnit), layout);
        if (listed.origin == settings.geometry.origin) {
            settings.geometry.stations.merge(listed.stations);
        }
    }
    if (record.files.empty() && record.truth) {
        const SyntheticSpec demo;
        settings.model = VelocityModel({{0, demo.vp, demo.vs}});
    }
    return settings;
}

}  // namespace

/// Holds the change that leads to the other side of an edit.
class ProjectState::Edit : public QUndoCommand {
public:
    Edit(ProjectState& state, Change undo, const QString& text, QString gesture)
        : QUndoCommand(text), state_(state), other_(std::move(undo)), gesture_(std::move(gesture)) {}

    void undo() override { cross(false); }
    void redo() override { cross(true); }
    int id() const override { return 0x50726F6A; }
    bool mergeWith(const QUndoCommand* next) override {
        return !gesture_.isEmpty() && static_cast<const Edit*>(next)->gesture_ == gesture_;
    }

private:
    void cross(bool done) {
        if (done != done_ && state_.bench_.attempt([this] { other_ = state_.apply(other_); })) {
            done_ = done;
            if (other_.events.size() == 1 && state_.events().contains(other_.events.begin()->first)) {
                state_.select(other_.events.begin()->first);
            }
        }
    }

    ProjectState& state_;
    Change other_;
    QString gesture_;
    bool done_ = true;
};

ProjectState::ProjectState(Workbench& bench) : QObject(bench.window()), bench_(bench) {
    connect(&bench.record(), &RecordState::archiveChanged, this, &ProjectState::survey);
}

ProjectState& ProjectState::of(const Workbench& bench) {
    return *bench.window()->findChild<ProjectState*>();
}

const EventSummaries& ProjectState::events() const {
    static const EventSummaries none;
    return project_ ? project_->summaries() : none;
}

double ProjectState::threshold() const {
    return scan() ? scan()->threshold : 0;
}

bool ProjectState::isDraft() const {
    return project_ && project_->path().parent_path() == draftFolder();
}

void ProjectState::select(EventId id) {
    if (id != currentId_) {
        makeCurrent(id);
    }
}

Project& ProjectState::writable() {
    if (!project_) {
        startDraft();
    }
    project_->requireWritable();
    return *project_;
}

void ProjectState::edit(const Change& change, const QString& text, const QString& gesture) {
    if (!change.empty()) {
        bench_.undoStack().push(new Edit(*this, apply(change), text, gesture));
    }
}

bool ProjectState::wasEditedSince(EventId id, std::uint64_t revision) const {
    const auto edited = editedAt_.find(id);
    return edited != editedAt_.end() && edited->second > revision;
}

void ProjectState::adopt(std::unique_ptr<Project> project, bool hasRecord) {
    if (project_) {
        bench_.undoStack().clear();
    }
    // The views still point into the old project until they have heard.
    const std::unique_ptr<Project> old = std::exchange(project_, std::move(project));
    hasRecord_ = hasRecord;
    adoptedAt_ = ++revision_;
    editedAt_.clear();
    currentId_ = 0;
    current_.reset();
    startSettings_ = {};
    if (!project_ && hasRecord) {
        bench_.attempt([this] { startSettings_ = startSettingsFor(bench_.record().source()); });
    }
    emit projectChanged();
    survey();
    emit settingsChanged();
    emit eventsChanged();
    makeCurrent(project_ ? project_->lastEdited().value_or(events().empty() ? 0 : project_->ids().front()) : 0);
}

void ProjectState::moveTo(const std::filesystem::path& path) {
    if (!project_) {
        startDraft();
    }
    if (std::error_code absent; std::filesystem::equivalent(path, project_->path(), absent)) {
        return;
    }
    project_->copyTo(path, true);
    const bool wasOwnDraft = isDraft() && project_->isWritable();
    const std::unique_ptr<Project> old = std::exchange(project_, std::make_unique<Project>(path));
    emit projectChanged();
    if (wasOwnDraft) {
        std::filesystem::remove(old->path());
    }
}

void ProjectState::setRecordings(const Recordings& recordings) {
    project_->setRecordings(recordings);
}

void ProjectState::linkRecord() {
    hasRecord_ = true;
    survey();
}

Change ProjectState::apply(const Change& change) {
    Change undo = writable().apply(change);
    ++revision_;
    for (const auto& [id, event] : change.events) {
        editedAt_[id] = revision_;
    }
    if (change.settings) {
        survey();
    }
    if (change.settings || change.scan) {
        emit settingsChanged();
    }
    if (!change.events.empty()) {
        emit eventsChanged();
    }
    if (change.events.contains(currentId_)) {
        makeCurrent(currentId_);
    }
    return undo;
}

void ProjectState::startDraft() {
    if (!hasRecord_) {
        throw UsageError(tr("Open a recording or a project first.").toStdString());
    }
    const OpenedRecord& record = bench_.record().source();
    std::filesystem::create_directories(draftFolder());
    const std::filesystem::path path = newDraftPath(record);
    Recordings recordings{record.files, record.options, record.archive->start(), ChannelState::of(bench_).edits()};
    if (recordings.files.empty()) {
        recordings.files = {std::filesystem::path(path).replace_extension(".mseed")};
        writeGather(recordings.files.front(), record.archive->readAll(), {.overwrite = true});
    }
    Project::create(path, {recordings, bench_.recipe().recipe(), startSettings_});
    project_ = std::make_unique<Project>(path);
    emit projectChanged();
}

void ProjectState::survey() {
    archive_ = hasRecord_ ? withSurvey(bench_.record().archive(), settings()) : nullptr;
    emit archiveChanged();
}

void ProjectState::makeCurrent(EventId id) {
    current_ = events().contains(id) ? project_->event(id) : std::nullopt;
    if (const EventId next = current_ ? id : 0; std::exchange(currentId_, next) != next || next == 0) {
        emit selected();
    }
    emit currentChanged();
}

}  // namespace undertone
