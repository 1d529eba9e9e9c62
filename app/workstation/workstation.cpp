#include "app/workstation/workstation.h"

#include <QMenu>

#include "app/workstation/batch/batch.h"
#include "app/workstation/catalog/catalog_files.h"
#include "app/workstation/catalog/event_panel.h"
#include "app/workstation/compare/compare_workspace.h"
#include "app/workstation/denoise/denoise_workspace.h"
#include "app/workstation/denoise/recipe_commands.h"
#include "app/workstation/denoise/saving.h"
#include "app/workstation/figures/figures.h"
#include "app/workstation/map/map_workspace.h"
#include "app/workstation/processing/overview_strip.h"
#include "app/workstation/processing/positions.h"
#include "app/workstation/processing/processing.h"
#include "app/workstation/project/project_files.h"
#include "app/workstation/project/project_state.h"
#include "app/workstation/records/channel_state.h"
#include "app/workstation/records/record_strip.h"
#include "app/workstation/records/records.h"
#include "app/workstation/review/review.h"
#include "app/workstation/review/review_workspace.h"
#include "app/workstation/shell/demos.h"
#include "app/workstation/shell/language.h"
#include "app/workstation/shell/shell_commands.h"
#include "app/workstation/tuning/tuning.h"

namespace undertone {

// The order here is that of the menus' entries and of the tabs.
Workstation::Workstation(QSettings& settings) : bench_(settings) {
    installOpening(bench_);
    installDemos(bench_);
    installUndo(bench_);

    auto& denoise = *new DenoiseWorkspace(bench_);
    installRecipeCommands(bench_, &denoise);
    installSaving(bench_);
    auto& compare = *new CompareWorkspace(bench_, &denoise);

    channels_ = new ChannelState(bench_);
    installRecords(bench_, *channels_);
    QWidget& recordStrip = *makeRecordStrip(bench_);
    denoise.addOverview(&recordStrip);

    auto& project = *new ProjectState(bench_, *channels_);
    processing_ = new Processing(bench_, project);
    auto& positions = *new Positions(bench_, *channels_, project, *processing_);
    auto& eventTable = *new EventPanel(bench_, project);
    auto& review = *new ReviewWorkspace(
        bench_, project, makeOverviewStrip(bench_, project, *processing_, OverviewHighlight::CurrentEvent));
    auto& map = *new MapWorkspace(bench_, project, eventTable);
    bench_.menu(Menu::File)->addSeparator();
    new ProjectFiles(bench_, project, *channels_);
    new CatalogFiles(bench_, project, eventTable);
    denoise.addOverview(makeOverviewStrip(bench_, project, *processing_, OverviewHighlight::VisibleWindow));
    installReview(bench_, {denoise, project, *processing_, positions, eventTable, review, map});

    const TuningPlots tuning = installTuning(bench_, denoise);
    figureSources_.emplace(FigureSources{bench_, denoise, compare, tuning, recordStrip, *channels_, project, eventTable,
                                         review, map.map()});
    installFigures(*figureSources_);
    installBatch(bench_, *channels_, project);

    installAppearance(bench_);
    installLanguage(bench_);
    installHelp(bench_);
    bench_.finishBuilding();
}

}  // namespace undertone
