#include "app/workstation/processing/correction_dialog.h"

#include <QBoxLayout>

#include "app/workstation/processing/form_parts.h"
#include "engine/pipeline/correction_fit.h"
#include "widgets/controls.h"

namespace undertone {
namespace {

/// No more are read than the fit will use: those with the most picks.
std::vector<Event> eventsForCorrections(const Project& project, const Progress& progress) {
    std::vector<EventId> ids = project.ids();
    const EventSummaries& summaries = project.summaries();
    std::erase_if(ids, [&](EventId id) { return summaries.at(id).status == ReviewStatus::Rejected; });
    std::ranges::stable_sort(ids, std::greater(),
                             [&](EventId id) { return summaries.at(id).pPicks + summaries.at(id).sPicks; });
    ids.resize(std::min(ids.size(), mostEventsForCorrections));
    return project.catalog(ids, progress).events;
}

}  // namespace

CorrectionDialog::CorrectionDialog(QWidget* parent, Workbench& bench, const ProjectState& state,
                                   const PipelineSettings& settings,
                                   const std::function<void(const StationCorrections&)>& then)
    : FitDialog(parent, bench, state, tr("Fit station corrections"), tr("Use these corrections")),
      table_(new NumberTable({{tr("Station"), tr("The receiver's name")},
                              {tr("P (ms)"), tr("Added to the model's travel time")},
                              {tr("S (ms)"), tr("Added to the model's travel time")}})) {
    setObjectName("correctionDialog");
    table_->setObjectName("corrections");
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    describe(table_, tr("Station corrections"), tr("Positive where the waves come later than the model predicts"));
    inputs().addWidget(
        remarkLabel(tr("Each station's typical residual becomes its correction, and the events are located again until "
                       "the corrections settle. Rejected events do not count.")));
    views().addWidget(table_, 2);
    connect(this, &QDialog::accepted, this, [this, then] { then(corrections_); });

    const Work work = [this, settings](const Project& project, const Progress& progress) -> Outcome {
        return [this, fit = fitCorrections(eventsForCorrections(project, progress.silent()), settings, progress)] {
            showFit(fit);
        };
    };
    fault().attempt([&] { start(work); });
}

void CorrectionDialog::showFit(const CorrectionFit& fit) {
    corrections_ = fit.corrections;
    table_->setRowCount(static_cast<int>(corrections_.size()));
    int row = 0;
    for (const auto& [station, correction] : corrections_) {
        table_->setText(row, 0, QString::fromStdString(station));
        table_->setNumber(row, 1, 1000 * correction.p, 3);
        table_->setNumber(row++, 2, 1000 * correction.s, 3);
    }
    showMisfit(fit.residuals, tr("Events used: %1.").arg(fit.events), fit.notes);
}

}  // namespace undertone
