#include "app/workstation/denoise/denoise_workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <QMenu>
#include <QPainter>
#include <QSplitter>
#include <QTimer>
#include <QToolBar>

#include "app/workstation/denoise/display_tools.h"
#include "app/workstation/denoise/initial_view.h"
#include "app/workstation/denoise/navigation.h"
#include "app/workstation/denoise/noise_marker.h"
#include "app/workstation/denoise/recipe_panel.h"
#include "app/workstation/denoise/sections_view.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/preview.h"
#include "app/workstation/state/recipe_state.h"
#include "widgets/section/section_plot.h"

namespace undertone {
namespace {

/// A result that is replaced sooner than this is not marked as stale, which would only flicker.
constexpr int staleMilliseconds = 200;

void addPinCommands(Workbench& bench, QWidget* workspace, QToolBar& tools) {
    Preview& preview = bench.preview();
    QAction* pin = bench.addCommand(
        {.menu = Menu::Recipe,
         .name = "pin",
         .text = DenoiseWorkspace::tr("Pin"),
         .help = DenoiseWorkspace::tr("Keep this result, to compare later ones with."),
         .key = Qt::Key_P,
         .workspace = workspace},
        [&bench, &preview] {
            preview.pin();
            bench.showStatus(DenoiseWorkspace::tr("Pinned. Change the recipe, and press F to flip between the two."));
        });
    QAction* flip =
        bench.addCommand({.menu = Menu::Recipe,
                          .name = "flip",
                          .text = DenoiseWorkspace::tr("Flip"),
                          .help = DenoiseWorkspace::tr("Flip between the pinned result and the current one."),
                          .key = Qt::Key_F,
                          .workspace = workspace},
                         [&preview] { preview.setShowsPinned(!preview.showsPinned()); });
    flip->setCheckable(true);
    const auto follow = [&preview, pin, flip] {
        pin->setEnabled(preview.result() != nullptr);
        flip->setEnabled(preview.hasPin());
        flip->setChecked(preview.showsPinned());
    };
    QObject::connect(&preview, &Preview::resultChanged, flip, follow);
    follow();
    bench.menu(Menu::Recipe)->addSeparator();
    tools.addActions({pin, flip});
}

/// A line through each receiver's time, in every block of components.
void paintMoveout(QPainter& painter, const PlotFrame& frame, const SectionPlot& section, const Gather& gather,
                  const std::vector<double>& times) {
    painter.setRenderHint(QPainter::Antialiasing);
    for (const std::vector<std::size_t>& channels : gather.layout().sections()) {
        QPolygonF line;
        for (const std::size_t channel : channels) {
            const std::size_t receiver = gather.layout().receiverOf(channel);
            if (section.isShown(channel) && receiver < times.size() && std::isfinite(times[receiver])) {
                line.append(frame.pixel(section.pointOf({channel, gather.start().plusSeconds(times[receiver])})));
            }
        }
        painter.setPen(QPen(withAlpha(frame.theme.canvas, 180), 4));
        painter.drawPolyline(line);
        painter.setPen(QPen(frame.theme.seriesColour(1), 2));
        painter.drawPolyline(line);
    }
}

}  // namespace

DenoiseWorkspace::DenoiseWorkspace(Workbench& bench)
    : bench_(bench),
      overviews_(new QVBoxLayout),
      sections_(new SectionsView(bench, 3)),
      details_(new DetailTabs(bench)),
      tools_(makeDisplayTools(bench)),
      staleDelay_(new QTimer(this)) {
    arrange();
    tools_->addAction((new NoiseMarker(bench, sections_->sections(), this))->markAction());
    addPinCommands(bench, this, *tools_);
    installDisplayMenus(bench);
    installInitialView(bench);
    installNavigation(bench, this, rawSection());
    bench.addWorkspace("denoise", tr("Denoise"), this, tools_);

    rawSection().setObjectName("raw");
    recoveredSection().setObjectName("recovered");
    removedSection().setObjectName("removed");
    rawSection().setHeading(tr("Raw"));
    connect(sections_, &SectionsView::cursorMoved, details_, &DetailTabs::showCursor);
    connect(details_, &DetailTabs::cursorMoved, sections_, &SectionsView::showCursor);
    connect(details_, &DetailTabs::moveoutPointed, this, &DenoiseWorkspace::showMoveout);

    staleDelay_->setSingleShot(true);
    staleDelay_->setInterval(staleMilliseconds);
    connect(staleDelay_, &QTimer::timeout, this, [this] {
        setVeil(bench_.preview().isDraft() ? tr("Draft of the visible part") : tr("Out of date: computing…"));
    });
    connect(&bench.preview(), &Preview::excerptChanged, this, &DenoiseWorkspace::showRaw);
    connect(&bench.preview(), &Preview::resultChanged, this, &DenoiseWorkspace::showResult);
    connect(&bench.preview(), &Preview::staleChanged, this, &DenoiseWorkspace::showStaleness);
    showRaw();
    showResult();
}

SectionPlot& DenoiseWorkspace::rawSection() const {
    return *sections_->sections()[0];
}

SectionPlot& DenoiseWorkspace::recoveredSection() const {
    return *sections_->sections()[1];
}

SectionPlot& DenoiseWorkspace::removedSection() const {
    return *sections_->sections()[2];
}

void DenoiseWorkspace::addTool(QAction* action) {
    tools_->addAction(action);
}

void DenoiseWorkspace::addOverview(QWidget* strip) {
    overviews_->addWidget(strip);
}

void DenoiseWorkspace::addBottomTab(const QString& title, QWidget* view) {
    details_->addTab(view, title);
}

void DenoiseWorkspace::arrange() {
    auto* top = new QWidget;
    auto* column = new QVBoxLayout(top);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addLayout(overviews_);
    column->addWidget(sections_, 1);

    auto* plots = new QSplitter(Qt::Vertical);
    bench_.rememberSizes(plots, "denoise-plots");
    plots->addWidget(top);
    plots->addWidget(details_);
    plots->setCollapsible(0, false);
    plots->setSizes({4800, 2050});
    auto* beside = new QSplitter;
    bench_.rememberSizes(beside, "denoise-recipe");
    beside->addWidget(plots);
    beside->addWidget(new RecipePanel(bench_));
    beside->setCollapsible(0, false);
    beside->setStretchFactor(0, 1);
    beside->setSizes({800, fontMetrics().height() * 19});
    auto* whole = new QHBoxLayout(this);
    whole->setContentsMargins(0, 0, 0, 0);
    whole->addWidget(beside);
}

void DenoiseWorkspace::showRaw() {
    const ExcerptPtr& excerpt = bench_.preview().excerpt();
    rawSection().setPlaceholder(excerpt ? QString() : tr("Open a record from the File menu, or drop one here."));
    rawSection().setTraces(excerpt ? excerpt->traces : nullptr);
}

void DenoiseWorkspace::showResult() {
    const Preview& preview = bench_.preview();
    const PreviewResultPtr& result = preview.shownResult();
    QStringList remarks;
    std::vector<std::size_t> interpolated;
    if (result) {
        if (preview.showsPinned()) {
            remarks.append(tr("pinned"));
        } else if (bench_.recipe().stopsAtCurrentStep() &&
                   result->recipe.steps.size() < bench_.recipe().recipe().steps.size()) {
            remarks.append(tr("after step %1").arg(result->recipe.steps.size()));
        }
        if (!result->sharesScale) {
            remarks.append(tr("own scale"));
        }
        for (const auto& step : result->run.steps) {
            interpolated.insert(interpolated.end(), step->rebuiltChannels.begin(), step->rebuiltChannels.end());
        }
    }
    const QString remark = remarks.isEmpty() ? QString() : QString(" (%1)").arg(remarks.join(", "));
    recoveredSection().setHeading(tr("Recovered") + remark);
    removedSection().setHeading(tr("Removed") + remark);
    recoveredSection().setPlaceholder(result ? QString() : preview.error());
    recoveredSection().setMarkedChannels(interpolated, tr("▲ interpolated"));
    recoveredSection().setTraces(result ? result->recoveredTraces : nullptr);
    removedSection().setTraces(result ? result->removedTraces : nullptr);
    // Even if newer work is under way, this is fresher than what was veiled.
    staleDelay_->stop();
    setVeil({});
}

void DenoiseWorkspace::showStaleness() {
    if (!bench_.preview().isStale()) {
        staleDelay_->stop();
        setVeil({});
    } else if (!staleDelay_->isActive()) {
        staleDelay_->start();
    }
}

void DenoiseWorkspace::setVeil(const QString& text) {
    if (text == std::exchange(veil_, text)) {
        return;
    }
    for (SectionPlot* section : {&recoveredSection(), &removedSection()}) {
        section->setVeil(text.isEmpty() || section->traces() ? text : tr("Computing…"));
        section->replot();
    }
    details_->setVeil(text);
}

void DenoiseWorkspace::showMoveout(const std::vector<double>& times) {
    const PreviewResultPtr& result = bench_.preview().shownResult();
    const bool shows = result && !times.empty();
    if (!std::exchange(showsMoveout_, shows) && !shows) {
        return;
    }
    for (SectionPlot* section : sections_->sections()) {
        Plot::Layer layer;
        if (shows) {
            layer = [section, times, raw = result->excerpt->raw](QPainter& painter, const PlotFrame& frame) {
                paintMoveout(painter, frame, *section, raw, times);
            };
        }
        section->setLayer("moveout", layer);
        section->replot();
    }
}

}  // namespace undertone
