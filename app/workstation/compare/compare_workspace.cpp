#include "app/workstation/compare/compare_workspace.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QSplitter>
#include <QToolBar>
#include <QTreeWidget>

#include "app/workstation/denoise/display_tools.h"
#include "app/workstation/denoise/navigation.h"
#include "app/workstation/denoise/recipe_edits.h"
#include "app/workstation/denoise/sections_view.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/display_state.h"
#include "app/workstation/state/latest_job_runner.h"
#include "app/workstation/state/preview.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "app/workstation/state/result_metrics.h"
#include "engine/denoise/registry.h"
#include "widgets/controls.h"
#include "widgets/section/section_plot.h"
#include "widgets/text.h"

namespace undertone {

bool CompareWorkspace::Candidate::isChosen() const {
    return row->checkState(Name) == Qt::Checked;
}

CompareWorkspace::CompareWorkspace(Workbench& bench, QWidget* denoise)
    : bench_(bench),
      denoise_(denoise),
      sections_(new SectionsView(bench, 1)),
      table_(new QTreeWidget),
      runner_(new LatestJobRunner(
          bench.jobs(), tr("Comparing"), [this](const QString& error) { finishRun(nullptr, error); }, this)) {
    setUpTable();
    auto* splitter = new QSplitter(Qt::Vertical);
    bench.rememberSizes(splitter, "compare-table");
    splitter->addWidget(sections_);
    splitter->addWidget(table_);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({4800, 2050});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(splitter);
    addCommands();

    connect(&bench.preview(), &Preview::excerptChanged, this, &CompareWorkspace::refresh);
    connect(&bench.recipe(), &RecipeState::recipeChanged, this, &CompareWorkspace::refresh);
    connect(&bench.display(), &DisplayState::scalingChanged, this, &CompareWorkspace::refresh);
    connect(table_, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* /*row*/, int changed) {
        if (changed == Name) {
            refresh();
        }
    });
    connect(table_, &QTreeWidget::itemDoubleClicked, this, &CompareWorkspace::adoptSelected);
}

void CompareWorkspace::setUpTable() {
    table_->setObjectName("comparison");
    describe(table_, tr("Methods to compare"),
             tr("Tick the methods to compare. Double-click one to make it the recipe."));
    table_->setRootIsDecorated(false);
    table_->setAlternatingRowColors(true);
    table_->setHeaderLabels({tr("Method"), tr("Run time (ms)"), tr("True SNR (dB)"), tr("Window SNR (dB)"),
                             tr("Energy removed (%)"), tr("Leakage"), tr("Remarks")});
    QTreeWidgetItem& header = *table_->headerItem();
    header.setToolTip(TrueSnr, plainTip(tr("Against the known signal of this generated record.")));
    header.setToolTip(WindowSnr, plainTip(tr("Power in the strongest tenth of the data over power in the noise window, "
                                             "as the median over the channels.")));
    header.setToolTip(
        Leakage, plainTip(tr("The correlation of Recovered with Removed. It rises when the method removes signal.")));
    table_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);

    const auto add = [this](const std::string& method, const QString& label, bool chosen) {
        auto* row = new QTreeWidgetItem(table_, {label});
        row->setCheckState(Name, chosen ? Qt::Checked : Qt::Unchecked);
        for (const Column column : {Time, TrueSnr, WindowSnr, Removed, Leakage}) {
            row->setTextAlignment(column, Qt::AlignCenter);
        }
        candidates_.push_back({row, method});
    };
    add({}, tr("Current recipe"), true);
    for (const std::vector<const Method*>& group : methodGroups()) {
        for (const Method* method : group) {
            add(method->name, engineText(method->label),
                method->name == "spectral-wiener" || method->name == "wiener" || method->name == "bandpass");
        }
    }
}

void CompareWorkspace::addCommands() {
    showRemoved_ = bench_.addCommand({.menu = Menu::View,
                                      .name = "compare-removed",
                                      .text = tr("Show removed"),
                                      .help = tr("Show what each method removed instead of what it recovered."),
                                      .key = Qt::Key_F,
                                      .workspace = this},
                                     [this] { showSections(); });
    showRemoved_->setCheckable(true);
    QAction* adopt = bench_.addCommand({.menu = Menu::Recipe,
                                        .name = "compare-adopt",
                                        .text = tr("Use this method"),
                                        .help = tr("Make the method selected in the table the recipe."),
                                        .workspace = this},
                                       [this] { adoptSelected(); });
    adopt->setEnabled(false);
    connect(table_, &QTreeWidget::currentItemChanged, adopt,
            [adopt](const QTreeWidgetItem* row) { adopt->setEnabled(row != nullptr); });
    QToolBar* tools = makeDisplayTools(bench_);
    tools->addActions({showRemoved_, adopt});
    installNavigation(bench_, this, *sections_->sections().front());
    bench_.addWorkspace("compare", tr("Compare"), this, tools);
}

PreviewRequest CompareWorkspace::requestFor(const Candidate& candidate) const {
    return {.excerpt = bench_.preview().excerpt(),
            .recipe = candidate.method.empty() ? bench_.recipe().recipe() : recipeOf(candidate.method),
            .sharesScale = bench_.display().sharesScale()};
}

void CompareWorkspace::refresh() {
    if (running_ != nullptr && (!running_->isChosen() || !running_->request.serves(requestFor(*running_)))) {
        stop();
    }
    for (Candidate& candidate : candidates_) {
        if (!candidate.isChosen() || !candidate.request.serves(requestFor(candidate))) {
            candidate = {candidate.row, candidate.method};
            for (int column = Time; column <= Remark; ++column) {
                candidate.row->setText(column, {});
            }
        }
    }
    table_->setColumnHidden(TrueSnr, !bench_.record().source().truth);
    showSections();
    runNext();
}

void CompareWorkspace::stop() {
    runner_->cancel();
    if (running_ != nullptr) {
        std::exchange(running_, nullptr)->request = {};
    }
}

// One at a time and without the cache, so that their run times can be compared.
void CompareWorkspace::runNext() {
    const auto next =
        std::ranges::find_if(candidates_, [](const Candidate& one) { return one.isChosen() && !one.request.excerpt; });
    if (running_ != nullptr || next == candidates_.end() || !isVisible() || !bench_.preview().excerpt()) {
        return;
    }
    running_ = &*next;
    running_->request = requestFor(*next);
    runner_->run(
        [request = next->request, truth = bench_.record().source().truth](const Progress& progress) {
            const PreviewResultPtr result = computePreview(request, nullptr, progress);
            return std::pair(result, measure(*result, truth));
        },
        [this](const std::pair<PreviewResultPtr, ResultMetrics>& outcome) {
            showMetrics(*running_->row, outcome.second);
            finishRun(outcome.first, {});
        });
}

void CompareWorkspace::finishRun(const PreviewResultPtr& result, const QString& error) {
    Candidate& candidate = *std::exchange(running_, nullptr);
    candidate.error = error;
    QStringList remarks(error);
    if (result) {
        candidate.recovered = result->recoveredTraces;
        candidate.removed = result->removedTraces;
        remarks.append(engineText(Message::joined(result->run.messages(), " ")));
    }
    candidate.row->setText(Remark, remarks.join(' ').trimmed());
    candidate.row->setToolTip(Remark, plainTip(candidate.row->text(Remark)));
    showSections();
    runNext();
}

void CompareWorkspace::showMetrics(QTreeWidgetItem& row, const ResultMetrics& metrics) {
    row.setText(Time, fixedText(1000 * metrics.seconds, 0));
    row.setText(TrueSnr, metrics.score ? fixedText(metrics.score->snr, 1) : QString());
    row.setText(WindowSnr, fixedText(metrics.snrAfter, 1));
    row.setText(Removed, fixedText(100 * metrics.removedShare, 0));
    row.setText(Leakage, fixedText(metrics.leakage, 2));
}

void CompareWorkspace::showSections() {
    sections_->setCount(1 + std::ranges::count_if(candidates_, &Candidate::isChosen));
    auto section = sections_->sections().begin();
    const ExcerptPtr& excerpt = bench_.preview().excerpt();
    (*section)->setHeading(tr("Raw"));
    (*section)->setPlaceholder(excerpt ? QString() : tr("Open a record from the File menu, or drop one here."));
    (*section)->setTraces(excerpt ? excerpt->traces : nullptr);
    const bool removed = showRemoved_->isChecked();
    for (const Candidate& candidate : candidates_) {
        if (candidate.isChosen()) {
            SectionPlot& plot = **++section;
            const bool waits = excerpt && !candidate.recovered && candidate.error.isEmpty();
            plot.setHeading(removed ? tr("%1: removed").arg(candidate.row->text(Name)) : candidate.row->text(Name));
            plot.setPlaceholder(waits ? tr("Computing…") : candidate.error);
            plot.setTraces(removed ? candidate.removed : candidate.recovered);
        }
    }
}

void CompareWorkspace::adoptSelected() {
    const auto chosen = std::ranges::find(candidates_, table_->currentItem(), &Candidate::row);
    if (chosen != candidates_.end()) {
        bench_.showWorkspace(denoise_);
        bench_.recipe().setRecipe(requestFor(*chosen).recipe, tr("Use %1").arg(chosen->row->text(Name)));
    }
}

std::vector<std::string> CompareWorkspace::chosenMethods() const {
    std::vector<std::string> methods;
    for (const Candidate& candidate : candidates_) {
        if (candidate.isChosen()) {
            methods.push_back(candidate.method);
        }
    }
    return methods;
}

}  // namespace undertone
