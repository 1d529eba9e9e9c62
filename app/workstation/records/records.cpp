#include "app/workstation/records/records.h"

#include <QAction>
#include <QMenu>

#include "app/workstation/processing/positions.h"
#include "app/workstation/records/channel_panel.h"
#include "app/workstation/records/channel_state.h"
#include "app/workstation/records/header_window.h"
#include "app/workstation/records/import_dialog.h"
#include "app/workstation/records/record_strip.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/record_state.h"

namespace undertone {
namespace {

struct RecordCommands {
    Q_DECLARE_TR_FUNCTIONS(RecordCommands)
};

void importFiles(Workbench& bench, const Paths& paths, const InputOptions& options) {
    (new ImportDialog(bench, paths, options))->open();
}

void addImportCommands(Workbench& bench) {
    QAction* choose = bench.addCommand(
        {.menu = Menu::File,
         .name = "import",
         .text = RecordCommands::tr("&Import…"),
         .help = RecordCommands::tr("Open recordings with a preview, and say what their files do not.")},
        [&bench] {
            bench.askForFiles({.kind = FileRequest::Kind::OpenSeveral, .title = RecordCommands::tr("Import")},
                              [&bench](const Paths& paths) { importFiles(bench, paths, {}); });
        });
    QAction* reopen = bench.addCommand(
        {.menu = Menu::File,
         .name = "import-options",
         .text = RecordCommands::tr("Change im&port options…"),
         .help = RecordCommands::tr("Open this record again with another layout, rate, geometry or part."),
         .key = Qt::CTRL | Qt::Key_I},
        [&bench] { importFiles(bench, bench.record().source().files, bench.record().source().options); });
    QAction* geometry = bench.addCommand(
        {.menu = Menu::File,
         .name = "load-geometry",
         .text = RecordCommands::tr("Load &geometry…"),
         .help = RecordCommands::tr("Give this record's receivers their positions, from a table or StationXML.")},
        [&bench] { askForPositions(bench); });
    const auto enable = [&bench, reopen, geometry] {
        reopen->setEnabled(!bench.record().source().files.empty());
        geometry->setEnabled(reopen->isEnabled());
    };
    QObject::connect(&bench.record(), &RecordState::opened, reopen, enable);
    enable();

    // They belong with the other ways to open, above the first separator.
    QMenu* menu = bench.menu(Menu::File);
    const QList<QAction*> entries = menu->actions();
    if (const auto rule = std::ranges::find_if(entries, &QAction::isSeparator); rule != entries.end()) {
        menu->insertActions(*rule, {choose, reopen, geometry});
    }
}

QAction* addHeaderCommand(Workbench& bench) {
    return bench.addCommand({.menu = Menu::View,
                             .name = "headers",
                             .text = RecordCommands::tr("Headers of the channel…"),
                             .help = RecordCommands::tr("Show what the file says about the selected channel."),
                             .key = Qt::CTRL | Qt::Key_H,
                             .needsRecord = true},
                            [&bench] {
                                auto* shown = bench.window()->findChild<QDialog*>("header-window");
                                shown = shown != nullptr && shown->isVisible() ? shown : new HeaderWindow(bench);
                                shown->show();
                                shown->raise();
                            });
}

}  // namespace

void installRecords(Workbench& bench) {
    addImportCommands(bench);
    bench.setImporter(
        [&bench](const Paths& paths, const InputOptions& options) { importFiles(bench, paths, options); });
    bench.setOpenFailureHandler([&bench](const OpenFailure& failure) {
        if (failure.choice) {
            importFiles(bench, failure.paths, failure.options);
        }
        return failure.choice.has_value();
    });
    auto* panel = new ChannelPanel(bench, *new ChannelState(bench));
    panel->addRowAction(addHeaderCommand(bench));
    bench.addPanel(RecordCommands::tr("Channels"), panel);
    installRecordStrip(bench);
}

}  // namespace undertone
