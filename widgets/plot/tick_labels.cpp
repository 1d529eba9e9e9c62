#include "widgets/plot/tick_labels.h"

#include <algorithm>
#include <cmath>

#include <QPainter>
#include <qwt_painter.h>
#include <qwt_scale_map.h>
#include <qwt_text.h>

namespace undertone {

TickLabels::TickLabels(std::function<QString(double)> text) : text_(std::move(text)) {
    enableComponent(Backbone, false);
    setTickLength(QwtScaleDiv::MajorTick, 4);
    setTickLength(QwtScaleDiv::MediumTick, 2);
    setTickLength(QwtScaleDiv::MinorTick, 2);
    setSpacing(2);
}

QwtText TickLabels::label(double /*value*/) const {
    // Qwt's layout sees no labels, and so leaves no margins for them.
    return {};
}

double TickLabels::extent(const QFont& font) const {
    const QFontMetricsF metrics(font);
    double size = metrics.height();
    if (orientation() == Qt::Vertical) {
        size = metrics.horizontalAdvance("0.00");
        for (const double value : scaleDiv().ticks(QwtScaleDiv::MajorTick)) {
            size = std::max(size, metrics.horizontalAdvance(text_(value)));
        }
    }
    return std::ceil(size + spacing() + maxTickLength() + 1);
}

void TickLabels::drawLabel(QPainter* painter, double value) const {
    const QString text = text_(value);
    const QFontMetricsF metrics(painter->font());
    QRectF box(0, 0, metrics.horizontalAdvance(text), metrics.height());
    const QPointF anchor = labelPosition(value);
    const auto inside = [this](double centre, double size) {
        const double first = std::min(scaleMap().p1(), scaleMap().p2());
        return std::max(first, std::min(centre - size / 2, first + scaleMap().pDist() - size));
    };
    if (orientation() == Qt::Horizontal) {
        box.moveTo(inside(anchor.x(), box.width()), anchor.y());
    } else {
        box.moveTo(anchor.x() - (alignment() == LeftScale ? box.width() : 0), inside(anchor.y(), box.height()));
    }
    QwtPainter::drawText(painter, box, Qt::AlignCenter | Qt::TextDontClip, text);
}

}  // namespace undertone
