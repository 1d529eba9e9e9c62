#include "app/workstation/processing/positions.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

#include "app/workstation/processing/processing.h"
#include "app/workstation/project/project_state.h"
#include "app/workstation/records/channel_state.h"
#include "app/workstation/records/import_dialog.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "engine/formats/stations/geometry_file.h"
#include "engine/pipeline/pipeline_settings.h"
#include "widgets/controls.h"
#include "widgets/text.h"

namespace undertone {
namespace {

struct Positions {
    Q_DECLARE_TR_FUNCTIONS(Positions)
};

struct StationFile {
    std::filesystem::path path;
    std::string unit;
};

void askForUnit(Workbench& bench, const StationFile& file, const std::function<void(const std::string&)>& then) {
    auto* dialog = new QDialog(bench.window());
    dialog->setObjectName("unitDialog");
    dialog->setWindowTitle(Positions::tr("Receiver positions"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* form = new QFormLayout(dialog);
    form->addRow(
        remarkLabel(Positions::tr("The unit of the lengths in %1 is not clear.").arg(pathText(file.path.filename()))));
    auto* unit = new QComboBox;
    unit->addItems({"m", "km", "ft"});
    addFormField(*form, unit, "positionUnit", Positions::tr("Unit"), Positions::tr("For the columns that name none."));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    describe(buttons->button(QDialogButtonBox::Ok), Positions::tr("Load the positions"), {});
    describe(buttons->button(QDialogButtonBox::Cancel), Positions::tr("Leave the positions as they are"), {});
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, dialog, [unit, then] { then(unit->currentText().toStdString()); });
    dialog->open();
}

/// Throws DataError if the file has none of the record's receivers.
Geometry namedFor(const Layout& layout, const StationFile& file, const Geometry& listed) {
    Geometry geometry = namedAsRecorded(listed, layout);
    const auto isListed = [&](const Receiver& receiver) { return geometry.stations.contains(receiver.name); };
    if (std::ranges::none_of(layout.receivers(), isListed)) {
        throw DataError(Positions::tr("%1 lists none of the record's receivers, which have names such as %2.")
                            .arg(pathText(file.path), QString::fromStdString(layout.receivers().front().name))
                            .toStdString());
    }
    return geometry;
}

void giveToProject(Workbench& bench, const Geometry& geometry) {
    Processing::of(bench).locateAll([geometry](PipelineSettings& settings) {
        Catalog listed{.geometry = geometry};
        // Events that came without picks cannot be located again, so their frame must stay.
        if (settings.geometry.origin && geometry.origin) {
            moveOrigin(listed, *settings.geometry.origin);
        }
        settings.geometry = std::move(listed.geometry);
    });
}

/// Keeps the view and the choice of noise.
void giveToRecord(Workbench& bench, const StationFile& file, const Geometry& geometry) {
    RecordState& record = bench.record();
    if (record.source().files.empty()) {
        placeOpenRecord(bench, geometry);
        return;
    }
    InputOptions options = record.source().options;
    options.geometry = file.path;
    options.geometryUnit = file.unit;
    options.spacing.reset();
    bench.openRecord(
        record.source().files, options,
        [&bench, window = record.window(), noise = bench.recipe().noise(), noiseFile = bench.recipe().noiseFile()] {
            bench.record().setWindow(window);
            bench.recipe().resetNoise(noise, noiseFile);
            const Layout& layout = *bench.record().archive()->layout();
            bench.showStatus(Positions::tr("Receivers with a position: %1 of %2")
                                 .arg(layout.geometry().stations.size())
                                 .arg(layout.receivers().size()));
        });
}

void loadPositions(Workbench& bench, const StationFile& file) {
    const auto read = [file](const Progress&) -> std::optional<Geometry> {
        try {
            return readGeometry(file.path, file.unit);
        } catch (const ChoiceNeeded&) {
            if (!file.unit.empty()) {
                throw;
            }
            return {};
        }
    };
    const auto give = [&bench, file](const std::optional<Geometry>& listed) {
        const ProjectState& state = ProjectState::of(bench);
        if (!listed) {
            askForUnit(bench, file,
                       [&bench, file](const std::string& unit) { loadPositions(bench, {file.path, unit}); });
        } else if (!state.archive()) {
            giveToProject(bench, *listed);
        } else {
            const Geometry geometry = namedFor(*state.archive()->layout(), file, *listed);
            giveToRecord(bench, file, geometry);
            // A project that starts later takes its positions from the record's files.
            if (state.project() != nullptr || bench.record().source().files.empty()) {
                giveToProject(bench, geometry);
            }
        }
    };
    bench.run({.title = Positions::tr("Reading %1").arg(pathText(file.path.filename())), .slot = "positions"}, read,
              give);
}

}  // namespace

void placeOpenRecord(Workbench& bench, const Geometry& geometry) {
    RecordState& record = bench.record();
    record.replaceSource(withSurvey(record.source().archive, {.geometry = geometry}));
    record.replaceArchive(withChannelEdits(record.source().archive, ChannelState::of(bench).edits()));
}

void askForPositions(Workbench& bench) {
    bench.askForFiles(geometryRequest(), [&bench](const Paths& paths) { loadPositions(bench, {paths.front()}); });
}

}  // namespace undertone
