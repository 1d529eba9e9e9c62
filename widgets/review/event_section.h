#pragma once

#include <optional>
#include <vector>

#include <QCoreApplication>

#include "widgets/review/event_traces.h"
#include "widgets/review/pick_marks.h"
#include "widgets/section/section_plot.h"

namespace undertone {

/// One event on every receiver, with its picks. Time runs to the right.
class EventSection : public SectionPlot {
    Q_DECLARE_TR_FUNCTIONS(EventSection)

public:
    explicit EventSection(QWidget* parent = nullptr);

    /// All that a figure needs, in one call. With a model, the predicted arrivals show too.
    void setEvent(const Gather& gather, const Event& event, const TravelTimes* travelTimes = nullptr);

    /// Time counts from `zero`. The view stays if that and the traces' extent do.
    void setEventTraces(const EventTraces& traces, Time zero);
    void setMarks(std::vector<PickMark> marks);
    /// Draws every receiver so that this wave arrives at zero. It moves no pick.
    void setAlignment(std::optional<Wave> wave);
    /// All of them if empty, one over the other.
    void setComponent(std::optional<Component> component);
    void setGain(double gain);
    double gain() const { return gain_; }
    /// Highlights the receiver, and scrolls to it.
    void selectReceiver(std::size_t receiver);
    /// Zooms to the picks, or shows everything if there are none.
    void zoomToPicks();

private:
    std::optional<std::size_t> shownChannel(std::size_t receiver) const;
    void applyStyle(SectionStyle style);
    void placeZero();
    void paintMarks(QPainter& painter, const PlotFrame& frame) const;

    Gather gather_;
    Time zero_;
    double gain_ = 1;
    std::optional<Wave> alignment_;
    std::vector<PickMark> marks_;
};

}  // namespace undertone
