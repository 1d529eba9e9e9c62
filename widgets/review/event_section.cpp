#include "widgets/review/event_section.h"

#include <QPainter>

#include "engine/catalog/catalog.h"
#include "engine/dsp/series/statistics.h"
#include "widgets/review/event_text.h"

namespace undertone {

EventSection::EventSection(QWidget* parent) : SectionPlot(parent) {
    setShowsColourBar(false);
    setLayer(
        "picks", [this](QPainter& painter, const PlotFrame& frame) { paintMarks(painter, frame); }, overlayLevel + 1);
    applyStyle({.arrangement = SectionStyle::Arrangement::Overlaid, .timeDown = false});
}

void EventSection::setEvent(const Gather& gather, const Event& event, const TravelTimes* travelTimes) {
    setEventTraces(EventTraces(gather), arrivalTime(event));
    setMarks(pickMarks(event, gather.layout(), travelTimes));
    zoomToPicks();
}

void EventSection::setEventTraces(const EventTraces& traces, Time zero) {
    if (zero != zero_ || traces.zne.channelCount() != gather_.channelCount()) {
        marks_.clear();
    }
    gather_ = traces.zne;
    zero_ = zero;
    if (gather_.empty()) {
        setRecord(nullptr, {}, {});
    } else {
        placeZero();
    }
    applyStyle(sectionStyle());
    setTraces(traces.shown);
}

void EventSection::setMarks(std::vector<PickMark> marks) {
    marks_ = std::move(marks);
    if (alignment_ && !gather_.empty()) {
        placeZero();
    } else {
        replot();
    }
}

void EventSection::setAlignment(std::optional<Wave> wave) {
    alignment_ = wave;
    if (!gather_.empty()) {
        placeZero();
    }
}

void EventSection::setComponent(std::optional<Component> component) {
    SectionStyle style = sectionStyle();
    style.component = component;
    applyStyle(style);
}

void EventSection::setGain(double gain) {
    gain_ = gain;
    applyStyle(sectionStyle());
}

void EventSection::selectReceiver(std::size_t receiver) {
    const std::optional<std::size_t> channel = shownChannel(receiver);
    setSelectedChannel(channel);
    if (!channel) {
        return;
    }
    const double line = pointOf({*channel, zero_}).y();
    if (const Span lines = view().y; !lines.contains(line)) {
        setView({view().x, {line - lines.size() / 2, line + lines.size() / 2}});
    }
}

void EventSection::zoomToPicks() {
    // Picks that come at once say nothing of how long the event lasts.
    const std::optional<TimeRange> picked = rangeOfMarks(marks_);
    if (!picked) {
        setTimeWindow(gather_.range());
        return;
    }
    setTimeWindow(widenedTo(*picked, gather_.seconds() / 3));
}

std::optional<std::size_t> EventSection::shownChannel(std::size_t receiver) const {
    if (!gather_.empty() && receiver < gather_.layout().receivers().size()) {
        for (const std::size_t channel : gather_.layout().receivers()[receiver].channels) {
            if (isShown(channel)) {
                return channel;
            }
        }
    }
    return {};
}

void EventSection::applyStyle(SectionStyle style) {
    // Many receivers' arrivals may overlap a little, but a few would leave the plot.
    constexpr std::size_t fewReceivers = 6;
    style.gain = gain_ * (gather_.empty() || gather_.layout().receivers().size() <= fewReceivers ? 0.6 : 1.1);
    // Setting a style also resets the titles.
    const AxisStyle time = axisStyle(Qt::Horizontal);
    setSectionStyle(style);
    setAxes({gather_.empty() ? QString() : time.title}, {.inverted = true});
    replot();
}

void EventSection::placeZero() {
    const Layout& layout = gather_.layout();
    std::vector<double> delays;
    for (std::size_t receiver = 0; alignment_ && receiver < layout.receivers().size(); ++receiver) {
        if (const auto time = expectedTime(marks_, receiver, *alignment_)) {
            delays.push_back(time->secondsSince(zero_));
        }
    }
    // The middle receiver stays in place, and so does the view.
    const bool aligned = delays.size() == layout.receivers().size();
    const double middle = aligned ? median(delays) : 0;
    std::vector<double> shifts;
    for (std::size_t channel = 0; aligned && channel < gather_.channelCount(); ++channel) {
        shifts.push_back(delays[layout.receiverOf(channel)] - middle);
    }
    const TimeRange window = timeWindow();
    setRecord(gather_.sharedLayout(), zero_.plusSeconds(middle), gather_.range());
    setAxes({aligned ? tr("Time from %1 (s)").arg(letterOf(*alignment_))
                     : tr("Time from %1 UTC (s)").arg(EventText::time(zero_, true, EventText::isFine(gather_.rate())))},
            {.inverted = true});
    setTimeWindow(window);
    setShifts(std::move(shifts));
}

void EventSection::paintMarks(QPainter& painter, const PlotFrame& frame) const {
    painter.save();
    QFont small = painter.font();
    small.setPointSizeF(0.8 * QFontInfo(small).pointSizeF());
    painter.setFont(small);
    for (const PickMark& mark : marks_) {
        if (const std::optional<std::size_t> channel = shownChannel(mark.receiver)) {
            const auto end = [&](double across) { return frame.pixel(pointOf({*channel, mark.time}, across)); };
            paintPickMark(painter, frame, mark, {end(-0.46), end(0.46)});
        }
    }
    paintPickLegend(painter, frame, marks_);
    painter.restore();
}

}  // namespace undertone
