#include "widgets/plot/navigator.h"

#include <cmath>

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <qwt_scale_map.h>

namespace undertone {
namespace {

constexpr double zoomPerNotch = 0.8;
constexpr double clickTolerance = 4;

// Both work in pixels, which serves logarithmic and inverted axes too.
Span shiftedSpan(const QwtScaleMap& map, double pixels) {
    return Span::between(map.invTransform(map.p1() - pixels), map.invTransform(map.p2() - pixels));
}

Span zoomedSpan(const QwtScaleMap& map, double pixel, double factor) {
    return Span::between(map.invTransform(std::lerp(pixel, map.p1(), factor)),
                         map.invTransform(std::lerp(pixel, map.p2(), factor)));
}

}  // namespace

Crosshair::Crosshair(Plot& plot) : QWidget(plot.canvas()), plot_(plot) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
}

void Crosshair::setLines(std::optional<double> x, std::optional<double> y) {
    if (x != x_ || y != y_) {
        x_ = x;
        y_ = y;
        update();
    }
}

void Crosshair::setBox(const QRectF& box) {
    box_ = box;
    update();
}

void Crosshair::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const QColor colour = plot_.theme().accent;
    painter.setPen(withAlpha(colour, 190));
    const QPointF at = plot_.pixelOf({x_.value_or(1), y_.value_or(1)});
    if (x_ && at.x() >= 0 && at.x() <= width()) {
        painter.drawLine(QLineF(at.x(), 0, at.x(), height()));
    }
    if (y_ && at.y() >= 0 && at.y() <= height()) {
        painter.drawLine(QLineF(0, at.y(), width(), at.y()));
    }
    if (!box_.isEmpty()) {
        painter.setBrush(withAlpha(colour, 40));
        painter.drawRect(box_);
    }
}

Navigator::Navigator(Plot& plot, Crosshair& crosshair) : QObject(&plot), plot_(plot), crosshair_(crosshair) {
    plot.canvas()->setMouseTracking(true);
    plot.canvas()->installEventFilter(this);
}

bool Navigator::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress:
        press(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseMove:
        move(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseButtonRelease:
        release(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseButtonDblClick:
        plot_.setView(plot_.limits());
        return true;
    case QEvent::Wheel:
        turn(*static_cast<QWheelEvent*>(event));
        return true;
    case QEvent::Leave:
        emit plot_.pointerLeft();
        return false;
    case QEvent::Resize:
        crosshair_.resize(plot_.canvas()->size());
        return false;
    default:
        return false;
    }
}

PlotPointer Navigator::pointerAt(const QPointF& pixel, Qt::KeyboardModifiers modifiers) const {
    return {{plot_.invTransform(QwtAxis::XBottom, pixel.x()), plot_.invTransform(QwtAxis::YLeft, pixel.y())},
            pixel,
            modifiers};
}

void Navigator::press(const QMouseEvent& event) {
    if (drag_ && event.button() != dragButton_) {
        return;
    }
    // A field that was being typed in lets go, so that keys reach the commands again.
    plot_.setFocus(Qt::MouseFocusReason);
    const PlotPointer start = pointerAt(event.position(), event.modifiers());
    dragButton_ = event.button();
    drag_ = {};
    for (std::size_t index = 0; dragButton_ == Qt::LeftButton && !drag_ && index < handlers_.size(); ++index) {
        drag_ = handlers_[index](start);
    }
    claimed_ = drag_ != nullptr;
    if (!claimed_) {
        drag_ = dragButton_ == Qt::RightButton ? zoomBox(start) : pan(start);
    }
}

void Navigator::move(const QMouseEvent& event) {
    if (drag_) {
        drag_(pointerAt(event.position(), event.modifiers()), false);
    }
    if (!drag_ || claimed_) {
        emit plot_.pointed(pointerAt(event.position(), event.modifiers()));
    }
}

void Navigator::release(const QMouseEvent& event) {
    if (drag_ && event.button() == dragButton_) {
        std::exchange(drag_, {})(pointerAt(event.position(), event.modifiers()), true);
    }
}

void Navigator::turn(const QWheelEvent& event) {
    const double notches = (event.angleDelta().x() + event.angleDelta().y()) / 120.0;
    if (event.modifiers().testFlag(Qt::ControlModifier)) {
        emit plot_.gainTurned(notches);
        return;
    }
    Qt::Orientations axes = wheelAxes_;
    if (event.modifiers().testFlag(Qt::ShiftModifier)) {
        axes = axes == Qt::Vertical ? Qt::Horizontal : Qt::Vertical;
    }
    const double factor = std::pow(zoomPerNotch, notches);
    PlotView view = plot_.view();
    if (axes.testFlag(Qt::Horizontal)) {
        view.x = zoomedSpan(plot_.canvasMap(QwtAxis::XBottom), event.position().x(), factor);
    }
    if (axes.testFlag(Qt::Vertical)) {
        view.y = zoomedSpan(plot_.canvasMap(QwtAxis::YLeft), event.position().y(), factor);
    }
    plot_.setView(view);
}

Plot::Drag Navigator::pan(const PlotPointer& start) {
    return [this, start, xMap = plot_.canvasMap(QwtAxis::XBottom), yMap = plot_.canvasMap(QwtAxis::YLeft),
            moved = false](const PlotPointer& now, bool ended) mutable {
        const QPointF way = now.pixel - start.pixel;
        moved = moved || way.manhattanLength() > clickTolerance;
        if (moved) {
            plot_.setView({shiftedSpan(xMap, way.x()), shiftedSpan(yMap, way.y())});
        } else if (ended && dragButton_ == Qt::LeftButton) {
            emit plot_.clicked(start);
        }
    };
}

Plot::Drag Navigator::zoomBox(const PlotPointer& start) {
    return [this, start](const PlotPointer& now, bool ended) {
        const QRectF box = QRectF(start.pixel, now.pixel).normalized();
        crosshair_.setBox(ended ? QRectF() : box);
        if (ended && box.width() > clickTolerance && box.height() > clickTolerance) {
            plot_.setView(
                {Span::between(start.point.x(), now.point.x()), Span::between(start.point.y(), now.point.y())});
        }
    };
}

}  // namespace undertone
