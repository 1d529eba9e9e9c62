#include "app/workstation/tuning/tuning.h"

#include <QMenu>
#include <QTabWidget>

#include "app/workstation/denoise/denoise_workspace.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/tuning/injection_tab.h"
#include "app/workstation/tuning/leakage_view.h"
#include "app/workstation/tuning/sweep_tab.h"

namespace undertone {
namespace {

struct TuningCommands {
    Q_DECLARE_TR_FUNCTIONS(TuningCommands)
};

/// Adds a command that brings `tab` into view, and then calls `action`.
QAction* addTabCommand(Workbench& bench, Command command, QWidget* tab, const std::function<void()>& action) {
    command.menu = Menu::Recipe;
    command.needsRecord = true;
    return bench.addCommand(command, [&bench, tab, action] {
        bench.showWorkspace(&bench.denoise());
        bench.denoise().bottomTabs().setCurrentWidget(tab);
        action();
    });
}

}  // namespace

void installTuning(Workbench& bench) {
    auto* state = new PlantingState(bench.preview(), bench.window());
    auto* planting = new PlantingTab(bench, *state);
    auto* sweeps = new SweepTab(bench, *state);
    const QString plantingHelp = TuningCommands::tr("Score the recipe on a known event in this record's own noise.");
    const QString sweepHelp = TuningCommands::tr("Plot the score against one or two parameters.");
    bench.addBottomTab(TuningCommands::tr("Planted event"), planting);
    bench.addBottomTab(TuningCommands::tr("Tuning"), sweeps);
    QTabWidget& tabs = bench.denoise().bottomTabs();
    tabs.setTabToolTip(tabs.indexOf(planting), plantingHelp);
    tabs.setTabToolTip(tabs.indexOf(sweeps), sweepHelp);

    bench.menu(Menu::Recipe)->addSeparator();
    addTabCommand(bench, {.name = "plant", .text = TuningCommands::tr("Plant an event"), .help = plantingHelp},
                  planting, [] {});
    addTabCommand(bench, {.name = "sweep", .text = TuningCommands::tr("Sweep"), .help = sweepHelp}, sweeps,
                  [sweeps] { sweeps->startSweep(); });
    QAction* search =
        addTabCommand(bench,
                      {.name = "tune",
                       .text = TuningCommands::tr("Tune"),
                       .help = TuningCommands::tr("Search for the settings that best recover a planted event."),
                       .key = Qt::CTRL | Qt::Key_T},
                      sweeps, [sweeps] { sweeps->startTuning(); });
    bench.denoise().addTool(installLeakage(bench));
    bench.denoise().addTool(search);
}

}  // namespace undertone
