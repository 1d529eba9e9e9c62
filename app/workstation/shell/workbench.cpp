#include "app/workstation/shell/workbench.h"

#include <QAction>
#include <QCoreApplication>
#include <QUndoStack>

#include "app/workstation/shell/file_dialog.h"
#include "app/workstation/shell/job_list.h"
#include "app/workstation/shell/main_window.h"
#include "app/workstation/shell/message_bar.h"
#include "app/workstation/shell/recent_files.h"
#include "app/workstation/shell/shell_commands.h"
#include "app/workstation/state/display_state.h"
#include "app/workstation/state/preview.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "engine/archive/common_rate.h"
#include "widgets/text.h"
#include "widgets/wording.h"

namespace undertone {
namespace {

MessageBar::Offer offerFor(const Message& message,
                           const std::function<void(const Paths&, const InputOptions&)>& importer, const Paths& paths,
                           const InputOptions& options) {
    if (!importer || paths.empty() || !advisesImportOptions(message)) {
        return {};
    }
    return {Workbench::tr("Import options…"), Workbench::tr("Open these files with other options."),
            [=] { importer(paths, options); }};
}

}  // namespace

Workbench::Workbench(QSettings& settings)
    : settings_(settings),
      jobs_(std::make_unique<JobQueue>([this](std::function<void()> deliver) {
          QMetaObject::invokeMethod(this, std::move(deliver), Qt::QueuedConnection);
          ++outcomes_;
      })),
      undoStack_(std::make_unique<QUndoStack>()),
      record_(std::make_unique<RecordState>()),
      recipe_(std::make_unique<RecipeState>(*undoStack_)),
      display_(std::make_unique<DisplayState>()),
      preview_(std::make_unique<Preview>(*jobs_, *record_, *recipe_, *display_)) {
    connect(record_.get(), &RecordState::opened, this, [this] { recipe_->resetNoise(); });
    connect(this, &Workbench::closing, this, [this] { display_->store(settings_); });
    display_->load(settings);
    applyStoredTheme(settings);
    window_ = std::make_unique<MainWindow>(*this);
}

Workbench::~Workbench() {
    // Work may refer to the features, which go with the window.
    jobs_->cancelAll();
    jobs_->waitUntilIdle();
    undoStack_->clear();
    window_->hide();
    window_.reset();
}

void Workbench::finishBuilding() {
    window_->finishBuilding();
}

QWidget* Workbench::window() const {
    return window_.get();
}

JobId Workbench::submit(const Task& task, std::function<void(const Progress&)> work, std::function<void()> then) {
    return jobs_->submit(
        {.title = task.title.toStdString(),
         .priority = task.priority,
         .slot = task.slot,
         .work = std::move(work),
         .done = [this, then = std::move(then), abandoned = task.abandoned](const JobOutcome& outcome) {
             if (outcome.state == JobOutcome::State::Finished) {
                 attempt(then);
                 return;
             }
             if (outcome.state == JobOutcome::State::Failed) {
                 reportError(outcome.message);
             }
             if (abandoned) {
                 attempt(abandoned);
             }
         }});
}

void Workbench::freeInBackground(std::shared_ptr<const void> remains) {
    jobs_->submit({.title = tr("Freeing memory").toStdString(),
                   .priority = Priority::Background,
                   .work = [remains = std::move(remains)](const Progress&) {}});
}

void Workbench::waitUntilSettled() {
    // An outcome may start further jobs, at once or through an event that it posts.
    for (int quietRounds = 0; quietRounds < 3;) {
        const std::size_t before = outcomes_;
        emit settling();
        QCoreApplication::processEvents();
        jobs_->waitUntilIdle();
        quietRounds = outcomes_ == before && !preview_->isStale() ? quietRounds + 1 : 0;
    }
}

void Workbench::reportError(const QString& text) {
    window_->messages().showError(text);
    emit errorReported(text);
}

void Workbench::reportError(const Message& message) {
    reportError(message, record_->source().files, record_->source().options);
}

void Workbench::reportError(const Message& message, const Paths& paths, const InputOptions& options) {
    const QString text = engineText(message);
    window_->messages().showError(text, offerFor(message, importer_, paths, options));
    // An unattended run prints its error for whoever typed the command, and flags are what they can change.
    emit errorReported(unattended_ ? QString::fromStdString(message.text()) : text);
}

void Workbench::reportWarning(const QString& text) {
    window_->messages().addWarning(text);
}

void Workbench::reportWarnings(const Notes& warnings) {
    const OpenedRecord& source = record_->source();
    for (const Message& warning : warnings) {
        window_->messages().addWarning(engineText(warning), offerFor(warning, importer_, source.files, source.options));
    }
}

void Workbench::showStatus(const QString& text) {
    window_->showStatus(text);
}

void Workbench::showReadout(const QString& text) {
    window_->showReadout(text);
}

bool Workbench::attempt(const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const Cancelled&) {
        return false;
    } catch (const std::exception& error) {
        reportError(messageOf(error));
        return false;
    }
}

void Workbench::askForFiles(const FileRequest& request, std::function<void(const Paths&)> then) {
    openFileDialog(window(), settings_, request,
                   [this, then = std::move(then)](const Paths& paths) { attempt([&] { then(paths); }); });
}

void Workbench::open(const Paths& paths, const InputOptions& options) {
    attempt([&] {
        const auto takes = [&](const auto& opener) { return opener(paths.front()); };
        if (paths.size() > 1 || (paths.size() == 1 && std::ranges::none_of(openers_, takes))) {
            openRecord(paths, options);
        }
    });
}

void Workbench::openRecord(const Paths& paths, const InputOptions& options, std::function<void()> then) {
    struct Opening {
        ArchivePtr archive;
        InputOptions options;  ///< With the rate, if one had to be chosen.
        Notes notes;
        OpenFailure failure;
    };
    const auto index = [paths, options](const Progress& progress) -> Opening {
        try {
            Opening opening{.options = options};
            opening.archive = openAtCommonRate(paths, opening.options, opening.notes, progress);
            return opening;
        } catch (const ChoiceNeeded& choice) {
            return {.failure = {paths, options, choice.message(), choice}};
        } catch (const Error& error) {
            return {.failure = {paths, options, error.message()}};
        }
    };
    run({.title = tr("Opening %1").arg(titleOf(paths)), .slot = "open"}, index,
        [this, paths, options, then = std::move(then)](const Opening& opening) {
            if (!opening.archive) {
                if (unattended_ || !openFailureHandler_ || !openFailureHandler_(opening.failure)) {
                    reportError(opening.failure.error, paths, options);
                }
                return;
            }
            record_->open(
                {.title = titleOf(paths), .files = paths, .options = opening.options, .archive = opening.archive});
            reportWarnings(opening.notes);
            rememberRecent(paths, options);
            if (then) {
                then();
            }
        });
}

void Workbench::rememberRecent(const Paths& paths, const InputOptions& options) {
    addRecent(settings_, {paths, options});
    emit recentChanged();
}

void Workbench::addWorkspace(const QString& name, const QString& title, QWidget* workspace, QWidget* tools) {
    workspace->setObjectName(name);
    window_->addWorkspace(title, workspace, tools);
}

void Workbench::showWorkspace(QWidget* workspace) {
    window_->showWorkspace(workspace);
}

QWidget* Workbench::currentWorkspace() const {
    return window_->currentWorkspace();
}

QWidget* Workbench::workspaceOf(const QWidget* widget) const {
    return window_->workspaceOf(widget);
}

void Workbench::addPanel(const QString& title, QWidget* panel) {
    window_->addPanel(title, panel);
}

void Workbench::showPanel(QWidget* panel) {
    window_->showPanel(panel);
}

QSplitter& Workbench::panelSplitter() const {
    return window_->panelSplitter();
}

void Workbench::rememberSizes(QSplitter* splitter, const QString& name) {
    window_->rememberSizes(splitter, name);
}

QAction* Workbench::addCommand(const Command& command, std::function<void()> action) {
    auto* entry = new QAction(command.text, window());
    entry->setObjectName(command.name);
    entry->setShortcut(command.key);
    const QString help = command.help.isEmpty() ? entry->iconText() : command.help;
    entry->setToolTip(plainTip(
        command.key.isEmpty() ? help : QString("%1 (%2)").arg(help, command.key.toString(QKeySequence::NativeText))));
    connect(entry, &QAction::triggered, this, [this, action = std::move(action)] { attempt(action); });
    if (command.needsRecord) {
        entry->setEnabled(record_->isOpen());
        connect(record_.get(), &RecordState::opened, entry, [entry] { entry->setEnabled(true); });
    }
    window_->addEntry(command.menu, entry, command.workspace);
    return entry;
}

QMenu* Workbench::menu(Menu which) const {
    return window_->menu(which);
}

const QMenuBar& Workbench::menuBar() const {
    return *window_->menuBar();
}

void Workbench::addJobButton(QAction* action) {
    window_->jobList().addButton(action);
}

void Workbench::addDemo(const QString& title, const QString& help, std::function<void()> open) {
    auto* action = new QAction(title, window());
    action->setToolTip(plainTip(help));
    connect(action, &QAction::triggered, this, [this, open = std::move(open)] { attempt(open); });
    window_->addDemo(action, help);
}

void Workbench::addOpener(std::function<bool(const std::filesystem::path&)> opener) {
    openers_.push_back(std::move(opener));
}

void Workbench::setOpenFailureHandler(std::function<bool(const OpenFailure&)> handler) {
    openFailureHandler_ = std::move(handler);
}

void Workbench::setImporter(std::function<void(const Paths&, const InputOptions&)> importer) {
    importer_ = std::move(importer);
}

Paths Workbench::protectedFiles() const {
    const OpenedRecord& source = record_->source();
    Paths files = source.files;
    files.insert(files.end(), {source.options.geometry, recipe_->noiseFile()});
    for (const std::function<Paths()>& list : protectedLists_) {
        std::ranges::move(list(), std::back_inserter(files));
    }
    // One that is missing cannot be replaced, and must not stop a save.
    std::erase_if(files, [](const std::filesystem::path& file) {
        std::error_code ignored;
        return !std::filesystem::exists(file, ignored);
    });
    return files;
}

void Workbench::addProtectedFiles(std::function<Paths()> list) {
    protectedLists_.push_back(std::move(list));
}

}  // namespace undertone
