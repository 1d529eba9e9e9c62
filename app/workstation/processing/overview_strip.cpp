#include "app/workstation/processing/overview_strip.h"

#include "app/workstation/processing/processing.h"
#include "app/workstation/project/project_state.h"
#include "app/workstation/shell/when_visible.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/record_state.h"
#include "widgets/controls.h"
#include "widgets/review/detection_overview.h"

namespace undertone {
namespace {

std::vector<Detection> detectionsWithinRateLimit(const Scan& scan) {
    std::vector<Detection> detections;
    if (scan.falseAlarmLimit) {
        std::ranges::transform(eventsOf(scan), std::back_inserter(detections),
                               [](const Event& event) { return event.detection.value(); });
    }
    return detections;
}

class OverviewStrip : public DetectionOverview {
    Q_DECLARE_TR_FUNCTIONS(OverviewStrip)

public:
    OverviewStrip(Workbench& bench, ProjectState& state, Processing& processing, OverviewHighlight highlight)
        : bench_(bench), state_(state), highlight_(highlight) {
        setObjectName(highlight == OverviewHighlight::CurrentEvent ? "reviewOverview" : "detectionOverview");
        describe(this, tr("Detections"),
                 tr("The detector's statistic over the whole record, with the events along the top. Drag the "
                    "threshold, click to go to an event, and turn the wheel to zoom."));
        hide();
        auto* events = new WhenVisible(this, [this] { showEvents(); });
        auto* current = new WhenVisible(this, [this] { showHighlight(); });
        connect(&state, &ProjectState::settingsChanged, this, &OverviewStrip::showScan);
        connect(&state, &ProjectState::archiveChanged, this, &OverviewStrip::showScan);
        connect(&state, &ProjectState::eventsChanged, events, &WhenVisible::requestSoon);
        connect(&state, &ProjectState::selected, current, &WhenVisible::request);
        connect(&bench.record(), &RecordState::windowChanged, current, &WhenVisible::request);
        connect(this, &DetectionOverview::timeClicked, this,
                [this](Time time) { bench_.attempt([&] { goTo(time); }); });
        connect(this, &DetectionOverview::thresholdDragged, this, [this, &processing](double threshold) {
            if (!bench_.attempt([&] { processing.setThreshold(threshold); })) {
                showScan();
            }
        });
    }

private:
    void showScan() {
        const bool shown = state_.scan() && state_.archive();
        setScan(shown ? state_.archive()->range() : TimeRange(), shown ? state_.scan() : nullptr, state_.threshold());
        setVisible(shown);
        if (const ScanPtr scan = state_.scan(); scan != std::exchange(declaredFrom_, scan) && scan) {
            bench_.run(
                {tr("Listing the detections"), Priority::Interactive, objectName().toStdString()},
                [scan](const Progress&) {
                    return std::pair(declareEvents(*scan, scan->lowestThreshold), detectionsWithinRateLimit(*scan));
                },
                [this](auto found) { setCandidates(std::move(found.first), std::move(found.second)); });
        }
    }

    void showEvents() {
        std::vector<Tick> marks;
        marks.reserve(state_.events().size());
        for (const auto& [id, event] : state_.events()) {
            marks.push_back({event.time, event.status});
        }
        setEvents(std::move(marks));
    }

    void showHighlight() {
        if (highlight_ == OverviewHighlight::VisibleWindow) {
            setCurrent(bench_.record().window());
        } else if (const std::optional<Event>& event = state_.current()) {
            setCurrent(TimeRange{arrivalTime(*event), arrivalTime(*event)});
        } else {
            setCurrent({});
        }
    }

    void goTo(Time time) {
        constexpr double reachInPixels = 8;
        const auto apart = [time](const auto& event) { return std::abs(event.second.time.secondsSince(time)); };
        const auto nearest = std::ranges::min_element(state_.events(), {}, apart);
        const bool inReview = highlight_ == OverviewHighlight::CurrentEvent;
        if (nearest != state_.events().end() &&
            (inReview || apart(*nearest) <= reachInPixels * view().x.size() / canvas()->width())) {
            time = nearest->second.time;
            state_.select(nearest->first);
        }
        if (!inReview) {
            bench_.record().centreOn(time);
        }
    }

    Workbench& bench_;
    ProjectState& state_;
    OverviewHighlight highlight_;
    ScanPtr declaredFrom_;
};

}  // namespace

QWidget* makeOverviewStrip(Workbench& bench, ProjectState& state, Processing& processing, OverviewHighlight highlight) {
    return new OverviewStrip(bench, state, processing, highlight);
}

}  // namespace undertone
