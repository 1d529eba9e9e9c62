#include "app/workstation/records/records.h"

#include <QAction>
#include <QPointer>

#include "app/workstation/records/channel_panel.h"
#include "app/workstation/records/header_window.h"
#include "app/workstation/records/import_dialog.h"
#include "app/workstation/shell/shell_commands.h"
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
         .help = RecordCommands::tr(
             "Open recordings with a preview, and give the rate, layout or geometry that their files lack.")},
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
    const auto enable = [&bench, reopen] { reopen->setEnabled(!bench.record().source().files.empty()); };
    QObject::connect(&bench.record(), &RecordState::opened, reopen, enable);
    enable();
    listWithOpenCommands(bench, choose);
    listWithOpenCommands(bench, reopen);
}

QAction* addHeaderCommand(Workbench& bench) {
    return bench.addCommand({.menu = Menu::View,
                             .name = "headers",
                             .text = RecordCommands::tr("Headers of the channel…"),
                             .help = RecordCommands::tr("Show what the file says about the selected channel."),
                             .key = Qt::CTRL | Qt::Key_H,
                             .needsRecord = true},
                            [&bench, shown = QPointer<HeaderWindow>()]() mutable {
                                if (!shown || !shown->isVisible()) {
                                    shown = new HeaderWindow(bench);
                                }
                                shown->show();
                                shown->raise();
                            });
}

}  // namespace

void installRecords(Workbench& bench, ChannelState& channels) {
    addImportCommands(bench);
    bench.setImporter(
        [&bench](const Paths& paths, const InputOptions& options) { importFiles(bench, paths, options); });
    bench.setOpenFailureHandler([&bench](const OpenFailure& failure) {
        if (failure.choice) {
            importFiles(bench, failure.paths, failure.options);
        }
        return failure.choice.has_value();
    });
    auto* panel = new ChannelPanel(bench, channels);
    panel->addRowAction(addHeaderCommand(bench));
    bench.addPanel(RecordCommands::tr("Channels"), panel);
}

}  // namespace undertone
