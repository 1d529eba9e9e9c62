#pragma once

#include <memory>
#include <optional>
#include <vector>

#include <QCoreApplication>

#include "engine/core/diagnostics.h"
#include "engine/store/project.h"
#include "widgets/plot/plot.h"

namespace undertone {

/// What the views of a map share.
struct MapScene {
    struct Point {
        EventId id = 0;
        Position position;
        Covariance covariance{};
        float shade = 0;  ///< From 0 to 1 on the colour scale. NaN is grey.
        bool rejected = false;
        bool untrusted = false;  ///< Of quality D.
    };

    Geometry geometry;
    std::vector<Point> points;
};

/// Where the name of the mark `at` goes: above and to the right, or on the other side where `area` would cut it.
QRectF nameBox(const QPointF& at, double gap, const QSizeF& size, const QRectF& area);

/// Receivers, and events with their 90% ellipses, seen from above or from a side, at one scale on both axes.
class MapPlot : public Plot {
    Q_DECLARE_TR_FUNCTIONS(MapPlot)

public:
    enum class Projection { Plan, EastDepth, NorthDepth };

    explicit MapPlot(Projection projection, QWidget* parent = nullptr);

    /// The view follows the scene until the user moves it.
    void setScene(std::shared_ptr<const MapScene> scene);
    /// Shows this slice of a stack, over the colour scale `range`, in place of the events. Empty to show them again.
    void setSlice(std::optional<Image> slice, Span range);
    /// Marks the location and its alternative, and widens the view if they are outside it.
    void setSelected(std::optional<Location> location);
    /// Shows the receivers and all but stray events, and follows the scene again.
    void fit();
    /// About the selected event, if there is one.
    void zoom(double factor);
    /// The event drawn within a few pixels of this one of the canvas.
    std::optional<EventId> eventAt(const QPointF& pixel) const;

protected:
    QwtScaleDiv ticks(Qt::Orientation along, Span span, int pixels) const override;
    PlotView constrained(const PlotView& wanted) const override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Limits the view to the slice, or else to the scene. It follows them unless the user has moved it.
    void followContent();
    QPointF project(const Position& position) const;
    void paintEllipse(QPainter& painter, const PlotFrame& frame, const Position& centre,
                      const Covariance& covariance) const;
    void paintEvents(QPainter& painter, const PlotFrame& frame) const;
    void paintLegend(QPainter& painter, const PlotFrame& frame) const;
    void paintReceivers(QPainter& painter, const PlotFrame& frame) const;
    void paintSelected(QPainter& painter, const PlotFrame& frame) const;

    std::size_t across_;  ///< Which coordinate each axis shows: 0 is x, 1 is y and 2 is depth.
    std::size_t along_;
    std::shared_ptr<const MapScene> scene_ = std::make_shared<const MapScene>();
    std::optional<Location> selected_;
    std::optional<Image> slice_;
    Span sliceRange_;
    double leastMargin_ = 10;
    PlotView sceneLimits_;
    PlotView fitted_;
};

}  // namespace undertone
