#include "app/workstation/denoise/saving.h"

#include <QCoreApplication>
#include <QMenu>

#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "engine/core/text.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/jobs/stream_recipe.h"
#include "widgets/text.h"

namespace undertone {
namespace {

struct Saving {
    Q_DECLARE_TR_FUNCTIONS(Saving)
};

using OutputField = std::filesystem::path RecipeOutputs::*;

QString outputFilters() {
    QStringList filters;
    for (const std::string& suffix : outputSuffixes()) {
        filters.append(Saving::tr("%1 files (*%1)").arg(QString::fromStdString(suffix)));
    }
    return filters.join(";;");
}

/// In the input's own format where that can be written.
QString suggestedName(const OpenedRecord& record, const QString& ending) {
    const std::vector<std::string> known = outputSuffixes();
    const std::string suffix = record.files.empty() ? "" : lowerCase(record.files.front().extension().string());
    return record.stem() + ending + QString::fromStdString(std::ranges::count(known, suffix) > 0 ? suffix : ".mseed");
}

void saveAs(Workbench& bench, OutputField field, const std::filesystem::path& path) {
    // The dialog has asked about replacing.
    RecipeOutputs outputs{.overwrite = true};
    outputs.*field = path;
    bench.run(
        {.title = Saving::tr("Saving %1").arg(pathText(path.filename()))},
        [path, inputs = bench.protectedFiles(), outputs, archive = bench.record().archive(),
         recipe = bench.recipe().recipe(), noise = bench.recipe().noise()](const Progress& progress) {
            requireNotInput(path, inputs);
            return saveDenoisedWithNotes(*archive, recipe, noise, outputs, progress);
        },
        [&bench, path](const Notes& notes) {
            bench.showStatus(Saving::tr("Saved %1").arg(pathText(path)));
            bench.reportWarnings(notes);
        });
}

void addSaveCommand(Workbench& bench, Command command, OutputField field, const QString& ending) {
    command.menu = Menu::File;
    command.needsRecord = true;
    bench.addCommand(command, [&bench, field, ending, title = QString(command.text).remove('&').remove(u'…')] {
        bench.askForFiles({.kind = FileRequest::Kind::Save,
                           .title = title,
                           .filters = outputFilters(),
                           .suggestion = suggestedName(bench.record().source(), ending)},
                          [&bench, field](const Paths& paths) { saveAs(bench, field, paths.front()); });
    });
}

}  // namespace

void installSaving(Workbench& bench) {
    bench.menu(Menu::File)->addSeparator();
    addSaveCommand(bench,
                   {.name = "save-recovered",
                    .text = Saving::tr("&Save recovered data…"),
                    .help = Saving::tr("Run the whole recipe on the whole record, and save the result."),
                    .key = QKeySequence::Save},
                   &RecipeOutputs::recovered, "-recovered");
    addSaveCommand(bench,
                   {.name = "save-removed",
                    .text = Saving::tr("Save re&moved data…"),
                    .help = Saving::tr("Save what the recipe removes from the whole record.")},
                   &RecipeOutputs::removed, "-removed");
    bench.menu(Menu::File)->addSeparator();
}

}  // namespace undertone
