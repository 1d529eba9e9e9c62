#include "app/workstation/batch/batch.h"

#include <QMessageBox>
#include <QPushButton>

#include "app/workstation/batch/batch_dialog.h"
#include "app/workstation/project/project_state.h"
#include "engine/formats/catalogues/model_file.h"
#include "widgets/controls.h"
#include "widgets/text.h"
#include "widgets/wording.h"

namespace undertone {
namespace {

/// Runs batches as jobs, and says what came of them.
class BatchRunner : public QObject {
    Q_DECLARE_TR_FUNCTIONS(BatchRunner)

public:
    BatchRunner(Workbench& bench, const ChannelState& channels, const ProjectState& project)
        : QObject(bench.window()), bench_(bench), channels_(channels), project_(project) {
        bench.addJobButton(
            bench.addCommand({.menu = Menu::Tools,
                              .name = "apply-to-all",
                              .text = tr("Apply to all…"),
                              .help = tr("Run the recipe, detection, picking and location over many files."),
                              .key = Qt::CTRL | Qt::Key_B},
                             [this] { ask(); }));
    }

private:
    void ask() {
        auto* dialog = new BatchDialog(bench_, channels_, project_.settings());
        connect(dialog, &QDialog::accepted, this, [this, dialog] { start(dialog->request()); });
        dialog->open();
    }

    void start(const BatchRequest& request) {
        const auto work = [request](const Progress& progress) { return carryOut(request, progress); };
        bench_.run({.title = tr("Batch into %1").arg(pathText(request.folder))}, work,
                   [this, folder = request.folder](const BatchReport& report) { announce(report, folder); });
    }

    static VelocityModel modelForBatch(const std::filesystem::path& path, Notes& notes) {
        try {
            return readModelFile(path, {}, notes);
        } catch (const ModelUnitsNeeded& doubt) {
            throw DataError(tr("%1 Load it in Events ▸ Velocity model and location, which asks for the units.")
                                .arg(engineText(doubt))
                                .toStdString());
        }
    }

    static BatchReport carryOut(BatchRequest request, const Progress& progress) {
        Notes notes;
        if (PipelineSettings& settings = request.spec.settings; !request.model.empty()) {
            const VelocityModel model = modelForBatch(request.model, notes);
            if (settings.model != model && !settings.corrections.empty()) {
                settings.corrections.clear();
                notes.emplace_back(
                    Message("The project's station corrections belong to its own model, so they are not used with {}.",
                            request.model));
            }
            settings.model = model;
        }
        BatchReport report = runBatch(request.folder, request.spec, request.restart, progress, windowWording());
        report.notes.insert(report.notes.begin(), notes.begin(), notes.end());
        return report;
    }

    void announce(const BatchReport& report, const std::filesystem::path& folder) {
        QStringList lines{tr("The batch in %1 is done.").arg(pathText(folder))};
        if (!report.project.empty()) {
            lines.append(
                tr("Events: %1   Picks: %2   Located: %3").arg(report.events).arg(report.picks).arg(report.located));
        }
        if (!report.problems.empty()) {
            lines.append(tr("Files or parts that failed: %1. report.txt lists them. The first: %2")
                             .arg(QString::number(report.problems.size()), engineText(report.problems[0])));
        }
        bench_.reportWarnings(report.notes);
        auto* box = new QMessageBox(report.problems.empty() ? QMessageBox::Information : QMessageBox::Warning,
                                    tr("Apply to all"), {}, QMessageBox::NoButton, bench_.window());
        box->setObjectName("batch-report");
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->setTextFormat(Qt::PlainText);
        box->setText(lines.join("\n\n"));
        QPushButton* dismiss = box->addButton(tr("Close"), QMessageBox::RejectRole);
        describe(dismiss, dismiss->text(), tr("Keep the current record open."));
        if (!report.project.empty()) {
            QPushButton* open = box->addButton(tr("Open the project"), QMessageBox::AcceptRole);
            open->setObjectName("open-batch-project");
            describe(open, open->text(), tr("Review the events that the batch found."));
            connect(open, &QPushButton::clicked, this, [this, project = report.project] { bench_.open({project}); });
        }
        // It may come hours later, in the middle of other work, so it neither blocks nor takes the keys.
        box->setModal(false);
        box->setAttribute(Qt::WA_ShowWithoutActivating);
        box->show();
    }

    Workbench& bench_;
    const ChannelState& channels_;
    const ProjectState& project_;
};

}  // namespace

void installBatch(Workbench& bench, const ChannelState& channels, const ProjectState& project) {
    new BatchRunner(bench, channels, project);
}

}  // namespace undertone
