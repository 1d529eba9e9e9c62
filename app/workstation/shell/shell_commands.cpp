#include "app/workstation/shell/shell_commands.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenu>
#include <QMessageBox>
#include <QPointer>
#include <QSettings>
#include <QUndoStack>

#include "app/workstation/shell/help_windows.h"
#include "app/workstation/shell/recent_files.h"
#include "widgets/text.h"
#include "widgets/theme.h"

namespace undertone {
namespace {

struct ShellCommands {
    Q_DECLARE_TR_FUNCTIONS(ShellCommands)
};

void fillRecentMenu(Workbench& bench, QMenu& menu) {
    menu.clear();
    for (const RecentEntry& entry : recentEntries(bench.settings())) {
        QAction* action = menu.addAction(titleOf(entry.paths).replace('&', "&&"), &bench,
                                         [&bench, entry] { bench.open(entry.paths, entry.options); });
        action->setToolTip(plainTip(pathText(entry.paths.front())));
    }
    const bool any = !menu.isEmpty();
    menu.addSeparator();
    menu.addAction(ShellCommands::tr("Clear this list"), &bench,
                   [&bench] {
                       clearRecent(bench.settings());
                       emit bench.recentChanged();
                   })
        ->setEnabled(any);
}

/// An action that opens a window in place of the one that it opened last.
std::function<void()> replacingLast(std::function<QDialog*()> open) {
    return [open = std::move(open), last = QPointer<QDialog>()]() mutable {
        delete last.data();
        last = open();
    };
}

}  // namespace

void askToOpen(Workbench& bench, FileRequest::Kind kind) {
    // Formats are recognised by content, so no filter hides a file.
    bench.askForFiles({.kind = kind, .title = ShellCommands::tr("Open")},
                      [&bench](const Paths& paths) { bench.open(paths); });
}

void installOpening(Workbench& bench) {
    bench.addCommand({.menu = Menu::File,
                      .name = "open",
                      .text = ShellCommands::tr("&Open…"),
                      .help = ShellCommands::tr("Open recordings as one record, or a project."),
                      .key = QKeySequence::Open},
                     [&bench] { askToOpen(bench, FileRequest::Kind::OpenSeveral); });
    bench.addCommand({.menu = Menu::File,
                      .name = "open-folder",
                      .text = ShellCommands::tr("Open &folder…"),
                      .help = ShellCommands::tr("Open all the recordings in a folder as one record."),
                      .key = Qt::CTRL | Qt::SHIFT | Qt::Key_O},
                     [&bench] { askToOpen(bench, FileRequest::Kind::Folder); });
    QMenu* recent = bench.menu(Menu::File)->addMenu(ShellCommands::tr("Open &recent"));
    recent->setObjectName("recent");
    recent->setToolTipsVisible(true);
    QObject::connect(recent, &QMenu::aboutToShow, recent, [&bench, recent] { fillRecentMenu(bench, *recent); });
}

void listWithOpenCommands(Workbench& bench, QAction* action) {
    QMenu* menu = bench.menu(Menu::File);
    const QList<QAction*> entries = menu->actions();
    if (const auto rule = std::ranges::find_if(entries, &QAction::isSeparator); rule != entries.end()) {
        menu->insertAction(*rule, action);
    }
}

void installUndo(Workbench& bench) {
    QAction* undo = bench.undoStack().createUndoAction(bench.window(), ShellCommands::tr("&Undo"));
    undo->setObjectName("undo");
    undo->setShortcut(QKeySequence::Undo);
    QAction* redo = bench.undoStack().createRedoAction(bench.window(), ShellCommands::tr("&Redo"));
    redo->setObjectName("redo");
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    bench.menu(Menu::Edit)->addActions({undo, redo});
    bench.menu(Menu::Edit)->addSeparator();
}

void applyStoredTheme(const QSettings& settings) {
    // The palette tells the desktop's choice only until we set our own.
    static const ThemeKind desktop = Theme::current().kind;
    const QString name = settings.value("theme").toString();
    applyTheme(name == "dark" ? ThemeKind::Dark : (name == "light" ? ThemeKind::Light : desktop));
}

void installAppearance(Workbench& bench) {
    QSettings& settings = bench.settings();
    bench.menu(Menu::View)->addSeparator();
    QMenu* menu = bench.menu(Menu::View)->addMenu(ShellCommands::tr("T&heme"));
    auto* group = new QActionGroup(menu);
    const auto add = [&](const QString& name, const QString& text) {
        QAction* action = group->addAction(menu->addAction(text, menu, [&settings, name] {
            settings.setValue("theme", name);
            applyStoredTheme(settings);
        }));
        action->setObjectName("theme-" + name);
        action->setCheckable(true);
        action->setChecked(name == settings.value("theme", "desktop"));
    };
    add("desktop", ShellCommands::tr("As the desktop"));
    add("light", ShellCommands::tr("Light"));
    add("dark", ShellCommands::tr("Dark"));
}

void installHelp(Workbench& bench) {
    QWidget* window = bench.window();
    bench.addCommand(
        {.menu = Menu::Help, .name = "manual", .text = ShellCommands::tr("&Manual"), .key = Qt::SHIFT | Qt::Key_F1},
        replacingLast([window] { return showManual(window); }));
    bench.addCommand({.menu = Menu::Help,
                      .name = "keys",
                      .text = ShellCommands::tr("&Keys and mouse"),
                      .key = Qt::CTRL | Qt::Key_Slash},
                     replacingLast([&bench] { return showKeys(bench.window(), bench.menuBar()); }));
    bench.addCommand({.menu = Menu::Help, .name = "about", .text = ShellCommands::tr("&About Undertone")}, [window] {
        const QString text = ShellCommands::tr(
            "Undertone %1, a workstation for microseismic data.\n\nIt is free software under the GNU General Public "
            "License, version 3 or later, and comes with no warranty. It is built with Qt and FFTW, and is based in "
            "part on the work of the Qwt project.");
        QMessageBox::about(window, ShellCommands::tr("About Undertone"), text.arg(QApplication::applicationVersion()));
    });
}

}  // namespace undertone
