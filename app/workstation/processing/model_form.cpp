#include "app/workstation/processing/model_form.h"

#include <QBoxLayout>
#include <QPointer>
#include <QPushButton>

#include "app/workstation/processing/correction_dialog.h"
#include "app/workstation/processing/form_parts.h"
#include "app/workstation/processing/model_editor.h"
#include "app/workstation/processing/model_units_dialog.h"
#include "app/workstation/processing/shot_fit_dialog.h"
#include "app/workstation/project/project_state.h"
#include "app/workstation/shell/workbench.h"
#include "engine/formats/catalogues/fit_tables.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/io/text_file.h"
#include "engine/pipeline/correction_fit.h"
#include "widgets/controls.h"
#include "widgets/text.h"

namespace undertone {

ModelForm::ModelForm(Workbench& bench, const ProjectState& state, std::function<StageChoices()> stages)
    : bench_(bench),
      state_(state),
      stages_(std::move(stages)),
      editor_(new ModelEditor),
      correctionText_(plainLabel({})),
      notes_(remarkLabel({})),
      fault_(new FaultLabel) {
    setObjectName("modelForm");
    correctionText_->setObjectName("correctionText");
    fault_->setObjectName("modelFileFault");
    QBoxLayout& row = editor_->buttons();
    addButton(row, "fitModel", tr("Fit to shots…"), tr("Fit the velocities to events whose places are known"),
              &ModelForm::fitModel);
    addButton(row, "loadModel", tr("Load…"), tr("Read a table with the columns depth_m, vp_m_s and vs_m_s"),
              &ModelForm::askForModel);
    addButton(row, "saveModel", tr("Save…"), tr("Write the model as a table"), &ModelForm::saveModel);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(editor_);
    column->addLayout(correctionRow());
    column->addWidget(notes_);
    column->addWidget(fault_);
    editor_->setModel(state.settings().model);
    setCorrections(state.settings().corrections);
    showNotes({});
}

void ModelForm::applyTo(PipelineSettings& settings) const {
    settings.model = editor_->model();
    settings.corrections = corrections_;
}

QPushButton* ModelForm::addButton(QBoxLayout& row, const QString& name, const QString& text, const QString& help,
                                  Action action) {
    return addFormButton(row, name, text, help, [this, action] { fault_->attempt([&] { (this->*action)(); }); });
}

QBoxLayout* ModelForm::correctionRow() {
    auto* row = new QHBoxLayout;
    row->addWidget(correctionText_, 1);
    needCorrections_.push_back(addButton(*row, "clearCorrections", tr("Clear"), tr("Use no station corrections"),
                                         &ModelForm::clearCorrections));
    addButton(*row, "fitCorrections", tr("Fit to residuals…"),
              tr("Find each station's delay from the project's events"), &ModelForm::fitStations);
    addButton(*row, "loadCorrections", tr("Load…"), tr("Read a table with the columns station, phase and correction_s"),
              &ModelForm::loadCorrections);
    needCorrections_.push_back(addButton(*row, "saveCorrections", tr("Save…"), tr("Write the corrections as a table"),
                                         &ModelForm::saveCorrections));
    return row;
}

PipelineSettings ModelForm::settings() const {
    PipelineSettings chosen = state_.settings();
    chosen.stages = stages_();
    applyTo(chosen);
    requireModelAndGeometry(chosen);
    return chosen;
}

void ModelForm::askForPath(const FileRequest& request, const TakePath& then) {
    FileRequest ofTable = request;
    ofTable.filters =
        request.kind == FileRequest::Kind::Save ? tr("CSV table (*.csv)") : tr("Tables (*.csv *.txt);;All files (*)");
    bench_.askForFiles(ofTable, [form = QPointer(this), then](const Paths& paths) {
        if (form) {
            form->fault_->attempt([&] { then(paths.front()); });
        }
    });
}

void ModelForm::askToSave(const QString& title, const QString& suggestion, const std::string& text) {
    askForPath({FileRequest::Kind::Save, title, {}, suggestion}, [this, text](const std::filesystem::path& path) {
        requireNotInput(path, bench_.protectedFiles());
        writeTextFile(path, text, true);
        bench_.showStatus(tr("Saved %1").arg(pathText(path)));
    });
}

void ModelForm::showNotes(const Notes& notes) {
    notes_->setText(engineText(Message::joined(notes, "\n")));
    notes_->setHidden(notes.empty());
}

void ModelForm::askForModel() {
    askForPath({FileRequest::Kind::Open, tr("Velocity model")},
               [this](const std::filesystem::path& path) { loadModel(path, {}); });
}

void ModelForm::loadModel(const std::filesystem::path& path, const ModelOptions& options) {
    try {
        Notes notes;
        editor_->setModel(readModelFile(path, options, notes));
        showNotes(notes);
    } catch (const ModelUnitsNeeded& doubt) {
        (new ModelUnitsDialog(this, engineText(doubt), [this, path](const ModelOptions& given) {
            fault_->attempt([&] { loadModel(path, given); });
        }))->open();
    }
}

void ModelForm::saveModel() {
    const std::optional<VelocityModel> model = editor_->model();
    if (!model) {
        throw UsageError(tr("Add a layer first.").toStdString());
    }
    askToSave(tr("Save the velocity model"), "model.csv", formatModelTable(*model));
}

void ModelForm::fitModel() {
    const auto use = [this](const VelocityModel& model) { editor_->setModel(model); };
    (new ShotFitDialog(this, bench_, state_, settings(), use))->open();
}

void ModelForm::setCorrections(StationCorrections corrections) {
    corrections_ = std::move(corrections);
    double largest = 0;
    for (const auto& [station, correction] : corrections_) {
        largest = std::max({largest, std::abs(correction.p), std::abs(correction.s)});
    }
    correctionText_->setText(
        corrections_.empty()
            ? tr("Station corrections: none")
            : tr("Station corrections: %1, up to %2 ms").arg(corrections_.size()).arg(numberText(1000 * largest, 3)));
    for (QPushButton* button : needCorrections_) {
        button->setEnabled(!corrections_.empty());
    }
}

void ModelForm::loadCorrections() {
    askForPath({FileRequest::Kind::Open, tr("Station corrections")}, [this](const std::filesystem::path& path) {
        Notes notes;
        setCorrections(readCorrectionTable(path, notes));
        std::ranges::copy(correctionWarnings({.geometry = state_.settings().geometry, .corrections = corrections_}),
                          std::back_inserter(notes));
        showNotes(notes);
    });
}

void ModelForm::saveCorrections() {
    askToSave(tr("Save the station corrections"), "corrections.csv", formatCorrectionTable(corrections_));
}

void ModelForm::fitStations() {
    const auto use = [this](const StationCorrections& corrections) { setCorrections(corrections); };
    (new CorrectionDialog(this, bench_, state_, settings(), use))->open();
}

void ModelForm::clearCorrections() {
    setCorrections({});
}

}  // namespace undertone
