#pragma once

#include <atomic>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include <QKeySequence>
#include <QObject>

#include "engine/archive/archive.h"
#include "engine/jobs/job_queue.h"

class QAction;
class QMenu;
class QMenuBar;
class QSettings;
class QSplitter;
class QUndoStack;
class QWidget;

namespace undertone {

class DisplayState;
class MainWindow;
class Preview;
class RecipeState;
class RecordState;

using Paths = std::vector<std::filesystem::path>;

enum class Menu { File, Export, Edit, View, Recipe, Events, Picks, Tools, Help };

/// An entry of a menu, and so of the list of keys.
struct Command {
    Menu menu = Menu::Tools;
    QString name;  ///< The action's object name, the same in every language.
    QString text;
    QString help;
    QKeySequence key;
    QWidget* workspace = nullptr;  ///< If set, the entry and its key exist only while this workspace is shown.
    bool needsRecord = false;      ///< Disabled until a record is open.
};

struct Task {
    QString title;
    Priority priority = Priority::Normal;
    std::string slot;                 ///< If set, this task cancels any earlier one in the same slot.
    std::function<void()> abandoned;  ///< If set, it is called when the task fails or is cancelled.
};

struct FileRequest {
    enum class Kind { Open, OpenSeveral, Folder, Save };

    Kind kind = Kind::Open;
    QString title;
    QString filters;     ///< As QFileDialog takes them. A saved name without a suffix gets the chosen filter's.
    QString suggestion;  ///< A file name to save under.
};

struct OpenFailure {
    Paths paths;
    InputOptions options;
    Message error;
    std::optional<ChoiceNeeded> choice;  ///< If all that lacks is a choice of the user's.
};

/// What every feature of the workstation is given: the shared state, jobs, reports, and places in the window.
/// It knows of no feature. Use it on the interface thread only. A feature's objects should be children of window().
class Workbench : public QObject {
    Q_OBJECT

public:
    /// Makes an empty window, and does not show it. `settings` must outlive this.
    explicit Workbench(QSettings& settings);
    ~Workbench() override;
    /// Call it once every feature is in: it ends the menus and restores the layout.
    void finishBuilding();

    RecordState& record() const { return *record_; }
    RecipeState& recipe() const { return *recipe_; }
    DisplayState& display() const { return *display_; }
    Preview& preview() const { return *preview_; }
    QUndoStack& undoStack() const { return *undoStack_; }
    QSettings& settings() const { return settings_; }
    QWidget* window() const;

    /// Outcomes arrive on the interface thread. The job list shows an Interactive job only once it proves slow.
    JobQueue& jobs() const { return *jobs_; }
    /// Calls `work(progress)` in a job, and then `then(result)` here unless it was cancelled. A failure is reported.
    template <class Work, class Then>
    JobId run(const Task& task, Work work, Then then) {
        auto result = std::make_shared<std::optional<std::invoke_result_t<Work, const Progress&>>>();
        return submit(
            task, [result, work = std::move(work)](const Progress& progress) { result->emplace(work(progress)); },
            [result, then = std::move(then)] { then(std::move(**result)); });
    }
    /// Frees in a job what would take too long to free here.
    void freeInBackground(std::shared_ptr<const void> remains);
    /// Handles events until no job is left and the preview is up to date. For unattended runs and tests.
    void waitUntilSettled();

    /// These show plain text and never block. Errors and warnings stay until dismissed.
    void reportError(const QString& text);
    void reportError(const Message& message);
    void reportWarning(const QString& text);
    void reportWarnings(const Notes& warnings);
    void showStatus(const QString& text);
    void showReadout(const QString& text);
    /// Calls `action`, and reports what it throws. Returns whether it went well.
    bool attempt(const std::function<void()>& action);
    /// Opens a file dialog and returns at once. It has asked before it gives an existing file to save over.
    void askForFiles(const FileRequest& request, std::function<void(const Paths&)> then);

    /// Opens whatever the user chose or dropped: recordings, or a file that an opener claims.
    void open(const Paths& paths, const InputOptions& options = {});
    /// Indexes recordings in a job, makes them the record, and calls `then`.
    void openRecord(const Paths& paths, const InputOptions& options, std::function<void()> then = {});
    /// Puts files on the start page and in the menu of recent ones. openRecord does so itself.
    void rememberRecent(const Paths& paths, const InputOptions& options = {});

    /// `tools`, if any, is shown beside the tabs while the workspace is. Its `name` becomes its object name.
    void addWorkspace(const QString& name, const QString& title, QWidget* workspace, QWidget* tools = nullptr);
    void showWorkspace(QWidget* workspace);
    QWidget* currentWorkspace() const;
    /// The workspace that holds `widget`, or null.
    QWidget* workspaceOf(const QWidget* widget) const;
    /// A tab of the left-hand panel, which all workspaces share.
    void addPanel(const QString& title, QWidget* panel);
    void showPanel(QWidget* panel);
    /// Holds that panel and the workspaces.
    QSplitter& panelSplitter() const;
    /// Keeps the splitter's sizes from one run to the next, under `name`, which becomes its object name.
    void rememberSizes(QSplitter* splitter, const QString& name);
    /// What `action` throws is reported.
    QAction* addCommand(const Command& command, std::function<void()> action);
    QMenu* menu(Menu which) const;
    const QMenuBar& menuBar() const;
    /// A button for the action beside the job list.
    void addJobButton(QAction* action);
    /// A button on the start page. It also joins the File menu.
    void addDemo(const QString& title, const QString& help, std::function<void()> open);

    /// `opener` is offered each single file, and returns whether it took it.
    void addOpener(std::function<bool(const std::filesystem::path&)> opener);
    /// `handler` returns whether it dealt with the failure; if not, the error is reported.
    void setOpenFailureHandler(std::function<bool(const OpenFailure&)> handler);
    /// `importer` shows the import options of files. A message that advises changing them gets a button for it.
    void setImporter(std::function<void(const Paths&, const InputOptions&)> importer);

    /// The files and folders that no save may replace: those of the record and its noise, and those that features add.
    Paths protectedFiles() const;
    void addProtectedFiles(std::function<Paths()> list);

    /// Whether nobody is there to answer a dialog, as with --screenshot.
    bool isUnattended() const { return unattended_; }
    void setUnattended(bool unattended) { unattended_ = unattended; }

signals:
    void errorReported(const QString& text);
    void recentChanged();
    /// Someone waits for the window to settle, so work that has been put off should start now.
    void settling();
    /// The user wants to close the window, and has yet to be asked about unfinished jobs.
    void closeRequested();
    /// The window closes: the time to store settings.
    void closing();

private:
    JobId submit(const Task& task, std::function<void(const Progress&)> work, std::function<void()> then);
    /// `paths` and `options` are those of the files that the message is about.
    void reportError(const Message& message, const Paths& paths, const InputOptions& options);

    QSettings& settings_;
    bool unattended_ = false;
    std::vector<std::function<bool(const std::filesystem::path&)>> openers_;
    std::function<bool(const OpenFailure&)> openFailureHandler_;
    std::function<void(const Paths&, const InputOptions&)> importer_;
    std::vector<std::function<Paths()>> protectedLists_;
    std::atomic<std::size_t> outcomes_{0};
    std::unique_ptr<JobQueue> jobs_;
    std::unique_ptr<QUndoStack> undoStack_;
    std::unique_ptr<RecordState> record_;
    std::unique_ptr<RecipeState> recipe_;
    std::unique_ptr<DisplayState> display_;
    std::unique_ptr<Preview> preview_;
    std::unique_ptr<MainWindow> window_;
};

}  // namespace undertone
