#include "widgets/plot/guides.h"

#include <QPainter>
#include <qwt_scale_div.h>
#include <qwt_scale_map.h>

#include "engine/core/diagnostics.h"
#include "widgets/plot/painting.h"
#include "widgets/plot/plot.h"
#include "widgets/text.h"

namespace undertone {

void paintGrid(QPainter& painter, const PlotFrame& frame, const Plot& plot) {
    painter.setPen(withAlpha(frame.theme.grid, 150));
    for (const double x : plot.axisScaleDiv(QwtAxis::XBottom).ticks(QwtScaleDiv::MajorTick)) {
        painter.drawLine(
            QLineF(frame.xMap.transform(x), frame.rect.top(), frame.xMap.transform(x), frame.rect.bottom()));
    }
    for (const double y : plot.axisScaleDiv(QwtAxis::YLeft).ticks(QwtScaleDiv::MajorTick)) {
        painter.drawLine(
            QLineF(frame.rect.left(), frame.yMap.transform(y), frame.rect.right(), frame.yMap.transform(y)));
    }
}

void paintMarker(QPainter& painter, const PlotFrame& frame, const Marker& marker) {
    const QRectF& area = frame.rect;
    const QPointF at = frame.pixel({marker.value, marker.value});
    const QLineF line = marker.vertical ? QLineF(at.x(), area.top(), at.x(), area.bottom())
                                        : QLineF(area.left(), at.y(), area.right(), at.y());
    if (!area.contains(line.center())) {
        return;
    }
    const bool onScreen = &frame.theme == &Theme::current() && !paintsVectors(painter);
    const bool draggable = onScreen && !marker.parameter.empty();
    painter.setPen(QPen(frame.theme.warning, draggable ? 2 : 1, Qt::DashLine));
    painter.drawLine(line);
    const QString grip = marker.vertical ? "↔ " : "↕ ";
    const QString label = (draggable ? grip : QString()) + engineText(marker.label);
    if (label.isEmpty()) {
        return;
    }
    // The label goes on the side of the line that has more room.
    const bool before = marker.vertical ? at.x() > area.center().x() : at.y() > area.center().y();
    const QRectF side = before ? QRectF(area.topLeft(), line.p2()) : QRectF(line.p1(), area.bottomRight());
    const Qt::Alignment place = marker.vertical ? Qt::AlignVCenter | (before ? Qt::AlignRight : Qt::AlignLeft)
                                                : Qt::AlignHCenter | (before ? Qt::AlignBottom : Qt::AlignTop);
    paintTag(painter, frame, side, place, label, frame.theme.warning);
}

}  // namespace undertone
