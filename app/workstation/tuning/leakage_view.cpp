#include "app/workstation/tuning/leakage_view.h"

#include <QAction>

#include "app/workstation/denoise/denoise_workspace.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/latest_job_runner.h"
#include "app/workstation/state/preview.h"
#include "engine/quality/leakage.h"
#include "widgets/section/section_plot.h"
#include "widgets/tuning/leakage_overlay.h"

namespace undertone {
namespace {

class LeakageView : public QObject {
    Q_DECLARE_TR_FUNCTIONS(LeakageView)

public:
    LeakageView(Workbench& bench, DenoiseWorkspace& denoise)
        : QObject(bench.window()),
          bench_(bench),
          removed_(denoise.removedSection()),
          runner_(new LatestJobRunner(
              bench.jobs(), tr("Measuring leakage"), [&bench](const QString& error) { bench.showStatus(error); },
              this)),
          action_(bench.addCommand({.menu = Menu::View,
                                    .name = "leakage",
                                    .text = tr("Leakage"),
                                    .help = tr("Tint Removed where it resembles Recovered. A tint along an arrival "
                                               "means that part of the arrival was removed."),
                                    .key = Qt::Key_L,
                                    .workspace = &denoise,
                                    .needsRecord = true},
                                   [this] { measure(); })) {
        action_->setCheckable(true);
        connect(&bench.preview(), &Preview::resultChanged, this, &LeakageView::measure);
    }

    QAction* action() const { return action_; }

private:
    void measure() {
        const PreviewResultPtr result = action_->isChecked() ? bench_.preview().shownResult() : nullptr;
        // The tint of an earlier result must not lie on this one.
        showLayer({});
        if (!result) {
            runner_->cancel();
            return;
        }
        runner_->run(
            [result](const Progress& progress) {
                const Gather similarity = localSimilarity(result->excerpt->raw, result->run.recovered, progress);
                return std::pair(similarity, meanLeakage(similarity, result->run.recovered));
            },
            [this](const std::pair<Gather, double>& found) {
                showLayer(leakageLayer(removed_, found.first, found.second));
            },
            LatestJobRunner::OnNewRequest::Cancel);
    }

    void showLayer(const Plot::Layer& layer) {
        if (std::exchange(shown_, layer != nullptr) || shown_) {
            removed_.setLayer("leakage", layer, Plot::dataLevel + 1);
            removed_.replot();
        }
    }

    Workbench& bench_;
    SectionPlot& removed_;
    LatestJobRunner* runner_;
    QAction* action_;
    bool shown_ = false;
};

}  // namespace

QAction* installLeakage(Workbench& bench, DenoiseWorkspace& denoise) {
    return (new LeakageView(bench, denoise))->action();
}

}  // namespace undertone
