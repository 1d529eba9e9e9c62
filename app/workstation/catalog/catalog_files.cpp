#include "app/workstation/catalog/catalog_files.h"

#include "app/workstation/catalog/event_panel.h"
#include "app/workstation/project/project_state.h"
#include "app/workstation/shell/workbench.h"
#include "engine/formats/catalogues/loose_picks.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/io/text_file.h"
#include "engine/pipeline/pipeline.h"
#include "engine/store/edits.h"
#include "engine/store/exchange.h"
#include "widgets/text.h"

namespace undertone {

CatalogFiles::CatalogFiles(Workbench& bench, ProjectState& state, const EventPanel& panel)
    : QObject(&state), bench_(bench), state_(state), panel_(panel) {
    bench.addCommand({Menu::File, "importEvents", tr("Import events or picks…"),
                      tr("Add QuakeML, CSV tables, NonLinLoc observations or another project to this one")},
                     [this] {
                         bench_.askForFiles({FileRequest::Kind::OpenSeveral, tr("Import events or picks"),
                                             tr("Events and picks (*.xml *.qml *.quakeml *.csv *.obs *.undertone);;"
                                                "All files (*)")},
                                            [this](const Paths& paths) { importFrom(paths); });
                     });
    bench.addCommand(
        {Menu::File, "associatePicks", tr("Associate picks…"),
         tr("Group a table of picks that have no events, such as a neural picker's, and locate the events")},
        [this] {
            if (!state_.writable().settings().model) {
                throw UsageError(Message("Associating takes a velocity model."));
            }
            bench_.askForFiles(
                {FileRequest::Kind::Open, tr("Associate picks"), tr("CSV tables (*.csv);;All files (*)")},
                [this](const Paths& paths) { associateFrom(paths.front()); });
        });
    const QString csv = tr("CSV tables (*.csv)");
    addExport(CatalogFormat::QuakeMl, "exportQuakeMl", tr("Catalogue as QuakeML…"), tr("QuakeML (*.xml)"),
              "catalog.xml");
    addExport(CatalogFormat::CatalogTable, "exportCatalog", tr("Locations as CSV…"), csv, "catalog.csv");
    addExport(CatalogFormat::EventTable, "exportEvents", tr("Detections as CSV…"), csv, "events.csv");
    addExport(CatalogFormat::PickTable, "exportPicks", tr("Picks as CSV…"), csv, "picks.csv");
    addExport(CatalogFormat::ResidualTable, "exportResiduals", tr("Residuals as CSV…"), csv, "residuals.csv");
    addExport(CatalogFormat::NonLinLoc, "exportNonLinLoc", tr("Picks for NonLinLoc…"),
              tr("NonLinLoc observations (*.obs)"), "picks.obs");
}

void CatalogFiles::addExport(CatalogFormat format, const QString& name, const QString& text, const QString& filter,
                             const QString& suggestion) {
    bench_.addCommand({Menu::Export, name, text, tr("Write the events that the table lists, in its order")}, [=, this] {
        if (panel_.listed().empty()) {
            throw UsageError(tr("The table lists no events to export.").toStdString());
        }
        bench_.askForFiles({FileRequest::Kind::Save, QString(text).remove(u'…'), filter, suggestion},
                           [this, format](const Paths& paths) { exportTo(paths.front(), format); });
    });
}

void CatalogFiles::importFrom(const Paths& paths) {
    const std::optional<Time> start = state_.writable().recordings().start;
    addToProject(tr("Importing events"), [paths, start](const Progress& progress) {
        Imported imported;
        for (std::size_t index = 0; index < paths.size(); ++index) {
            merge(imported.catalog,
                  readCatalog(paths[index], imported.warnings, start, progress.step(index, paths.size())));
        }
        return imported;
    });
}

void CatalogFiles::associateFrom(const std::filesystem::path& path) {
    addToProject(tr("Associating picks"), [path, given = state_.settings()](const Progress& progress) {
        const std::vector<Pick> picks = readLoosePicks(path);
        Imported imported{.catalog = {.geometry = {.origin = given.geometry.origin}},
                          .warnings = encodingWarnings(path)};
        const std::vector<Pick> named = underGeometryNames(picks, given.geometry, imported.warnings);
        const Pipeline pipeline(given);
        std::vector<Event>& events = imported.catalog.events = pipeline.associate(named, {}, progress.part(0, 0.8));
        pipeline.locate(events, progress.part(0.8, 1));
        for (std::size_t index = 0; index < events.size(); ++index) {
            events[index].name = "a" + std::to_string(index + 1);
        }
        return imported;
    });
}

void CatalogFiles::addToProject(const QString& title, const std::function<Imported(const Progress&)>& read) {
    bench_.run({title}, read, [this, revision = state_.revision()](Imported imported) {
        if (!state_.isSameProjectAs(revision)) {
            return;
        }
        bench_.reportWarnings(imported.warnings);
        const auto plan = [catalog = std::make_shared<Catalog>(std::move(imported.catalog))](const Project& project) {
            return changeFor(project, std::move(*catalog));
        };
        const auto reveal = [this](const std::vector<EventId>& ids) {
            state_.select(ids.empty() ? state_.currentId() : ids.front());
            bench_.showStatus(tr("Events imported: %1.").arg(ids.size()));
        };
        state_.edit(plan, {.text = tr("Import events"), .isLarge = true, .then = reveal});
    });
}

void CatalogFiles::exportTo(const std::filesystem::path& path, CatalogFormat format) {
    if (state_.project() == nullptr) {
        return;
    }
    state_.whenStored([this, path, format] {
        bench_.run(
            {tr("Exporting events")},
            [path, format, source = state_.project()->path(), ids = panel_.listed(),
             inputs = bench_.protectedFiles()](const Progress& progress) {
                requireNotInput(path, inputs);
                return writeCatalog(path, Project(source, Project::Access::Read).catalog(ids, progress), format, true);
            },
            [this, path](const Notes& warnings) {
                bench_.reportWarnings(warnings);
                bench_.showStatus(tr("Wrote %1.").arg(pathText(path)));
            });
    });
}

}  // namespace undertone
