#pragma once

#include <functional>
#include <map>
#include <vector>

#include <QCoreApplication>
#include <QMainWindow>
#include <QPointer>

class QLabel;
class QSplitter;
class QStackedWidget;
class QTabBar;

namespace undertone {

class JobList;
class MessageBar;
class StartPage;
class Workbench;
enum class Menu;

/// The frame: menus, the start page, the tabs of the workspaces, the left-hand panel and the status bar.
/// Features reach it through the Workbench.
class MainWindow : public QMainWindow {
    Q_DECLARE_TR_FUNCTIONS(MainWindow)

public:
    explicit MainWindow(Workbench& bench);

    void addWorkspace(const QString& title, QWidget* workspace, QWidget* tools);
    void showWorkspace(QWidget* workspace);
    QWidget* currentWorkspace() const;
    QWidget* workspaceOf(const QWidget* widget) const;
    void addPanel(const QString& title, QWidget* panel);
    void showPanel(QWidget* panel);
    QSplitter& panelSplitter() const { return *panelSplitter_; }
    void rememberSizes(QSplitter* splitter, const QString& name);
    QMenu* menu(Menu which) const { return menus_.at(which); }
    void addEntry(Menu which, QAction* action, QWidget* workspace);
    void addDemo(QAction* action, const QString& help);
    /// Call it once every feature is in: it ends the menus and restores the layout.
    void finishBuilding();

    MessageBar& messages() const { return *messages_; }
    JobList& jobList() const { return *jobList_; }
    void showStatus(const QString& text);
    void showReadout(const QString& text);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QWidget* makeBody();
    void showRecord();
    void updateEntries();
    bool mayCancelJobs();

    Workbench& bench_;
    std::map<Menu, QMenu*> menus_;
    QMenu* demos_;
    std::vector<std::pair<QPointer<QAction>, QWidget*>> scopedEntries_;
    MessageBar* messages_;
    StartPage* startPage_;
    QStackedWidget* pages_;
    QTabBar* tabs_;
    QStackedWidget* tools_;
    QTabWidget* panels_;
    QAction* panelsShown_ = nullptr;
    QStackedWidget* workspaces_;
    QSplitter* panelSplitter_;
    std::vector<QSplitter*> rememberedSplitters_;
    QLabel* readout_;
    QLabel* summary_;
    JobList* jobList_;
};

}  // namespace undertone
