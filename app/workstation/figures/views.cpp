#include "app/workstation/figures/views.h"

#include <QTabWidget>
#include <qwt_text.h>

#include "app/workstation/compare/compare_workspace.h"
#include "app/workstation/denoise/denoise_workspace.h"
#include "app/workstation/denoise/sections_view.h"
#include "app/workstation/project/project_state.h"
#include "app/workstation/review/event_loader.h"
#include "app/workstation/review/review_workspace.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/preview.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "widgets/plot/diagnostic_view.h"
#include "widgets/review/event_map.h"
#include "widgets/review/event_section.h"
#include "widgets/review/hodogram.h"
#include "widgets/review/map_plot.h"
#include "widgets/review/receiver_plot.h"
#include "widgets/review/wadati_plot.h"
#include "widgets/section/section_plot.h"

namespace undertone {
namespace {

struct Views {
    Q_DECLARE_TR_FUNCTIONS(Views)
};

constexpr double tallView = 2.2;
constexpr double stripView = 0.45;

void addView(std::vector<FigureView>& views, QWidget& widget, FigureView view) {
    view.widget = &widget;
    views.push_back(std::move(view));
}

void addRecordViews(std::vector<FigureView>& views, const FigureSources& sources) {
    const RecordState& record = sources.bench.record();
    const QString trace = QString::fromStdString(record.archive()->layout()->channels()[record.channel()].id);
    const DenoiseWorkspace& denoise = sources.denoise;
    const DetailTabs& tabs = denoise.bottomTabs();
    if (!sources.recordStrip.isHidden()) {
        addView(views, sources.recordStrip, {.name = "overview", .title = Views::tr("Activity"), .weight = stripView});
    }
    addView(views, denoise.rawSection(),
            {.name = "raw", .title = Views::tr("Raw"), .row = "sections", .weight = tallView});
    addView(views, denoise.recoveredSection(),
            {.name = "recovered", .title = Views::tr("Recovered"), .row = "sections", .weight = tallView});
    addView(views, denoise.removedSection(),
            {.name = "removed", .title = Views::tr("Removed"), .row = "sections", .weight = tallView});
    addView(views, tabs.waveform(),
            {.name = "waveform", .title = Views::tr("Waveform of %1").arg(trace), .row = "trace"});
    addView(views, tabs.spectrum(),
            {.name = "spectrum", .title = Views::tr("Spectra of %1").arg(trace), .row = "trace"});
    addView(views, tabs.spectrogram(), {.name = "spectrogram", .title = Views::tr("Spectrograms of %1").arg(trace)});
    addView(views, tabs.snr(), {.name = "snr", .title = Views::tr("SNR")});
    for (int tab = 0; tab < tabs.count(); ++tab) {
        if (QWidget* plot = tabs.widget(tab); std::ranges::count(tabs.methodViews(), plot) > 0) {
            addView(views, *plot, {.name = plot->objectName(), .title = tabs.tabText(tab).replace("&&", "&")});
        }
    }
    if (DiagnosticView& plot = sources.tuning.injectedTrace; !plot.diagnostic().key.empty()) {
        addView(views, plot, {.name = "planted-trace", .title = Views::tr("Injected event")});
    }
    if (DiagnosticView& plot = sources.tuning.sweep; !plot.diagnostic().key.empty()) {
        addView(views, plot, {.name = "sweep-plot", .title = Views::tr("Sweep")});
    }

    // The result on show may be pinned, or stop at a step.
    const Recipe& recipe = sources.bench.recipe().recipe();
    const PreviewResultPtr& shown = sources.bench.preview().shownResult();
    for (FigureView& view : views) {
        view.recipe = shown ? shown->recipe : recipe;
    }
    std::vector<std::string> methods = sources.compare.chosenMethods();
    const bool comparesRecipe = std::erase(methods, "") > 0;
    addView(views, sources.compare.sections(),
            {.name = "compare",
             .title = Views::tr("Methods compared"),
             .weight = tallView,
             .recipe = comparesRecipe ? std::optional(recipe) : std::nullopt,
             .methods = methods});
}

void unmarkForNow(EventMap& map, const ProjectState& state) {
    if (map.showsStack()) {
        return;
    }
    for (MapPlot* view : map.views()) {
        view->setSelected({});
    }
    QMetaObject::invokeMethod(&map, [&map, &state] { map.setSelected(state.current()); }, Qt::QueuedConnection);
}

void addProjectViews(std::vector<FigureView>& views, const FigureSources& sources) {
    const ProjectState& state = sources.project;
    const ReviewWorkspace& review = sources.review;
    const auto recipeIf = [&](bool used) {
        return used ? std::optional(sources.bench.recipe().recipe()) : std::nullopt;
    };
    const std::optional<Recipe> ofEvents = recipeIf(state.settings().usesRecipe);
    const std::optional<Recipe> ofTraces = recipeIf(review.loader().loaded().showsRecovered);
    if (state.scan()) {
        addView(views, review.overview(),
                {.name = "detections", .title = Views::tr("Detections"), .weight = 2 * stripView, .recipe = ofEvents});
    }
    const std::optional<Event>& event = state.current();
    if (event && state.archive()) {
        addView(views, review.section(),
                {.name = "event",
                 .title = Views::tr("Event %1").arg(QString::fromStdString(event->name)),
                 .weight = tallView,
                 .recipe = ofTraces ? ofTraces : ofEvents});
        addView(views, review.receiverPlot(),
                {.name = "receiver", .title = Views::tr("Enlarged receiver"), .row = "receiver", .recipe = ofTraces});
        addView(views, review.hodogram(),
                {.name = "hodogram", .title = Views::tr("Particle motion"), .row = "receiver", .recipe = ofTraces});
    }

    EventMap& map = sources.map;
    const auto isLocated = [](const auto& entry) { return entry.second.location.has_value(); };
    if (!state.settings().geometry.stations.empty() || std::ranges::any_of(state.events(), isLocated)) {
        addView(views, map,
                {.name = "map",
                 .title = Views::tr("Map"),
                 .weight = tallView,
                 .recipe = ofEvents,
                 .unmarkEvent = [&map, &state] { unmarkForNow(map, state); }});
    }
    if (event) {
        addView(views, map.wadati(), {.name = "wadati", .title = Views::tr("Wadati plot"), .recipe = ofEvents});
    }
}

std::vector<Plot*> plotsOf(QWidget* widget) {
    if (auto* plot = qobject_cast<Plot*>(widget)) {
        return {plot};
    }
    if (const auto* map = qobject_cast<EventMap*>(widget)) {
        return {map->views().begin(), map->views().end()};
    }
    if (const auto* view = qobject_cast<DiagnosticView*>(widget)) {
        const bool empty = view->diagnostic().curves.empty() && view->diagnostic().images.empty();
        return empty ? std::vector<Plot*>() : view->plots();
    }
    if (const auto* view = qobject_cast<SectionsView*>(widget)) {
        return {view->sections().begin(), view->sections().end()};
    }
    return {};
}

std::vector<Panel> panelsOf(const FigureView& view) {
    std::vector<Panel> panels;
    for (Plot* plot : plotsOf(view.widget)) {
        if (const auto* section = qobject_cast<SectionPlot*>(plot); section == nullptr || section->traces()) {
            const QString own = plot->title().text();
            panels.push_back({plot, own.isEmpty() ? view.title : own});
        }
    }
    if (panels.empty()) {
        throw DataError(Views::tr("The view “%1” has nothing to show.").arg(view.title).toStdString());
    }
    return panels;
}

}  // namespace

std::vector<FigureView> figureViews(const FigureSources& sources) {
    std::vector<FigureView> views;
    if (sources.bench.record().isOpen()) {
        addRecordViews(views, sources);
    }
    addProjectViews(views, sources);
    return views;
}

std::vector<FigureView> viewsNamed(const FigureSources& sources, const QStringList& names) {
    const std::vector<FigureView> all = figureViews(sources);
    std::vector<FigureView> chosen;
    for (const QString& name : names) {
        const bool isView = std::ranges::count(all, name, &FigureView::name) > 0;
        const auto matches = [&](const FigureView& view) { return (isView ? view.name : view.row) == name; };
        if (name.isEmpty() || std::ranges::none_of(all, matches)) {
            QStringList valid = sources.bench.record().isOpen() ? QStringList{"sections", "trace"} : QStringList();
            std::ranges::transform(all, std::back_inserter(valid), &FigureView::name);
            throw UsageError(Views::tr("There is no view '%1' of this data. Choose from: %2.")
                                 .arg(name, valid.join(", "))
                                 .toStdString());
        }
        for (const FigureView& view : all) {
            if (matches(view) && std::ranges::count(chosen, view.name, &FigureView::name) == 0) {
                chosen.push_back(view);
            }
        }
    }
    return chosen;
}

void requireViewNames(const QStringList& names) {
    const QStringList known{"sections",      "trace",      "overview", "raw",         "recovered",
                            "removed",       "waveform",   "spectrum", "spectrogram", "snr",
                            "planted-trace", "sweep-plot", "compare",  "detections",  "event",
                            "receiver",      "hodogram",   "map",      "wadati",      "event-recovered"};
    for (const QString& name : names) {
        if (!known.contains(name) && !name.startsWith("plot-")) {
            throw UsageError(Views::tr("There is no view '%1'. Choose from: %2.")
                                 .arg(name, known.join(", ") + ", plot-NAME")
                                 .toStdString());
        }
    }
}

QStringList mainViewNames(const FigureSources& sources) {
    QStringList names;
    for (const FigureView& view : figureViews(sources)) {
        if (view.weight == tallView && view.widget->isVisible()) {
            names.append(view.name);
        }
    }
    return names;
}

void revealWidget(const FigureSources& sources, QWidget* widget) {
    QTabWidget& tabs = sources.denoise.bottomTabs();
    for (int tab = 0; tab < tabs.count(); ++tab) {
        if (tabs.widget(tab)->isAncestorOf(widget)) {
            tabs.setCurrentIndex(tab);
            break;
        }
    }
    sources.bench.showWorkspace(sources.bench.workspaceOf(widget));
}

bool viewsAreBusy(const Workbench& bench) {
    return bench.preview().isStale() ||
           std::ranges::count(bench.jobs().status(), Priority::Interactive, &JobStatus::priority) > 0;
}

Figure figureOf(const std::vector<FigureView>& views) {
    Figure figure;
    QString row;
    for (const FigureView& view : views) {
        const std::vector<Panel> panels = panelsOf(view);
        if (view.unmarkEvent && std::ranges::count(views, "event", &FigureView::name) == 0) {
            view.unmarkEvent();
        }
        if (qobject_cast<EventMap*>(view.widget) != nullptr) {
            figure.push_back({{panels.front()}, 0.6 * view.weight});
            figure.push_back({{panels.begin() + 1, panels.end()}, 0.4 * view.weight});
        } else if (!view.row.isEmpty() && view.row == row) {
            figure.back().panels.insert(figure.back().panels.end(), panels.begin(), panels.end());
        } else {
            figure.push_back({panels, view.weight});
        }
        row = view.row;
    }
    return figure;
}

}  // namespace undertone
