#include "app/workstation/processing/fit_dialog.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QPointer>
#include <QPushButton>

#include "app/workstation/processing/form_parts.h"
#include "app/workstation/project/project_state.h"
#include "app/workstation/shell/workbench.h"
#include "widgets/controls.h"
#include "widgets/review/misfit_plot.h"
#include "widgets/text.h"

namespace undertone {

FitDialog::FitDialog(QWidget* parent, Workbench& bench, const ProjectState& state, const QString& title,
                     const QString& acceptText)
    : QDialog(parent),
      bench_(bench),
      state_(state),
      inputs_(new QVBoxLayout),
      views_(new QHBoxLayout),
      plot_(new MisfitPlot),
      summary_(plainLabel({})),
      fault_(new FaultLabel) {
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    summary_->setObjectName("misfitSummary");
    summary_->setWordWrap(true);
    summary_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    fault_->setObjectName("fitFault");
    views_->addWidget(plot_, 3);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    accept_ = buttons->button(QDialogButtonBox::Ok);
    accept_->setObjectName("useFit");
    accept_->setText(acceptText);
    accept_->setEnabled(false);
    // Otherwise Enter would cancel while there is no result, and lose what was typed.
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    describe(accept_, acceptText, tr("Put the result in the settings. It is stored when you locate the events"));
    describe(buttons->button(QDialogButtonBox::Cancel), tr("Cancel"), tr("Leave the settings as they were"));
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* column = new QVBoxLayout(this);
    column->addLayout(inputs_);
    column->addLayout(views_, 1);
    for (QWidget* part : std::initializer_list<QWidget*>{summary_, fault_, buttons}) {
        column->addWidget(part);
    }
    resize(56 * fontMetrics().height(), 42 * fontMetrics().height());
}

void FitDialog::done(int result) {
    cancelJob();
    QDialog::done(result);
}

void FitDialog::start(const Work& work) {
    if (state_.project() == nullptr || state_.events().empty()) {
        throw UsageError(tr("Fitting takes events with picks. Detect or import some first.").toStdString());
    }
    withdrawResult();
    summary_->setText(tr("Fitting…"));
    const auto job = [this, work, path = state_.project()->path()](const Progress& progress) -> Outcome {
        try {
            return work(Project(path, Project::Access::Read), progress);
        } catch (const Error& error) {
            // The window's own bar of messages lies behind the dialog.
            return [this, message = error.message()] { fault_->setFault(engineText(message)); };
        }
    };
    job_ = bench_.run({windowTitle()}, job, [dialog = QPointer(this)](const Outcome& outcome) {
        if (dialog) {
            dialog->job_.reset();
            dialog->summary_->clear();
            outcome();
        }
    });
}

void FitDialog::showMisfit(const std::vector<ResidualChange>& residuals, const QString& remark, const Notes& notes) {
    QStringList lines{MisfitPlot::summary(residuals), remark};
    for (const Message& note : notes) {
        lines << engineText(note);
    }
    lines.removeAll(QString());
    summary_->setText(lines.join('\n'));
    plot_->setResiduals(residuals);
    accept_->setEnabled(true);
}

void FitDialog::withdrawResult() {
    cancelJob();
    summary_->clear();
    plot_->setResiduals({});
    accept_->setEnabled(false);
}

void FitDialog::cancelJob() {
    if (const auto job = std::exchange(job_, std::nullopt)) {
        bench_.jobs().cancel(*job);
    }
}

}  // namespace undertone
