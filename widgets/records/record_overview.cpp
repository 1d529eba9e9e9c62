#include "widgets/records/record_overview.h"

#include <cmath>

#include <QPainter>
#include <qwt_scale_map.h>

#include "engine/dsp/series/statistics.h"
#include "widgets/plot/painting.h"

namespace undertone {

RecordOverview::RecordOverview(QWidget* parent) : Plot(parent) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setAxisVisible(QwtAxis::YLeft, false);
    setWheelAxes(Qt::Horizontal);
    setLayer("bins", [this](QPainter& painter, const PlotFrame& frame) { paintBins(painter, frame); }, dataLevel);
    setLayer("window", [this](QPainter& painter, const PlotFrame& frame) { paintWindow(painter, frame); });
    addDragHandler([this](const PlotPointer& start) { return dragWindow(start); });
}

void RecordOverview::setRecord(const TimeRange& record) {
    record_ = record;
    overview_ = {};
    setLimits({.x = {0, record.seconds() > 0 ? record.seconds() : 1}});
    setView(limits());
}

void RecordOverview::setOverview(Overview overview) {
    overview_ = std::move(overview);
    replot();
}

void RecordOverview::setWindow(const TimeRange& window) {
    window_ = {window.from.secondsSince(record_.from), window.to.secondsSince(record_.from)};
    if (!isHidden()) {
        replot();
    }
}

QString RecordOverview::tickText(Qt::Orientation along, double value) const {
    return tr("%1 s").arg(Plot::tickText(along, value));
}

PlotView RecordOverview::constrained(const PlotView& wanted) const {
    return Plot::constrained({wanted.x, limits().y});
}

Plot::Drag RecordOverview::dragWindow(const PlotPointer& start) {
    // A window that is grasped keeps its place under the pointer; any other comes to it.
    const double grip = window_.contains(start.point.x()) ? start.point.x() - (window_.from + window_.to) / 2 : 0;
    return [this, grip](const PlotPointer& now, bool /*ended*/) {
        emit timeChosen(record_.from.plusSeconds(std::clamp(now.point.x() - grip, 0.0, limits().x.to)));
    };
}

void RecordOverview::paintBins(QPainter& painter, const PlotFrame& frame) const {
    constexpr double quietest = 0.7;
    const std::span<const float> activity = overview_.activity;
    const std::span<const float> missing = overview_.missing;
    const auto bins = static_cast<double>(activity.size());
    const auto binAt = [&](double x) {
        return static_cast<std::size_t>(std::clamp(frame.xMap.invTransform(x) / limits().x.to * bins, 0.0, bins - 1));
    };
    const QRectF& area = frame.rect;
    const double decades = std::log10(std::max<double>(peak(activity), 4) / quietest);
    for (int pixel = 0; !activity.empty() && pixel < area.width(); ++pixel) {
        const QRectF column(area.left() + pixel, area.top(), 1, area.height());
        const std::size_t first = binAt(column.left());
        const std::size_t count = binAt(column.right()) - first + 1;
        if (first >= overview_.binsRead) {
            break;
        }
        const double highest = peak(activity.subspan(first, count));
        const auto [least, most] = std::ranges::minmax(missing.subspan(first, count));
        if (least >= 1) {
            painter.fillRect(column, withAlpha(frame.theme.warning, 60));
        } else if (highest > 0) {
            const double share = std::clamp(std::log10(highest / quietest) / decades, 0.04, 1.0);
            painter.fillRect(column.adjusted(0, (1 - share) * area.height(), 0, 0), withAlpha(frame.theme.muted, 190));
        }
        if (most > 0) {
            painter.fillRect(QRectF(column.left(), area.top(), 1, 4), frame.theme.warning);
        }
    }
    if (activity.empty() || overview_.binsRead < activity.size()) {
        paintTag(painter, frame, area, Qt::AlignRight, tr("Reading…"), frame.theme.muted);
    } else if (!overview_.thorough) {
        paintTag(painter, frame, area, Qt::AlignRight | Qt::AlignTop, tr("Sampled"), frame.theme.muted);
    }
}

void RecordOverview::paintWindow(QPainter& painter, const PlotFrame& frame) const {
    const QRectF band(QPointF(frame.xMap.transform(window_.from) - 1, frame.rect.top() + 1),
                      QPointF(frame.xMap.transform(window_.to) + 1, frame.rect.bottom() - 2));
    if (band.intersects(frame.rect)) {
        painter.setPen(frame.theme.accent);
        painter.setBrush(withAlpha(frame.theme.accent, band.width() < 8 ? 200 : 45));
        painter.drawRect(band.intersected(frame.rect));
    }
}

}  // namespace undertone
