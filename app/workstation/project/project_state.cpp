#include "app/workstation/project/project_state.h"

#include <QDateTime>
#include <QStandardPaths>
#include <QUndoStack>
#include <QWidget>

#include "app/workstation/project/project_writer.h"
#include "app/workstation/records/channel_state.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "engine/formats/stations/geometry_file.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/quality/synthetic.h"
#include "engine/store/edits.h"
#include "widgets/text.h"

namespace undertone {
namespace {

std::filesystem::path draftFolder() {
    return toPath(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)) / "undertone" / "drafts";
}

std::filesystem::path newDraftPath(const OpenedRecord& record) {
    const QString stem = record.stem().left(60) + QDateTime::currentDateTime().toString(" yyyy-MM-dd HHmmss");
    for (int copy = 1;; ++copy) {
        const QString name = stem + (copy == 1 ? QString() : QString("-%1").arg(copy)) + Project::suffix;
        if (std::filesystem::path path = draftFolder() / toPath(name); !std::filesystem::exists(path)) {
            return path;
        }
    }
}

PipelineSettings startSettingsFor(const OpenedRecord& record) {
    const Layout& layout = *record.archive->layout();
    PipelineSettings settings = settingsFor(layout);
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

ProjectState::ProjectState(Workbench& bench, const ChannelState& channels)
    : QObject(bench.window()), bench_(bench), channels_(channels) {
    connect(&bench.record(), &RecordState::archiveChanged, this, &ProjectState::updateArchive);
    connect(&bench, &Workbench::closeRequested, this, &ProjectState::finishStoring);
}

const Project* ProjectState::project() const {
    return writer_ ? &writer_->project() : nullptr;
}

const EventSummaries& ProjectState::events() const {
    static const EventSummaries none;
    return writer_ ? project()->summaries() : none;
}

double ProjectState::threshold() const {
    return scan() ? scan()->threshold : 0;
}

bool ProjectState::isDraft() const {
    return writer_ && project()->path().parent_path() == draftFolder();
}

QString ProjectState::busyWith() const {
    return writer_ ? writer_->busyWith() : QString();
}

void ProjectState::select(EventId id) {
    if (!busyWith().isEmpty()) {
        whenStored([this, id] { select(id); });
    } else if (id != currentId_) {
        makeCurrent(id);
    }
}

const Project& ProjectState::writable() {
    if (!writer_) {
        startDraft();
    }
    project()->requireWritable();
    return *project();
}

void ProjectState::whenStored(std::function<void()> action) {
    if (!writer_) {
        action();
        return;
    }
    writer_->take([this, revision = revision_, action = std::move(action)] {
        if (isSameProjectAs(revision)) {
            action();
        }
    });
}

void ProjectState::finishStoring() {
    if (writer_) {
        writer_->finishAll();
    }
}

std::shared_ptr<const EditWatch> ProjectState::watchEdits() {
    auto watch = std::make_shared<EditWatch>();
    std::erase_if(watches_, std::mem_fn(&std::weak_ptr<EditWatch>::expired));
    watches_.push_back(watch);
    return watch;
}

void ProjectState::adopt(std::unique_ptr<Project> next, bool hasRecord) {
    if (writer_) {
        bench_.undoStack().clear();
    }
    // The views still point into the old project until they have heard.
    const std::shared_ptr<ProjectWriter> old = writer_;
    setProject(std::move(next));
    hasRecord_ = hasRecord;
    adoptedAt_ = ++revision_;
    watches_.clear();
    currentId_ = 0;
    current_.reset();
    startSettings_ = PipelineSettings();
    if (!writer_ && hasRecord) {
        bench_.attempt([this] { startSettings_ = startSettingsFor(bench_.record().source()); });
    }
    emit projectChanged();
    updateArchive();
    emit settingsChanged();
    emit eventsChanged({});
    const auto earliest = std::ranges::min_element(events(), {}, [](const auto& event) { return event.second.time; });
    makeCurrent(events().empty() ? 0 : project()->lastEdited().value_or(earliest->first));
}

void ProjectState::moveTo(const std::filesystem::path& path) {
    if (!writer_) {
        startDraft();
    }
    ProjectWriter& writer = *writer_;
    writer.takeSlow(tr("Save project as"), [this, &writer, path]() -> ProjectWriter::SlowPart {
        if (std::error_code absent; std::filesystem::equivalent(path, writer.project().path(), absent)) {
            return {};
        }
        const auto copy = std::make_shared<std::unique_ptr<Project>>();
        const auto work = [&writer, path, copy](const Progress&) {
            writer.project().copyTo(path, true);
            *copy = std::make_unique<Project>(path);
        };
        const auto finish = [this, &writer, copy] {
            const std::unique_ptr<Project> old = writer.replaceProject(std::move(*copy));
            // If another project is open by now, the draft stays, since its record still leads to it.
            if (&writer != writer_.get()) {
                return;
            }
            emit projectChanged();
            if (old->isWritable() && old->path().parent_path() == draftFolder()) {
                std::filesystem::remove(old->path());
            }
        };
        return {work, finish};
    });
}

void ProjectState::editRecordings(std::function<void(Recordings&)> alter) {
    writer_->take([&writer = *writer_, alter = std::move(alter)] {
        Recordings recordings = writer.project().recordings();
        alter(recordings);
        writer.project().setRecordings(recordings);
    });
}

void ProjectState::setRecipe(const Recipe& recipe) {
    writer_->take([&writer = *writer_, recipe] { writer.project().setRecipe(recipe); });
}

void ProjectState::linkRecord() {
    hasRecord_ = true;
    updateArchive();
}

void ProjectState::announce(const std::vector<EventId>& ids, bool settings, bool scan) {
    ++revision_;
    for (const std::weak_ptr<EditWatch>& held : watches_) {
        if (const std::shared_ptr<EditWatch> watch = held.lock()) {
            watch->events.insert(watch->events.end(), ids.begin(), ids.end());
            watch->settings |= settings;
        }
    }
    if (settings) {
        updateArchive();
    }
    if (settings || scan) {
        emit settingsChanged();
    }
    if (!ids.empty()) {
        emit eventsChanged(ids);
    }
    if (std::ranges::binary_search(ids, currentId_)) {
        makeCurrent(currentId_);
    }
}

void ProjectState::setProject(std::unique_ptr<Project> project) {
    writer_ = project ? std::make_shared<ProjectWriter>(bench_, std::move(project)) : nullptr;
    if (writer_) {
        connect(writer_.get(), &ProjectWriter::busyChanged, this, &ProjectState::busyChanged);
    }
}

void ProjectState::startDraft() {
    if (!hasRecord_) {
        throw UsageError(tr("Open a recording or a project first.").toStdString());
    }
    const OpenedRecord& record = bench_.record().source();
    std::filesystem::create_directories(draftFolder());
    const std::filesystem::path path = newDraftPath(record);
    Recordings recordings{record.files, record.options, record.archive->start(), channels_.edits()};
    if (recordings.files.empty()) {
        recordings.files = {std::filesystem::path(path).replace_extension(".mseed")};
        writeGather(recordings.files.front(), record.archive->readAll(), {.overwrite = true});
    }
    Project::create(path, {recordings, bench_.recipe().recipe(), startSettings_});
    setProject(std::make_unique<Project>(path));
    emit projectChanged();
}

void ProjectState::updateArchive() {
    archive_ = hasRecord_ ? withSurvey(bench_.record().archive(), settings()) : nullptr;
    emit archiveChanged();
}

void ProjectState::makeCurrent(EventId id) {
    current_ = events().contains(id) ? project()->event(id) : std::nullopt;
    if (const EventId next = current_ ? id : 0; std::exchange(currentId_, next) != next || next == 0) {
        emit selected();
    }
    emit currentChanged();
}

}  // namespace undertone
