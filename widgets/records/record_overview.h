#pragma once

#include "engine/quality/overview.h"
#include "widgets/plot/plot.h"

namespace undertone {

/// A low strip of the whole record: its activity, its gaps, and the window on show, which the mouse moves.
class RecordOverview : public Plot {
    Q_OBJECT

public:
    explicit RecordOverview(QWidget* parent = nullptr);

    /// Starts afresh, with nothing read.
    void setRecord(const TimeRange& record);
    void setOverview(Overview overview);
    const Overview& overview() const { return overview_; }
    void setWindow(const TimeRange& window);

    QSize sizeHint() const override { return {600, 4 * fontMetrics().height()}; }
    QSize minimumSizeHint() const override { return {200, sizeHint().height()}; }

signals:
    /// The user wants this time in the middle of the window.
    void timeChosen(undertone::Time time);

protected:
    QString tickText(Qt::Orientation along, double value) const override;
    PlotView constrained(const PlotView& wanted) const override;

private:
    Drag dragWindow(const PlotPointer& start);
    void paintBins(QPainter& painter, const PlotFrame& frame) const;
    void paintWindow(QPainter& painter, const PlotFrame& frame) const;

    TimeRange record_;
    Span window_;
    Overview overview_;
};

}  // namespace undertone
