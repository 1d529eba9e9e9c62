#pragma once

#include <optional>
#include <vector>

#include <QWidget>

#include "widgets/plot/plot.h"

class QMouseEvent;
class QWheelEvent;

namespace undertone {

/// A clear sheet over a plot's canvas, for what moves with the mouse. The plot beneath is not drawn again.
class Crosshair : public QWidget {
public:
    explicit Crosshair(Plot& plot);

    void setLines(std::optional<double> x, std::optional<double> y);
    /// In pixels; empty for none.
    void setBox(const QRectF& box);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Plot& plot_;
    std::optional<double> x_;
    std::optional<double> y_;
    QRectF box_;
};

/// Turns the mouse on a plot's canvas into changes of its view, drags, and its signals.
class Navigator : public QObject {
public:
    Navigator(Plot& plot, Crosshair& crosshair);

    void setWheelAxes(Qt::Orientations axes) { wheelAxes_ = axes; }
    void addDragHandler(Plot::DragHandler handler) { handlers_.insert(handlers_.begin(), std::move(handler)); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    PlotPointer pointerAt(const QPointF& pixel, Qt::KeyboardModifiers modifiers) const;
    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    void turn(const QWheelEvent& event);
    Plot::Drag pan(const PlotPointer& start);
    Plot::Drag zoomBox(const PlotPointer& start);

    Plot& plot_;
    Crosshair& crosshair_;
    Qt::Orientations wheelAxes_ = Qt::Horizontal | Qt::Vertical;
    std::vector<Plot::DragHandler> handlers_;
    Plot::Drag drag_;
    Qt::MouseButton dragButton_ = Qt::NoButton;
    bool claimed_ = false;
};

}  // namespace undertone
