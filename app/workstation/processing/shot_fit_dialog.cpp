#include "app/workstation/processing/shot_fit_dialog.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QInputDialog>
#include <QPointer>

#include "app/workstation/processing/shot_table.h"
#include "app/workstation/project/project_state.h"
#include "app/workstation/shell/workbench.h"
#include "engine/dsp/series/statistics.h"
#include "engine/formats/catalogues/fit_tables.h"
#include "engine/pipeline/shot_fit.h"
#include "widgets/controls.h"
#include "widgets/review/model_plot.h"
#include "widgets/text.h"

namespace undertone {
namespace {

std::vector<Event> eventsOfShots(const Project& project, const std::vector<Shot>& shots) {
    std::vector<EventId> ids;
    for (const auto& [id, summary] : project.summaries()) {
        if (std::ranges::count(shots, summary.name, &Shot::event) > 0) {
            ids.push_back(id);
        }
    }
    return project.catalog(ids).events;
}

}  // namespace

ShotFitDialog::ShotFitDialog(QWidget* parent, Workbench& bench, const ProjectState& state, PipelineSettings settings,
                             const std::function<void(const VelocityModel&)>& then)
    : FitDialog(parent, bench, state, tr("Fit velocities to shots"), tr("Use this model")),
      settings_(std::move(settings)),
      shots_(new ShotTable(settings_.geometry.origin)),
      anisotropy_(new QCheckBox(tr("Fit anisotropy"))),
      layerChange_(new QDoubleSpinBox),
      modelPlot_(new ModelPlot) {
    setObjectName("shotFitDialog");
    shots_->setMaximumHeight(8 * fontMetrics().height());
    shots_->addUnplaced(state.current() ? state.current()->name : std::string());
    modelPlot_->setModel(settings_.model);
    inputs().addWidget(
        remarkLabel(tr("Name the events that are shots, and say where each was fired. Check their picks first.")));
    inputs().addWidget(shots_);
    inputs().addLayout(controls(bench));
    views().addWidget(modelPlot_, 2);

    connect(shots_, &QTableWidget::cellChanged, this, &ShotFitDialog::forgetFit);
    connect(anisotropy_, &QCheckBox::toggled, this, &ShotFitDialog::forgetFit);
    connect(layerChange_, &QDoubleSpinBox::valueChanged, this, &ShotFitDialog::forgetFit);
    connect(this, &QDialog::accepted, this, [this, then] {
        if (fitted_) {
            then(*fitted_);
        }
    });
}

QBoxLayout* ShotFitDialog::controls(Workbench& bench) {
    auto* row = new QHBoxLayout;
    addFormButton(*row, "addShot", tr("Add shot"), tr("Add a row"), [this] {
        shots_->addUnplaced({});
        shots_->setFocus();
    });
    addFormButton(*row, "removeShot", tr("Remove"), tr("Remove the chosen shot, or else the last"), [this] {
        shots_->removeChosenRow();
        forgetFit();
    });
    addFormButton(*row, "loadShots", tr("Load…"),
                  tr("Read a table with the columns event, x_m, y_m, depth_m, and time if it is known"),
                  [this, &bench] { askForShots(bench); });
    row->addStretch();

    anisotropy_->setObjectName("fitAnisotropy");
    describe(anisotropy_, anisotropy_->text(),
             tr("Also fit Thomsen's epsilon, delta and gamma. That takes rays at many angles"));
    layerChange_->setObjectName("layerChange");
    layerChange_->setRange(0, ShotFitOptions::mostLayerChange);
    layerChange_->setDecimals(1);
    layerChange_->setValue(ShotFitOptions().layerChange);
    describe(layerChange_, tr("Layer change (%)"),
             tr("How far a layer is expected to depart from the change of the whole model. With 0, all change alike"));
    row->addWidget(anisotropy_);
    row->addSpacing(fontMetrics().height());
    row->addWidget(plainLabel(tr("Layer change (%)")));
    row->addWidget(layerChange_);
    addFormButton(*row, "runFit", tr("Fit"), tr("Fit the velocities, and show the misfit before and after"),
                  [this] { fault().attempt([this] { fit(); }); });
    return row;
}

void ShotFitDialog::askForShots(Workbench& bench) {
    bench.askForFiles({FileRequest::Kind::Open, tr("Shots"), tr("Tables (*.csv *.txt);;All files (*)")},
                      [dialog = QPointer(this)](const Paths& paths) {
                          if (dialog) {
                              dialog->fault().attempt([&] { dialog->loadShots(paths.front(), {}); });
                          }
                      });
}

void ShotFitDialog::loadShots(const std::filesystem::path& path, const std::string& unit) {
    try {
        const std::vector<Shot> shots = readShotTable(path, settings_.geometry.origin, unit);
        shots_->setRowCount(0);
        std::ranges::for_each(shots, [this](const Shot& shot) { shots_->add(shot); });
    } catch (const DataError& error) {
        if (std::ranges::count(error.message().remedies(), Remedy::GiveGeometryUnit) == 0) {
            throw;
        }
        const auto retry = [this, path](const QString& chosen) {
            fault().attempt([&] { loadShots(path, chosen.toStdString()); });
        };
        auto* question = new QInputDialog(this);
        question->setAttribute(Qt::WA_DeleteOnClose);
        question->setWindowTitle(tr("Unit of the shots"));
        question->setLabelText(tr("The table's lengths name no unit. They are in:"));
        question->setComboBoxItems({"m", "km", "ft"});
        connect(question, &QInputDialog::textValueSelected, this, retry);
        question->open();
    }
}

void ShotFitDialog::fit() {
    const std::vector<Shot> shots = shots_->shots();
    if (shots.empty()) {
        throw UsageError(tr("Add a shot first.").toStdString());
    }
    const ShotFitOptions options{anisotropy_->isChecked(), layerChange_->value()};
    start([this, shots, options, settings = settings_](const Project& project, const Progress& progress) -> Outcome {
        return [this, result = fitToShots(shots, eventsOfShots(project, shots), settings, options, progress)] {
            showFit(result);
        };
    });
}

void ShotFitDialog::showFit(const ShotFit& fit) {
    fitted_ = fit.model;
    modelPlot_->setModel(fitted_, settings_.model);
    std::vector<double> before;
    std::vector<double> after;
    for (const ShotMiss& miss : fit.misses) {
        if (miss.before && miss.after) {
            before.push_back(*miss.before);
            after.push_back(*miss.after);
        }
    }
    const QString misses = tr("Median distance of the shots' locations from their places: from %1 to %2 m.")
                               .arg(numberText(median(before), 3), numberText(median(after), 3));
    showMisfit(fit.residuals, before.empty() ? QString() : misses, fit.notes);
}

void ShotFitDialog::forgetFit() {
    withdrawResult();
    fitted_.reset();
    modelPlot_->setModel(settings_.model);
}

}  // namespace undertone
