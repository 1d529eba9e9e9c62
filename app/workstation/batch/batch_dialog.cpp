#include "app/workstation/batch/batch_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "app/workstation/records/channel_state.h"
#include "app/workstation/shell/file_dialog.h"
#include "app/workstation/shell/recent_files.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "engine/denoise/registry.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/pipeline/pipeline_settings.h"
#include "widgets/controls.h"
#include "widgets/text.h"

namespace undertone {
namespace {

QString stepsText(const Recipe& recipe) {
    QStringList labels;
    for (const Step& step : recipe.steps) {
        if (!step.bypassed) {
            labels.append(engineText(findMethod(step.method).label));
        }
    }
    return labels.join(" → ");
}

bool lacksPositions(const RecordState& record, const PipelineSettings& settings) {
    return record.isOpen() && record.archive()->layout()->geometry().stations.empty() &&
           settings.geometry.stations.empty();
}

/// Empty if the project only repeats the open record's positions: other files then know their own better.
Geometry positionsToApply(const RecordState& record, const PipelineSettings& settings) {
    const bool repeatsRecord = record.isOpen() && withSurvey(record.archive(), settings)->layout()->geometry() ==
                                                      record.archive()->layout()->geometry();
    return repeatsRecord ? Geometry() : settings.geometry;
}

bool isOn(const QCheckBox* box) {
    return box->isEnabled() && box->isChecked();
}

}  // namespace

BatchDialog::BatchDialog(Workbench& bench, const ChannelState& channels, PipelineSettings settings)
    : QDialog(bench.window()),
      bench_(bench),
      channels_(channels),
      settings_(std::move(settings)),
      form_(new QFormLayout) {
    setObjectName("batch-dialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Apply to all"));
    addInputs();
    addSteps();
    addOutput();

    hint_ = remarkLabel({});
    hint_->setObjectName("batch-hint");
    auto* buttons = new QDialogButtonBox;
    run_ = buttons->addButton(tr("Run"), QDialogButtonBox::AcceptRole);
    run_->setObjectName("batch-run");
    run_->setDefault(true);
    describe(run_, run_->text(), tr("Start the batch as a job. The window stays free for other work."));
    QPushButton* cancel = buttons->addButton(tr("Cancel"), QDialogButtonBox::RejectRole);
    describe(cancel, cancel->text(), tr("Run nothing."));
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->addLayout(form_);
    column->addStretch();
    column->addWidget(hint_);
    column->addWidget(buttons);
    setInputs(bench.record().source().files);
    resize(38 * fontMetrics().height(), sizeHint().height());
}

BatchRequest BatchDialog::request() const {
    const OpenedRecord& source = bench_.record().source();
    BatchRequest request{.folder = toPath(folder_->text()), .restart = isOn(restart_)};
    BatchSpec& spec = request.spec;
    spec.inputs = inputs_;
    spec.options = source.options;
    spec.options.start = start_->text().trimmed().toStdString();
    spec.options.end = end_->text().trimmed().toStdString();
    spec.edits = channels_.edits();
    spec.settings = settings_;
    spec.settings.geometry = positionsToApply(bench_.record(), settings_);
    spec.eachFile = isOn(eachFile_);
    if (inputs_ != source.files) {
        spec.options.record.reset();
    }
    if (isOn(denoise_)) {
        spec.recipe = bench_.recipe().recipe();
        spec.noise = bench_.recipe().noiseFile();
        spec.noiseWindow = inputs_ == source.files ? bench_.recipe().noise().window : std::nullopt;
    }
    spec.saveRecovered = isOn(save_);
    spec.suffix = format_->currentText().toStdString();
    spec.detect = isOn(detect_);
    spec.pick = isOn(pick_);
    if (isOn(locate_)) {
        request.model = toPath(model_->text());
    } else if (spec.settings.model) {
        spec.locate = false;
    }
    return request;
}

void BatchDialog::addInputs() {
    inputNames_ = makeField("batch-inputs", tr("Recordings"),
                            tr("They are read with the open record's import options, mutes and flips."), tr("none"));
    inputNames_->setReadOnly(true);
    const auto take = [this](const Paths& paths) { setInputs(paths); };
    addRow(tr("Recordings"), {inputNames_,
                              makeChooser("batch-files", tr("Files…"),
                                          {FileRequest::Kind::OpenSeveral, tr("Choose the recordings")}, take),
                              makeChooser("batch-input-folder", tr("Folder…"),
                                          {FileRequest::Kind::Folder, tr("Choose a folder of recordings")}, take)});
    const QString timeHelp = tr("Seconds into the record, or an ISO 8601 time.");
    start_ = makeField("batch-start", tr("From"), timeHelp, tr("the start"));
    end_ = makeField("batch-end", tr("To"), timeHelp, tr("the end"));
    addRow(tr("From"), {start_, plainLabel(tr("to")), end_});
    eachFile_ = makeBox("batch-each-file", tr("Take each file as a record of its own"),
                        tr("Otherwise the files are joined in time, as in the window."), false);
    addRow({}, {eachFile_});
    form_->addRow(ruleLine());
}

void BatchDialog::addSteps() {
    const QString steps = stepsText(bench_.recipe().recipe());
    const QString shortened = fontMetrics().elidedText(steps, Qt::ElideRight, 20 * fontMetrics().height());
    denoise_ =
        makeBox("batch-denoise", steps.isEmpty() ? tr("Run the recipe") : tr("Run the recipe: %1").arg(shortened),
                tr("The recipe runs before detection, and its result guides the picker."), !steps.isEmpty());
    denoise_->setEnabled(!steps.isEmpty());
    save_ = makeBox("batch-save", tr("Save the recovered data as"),
                    tr("Write the denoised data of every part of the record."), true);
    format_ = new QComboBox;
    format_->setObjectName("batch-format");
    describe(format_, tr("Format"), tr("The format of the recovered data."));
    for (const std::string& suffix : outputSuffixes()) {
        format_->addItem(QString::fromStdString(suffix));
    }
    format_->setCurrentText(QString::fromStdString(BatchSpec().suffix));
    const QString shared = tr("With the settings of the Events menu.");
    const bool hasModel = settings_.model.has_value();
    detect_ = makeBox("batch-detect", tr("Detect events"), shared, true);
    pick_ = makeBox("batch-pick", tr("Pick P and S"), shared, true);
    locate_ = makeBox("batch-locate", tr("Locate"), tr("This needs a velocity model, and a record with positions."),
                      hasModel && !lacksPositions(bench_.record(), settings_));
    model_ = makeField("batch-model", tr("Velocity model"), tr("A table of depth_m, vp_m_s and vs_m_s."),
                       hasModel ? tr("the project's velocity model") : tr("a velocity model"));
    addRow(tr("Steps"), {denoise_});
    addRow({}, {save_, format_});
    addRow({}, {detect_});
    addRow({}, {pick_});
    addRow({}, {locate_, model_,
                makeChooser("batch-choose-model", tr("Choose…"), {.title = tr("Choose a velocity model")},
                            [this](const Paths& paths) {
                                locate_->setChecked(true);
                                model_->setText(pathText(paths.front()));
                            })});
    form_->addRow(ruleLine());
}

void BatchDialog::addOutput() {
    folder_ =
        makeField("batch-folder", tr("Output folder"),
                  tr("For the tables, the project and the recovered data. It is created if it does not exist."), {});
    addRow(tr("Output folder"),
           {folder_, makeChooser("batch-choose-folder", tr("Choose…"),
                                 {FileRequest::Kind::Folder, tr("Choose the output folder")},
                                 [this](const Paths& paths) { folder_->setText(pathText(paths.front())); })});
    restart_ = makeBox(
        "batch-restart", tr("Discard an earlier batch there, and its project"),
        tr("Otherwise an earlier batch with the same settings resumes, and one with other settings is an error."),
        false);
    addRow({}, {restart_});
}

QCheckBox* BatchDialog::makeBox(const QString& name, const QString& text, const QString& help, bool checked) {
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    box->setChecked(checked);
    describe(box, text, help);
    connect(box, &QCheckBox::clicked, this, &BatchDialog::showChoices);
    return box;
}

QLineEdit* BatchDialog::makeField(const QString& name, const QString& label, const QString& help,
                                  const QString& placeholder) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setPlaceholderText(placeholder);
    describe(field, label, help);
    connect(field, &QLineEdit::textChanged, this, &BatchDialog::showChoices);
    return field;
}

QWidget* BatchDialog::makeChooser(const QString& name, const QString& text, const FileRequest& request,
                                  const std::function<void(const Paths&)>& then) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    describe(button, request.title, {});
    connect(button, &QPushButton::clicked, this,
            [this, request, then] { openFileDialog(this, bench_.settings(), request, then); });
    return button;
}

void BatchDialog::addRow(const QString& label, std::initializer_list<QWidget*> widgets) {
    auto* row = new QHBoxLayout;
    for (QWidget* widget : widgets) {
        row->addWidget(widget, widget->inherits("QLineEdit") ? 1 : 0);
    }
    row->addStretch();
    form_->addRow(plainLabel(label), row);
}

void BatchDialog::setInputs(const Paths& paths) {
    const OpenedRecord& source = bench_.record().source();
    inputs_ = paths;
    // The open record's time range means nothing for other files.
    start_->setText(paths == source.files ? QString::fromStdString(source.options.start) : QString());
    end_->setText(paths == source.files ? QString::fromStdString(source.options.end) : QString());
    inputNames_->setText(paths.empty() ? QString() : (paths.size() == 1 ? pathText(paths.front()) : titleOf(paths)));
    showChoices();
}

QString BatchDialog::whatLacks() const {
    if (inputs_.empty()) {
        return tr("Choose the recordings.");
    }
    if (!isOn(save_) && !isOn(detect_)) {
        return tr("Choose to save the recovered data, or to detect events.");
    }
    if (isOn(locate_) && model_->text().isEmpty() && !settings_.model) {
        return tr("Choose a velocity model to locate with.");
    }
    if (isOn(locate_) && lacksPositions(bench_.record(), settings_)) {
        return tr("Locating needs positions. Give them with File > Load geometry first.");
    }
    return folder_->text().isEmpty() ? tr("Choose the output folder.") : QString();
}

void BatchDialog::showChoices() {
    save_->setEnabled(isOn(denoise_));
    format_->setEnabled(isOn(save_));
    pick_->setEnabled(isOn(detect_));
    locate_->setEnabled(isOn(pick_));
    model_->setEnabled(isOn(locate_));
    const QString lack = whatLacks();
    run_->setEnabled(lack.isEmpty());
    hint_->setText(lack.isEmpty() ? tr("If the batch is interrupted, run it again with the same choices to resume it.")
                                  : lack);
}

}  // namespace undertone
