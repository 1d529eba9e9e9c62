#include "app/workstation/project/project_files.h"

#include <QCryptographicHash>
#include <QSettings>
#include <QTimer>

#include "app/workstation/project/project_state.h"
#include "app/workstation/records/channel_state.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/store/edits.h"
#include "widgets/text.h"

namespace undertone {
namespace {

using Kind = FileRequest::Kind;

std::filesystem::path resolved(const std::filesystem::path& path) {
    std::error_code unreachable;
    const std::filesystem::path whole = std::filesystem::canonical(path, unreachable);
    return unreachable ? path : whole;
}

/// The setting that holds the last project made of these files, by whatever paths they are reached.
QString settingFor(const Paths& files) {
    QCryptographicHash hash(QCryptographicHash::Sha1);
    for (const std::filesystem::path& file : files) {
        hash.addData((pathText(resolved(file)) + '\n').toUtf8());
    }
    return "projectOfRecord/" + QString::fromLatin1(hash.result().toHex());
}

bool isSameReading(InputOptions a, InputOptions b) {
    a.geometry = resolved(a.geometry);
    b.geometry = resolved(b.geometry);
    return a == b;
}

std::unique_ptr<Project> openProject(const std::filesystem::path& path, bool onlyToRead) {
    return std::make_unique<Project>(std::filesystem::absolute(path),
                                     onlyToRead ? Project::Access::Read : Project::Access::WriteIfFree);
}

}  // namespace

ProjectFiles::ProjectFiles(Workbench& bench, ProjectState& state, ChannelState& channels)
    : QObject(&state), bench_(bench), state_(state), channels_(channels), recipeDelay_(new QTimer(this)) {
    // A dragged slider is stored when it rests.
    recipeDelay_->setSingleShot(true);
    recipeDelay_->setInterval(200);
    connect(recipeDelay_, &QTimer::timeout, this, &ProjectFiles::storeRecipe);
    connect(&bench.recipe(), &RecipeState::recipeChanged, recipeDelay_, qOverload<>(&QTimer::start));
    connect(&bench, &Workbench::closing, this, [this] {
        if (recipeDelay_->isActive()) {
            storeRecipe();
        }
    });
    connect(&bench.record(), &RecordState::opened, this, [this] { bench_.attempt([this] { followRecord(); }); });
    connect(&state, &ProjectState::projectChanged, this, &ProjectFiles::remember);
    connect(&channels, &ChannelState::changed, this, [this] { bench_.attempt([this] { storeChannelEdits(); }); });
    bench.addOpener([this](const std::filesystem::path& path) {
        const bool ours = path.extension() == Project::suffix || Project::recognises(path);
        if (ours) {
            open(path);
        }
        return ours;
    });
    bench.addProtectedFiles([this] { return filesInUse(); });
    addCommands();
}

void ProjectFiles::addCommands() {
    const QString filter = tr("Undertone projects (*.undertone)");
    bench_.addCommand({Menu::File, "openProject", tr("Open project…"), tr("Open events, picks and their recordings")},
                      [=, this] {
                          bench_.askForFiles({Kind::Open, tr("Open project"), filter},
                                             [this](const Paths& paths) { open(paths.front()); });
                      });
    bench_.addCommand({Menu::File, "saveProjectAs", tr("Save project as…"),
                       tr("Give the project a name and a place. Every edit is already stored as you make it.")},
                      [=, this] {
                          bench_.askForFiles(
                              {Kind::Save, tr("Save project as"), filter, tr("project") + Project::suffix},
                              [this](const Paths& paths) {
                                  Paths inputs = bench_.protectedFiles();
                                  // Saving a project under its own name changes nothing.
                                  std::erase(inputs, state_.project() != nullptr ? state_.project()->path() : "");
                                  requireNotInput(paths.front(), inputs);
                                  state_.moveTo(paths.front());
                              });
                      });
    bench_.addCommand({.menu = Menu::File,
                       .name = "newProject",
                       .text = tr("New project"),
                       .help = tr("Start again without events on this record. The present project stays on disk."),
                       .needsRecord = true},
                      [this] { state_.adopt(nullptr, true); });
    bench_.addCommand({Menu::File, "findRecordings", tr("Find moved recordings…"),
                       tr("Search a folder for the project's missing recordings")},
                      [this] {
                          requireProject();
                          bench_.askForFiles({Kind::Folder, tr("Folder to search")},
                                             [this](const Paths& paths) { findMoved(paths.front()); });
                      });
    bench_.addCommand({Menu::File, "chooseRecordings", tr("Choose the project's recordings…"),
                       tr("Link the project to other files, such as renamed or converted ones")},
                      [this] {
                          requireProject();
                          bench_.askForFiles(
                              {Kind::OpenSeveral, tr("The project's recordings")},
                              [this](const Paths& paths) { relinkTo(paths, requireProject().recordings().options); });
                      });
}

Paths ProjectFiles::filesInUse() const {
    const Project* project = state_.project();
    if (project == nullptr) {
        return {};
    }
    const Recordings& recordings = project->recordings();
    Paths files{project->path(), recordings.options.geometry};
    if (recordings.files != bench_.record().source().files) {
        files.insert(files.end(), recordings.files.begin(), recordings.files.end());
    }
    return files;
}

void ProjectFiles::open(const std::filesystem::path& path) {
    if (const Project* project = state_.project();
        project != nullptr && project->isWritable() && resolved(project->path()) == resolved(path)) {
        openRecordings();
        return;
    }
    bench_.run(
        {.title = tr("Opening %1").arg(pathText(path.filename())), .slot = "project"},
        [path, unattended = bench_.isUnattended()](const Progress&) { return openProject(path, unattended); },
        [this, keepsRecipe = bench_.recipe().takeKeepRequest()](std::unique_ptr<Project> project) {
            state_.adopt(std::move(project), false);
            takeRecipe(keepsRecipe);
            openRecordings();
            emit state_.projectOpened();
        });
}

void ProjectFiles::takeRecipe(bool keepsOwn) {
    bench_.attempt([&] {
        if (Recipe recipe = keepsOwn ? Recipe() : state_.project()->recipe(); !recipe.steps.empty()) {
            bench_.recipe().resetRecipe(std::move(recipe));
        }
    });
    // Only what the user changes from now on replaces the project's recipe.
    recipeDelay_->stop();
}

void ProjectFiles::openRecordings() {
    Recordings recordings = state_.project()->recordings();
    if (const Paths missing = recordings.missing(); !missing.empty()) {
        bench_.reportError(tr("Recordings of the project cannot be found (%1), among them %2. The events are intact. "
                              "Choose File ▸ Find moved recordings.")
                               .arg(missing.size())
                               .arg(pathText(missing.front())));
    } else if (!recordings.files.empty()) {
        // The project has the positions itself.
        if (std::error_code ignored; !std::filesystem::exists(recordings.options.geometry, ignored)) {
            recordings.options.geometry.clear();
        }
        bench_.openRecord(recordings.files, recordings.options, [this, edits = recordings.edits] {
            channels_.setEdits(edits, tr("Mute and flip as in the project"));
            remember();
            reportHowOpened();
        });
    }
}

void ProjectFiles::relinkTo(const Paths& files, const InputOptions& options) {
    state_.editRecordings([files, options](Recordings& recordings) {
        recordings.files = files;
        recordings.options = options;
    });
    state_.whenStored([this] { openRecordings(); });
}

void ProjectFiles::findMoved(const std::filesystem::path& folder) {
    bench_.run(
        {.title = tr("Searching for recordings"), .slot = "project"},
        [folder, lost = requireProject().recordings()](const Progress& progress) {
            return relink(lost, folder, progress);
        },
        [this, revision = state_.revision()](const Recordings& found) {
            if (state_.isSameProjectAs(revision)) {
                relinkTo(found.files, found.options);
            }
        });
}

void ProjectFiles::followRecord() {
    const OpenedRecord& record = bench_.record().source();
    const Project* project = state_.project();
    if (project == nullptr || record.files.empty() ||
        settingFor(record.files) != settingFor(project->recordings().files)) {
        state_.adopt(nullptr, true);
        resumeEarlierWork();
        return;
    }
    state_.linkRecord();
    InputOptions options = record.options;
    const Recordings& stored = project->recordings();
    if (options.geometry.empty()) {
        options.geometry = stored.options.geometry;
    }
    if (const Time start = record.archive->start(); start != stored.start || !isSameReading(options, stored.options)) {
        state_.editRecordings([options, start](Recordings& recordings) {
            recordings.options = options;
            recordings.start = start;
        });
    }
    const Layout& layout = *record.archive->layout();
    if (project->isWritable() && project->settings().geometry.stations.empty() && layout.hasPositions() &&
        (!project->settings().geometry.origin || layout.origin())) {
        Catalog positions{.geometry = layout.geometry()};
        if (const auto& origin = project->settings().geometry.origin) {
            moveOrigin(positions, *origin);
        }
        const auto plan = [geometry = positions.geometry](const Project& now) {
            Change change{.settings = now.settings()};
            change.settings->geometry = geometry;
            return now.settings().geometry.stations.empty() ? change : Change();
        };
        state_.edit(plan, {tr("Take positions from the record")});
    }
}

void ProjectFiles::resumeEarlierWork() {
    const bool keepsRecipe = bench_.recipe().takeKeepRequest();
    const OpenedRecord& record = bench_.record().source();
    const std::filesystem::path path = toPath(bench_.settings().value(settingFor(record.files)).toString());
    if (record.files.empty() || bench_.isUnattended() || !Project::recognises(path)) {
        return;
    }
    bench_.run(
        {.title = tr("Opening %1").arg(pathText(path.filename())), .slot = "project"},
        [path](const Progress&) { return openProject(path, false); },
        [this, keepsRecipe, revision = state_.revision()](std::unique_ptr<Project> project) {
            const OpenedRecord& now = bench_.record().source();
            InputOptions stored = project->recordings().options;
            // Positions that were loaded later do not make it another record.
            const bool lacksPositions =
                now.options.geometry.empty() && !now.options.spacing && !stored.geometry.empty();
            if (lacksPositions) {
                std::tie(stored.geometry, stored.geometryUnit, stored.spacing) =
                    std::tie(now.options.geometry, now.options.geometryUnit, now.options.spacing);
            }
            if (state_.revision() == revision && state_.project() == nullptr &&
                settingFor(project->recordings().files) == settingFor(now.files) &&
                isSameReading(stored, now.options)) {
                state_.adopt(std::move(project), true);
                takeRecipe(keepsRecipe);
                if (lacksPositions) {
                    channels_.setPositions(state_.settings().geometry);
                }
                reportHowOpened();
                bench_.showStatus(tr("Your earlier events on this record are back. File ▸ New project starts again."));
            }
        });
}

void ProjectFiles::remember() {
    if (const Project* project = state_.project(); project != nullptr && !bench_.isUnattended()) {
        bench_.rememberRecent({project->path()});
        bench_.settings().setValue(settingFor(project->recordings().files), pathText(project->path()));
        // A kill must not lose the way back to a draft.
        bench_.settings().sync();
    }
}

void ProjectFiles::reportHowOpened() {
    if (const Project* project = state_.project(); project != nullptr && !project->whyReadOnly().empty()) {
        bench_.reportWarning(engineText(project->whyReadOnly()) + ' ' +
                             tr("You can look at it, or work on a copy with File ▸ Save project as."));
    } else if (project != nullptr && !project->keptCopy().empty()) {
        bench_.reportWarning(
            tr("The project was brought up to this version's format. The file as it was, which earlier "
               "versions can open, is kept as %1.")
                .arg(pathText(project->keptCopy())));
    }
}

void ProjectFiles::storeChannelEdits() {
    const ChannelEdits& edits = channels_.edits();
    // While the project is busy, it may not show the last edits yet.
    if (state_.project() != nullptr && state_.archive() &&
        (state_.project()->recordings().edits != edits || !state_.busyWith().isEmpty())) {
        state_.editRecordings([edits](Recordings& recordings) { recordings.edits = edits; });
    }
}

void ProjectFiles::storeRecipe() {
    if (state_.project() != nullptr && state_.project()->isWritable()) {
        state_.setRecipe(bench_.recipe().recipe());
    }
}

const Project& ProjectFiles::requireProject() const {
    if (state_.project() == nullptr) {
        throw UsageError(tr("Open a project first.").toStdString());
    }
    return *state_.project();
}

}  // namespace undertone
