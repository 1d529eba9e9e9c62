#include "app/workstation/denoise/result_summary.h"

#include <QFormLayout>
#include <QLabel>

#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/latest_job_runner.h"
#include "app/workstation/state/preview.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "app/workstation/state/result_metrics.h"
#include "widgets/controls.h"
#include "widgets/text.h"

namespace undertone {

ResultSummary::ResultSummary(Workbench& bench)
    : bench_(bench),
      runner_(new LatestJobRunner(
          bench.jobs(), tr("Measuring"), [&bench](const QString& error) { bench.showStatus(error); }, this)),
      form_(new QFormLayout(this)),
      noise_(addRow("noise-source", tr("Noise from"),
                    tr("The data from which the noise is estimated. Shift+drag on a section marks a window; the Recipe "
                       "menu has more."))),
      snr_(addRow("window-snr", tr("Window SNR"),
                  tr("Power in the strongest tenth of the data over power in the noise window, as the median over the "
                     "channels, before and after the recipe. Muting the quiet time raises it even if the event is "
                     "damaged, so check Removed too."))),
      truth_(addRow("true-snr", tr("True SNR"),
                    tr("Against the known signal of this generated record, before and after."))),
      removed_(
          addRow("removed-energy", tr("Removed"), tr("The share of the input's energy that the recipe took out."))),
      time_(addRow("run-time", tr("Run time"), tr("How long the steps took on the data in memory."))) {
    form_->setContentsMargins(0, 0, 0, 0);
    form_->setVerticalSpacing(3);
    connect(&bench.recipe(), &RecipeState::noiseChanged, this, &ResultSummary::showNoise);
    connect(&bench.preview(), &Preview::resultChanged, this, &ResultSummary::measureResult);
    showNoise();
    measureResult();
}

QLabel* ResultSummary::addRow(const QString& name, const QString& title, const QString& help) {
    QLabel* heading = plainLabel(title);
    heading->setForegroundRole(QPalette::PlaceholderText);
    heading->setToolTip(plainTip(help));
    QLabel* value = plainLabel({});
    value->setObjectName(name);
    value->setToolTip(plainTip(help));
    value->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    form_->addRow(heading, value);
    return value;
}

void ResultSummary::showNoise() {
    const NoiseChoice& noise = bench_.recipe().noise();
    if (noise.record) {
        noise_->setText(pathText(bench_.recipe().noiseFile().filename()));
    } else if (noise.window && bench_.record().isOpen()) {
        const Time start = bench_.record().archive()->start();
        noise_->setText(tr("%1 to %2 s")
                            .arg(fixedText(noise.window->from.secondsSince(start), 3),
                                 fixedText(noise.window->to.secondsSince(start), 3)));
    } else {
        noise_->setText(tr("quiet time (auto)"));
    }
}

void ResultSummary::measureResult() {
    const std::optional<Gather>& truth = bench_.record().source().truth;
    form_->setRowVisible(truth_, truth.has_value());
    if (const PreviewResultPtr& result = bench_.preview().shownResult()) {
        runner_->run([result, truth](const Progress&) { return measure(*result, truth); },
                     [this](const ResultMetrics& metrics) { showMetrics(metrics); });
        return;
    }
    runner_->cancel();
    for (QLabel* value : {snr_, truth_, removed_, time_}) {
        value->setText("–");
    }
}

void ResultSummary::showMetrics(const ResultMetrics& metrics) {
    const auto change = [](double before, double after) {
        return QString("%1 → %2 dB").arg(fixedText(before, 1), fixedText(after, 1));
    };
    snr_->setText(change(metrics.snrBefore, metrics.snrAfter));
    if (metrics.score) {
        truth_->setText(change(metrics.rawScore->snr, metrics.score->snr));
    }
    removed_->setText(tr("%1% of the energy").arg(fixedText(100 * metrics.removedShare, 0)));
    time_->setText(fixedText(1000 * metrics.seconds, 0) + " ms");
}

}  // namespace undertone
