#include "app/workstation/denoise/detail_tabs.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QScopedValueRollback>
#include <QTabBar>
#include <QToolButton>

#include "app/workstation/denoise/result_plots.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/latest_job_runner.h"
#include "app/workstation/state/preview.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "app/workstation/state/throttle.h"
#include "widgets/controls.h"
#include "widgets/plot/diagnostic_view.h"
#include "widgets/text.h"

namespace undertone {
namespace {

constexpr int standardTabs = 3;

/// The index that a cursor's value stands for, if it is one of `count`.
std::optional<std::size_t> indexWithin(std::optional<double> value, std::size_t count) {
    return value && *value >= 0 && *value < static_cast<double>(count) ? std::optional(static_cast<std::size_t>(*value))
                                                                       : std::nullopt;
}

/// A button that lists every tab, since some methods have more than fit.
QToolButton* makeTabMenu(QTabWidget& tabs, const QString& name) {
    QToolButton* button = glyphButton("☰", name);
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [&tabs, menu] {
        menu->clear();
        for (int index = 0; index < tabs.count(); ++index) {
            QAction* entry =
                menu->addAction(tabs.tabText(index), &tabs, [&tabs, index] { tabs.setCurrentIndex(index); });
            entry->setCheckable(true);
            entry->setChecked(index == tabs.currentIndex());
        }
    });
    return button;
}

}  // namespace

DetailTabs::DetailTabs(Workbench& bench)
    : bench_(bench),
      runner_(new LatestJobRunner(
          bench.jobs(), tr("Plotting"), [&bench](const QString& error) { bench.showStatus(error); }, this)),
      traceName_(plainLabel({})),
      waveform_(makeView("waveform")),
      spectrum_(makeView("spectrum")),
      spectrogram_(makeView("spectrogram")),
      snr_(makeView("snr")) {
    setObjectName("details");
    setDocumentMode(true);

    tabBar()->setAccessibleName(tr("Plots"));
    auto* trace = new QWidget;
    trace->setObjectName("trace");
    auto* pair = new QHBoxLayout(trace);
    pair->setContentsMargins(0, 0, 0, 0);
    pair->addWidget(waveform_, 3);
    pair->addWidget(spectrum_, 2);
    setTabToolTip(addTab(trace, tr("Trace")),
                  tr("The selected trace and its spectra. Click a section to select another."));
    setTabToolTip(addTab(spectrogram_, tr("Spectrograms")), tr("The selected trace in time and frequency."));
    setTabToolTip(addTab(snr_, tr("SNR")),
                  tr("Each channel's signal-to-noise ratio, before the recipe and after each step."));
    traceName_->setForegroundRole(QPalette::PlaceholderText);

    traceName_->setToolTip(tr("The selected trace"));
    auto* corner = new QWidget;
    auto* beside = new QHBoxLayout(corner);
    beside->setContentsMargins(0, 0, 6, 0);
    beside->addWidget(makeTabMenu(*this, tr("All plots")));
    beside->addWidget(traceName_);
    setCornerWidget(corner);

    connect(this, &QTabWidget::currentChanged, this, &DetailTabs::refresh);
    connect(&bench.preview(), &Preview::resultChanged, this, &DetailTabs::refresh);
    connect(&bench.record(), &RecordState::channelChanged, this, &DetailTabs::refresh);
    auto* follower = new Throttle([this] { followWindow(); }, this);
    connect(&bench.record(), &RecordState::windowChanged, follower, &Throttle::request);
    connect(&bench, &Workbench::settling, follower, &Throttle::flush);
    connect(&bench.recipe(), &RecipeState::recipeChanged, this, &DetailTabs::requestDiagnostics);
    connect(&bench.recipe(), &RecipeState::currentStepChanged, this, &DetailTabs::refresh);
    refresh();
}

void DetailTabs::showCursor(std::optional<Time> time, std::optional<std::size_t> channel) {
    const PreviewResultPtr& result = bench_.preview().shownResult();
    DataCursor cursor;
    if (result && time) {
        cursor.time = time->secondsSince(result->excerpt->raw.start());
    }
    if (channel) {
        cursor.channel = *channel;
        cursor.receiver = bench_.record().archive()->layout()->receiverOf(*channel);
    }
    for (DiagnosticView* view : ownViews()) {
        view->showCursor(cursor);
    }
}

void DetailTabs::setVeil(const QString& text) {
    for (DiagnosticView* view : ownViews()) {
        view->setVeil(text);
    }
}

void DetailTabs::showEvent(QShowEvent* event) {
    QTabWidget::showEvent(event);
    refresh();
}

DiagnosticView* DetailTabs::makeView(const QString& name) {
    auto* view = new DiagnosticView;
    view->setObjectName(name);
    connect(view, &DiagnosticView::pointed, this, &DetailTabs::point);
    connect(view, &DiagnosticView::moveoutPointed, this, &DetailTabs::moveoutPointed);
    connect(view, &DiagnosticView::markerDragged, this, [this](const ParameterEdit& edit) {
        // The plot may still be that of the step selected before.
        if (tabbedMethod_ == currentMethod()) {
            bench_.attempt([&] { bench_.recipe().edit(edit); });
        }
    });
    connect(view, &DiagnosticView::clicked, this, [this, view](const QPointF& point) {
        const Diagnostic& shown = view->diagnostic();
        if (shown.x.role == Axis::Role::Channel || shown.y.role == Axis::Role::Channel) {
            const double channel = shown.x.role == Axis::Role::Channel ? point.x() : point.y();
            bench_.record().setChannel(std::lround(std::max(channel, 0.0)));
        }
    });
    return view;
}

QList<DiagnosticView*> DetailTabs::ownViews() const {
    return QList{waveform_, spectrum_, spectrogram_, snr_} + QList(methodViews_.begin(), methodViews_.end());
}

void DetailTabs::point(const DataCursor& cursor, const QString& readout) {
    bench_.showReadout(readout);
    for (DiagnosticView* view : ownViews()) {
        view->showCursor(cursor);
    }
    if (const PreviewResultPtr& result = bench_.preview().shownResult()) {
        const Gather& raw = result->excerpt->raw;
        std::optional<std::size_t> channel = indexWithin(cursor.channel, raw.channelCount());
        if (const auto receiver = indexWithin(cursor.receiver, raw.layout().receivers().size())) {
            channel = raw.layout().receivers()[*receiver].channels.back();
        }
        emit cursorMoved(cursor.time ? std::optional(raw.start().plusSeconds(*cursor.time)) : std::nullopt, channel);
    }
}

void DetailTabs::refresh() {
    if (rearranging_) {
        return;
    }
    const RecordState& record = bench_.record();
    if (record.isOpen()) {
        traceName_->setText(QString::fromStdString(record.archive()->layout()->channels()[record.channel()].id));
    }
    if (const PreviewResultPtr result = bench_.preview().shownResult()) {
        refreshMethodTabs(*result);
        refreshStandardPlot(result);
    } else {
        runner_->cancel();
        for (DiagnosticView* view : ownViews()) {
            view->clear(tr("This is plotted once there is a result."));
        }
    }
    requestDiagnostics();
}

void DetailTabs::refreshStandardPlot(const PreviewResultPtr& result) {
    const std::size_t channel = bench_.record().channel();
    if (!isVisible() || currentIndex() >= standardTabs || channel >= result->excerpt->raw.channelCount()) {
        return;
    }
    const auto make = [result, channel, window = bench_.record().window(),
                       tab = currentIndex()](const Progress&) -> std::vector<Diagnostic> {
        if (tab == 0) {
            return {waveformPlot(*result, channel, window), spectrumPlot(*result, channel, window)};
        }
        return {tab == 1 ? spectrogramPlot(*result, channel, window) : snrPlot(*result)};
    };
    const auto views = currentIndex() == 0 ? std::vector{waveform_, spectrum_}
                                           : std::vector{currentIndex() == 1 ? spectrogram_ : snr_};
    runner_->run(make, [views, offset = offsetOf(*result)](std::vector<Diagnostic> plots) {
        for (std::size_t index = 0; index < plots.size(); ++index) {
            views[index]->setDiagnostic(std::move(plots[index]), offset);
        }
    });
}

void DetailTabs::refreshMethodTabs(const PreviewResult& result) {
    const std::size_t step = bench_.recipe().currentStep();
    const bool hasStep = step < result.run.steps.size();
    if (bench_.preview().showsPinned() || (hasStep && (!result.diagnostics || result.diagnosticStep != step))) {
        return;
    }
    const QScopedValueRollback guard(rearranging_, true);
    const std::vector<Diagnostic> none;
    const std::vector<Diagnostic>& plots = hasStep ? result.run.steps[step]->diagnostics : none;
    tabbedMethod_ = hasStep && !result.recipe.steps[step].bypassed ? result.recipe.steps[step].method : "";

    // A view lasts as long as its key, so that it stays open and keeps its zoom.
    std::vector<DiagnosticView*> old = std::exchange(methodViews_, {});
    for (const Diagnostic& plot : plots) {
        const QString name = "plot-" + QString::fromStdString(plot.key);
        const auto kept = std::ranges::find(old, name, &QObject::objectName);
        DiagnosticView* view = kept != old.end() ? *kept : makeView(name);
        if (std::erase(old, view) == 0) {
            insertTab(standardTabs + static_cast<int>(methodViews_.size()), view, {});
        }
        methodViews_.push_back(view);
        setTabText(indexOf(view), engineText(plot.title).replace('&', "&&"));
        setTabToolTip(indexOf(view), plainTip(engineText(plot.help.empty() ? plot.title : plot.help)));
    }
    if (std::ranges::count(old, currentWidget()) > 0) {
        setCurrentIndex(methodViews_.empty() ? 0 : indexOf(methodViews_.front()));
    }
    qDeleteAll(old);
    for (std::size_t index = 0; index < plots.size(); ++index) {
        if (methodViews_[index] == currentWidget()) {
            methodViews_[index]->setDiagnostic(plots[index], offsetOf(result));
            followWindow();
        }
    }
}

void DetailTabs::requestDiagnostics() {
    // A method's first run makes them too, to learn which tabs it has.
    bench_.preview().setWantsDiagnostics(std::ranges::count(methodViews_, currentWidget()) > 0 ||
                                         tabbedMethod_ != currentMethod());
}

void DetailTabs::followWindow() {
    const PreviewResultPtr result = bench_.preview().shownResult();
    if (!result) {
        return;
    }
    if (const auto view = std::ranges::find(methodViews_, currentWidget()); view != methodViews_.end()) {
        const TimeRange& window = bench_.record().window();
        const Time start = result->excerpt->raw.start();
        (*view)->setTimeSpan({window.from.secondsSince(start), window.to.secondsSince(start)});
    } else if (currentWidget() != snr_) {
        refreshStandardPlot(result);
    }
}

double DetailTabs::offsetOf(const PreviewResult& result) const {
    return result.excerpt->raw.start().secondsSince(bench_.record().archive()->start());
}

std::string DetailTabs::currentMethod() const {
    const std::vector<Step>& steps = bench_.recipe().recipe().steps;
    const std::size_t step = bench_.recipe().currentStep();
    return step < steps.size() && !steps[step].bypassed ? steps[step].method : "";
}

}  // namespace undertone
