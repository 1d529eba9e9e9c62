#pragma once

#include <vector>

#include <QCoreApplication>

#include "widgets/plot/plot.h"
#include "widgets/review/event_traces.h"
#include "widgets/review/pick_marks.h"

namespace undertone {

/// One receiver's components, enlarged, on one scale that fits what is in view. Time runs to the right.
class ReceiverPlot : public Plot {
    Q_DECLARE_TR_FUNCTIONS(ReceiverPlot)

public:
    explicit ReceiverPlot(QWidget* parent = nullptr);

    /// Time counts from `zero`.
    void setEventTraces(EventTraces traces, Time zero);
    /// Of the marks, it draws this receiver's. The caption is plain text.
    void setReceiver(std::size_t receiver, std::vector<PickMark> marks, const QString& caption);
    void setGain(double gain);
    double gain() const { return gain_; }

    Time timeAt(double x) const { return zero_.plusSeconds(x); }
    TimeRange timeWindow() const { return {timeAt(view().x.from), timeAt(view().x.to)}; }
    void setTimeWindow(const TimeRange& window);

protected:
    QwtScaleDiv ticks(Qt::Orientation along, Span span, int pixels) const override;
    QString tickText(Qt::Orientation along, double value) const override;
    PlotView constrained(const PlotView& wanted) const override;

private:
    void arrangeLanes();
    void paintTraces(QPainter& painter, const PlotFrame& frame) const;
    void paintMarks(QPainter& painter, const PlotFrame& frame) const;

    EventTraces traces_;
    Time zero_;
    std::size_t receiver_ = 0;
    std::vector<std::size_t> lanes_;  ///< The channels, from the top.
    std::vector<PickMark> marks_;
    QString caption_;
    double gain_ = 1;
};

}  // namespace undertone
