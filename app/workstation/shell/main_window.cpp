#include "app/workstation/shell/main_window.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTabBar>
#include <QUrl>

#include "app/workstation/shell/job_list.h"
#include "app/workstation/shell/message_bar.h"
#include "app/workstation/shell/start_page.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/record_state.h"
#include "widgets/controls.h"
#include "widgets/tab_order.h"
#include "widgets/text.h"

namespace undertone {
namespace {

Paths droppedPaths(const QMimeData& data) {
    Paths paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths.push_back(toPath(url.toLocalFile()));
        }
    }
    return paths;
}

}  // namespace

MainWindow::MainWindow(Workbench& bench)
    : bench_(bench),
      demos_(new QMenu(tr("Open &demo"), this)),
      messages_(new MessageBar),
      startPage_(new StartPage(bench)),
      pages_(new QStackedWidget),
      tabs_(new QTabBar),
      tools_(new QStackedWidget),
      panels_(new QTabWidget),
      workspaces_(new QStackedWidget),
      panelSplitter_(new QSplitter),
      readout_(plainLabel({})),
      summary_(plainLabel({})),
      jobList_(new JobList(bench.jobs())) {
    setWindowTitle("Undertone");
    setAcceptDrops(true);
    menus_[Menu::File] = menuBar()->addMenu(tr("&File"));
    menus_[Menu::Export] = new QMenu(tr("&Export"), this);
    menus_[Menu::Edit] = menuBar()->addMenu(tr("&Edit"));
    menus_[Menu::View] = menuBar()->addMenu(tr("&View"));
    menus_[Menu::Recipe] = menuBar()->addMenu(tr("&Recipe"));
    menus_[Menu::Events] = menuBar()->addMenu(tr("Eve&nts"));
    menus_[Menu::Picks] = menuBar()->addMenu(tr("&Picks"));
    menus_[Menu::Tools] = menuBar()->addMenu(tr("&Tools"));
    menus_[Menu::Help] = menuBar()->addMenu(tr("&Help"));

    pages_->addWidget(startPage_);
    pages_->addWidget(makeBody());
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(messages_);
    column->addWidget(pages_, 1);

    readout_->setObjectName("readout");
    readout_->setIndent(6);
    readout_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    summary_->setForegroundRole(QPalette::PlaceholderText);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addWidget(readout_, 1);
    statusBar()->addPermanentWidget(summary_);
    statusBar()->addPermanentWidget(jobList_);

    connect(&bench.record(), &RecordState::opened, this, &MainWindow::showRecord);
    connect(tabs_, &QTabBar::currentChanged, this, [this](int index) {
        workspaces_->setCurrentIndex(index);
        tools_->setCurrentIndex(index);
        updateEntries();
    });
}

QWidget* MainWindow::makeBody() {
    describe(tabs_, tr("Workspaces"), {});
    tabs_->setDocumentMode(true);
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    tabs_->setUsesScrollButtons(false);
    tools_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* header = new QHBoxLayout;
    header->setContentsMargins(4, 0, 4, 0);
    header->setSpacing(12);
    header->addWidget(tabs_, 0, Qt::AlignBottom);
    header->addWidget(tools_, 1);

    panels_->setDocumentMode(true);
    panels_->tabBar()->setAccessibleName(tr("Side panels"));
    rememberSizes(panelSplitter_, "panels");
    panelSplitter_->addWidget(panels_);
    panelSplitter_->addWidget(workspaces_);
    panelSplitter_->setChildrenCollapsible(false);
    panelSplitter_->setStretchFactor(1, 1);
    panelSplitter_->setSizes({200, 1166});

    auto* body = new QWidget;
    auto* column = new QVBoxLayout(body);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addLayout(header);
    column->addWidget(ruleLine());
    column->addWidget(panelSplitter_, 1);
    return body;
}

void MainWindow::addWorkspace(const QString& title, QWidget* workspace, QWidget* tools) {
    workspaces_->addWidget(workspace);
    tools_->addWidget(tools != nullptr ? tools : new QWidget);
    workspace->setAccessibleName(title);
    tabs_->addTab(title);
}

void MainWindow::showWorkspace(QWidget* workspace) {
    pages_->setCurrentIndex(1);
    tabs_->setCurrentIndex(workspaces_->indexOf(workspace));
    updateEntries();
}

QWidget* MainWindow::currentWorkspace() const {
    return workspaces_->currentWidget();
}

QWidget* MainWindow::workspaceOf(const QWidget* widget) const {
    for (int index = 0; index < workspaces_->count(); ++index) {
        if (workspaces_->widget(index)->isAncestorOf(widget)) {
            return workspaces_->widget(index);
        }
    }
    return nullptr;
}

void MainWindow::addPanel(const QString& title, QWidget* panel) {
    panels_->addTab(panel, title);
}

void MainWindow::showPanel(QWidget* panel) {
    panels_->setCurrentWidget(panel);
    if (panelsShown_ != nullptr) {
        panelsShown_->setChecked(true);
    }
}

void MainWindow::rememberSizes(QSplitter* splitter, const QString& name) {
    splitter->setObjectName(name);
    rememberedSplitters_.push_back(splitter);
}

void MainWindow::addEntry(Menu which, QAction* action, QWidget* workspace) {
    menu(which)->addAction(action);
    if (workspace != nullptr) {
        scopedEntries_.emplace_back(action, workspace);
    }
    updateEntries();
}

void MainWindow::addDemo(QAction* action, const QString& help) {
    if (demos_->isEmpty()) {
        menu(Menu::File)->addMenu(demos_);
    }
    demos_->addAction(action);
    startPage_->addDemo(action, help);
}

void MainWindow::finishBuilding() {
    QSettings& settings = bench_.settings();
    menu(Menu::File)->addMenu(menu(Menu::Export));
    menu(Menu::File)->addSeparator();
    bench_.addCommand({.menu = Menu::File, .name = "quit", .text = tr("&Quit"), .key = Qt::CTRL | Qt::Key_Q},
                      [this] { close(); });
    menu(Menu::View)->addSeparator();
    for (int index = 0; index < tabs_->count(); ++index) {
        QWidget* workspace = workspaces_->widget(index);
        bench_.addCommand({.menu = Menu::View,
                           .name = "show-" + workspace->objectName(),
                           .text = tabs_->tabText(index),
                           .key = QKeySequence(QString("Ctrl+%1").arg(index + 1))},
                          [this, workspace] { showWorkspace(workspace); });
    }
    panelsShown_ = bench_.addCommand(
        {.menu = Menu::View, .name = "side-panel", .text = tr("Side panel"), .key = Qt::Key_F9}, [] {});
    panelsShown_->setCheckable(true);
    panelsShown_->setVisible(panels_->count() > 0);
    panels_->hide();
    connect(panelsShown_, &QAction::toggled, panels_, &QWidget::setVisible);
    panelsShown_->setChecked(panels_->count() > 0 && settings.value("layout/sidePanel", true).toBool());

    if (!restoreGeometry(settings.value("layout/window").toByteArray())) {
        resize(QSize(1600, 940).boundedTo(screen()->availableSize()));
    }
    for (QSplitter* splitter : rememberedSplitters_) {
        splitter->restoreState(settings.value("layout/" + splitter->objectName()).toByteArray());
    }
    orderTabsByLayout({centralWidget(), jobList_});
}

void MainWindow::showStatus(const QString& text) {
    constexpr int milliseconds = 6000;
    statusBar()->showMessage(text, milliseconds);
}

void MainWindow::showReadout(const QString& text) {
    readout_->setText(text);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    // An export may wait behind an edit, and is a job to ask about only after that.
    emit bench_.closeRequested();
    if (!mayCancelJobs()) {
        event->ignore();
        return;
    }
    QSettings& settings = bench_.settings();
    settings.setValue("layout/window", saveGeometry());
    if (panels_->count() > 0) {
        settings.setValue("layout/sidePanel", panelsShown_->isChecked());
    }
    for (const QSplitter* splitter : rememberedSplitters_) {
        // One that was never shown has no sizes worth keeping.
        if (!splitter->testAttribute(Qt::WA_PendingResizeEvent)) {
            settings.setValue("layout/" + splitter->objectName(), splitter->saveState());
        }
    }
    emit bench_.closing();
    event->accept();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(!droppedPaths(*event->mimeData()).empty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Never a move, after which the source would delete its files.
    event->setDropAction(Qt::CopyAction);
    event->accept();
    bench_.open(droppedPaths(*event->mimeData()));
}

void MainWindow::showRecord() {
    const OpenedRecord& record = bench_.record().source();
    const Archive& archive = *record.archive;
    setWindowTitle(record.title + " — Undertone");
    summary_->setText(tr("Channels: %1   Rate: %2 Hz   Length: %3 s")
                          .arg(QString::number(archive.layout()->channels().size()), numberText(archive.rate(), 6),
                               numberText(archive.range().seconds())));
    summary_->setToolTip(plainTip(tr("Starts at %1").arg(QString::fromStdString(formatTime(archive.start())))));
    messages_->dismiss();
    bench_.reportWarnings(archive.warningMessages());
    showWorkspace(workspaces_->currentWidget());
}

void MainWindow::updateEntries() {
    for (const auto& [action, workspace] : scopedEntries_) {
        if (action) {
            action->setVisible(pages_->currentWidget() != startPage_ && workspace == workspaces_->currentWidget());
        }
    }
    for (const auto& [which, entries] : menus_) {
        entries->setToolTipsVisible(true);
        const auto shows = [](const QAction* entry) { return entry->isVisible() && !entry->isSeparator(); };
        entries->menuAction()->setVisible(std::ranges::any_of(entries->actions(), shows));
    }
}

bool MainWindow::mayCancelJobs() {
    const std::vector<JobStatus> jobs = bench_.jobs().status();
    const auto job = std::ranges::find(jobs, Priority::Normal, &JobStatus::priority);
    if (job == jobs.end() || bench_.isUnattended()) {
        return true;
    }
    QMessageBox question(QMessageBox::Question, "Undertone",
                         tr("“%1” has not finished. Cancel it and quit?").arg(QString::fromStdString(job->title)),
                         QMessageBox::Yes | QMessageBox::No, this);
    question.setTextFormat(Qt::PlainText);
    question.setDefaultButton(QMessageBox::No);
    return question.exec() == QMessageBox::Yes;
}

}  // namespace undertone
