#include "app/workstation/figures/figures.h"

#include <QAction>
#include <QCoreApplication>

#include "app/workstation/figures/figure_dialog.h"
#include "app/workstation/figures/figure_files.h"
#include "app/workstation/figures/report_dialog.h"
#include "app/workstation/figures/views.h"
#include "app/workstation/project/project_state.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/record_state.h"

namespace undertone {
namespace {

struct FigureCommands {
    Q_DECLARE_TR_FUNCTIONS(FigureCommands)
};

void copyMainViews(const FigureSources& sources) {
    Workbench& bench = sources.bench;
    const QStringList names = mainViewNames(sources);
    if (names.isEmpty()) {
        throw UsageError(
            FigureCommands::tr("Nothing was copied: this workspace has nothing to show yet.").toStdString());
    }
    if (viewsAreBusy(bench)) {
        throw UsageError(FigureCommands::tr("Nothing was copied: the view is still being computed.").toStdString());
    }
    copyFigure(bench, viewsNamed(sources, names), storedFigureStyle(bench.settings()));
}

}  // namespace

void installFigures(const FigureSources& sources) {
    Workbench& bench = sources.bench;
    const std::array actions{
        bench.addCommand({.menu = Menu::Export,
                          .name = "export-figure",
                          .text = FigureCommands::tr("&Figure…"),
                          .help = FigureCommands::tr("Lay out views as panels, and save them as PDF, SVG or PNG."),
                          .key = Qt::CTRL | Qt::Key_E},
                         [sources] { (new FigureDialog(sources))->open(); }),
        bench.addCommand({.menu = Menu::Export,
                          .name = "export-report",
                          .text = FigureCommands::tr("&QC report…"),
                          .help = FigureCommands::tr("Write a PDF on the data, its processing and its events."),
                          .key = Qt::CTRL | Qt::Key_P},
                         [sources] { openReportDialog(sources); }),
        bench.addCommand({.menu = Menu::Edit,
                          .name = "copy-figure",
                          .text = FigureCommands::tr("Copy as figure"),
                          .help = FigureCommands::tr("Copy this workspace's main view, in the last figure's style."),
                          .key = Qt::CTRL | Qt::SHIFT | Qt::Key_C},
                         [sources] { copyMainViews(sources); })};
    const ProjectState* state = &sources.project;
    const auto enable = [&bench, state, actions] {
        for (QAction* action : actions) {
            action->setEnabled(bench.record().isOpen() || state->project() != nullptr);
        }
    };
    QObject::connect(&bench.record(), &RecordState::opened, actions.front(), enable);
    QObject::connect(state, &ProjectState::projectChanged, actions.front(), enable);
    enable();
}

}  // namespace undertone
