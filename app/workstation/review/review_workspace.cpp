#include "app/workstation/review/review_workspace.h"

#include <QBoxLayout>
#include <QLabel>
#include <QScopedValueRollback>
#include <QSplitter>
#include <QTimer>

#include "app/workstation/project/project_state.h"
#include "app/workstation/review/event_loader.h"
#include "app/workstation/review/pick_editor.h"
#include "app/workstation/shell/workbench.h"
#include "widgets/controls.h"
#include "widgets/review/event_section.h"
#include "widgets/review/event_text.h"
#include "widgets/review/hodogram.h"
#include "widgets/review/receiver_plot.h"

namespace undertone {
namespace {

TimeRange rangeAround(Time centre, double seconds) {
    return {centre.plusSeconds(-seconds / 2), centre.plusSeconds(seconds / 2)};
}

Time middleOf(const TimeRange& range) {
    return range.from.plusSeconds(range.seconds() / 2);
}

}  // namespace

ReviewWorkspace::ReviewWorkspace(Workbench& bench, ProjectState& state, QWidget* overview)
    : bench_(bench),
      state_(state),
      editor_(new PickEditor(bench, state)),
      loader_(new EventLoader(bench, state, this)),
      overview_(overview),
      title_(headingLabel({})),
      summary_(plainLabel({})),
      receiver_(new ReceiverPlot),
      hodogram_(new Hodogram),
      section_(new EventSection),
      hint_(remarkLabel({})),
      veilDelay_(new QTimer(this)) {
    layOut();
    connectPlots();
    // Most events load too quickly for a veil to be anything but a flicker.
    veilDelay_->setSingleShot(true);
    veilDelay_->setInterval(150);
    connect(veilDelay_, &QTimer::timeout, this, [this] {
        section_->setVeil(loader_->wantsRecovered() ? tr("Recovering…") : tr("Reading…"));
        section_->replot();
    });
    connect(loader_, &EventLoader::started, veilDelay_, qOverload<>(&QTimer::start));
    connect(loader_, &EventLoader::changed, this, &ReviewWorkspace::showTraces);
    connect(editor_, &PickEditor::changed, this, &ReviewWorkspace::showPicks);
    connect(editor_, &PickEditor::jumped, this, &ReviewWorkspace::centreReceiver);
    connect(&state, &ProjectState::projectChanged, this, [this] { enlargedSeconds_.reset(); });
    showTraces(true);
}

void ReviewWorkspace::zoom(double factor) {
    if (const std::optional<PickMark> cursor = editor_->cursor()) {
        receiver_->setTimeWindow(rangeAround(cursor->time, receiver_->timeWindow().seconds() / factor));
    } else {
        const TimeRange window = section_->timeWindow();
        section_->setTimeWindow(rangeAround(middleOf(window), window.seconds() / factor));
    }
}

void ReviewWorkspace::scroll(double share) {
    const TimeRange window = section_->timeWindow();
    section_->setTimeWindow(rangeAround(middleOf(window).plusSeconds(share * window.seconds()), window.seconds()));
}

void ReviewWorkspace::turnGain(double notches) {
    Plot* plot = editor_->armed() ? static_cast<Plot*>(receiver_) : section_;
    emit plot->gainTurned(notches);
}

void ReviewWorkspace::resetView() {
    enlargedSeconds_.reset();
    receiver_->setGain(1);
    section_->setGain(1);
    section_->setView(section_->limits());
    section_->zoomToPicks();
    centreReceiver();
}

void ReviewWorkspace::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    showPicks();
    setFocus();
}

void ReviewWorkspace::layOut() {
    section_->setObjectName("eventSection");
    receiver_->setObjectName("receiverPlot");
    hodogram_->setObjectName("hodogram");
    summary_->setObjectName("eventSummary");
    const QString mouse =
        tr("Drag a pick sideways to move it, and up or down to set its uncertainty. After F1 or F2, click to pick, and "
           "hold Shift to pan.");
    section_->setAccessibleName(tr("Event section"));
    receiver_->setAccessibleName(tr("Enlarged receiver"));
    describe(hint_, tr("Keys"), mouse);
    describe(hodogram_, tr("Hodogram"),
             tr("Particle motion after the pick, seen from above and from the side. The ring marks its start, and the "
                "dashed line its principal axis. Azimuth and dip are those of that axis's downward end."));
    section_->setFocusPolicy(Qt::StrongFocus);
    setFocusProxy(section_);
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    hint_->setWordWrap(false);
    hint_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    hodogram_->setFixedWidth(15 * fontMetrics().height());

    auto* heading = new QHBoxLayout;
    heading->setSpacing(12);
    heading->addWidget(title_);
    heading->addWidget(summary_, 1);
    auto* enlarged = new QWidget;
    auto* row = new QHBoxLayout(enlarged);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(receiver_, 1);
    row->addWidget(hodogram_);
    auto* splitter = new QSplitter(Qt::Vertical);
    bench_.rememberSizes(splitter, "reviewSections");
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(enlarged);
    splitter->addWidget(section_);
    splitter->setSizes({1900, 3300});

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 6, 0);
    column->setSpacing(3);
    column->addWidget(overview_);
    column->addLayout(heading);
    column->addWidget(splitter, 1);
    column->addWidget(hint_);
}

void ReviewWorkspace::connectPlots() {
    using Place = PickEditor::Place;
    const auto inSection = [this](const QPointF& point) -> std::optional<Place> {
        const std::optional<SectionPoint> at = isUpToDate() ? section_->placeAt(point) : std::nullopt;
        return at ? std::optional(Place{loader_->loaded().raw.layout().receiverOf(at->channel), at->time})
                  : std::nullopt;
    };
    const auto inReceiver = [this](const QPointF& point) -> std::optional<Place> {
        return isUpToDate() ? std::optional(Place{editor_->receiver(), receiver_->timeAt(point.x())}) : std::nullopt;
    };
    for (const auto& surface :
         std::array<std::pair<Plot*, PickEditor::PlaceAt>, 2>{{{section_, inSection}, {receiver_, inReceiver}}}) {
        editor_->attach(*surface.first, surface.second);
        connect(surface.first, &Plot::pointed, this, [this, placeAt = surface.second](const PlotPointer& pointer) {
            if (const std::optional<Place> place = placeAt(pointer.point)) {
                showReadout(place->receiver, place->time);
            }
        });
        connect(surface.first, &Plot::pointerLeft, this, [this] {
            receiver_->setCrosshair({}, {});
            bench_.showReadout({});
        });
    }
    const auto turned = [](double gain, double notches) {
        return std::clamp(gain * std::exp2(notches / 2), 0.05, 256.0);
    };
    connect(section_, &Plot::gainTurned, this,
            [=, this](double notches) { section_->setGain(turned(section_->gain(), notches)); });
    connect(receiver_, &Plot::gainTurned, this,
            [=, this](double notches) { receiver_->setGain(turned(receiver_->gain(), notches)); });
    connect(receiver_, &Plot::viewChanged, this, [this] {
        if (!centring_ && editor_->armed()) {
            enlargedSeconds_ = receiver_->timeWindow().seconds();
        }
    });
}

void ReviewWorkspace::showTraces(bool anotherEvent) {
    const EventLoader::Loaded& loaded = loader_->loaded();
    veilDelay_->stop();
    editor_->setRaw(loaded.raw);
    section_->setVeil(loaded.raw.empty() ? QString() : loaded.fault);
    section_->setPlaceholder(loaded.raw.empty() ? placeholder() : QString());
    section_->setEventTraces(loaded.traces, loaded.zero);
    receiver_->setEventTraces(loaded.traces, loaded.zero);
    showPicks();
    if (anotherEvent && !loaded.raw.empty()) {
        section_->zoomToPicks();
        centreReceiver();
    }
}

void ReviewWorkspace::showPicks() {
    if (!isVisible()) {
        return;
    }
    showSummary();
    const std::optional<PickMark> cursor = editor_->cursor();
    hint_->setText(editor_->armed()
                       ? tr("←→ nudge (Shift: further) · ↑↓ receiver · Space pick · Enter pick and next · O onset · "
                            "U uncertainty · Shift+↑↓ polarity · X outlier · Del · Esc")
                       : tr("F1 pick P · F2 pick S · ↑↓ receiver · A accept · R reject · PgUp PgDn event · "
                            "F raw or recovered · C comment · + − zoom · G gain"));
    if (!isUpToDate()) {
        if (!loader_->isBusy()) {
            section_->setPlaceholder(placeholder());
            section_->replot();
            hodogram_->setMotion({}, 0, {}, Wave::P);
        }
        return;
    }
    const std::size_t receiver = editor_->receiver();
    std::vector<PickMark> marks = editor_->marks();
    const auto firstMotion = std::ranges::find_if(marks, [&](const PickMark& mark) {
        return mark.receiver == receiver && mark.phase == Wave::P && mark.isPick();
    });
    const std::optional<PickMark> onset = cursor || firstMotion == marks.end() ? cursor : *firstMotion;
    hodogram_->setMotion(loader_->loaded().traces.zne, receiver, onset ? std::optional(onset->time) : std::nullopt,
                         onset ? onset->phase : Wave::P);
    receiver_->setReceiver(receiver, marks, receiverCaption());
    section_->setMarks(std::move(marks));
    section_->selectReceiver(receiver);
    if (cursor && !receiver_->timeWindow().contains(cursor->time)) {
        centreReceiver();
    }
}

void ReviewWorkspace::showSummary() {
    const std::optional<Event>& event = state_.current();
    const QString text = event ? EventText::heading(*event, state_.settings()) : QString();
    title_->setText(event
                        ? tr("Event %1 · %2").arg(QString::fromStdString(event->name), EventText::status(event->status))
                        : QString());
    summary_->setText(text);
    describe(summary_, tr("Location"), text);
}

void ReviewWorkspace::showReadout(std::size_t receiver, Time time) {
    const EventLoader::Loaded& loaded = loader_->loaded();
    receiver_->setCrosshair(
        receiver == editor_->receiver() ? std::optional(time.secondsSince(loaded.zero)) : std::nullopt, {});
    const Time shown = EventText::isFine(loaded.raw.rate()) ? time : Time{time.nanoseconds / 1000 * 1000};
    bench_.showReadout(
        QString::fromStdString(loaded.raw.layout().receivers()[receiver].name + "   " + formatTime(shown)));
}

void ReviewWorkspace::centreReceiver() {
    constexpr double fewestSamples = 120;
    if (!isUpToDate()) {
        return;
    }
    const QScopedValueRollback busy(centring_, true);
    const Gather& raw = loader_->loaded().raw;
    const double seconds = enlargedSeconds_.value_or(std::max(raw.seconds() / 8, fewestSamples / raw.rate()));
    std::vector<PickMark> own = editor_->marks();
    std::erase_if(own, [this](const PickMark& mark) { return mark.receiver != editor_->receiver(); });
    if (const std::optional<PickMark> cursor = editor_->cursor()) {
        receiver_->setTimeWindow(rangeAround(cursor->time, seconds));
    } else if (const std::optional<TimeRange> picked = rangeOfMarks(own); picked && picked->seconds() > 0) {
        receiver_->setTimeWindow(rangeAround(middleOf(*picked), std::max(picked->seconds(), seconds)));
    } else {
        receiver_->setTimeWindow(section_->timeWindow());
    }
}

bool ReviewWorkspace::isUpToDate() const {
    const EventLoader::Loaded& loaded = loader_->loaded();
    return state_.current() && state_.archive() && loaded.id == state_.currentId() && !loaded.raw.empty() &&
           loaded.raw.layout().receivers().size() == state_.archive()->layout()->receivers().size();
}

QString ReviewWorkspace::placeholder() const {
    if (!loader_->loaded().fault.isEmpty()) {
        return loader_->loaded().fault;
    }
    if (!state_.archive()) {
        return state_.project() != nullptr
                   ? tr("The project's recordings are not open. Choose File ▸ Find moved recordings, or Choose the "
                        "project's recordings.")
                   : tr("Open a recording or a project.");
    }
    if (!state_.events().empty()) {
        return tr("Choose an event in the table.");
    }
    return state_.scan() ? tr("Nothing reaches the threshold. Drag it lower on the overview, or press Insert to add an "
                              "event in the time window that the Denoise workspace shows.")
                         : tr("Choose Detect to find the events in this record. If it holds just one, press Insert.");
}

QString ReviewWorkspace::receiverCaption() const {
    const Event& event = *state_.current();
    const std::string& station = state_.archive()->layout()->receivers()[editor_->receiver()].name;
    QStringList parts{QString::fromStdString(station), loader_->loaded().showsRecovered ? tr("recovered") : tr("raw")};
    for (const Wave wave : {Wave::P, Wave::S}) {
        const Pick* pick = findPick(event, station, wave);
        if (pick != nullptr && editor_->armed().value_or(wave) == wave) {
            parts << EventText::pick(*pick, findArrival(event, station, wave));
        } else if (editor_->armed() == wave) {
            parts << tr("no %1 pick").arg(letterOf(wave));
        }
    }
    return parts.join(" · ");
}

}  // namespace undertone
