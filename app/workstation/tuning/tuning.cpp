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
QAction* addTabCommand(Workbench& bench, DenoiseWorkspace& denoise, Command command, QWidget* tab,
                       const std::function<void()>& action) {
    command.menu = Menu::Recipe;
    command.needsRecord = true;
    return bench.addCommand(command, [&bench, &denoise, tab, action] {
        bench.showWorkspace(&denoise);
        denoise.bottomTabs().setCurrentWidget(tab);
        action();
    });
}

}  // namespace

TuningPlots installTuning(Workbench& bench, DenoiseWorkspace& denoise) {
    auto* state = new InjectionState(bench.preview(), bench.window());
    auto* injection = new InjectionTab(bench, *state);
    auto* sweeps = new SweepTab(bench, *state);
    const QString injectionHelp = TuningCommands::tr("Score the recipe on a known event in this record's own noise.");
    const QString sweepHelp = TuningCommands::tr("Plot the score against one or two parameters.");
    denoise.addBottomTab(TuningCommands::tr("Injected event"), injection);
    denoise.addBottomTab(TuningCommands::tr("Tuning"), sweeps);
    QTabWidget& tabs = denoise.bottomTabs();
    tabs.setTabToolTip(tabs.indexOf(injection), injectionHelp);
    tabs.setTabToolTip(tabs.indexOf(sweeps), sweepHelp);

    bench.menu(Menu::Recipe)->addSeparator();
    addTabCommand(bench, denoise,
                  {.name = "inject", .text = TuningCommands::tr("Inject an event"), .help = injectionHelp}, injection,
                  [] {});
    addTabCommand(bench, denoise, {.name = "sweep", .text = TuningCommands::tr("Sweep"), .help = sweepHelp}, sweeps,
                  [sweeps] { sweeps->startSweep(); });
    QAction* search =
        addTabCommand(bench, denoise,
                      {.name = "tune",
                       .text = TuningCommands::tr("Tune"),
                       .help = TuningCommands::tr("Search for the settings that best recover an injected event."),
                       .key = Qt::CTRL | Qt::Key_T},
                      sweeps, [sweeps] { sweeps->startTuning(); });
    denoise.addTool(installLeakage(bench, denoise));
    denoise.addTool(search);
    return {injection->trace(), sweeps->plot()};
}

}  // namespace undertone
