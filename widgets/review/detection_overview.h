#pragma once

#include <optional>
#include <vector>

#include "engine/store/project.h"
#include "widgets/plot/plot.h"

namespace undertone {

/// A detector's statistic over the whole record, with the events, and a threshold that can be dragged.
class DetectionOverview : public Plot {
    Q_OBJECT

public:
    struct Tick {
        Time time;
        ReviewStatus status = ReviewStatus::New;
    };

    explicit DetectionOverview(QWidget* parent = nullptr);

    /// `scan` may be null, which leaves the events.
    void setScan(const TimeRange& record, ScanPtr scan, double threshold);
    /// The scan's detections at its lowest threshold. Those of any other threshold are the ones that reach it.
    /// `rated` are those within the scan's false-alarm limit, which count until the threshold is moved.
    void setCandidates(std::vector<Detection> candidates, std::vector<Detection> rated = {});
    /// The threshold, how many detections it finds, and its false-alarm rate if that is known.
    QString thresholdLabel() const;
    void setEvents(std::vector<Tick> events);
    /// Highlights a stretch of time.
    void setCurrent(std::optional<TimeRange> range);

    QSize sizeHint() const override { return {600, 6 * fontMetrics().height()}; }

signals:
    /// The drag has ended.
    void thresholdDragged(double threshold);
    void timeClicked(undertone::Time time);

protected:
    QwtScaleDiv ticks(Qt::Orientation along, Span span, int pixels) const override;
    QString tickText(Qt::Orientation along, double value) const override;
    PlotView constrained(const PlotView& wanted) const override;

private:
    bool isAtRateLimit() const;
    bool isDeclared(const Detection& detection) const;
    const std::vector<Detection>& shownCandidates() const;
    void showThreshold(double threshold);
    Drag dragThreshold(const PlotPointer& start);
    bool isOnThreshold(const PlotPointer& pointer) const;
    void paintStatistic(QPainter& painter, const PlotFrame& frame) const;
    void paintThreshold(QPainter& painter, const PlotFrame& frame) const;
    void paintEvents(QPainter& painter, const PlotFrame& frame) const;

    TimeRange record_;
    ScanPtr scan_;
    double threshold_ = 0;
    std::optional<double> falseAlarmRate_;
    std::vector<Detection> candidates_;
    std::vector<Detection> rated_;
    std::vector<Tick> events_;
    std::optional<TimeRange> current_;
};

}  // namespace undertone
