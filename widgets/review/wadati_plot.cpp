#include "widgets/review/wadati_plot.h"

#include <QPainter>
#include <qwt_painter.h>

#include "engine/catalog/wadati.h"
#include "widgets/plot/painting.h"
#include "widgets/text.h"

namespace undertone {
namespace {

Span paddedSpan(double low, double high) {
    const double margin = high > low ? 0.18 * (high - low) : 0.01;
    return {low - margin, high + margin};
}

}  // namespace

WadatiPlot::WadatiPlot(QWidget* parent) : Plot(parent) {
    setAxes({tr("P after the first P (s)")}, {tr("S − P (s)")});
    setPicks({});
}

void WadatiPlot::setPicks(const std::vector<Pick>& picks) {
    constexpr std::size_t mostNames = 12;
    const std::vector<WadatiPoint> points = wadatiPoints(picks);
    setPlaceholder(points.empty() ? tr("The Wadati plot shows the chosen event's stations that have both P and S.")
                                  : QString());
    const Time first = points.empty() ? Time() : std::ranges::min(points, {}, &WadatiPoint::p).p;
    QPolygonF places;
    for (const WadatiPoint& point : points) {
        places << QPointF(point.p.secondsSince(first), point.sMinusP);
    }
    const QRectF box = points.empty() ? QRectF(0, 0, 1, 1) : places.boundingRect();
    setLimits({paddedSpan(box.left(), box.right()), paddedSpan(box.top(), box.bottom())});

    setLayer("points", [=, this, fit = fitWadati(points)](QPainter& painter, const PlotFrame& frame) {
        painter.setRenderHint(QPainter::Antialiasing);
        if (fit) {
            const auto onLine = [&](double x) {
                return frame.pixel({x, (fit->vpOverVs - 1) * (x - fit->originTime.secondsSince(first))});
            };
            painter.setPen(QPen(frame.theme.warning, 1.2));
            painter.drawLine(onLine(view().x.from), onLine(view().x.to));
            paintTag(painter, frame, frame.rect, Qt::AlignTop | Qt::AlignLeft,
                     tr("Vp/Vs %1, rms %2 ms").arg(fixedText(fit->vpOverVs, 2), numberText(1000 * fit->rms, 2)),
                     frame.theme.warning);
        }
        painter.setBrush(frame.theme.accent);
        painter.setFont(axisFont(QwtAxis::XBottom));
        const QFontMetricsF metrics(painter.font());
        std::vector<QRectF> named;
        for (qsizetype index = 0; index < places.size(); ++index) {
            const QPointF at = frame.pixel(places[index]);
            painter.setPen(Qt::NoPen);
            painter.drawEllipse(at, 3, 3);
            const QString name = QString::fromStdString(points[index].station);
            const QRectF label = metrics.tightBoundingRect(name).translated(at + QPointF(5, 12));
            if (points.size() <= mostNames &&
                std::ranges::none_of(named, [&](const QRectF& other) { return other.intersects(label); })) {
                named.push_back(label);
                painter.setPen(frame.theme.muted);
                QwtPainter::drawText(&painter, at + QPointF(5, 12), name);
            }
        }
    });
    setView(limits());
}

}  // namespace undertone
