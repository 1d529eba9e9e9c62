#include "app/workstation/map/map_workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

#include "app/workstation/catalog/event_panel.h"
#include "app/workstation/map/stack_slices.h"
#include "app/workstation/project/project_state.h"
#include "app/workstation/shell/when_visible.h"
#include "app/workstation/shell/workbench.h"
#include "widgets/controls.h"
#include "widgets/review/event_map.h"
#include "widgets/review/event_text.h"
#include "widgets/review/map_plot.h"
#include "widgets/text.h"

namespace undertone {
namespace {

QString mapReadout(const EventSummary& event) {
    const bool isFine = event.location && EventText::isFine(*event.location);
    return MapWorkspace::tr("Event %1 at %2")
        .arg(QString::fromStdString(event.name), EventText::time(event.time, true, isFine));
}

}  // namespace

MapWorkspace::MapWorkspace(Workbench& bench, ProjectState& state, const EventPanel& panel)
    : bench_(bench),
      state_(state),
      panel_(panel),
      summary_(plainLabel({})),
      map_(new EventMap),
      colouring_(new QComboBox),
      stack_(new StackSlices(bench, state, *map_)) {
    colouring_->setObjectName("mapColouringChoice");
    colouring_->addItems({tr("Colour by time"), tr("Colour by rms residual"), tr("Colour by location error"),
                          tr("Colour by relative magnitude"), tr("Colour by depth")});
    colouring_->setFocusPolicy(Qt::TabFocus);
    describe(colouring_, tr("Colouring"), tr("What the colour of an event shows"));
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Map"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 6, 0);
    column->addWidget(summary_);
    column->addWidget(map_, 1);

    auto* events = new WhenVisible(this, [this] { showEvents(); });
    auto* current = new WhenVisible(this, [this] { showCurrent(); });
    connect(&panel, &EventPanel::listChanged, events, &WhenVisible::requestSoon);
    connect(&state, &ProjectState::archiveChanged, events, &WhenVisible::requestSoon);
    connect(colouring_, &QComboBox::currentIndexChanged, events, &WhenVisible::request);
    connect(&state, &ProjectState::currentChanged, current, &WhenVisible::request);
    connect(map_, &EventMap::eventClicked, this, [this](EventId id) { bench_.attempt([&] { state_.select(id); }); });
    connect(map_, &EventMap::eventPointed, this, [this](std::optional<EventId> id) {
        const auto found = state_.events().find(id.value_or(0));
        bench_.showReadout(found == state_.events().end() ? QString() : mapReadout(found->second));
    });
    events->request();
}

QWidget* MapWorkspace::colouringChoice() const {
    return colouring_;
}

void MapWorkspace::addCommands() {
    bench_.addCommand({Menu::View, "mapColouring", tr("Next colouring"),
                       tr("Colour the events by time, misfit, error, magnitude or depth"), Qt::Key_V, this},
                      [this] { colouring_->setCurrentIndex((colouring_->currentIndex() + 1) % colouring_->count()); });
    stackCommand_ = bench_.addCommand(
        {Menu::View, "mapStack", tr("Stack slices"),
         tr("Show the migration stack of the current event in plan and depth, in place of the events"), Qt::Key_K,
         this},
        [this] {
            colouring_->setEnabled(!stackCommand_->isChecked());
            stack_->setWanted(stackCommand_->isChecked());
        });
    stackCommand_->setCheckable(true);
    const auto addView = [this](const QString& name, const QString& text, Qt::Key key, void (*change)(MapPlot&)) {
        bench_.addCommand({Menu::View, name, text, tr("Acts on the plan and both depth views"), key, this}, [=, this] {
            for (MapPlot* view : map_->views()) {
                change(*view);
            }
        });
    };
    addView("mapZoomIn", tr("Zoom in on the event"), Qt::Key_Plus, [](MapPlot& view) { view.zoom(1.5); });
    addView("mapZoomOut", tr("Zoom out"), Qt::Key_Minus, [](MapPlot& view) { view.zoom(1 / 1.5); });
    addView("mapResetView", tr("Show all events"), Qt::Key_Home, [](MapPlot& view) { view.fit(); });
}

void MapWorkspace::showEvents() {
    const PipelineSettings& settings = state_.settings();
    QString advice;
    if (std::ranges::none_of(state_.events(), [](const auto& event) { return event.second.location.has_value(); })) {
        advice = settings.geometry.stations.empty() || !settings.model
                     ? EventText::whyNotLocated({}, settings)
                     : tr("Events show here once they are detected, picked and located.");
    }
    map_->views().front()->setPlaceholder(advice);
    map_->setEvents(settings.geometry, state_.events(), panel_.listed(),
                    static_cast<EventMap::Colouring>(colouring_->currentIndex()));
    showCurrent();
}

void MapWorkspace::showCurrent() {
    const std::optional<Event>& event = state_.current();
    map_->setSelected(event);
    summary_->setText(
        event
            ? tr("Event %1: %2").arg(QString::fromStdString(event->name), EventText::heading(*event, state_.settings()))
            : QString());
    summary_->setToolTip(plainTip(summary_->text()));
}

}  // namespace undertone
