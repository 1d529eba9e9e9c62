#include "app/workstation/processing/positions.h"

#include <QAction>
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
#include "app/workstation/shell/shell_commands.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "engine/formats/stations/geometry_file.h"
#include "engine/pipeline/pipeline_settings.h"
#include "widgets/controls.h"
#include "widgets/text.h"

namespace undertone {

Positions::Positions(Workbench& bench, ChannelState& channels, const ProjectState& project, Processing& processing)
    : QObject(bench.window()), bench_(bench), channels_(channels), project_(project), processing_(processing) {
    QAction* action =
        bench.addCommand({.menu = Menu::File,
                          .name = "load-geometry",
                          .text = tr("Load &geometry…"),
                          .help = tr("Give this record's receivers their positions, from a table or StationXML.")},
                         [this] { askForFile(); });
    const auto enable = [this, action] { action->setEnabled(!bench_.record().source().files.empty()); };
    connect(&bench.record(), &RecordState::opened, action, enable);
    enable();
    listWithOpenCommands(bench, action);
}

void Positions::askForFile() {
    bench_.askForFiles(geometryRequest(), [this](const Paths& paths) { load({paths.front()}); });
}

void Positions::askForUnit(const StationFile& file, const std::function<void(const std::string&)>& then) {
    auto* dialog = new QDialog(bench_.window());
    dialog->setObjectName("unitDialog");
    dialog->setWindowTitle(tr("Receiver positions"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* form = new QFormLayout(dialog);
    form->addRow(remarkLabel(tr("The unit of the lengths in %1 is not clear.").arg(pathText(file.path.filename()))));
    auto* unit = new QComboBox;
    unit->addItems({"m", "km", "ft"});
    addFormField(*form, unit, "positionUnit", tr("Unit"), tr("The unit of the columns whose headings give none."));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    describe(buttons->button(QDialogButtonBox::Ok), tr("Load the positions"), {});
    describe(buttons->button(QDialogButtonBox::Cancel), tr("Leave the positions as they are"), {});
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(dialog, &QDialog::accepted, dialog, [unit, then] { then(unit->currentText().toStdString()); });
    dialog->open();
}

Geometry Positions::namedFor(const Layout& layout, const StationFile& file, const Geometry& listed) {
    Geometry geometry = namedAsRecorded(listed, layout);
    const auto isListed = [&](const Receiver& receiver) { return geometry.stations.contains(receiver.name); };
    if (std::ranges::none_of(layout.receivers(), isListed)) {
        throw DataError(tr("%1 lists none of the record's receivers, which have names such as %2.")
                            .arg(pathText(file.path), QString::fromStdString(layout.receivers().front().name))
                            .toStdString());
    }
    return geometry;
}

void Positions::giveToProject(const Geometry& geometry) {
    processing_.locateAll([geometry](PipelineSettings& settings) {
        Catalog listed{.geometry = geometry};
        // Events that came without picks cannot be located again, so their frame must stay.
        if (settings.geometry.origin && geometry.origin) {
            moveOrigin(listed, *settings.geometry.origin);
        }
        settings.geometry = std::move(listed.geometry);
    });
}

void Positions::giveToRecord(const StationFile& file, const Geometry& geometry) {
    RecordState& record = bench_.record();
    if (record.source().files.empty()) {
        channels_.setPositions(geometry);
        return;
    }
    InputOptions options = record.source().options;
    options.geometry = file.path;
    options.geometryUnit = file.unit;
    options.spacing.reset();
    bench_.openRecord(
        record.source().files, options,
        [this, window = record.window(), noise = bench_.recipe().noise(), noiseFile = bench_.recipe().noiseFile()] {
            bench_.record().setWindow(window);
            bench_.recipe().resetNoise(noise, noiseFile);
            const Layout& layout = *bench_.record().archive()->layout();
            bench_.showStatus(tr("Receivers with a position: %1 of %2")
                                  .arg(layout.geometry().stations.size())
                                  .arg(layout.receivers().size()));
        });
}

void Positions::load(const StationFile& file) {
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
    const auto give = [this, file](const std::optional<Geometry>& listed) {
        if (!listed) {
            askForUnit(file, [this, file](const std::string& unit) { load({file.path, unit}); });
        } else if (!project_.archive()) {
            giveToProject(*listed);
        } else {
            const Geometry geometry = namedFor(*project_.archive()->layout(), file, *listed);
            giveToRecord(file, geometry);
            // A project that starts later takes its positions from the record's files.
            if (project_.project() != nullptr || bench_.record().source().files.empty()) {
                giveToProject(geometry);
            }
        }
    };
    bench_.run({.title = tr("Reading %1").arg(pathText(file.path.filename())), .slot = "positions"}, read, give);
}

}  // namespace undertone
