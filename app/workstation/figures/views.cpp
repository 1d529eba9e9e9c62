#include "app/workstation/figures/views.h"

#include <QStackedWidget>
#include <QTabWidget>
#include <qwt_text.h>

#include "app/workstation/compare/compare_workspace.h"
#include "app/workstation/denoise/denoise_workspace.h"
#include "app/workstation/project/project_state.h"
#include "app/workstation/review/event_loader.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/preview.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "widgets/plot/diagnostic_view.h"
#include "widgets/review/event_map.h"
#include "widgets/review/map_plot.h"
#include "widgets/review/wadati_plot.h"
#include "widgets/section/section_plot.h"

namespace undertone {
namespace {

struct Views {
    Q_DECLARE_TR_FUNCTIONS(Views)
};

constexpr double tallView = 2.2;
constexpr double stripView = 0.45;

/// Collects the views whose widgets exist.
struct ViewList {
    const Workbench& bench;
    std::vector<FigureView> views;

    void add(const QString& objectName, FigureView view) {
        view.widget = bench.window()->findChild<QWidget*>(objectName);
        if (view.widget != nullptr) {
            views.push_back(std::move(view));
        }
    }
    void add(const FigureView& view) { add(view.name, view); }
};

void addRecordViews(ViewList& list) {
    const RecordState& record = list.bench.record();
    const QString trace = QString::fromStdString(record.archive()->layout()->channels()[record.channel()].id);
    if (const auto* strip = list.bench.window()->findChild<QWidget*>("record-overview"); strip && !strip->isHidden()) {
        list.add("record-overview", {.name = "overview", .title = Views::tr("Activity"), .weight = stripView});
    }
    list.add({.name = "raw", .title = Views::tr("Raw"), .row = "sections", .weight = tallView});
    list.add({.name = "recovered", .title = Views::tr("Recovered"), .row = "sections", .weight = tallView});
    list.add({.name = "removed", .title = Views::tr("Removed"), .row = "sections", .weight = tallView});
    list.add({.name = "waveform", .title = Views::tr("Waveform of %1").arg(trace), .row = "trace"});
    list.add({.name = "spectrum", .title = Views::tr("Spectra of %1").arg(trace), .row = "trace"});
    list.add({.name = "spectrogram", .title = Views::tr("Spectrograms of %1").arg(trace)});
    list.add({.name = "snr", .title = Views::tr("SNR")});
    const QTabWidget& tabs = list.bench.denoise().bottomTabs();
    for (int tab = 0; tab < tabs.count(); ++tab) {
        if (const QString name = tabs.widget(tab)->objectName(); name.startsWith("plot-")) {
            list.add({.name = name, .title = tabs.tabText(tab).replace("&&", "&")});
        }
    }
    // These two hold something only once the user has planted an event, or swept.
    for (const auto& [name, title] :
         {std::pair("planted-trace", Views::tr("Planted event")), std::pair("sweep-plot", Views::tr("Sweep"))}) {
        if (const auto* view = tabs.findChild<DiagnosticView*>(name); view && !view->diagnostic().key.empty()) {
            list.add({.name = name, .title = title});
        }
    }
    // The result on show may be pinned, or stop at a step.
    const Recipe& recipe = list.bench.recipe().recipe();
    const PreviewResultPtr& shown = list.bench.preview().shownResult();
    for (FigureView& view : list.views) {
        view.recipe = shown ? shown->recipe : recipe;
    }
    std::vector<std::string> methods = comparedMethods(list.bench);
    const bool comparesRecipe = std::erase(methods, "") > 0;
    list.add({.name = "compare",
              .title = Views::tr("Methods compared"),
              .weight = tallView,
              .recipe = comparesRecipe ? std::optional(recipe) : std::nullopt,
              .methods = methods});
}

void addProjectViews(ViewList& list) {
    const ProjectState& state = ProjectState::of(list.bench);
    const auto recipeIf = [&](bool used) { return used ? std::optional(list.bench.recipe().recipe()) : std::nullopt; };
    const std::optional<Recipe> ofEvents = recipeIf(state.settings().usesRecipe);
    const std::optional<Recipe> ofTraces =
        recipeIf(list.bench.window()->findChild<EventLoader*>()->loaded().showsRecovered);
    if (state.scan()) {
        list.add("reviewOverview",
                 {.name = "detections", .title = Views::tr("Detections"), .weight = 2 * stripView, .recipe = ofEvents});
    }
    const std::optional<Event>& event = state.current();
    if (event && state.archive()) {
        list.add("eventSection", {.name = "event",
                                  .title = Views::tr("Event %1").arg(QString::fromStdString(event->name)),
                                  .weight = tallView,
                                  .recipe = ofTraces ? ofTraces : ofEvents});
        list.add("receiverPlot",
                 {.name = "receiver", .title = Views::tr("Enlarged receiver"), .row = "receiver", .recipe = ofTraces});
        list.add({.name = "hodogram", .title = Views::tr("Particle motion"), .row = "receiver", .recipe = ofTraces});
    }
    auto* map = list.bench.window()->findChild<EventMap*>();
    const auto isLocated = [](const auto& entry) { return entry.second.location.has_value(); };
    if (!state.settings().geometry.stations.empty() || std::ranges::any_of(state.events(), isLocated)) {
        list.views.push_back(
            {.name = "map", .title = Views::tr("Map"), .widget = map, .weight = tallView, .recipe = ofEvents});
    }
    if (event) {
        list.views.push_back(
            {.name = "wadati", .title = Views::tr("Wadati plot"), .widget = &map->wadati(), .recipe = ofEvents});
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
    const QList<Plot*> plots = widget->findChildren<Plot*>();
    return {plots.begin(), plots.end()};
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

/// Takes the mark off the current event until the figure has been painted.
void unmarkForNow(EventMap& map) {
    for (MapPlot* view : map.views()) {
        view->setSelected({});
    }
    const auto* state = map.window()->findChild<ProjectState*>();
    QMetaObject::invokeMethod(&map, [&map, state] { map.setSelected(state->current()); }, Qt::QueuedConnection);
}

}  // namespace

std::vector<FigureView> figureViews(const Workbench& bench) {
    ViewList list{bench};
    if (bench.record().isOpen()) {
        addRecordViews(list);
    }
    addProjectViews(list);
    return list.views;
}

std::vector<FigureView> viewsNamed(const Workbench& bench, const QStringList& names) {
    const std::vector<FigureView> all = figureViews(bench);
    std::vector<FigureView> chosen;
    for (const QString& name : names) {
        const bool isView = std::ranges::count(all, name, &FigureView::name) > 0;
        const auto matches = [&](const FigureView& view) { return (isView ? view.name : view.row) == name; };
        if (name.isEmpty() || std::ranges::none_of(all, matches)) {
            QStringList valid = bench.record().isOpen() ? QStringList{"sections", "trace"} : QStringList();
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

QStringList mainViewNames(const Workbench& bench) {
    QStringList names;
    for (const FigureView& view : figureViews(bench)) {
        if (view.weight == tallView && view.widget->isVisible()) {
            names.append(view.name);
        }
    }
    return names;
}

void revealWidget(Workbench& bench, QWidget* widget) {
    const QWidget* workspaces = bench.denoise().parentWidget();
    QTabWidget& tabs = bench.denoise().bottomTabs();
    for (; widget->parentWidget() != workspaces; widget = widget->parentWidget()) {
        if (tabs.indexOf(widget) >= 0) {
            tabs.setCurrentWidget(widget);
        }
    }
    bench.showWorkspace(widget);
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
        if (auto* map = qobject_cast<EventMap*>(view.widget)) {
            if (std::ranges::count(views, "event", &FigureView::name) == 0) {
                unmarkForNow(*map);
            }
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
