#include "widgets/review/detection_overview.h"

#include <QPainter>
#include <qwt_scale_div.h>
#include <qwt_scale_map.h>

#include "engine/dsp/series/statistics.h"
#include "widgets/plot/painting.h"
#include "widgets/review/event_text.h"
#include "widgets/text.h"

namespace undertone {
namespace {

/// From the noise to the largest peak, with room above for the events' ticks.
Span statisticRange(const Scan& scan) {
    std::vector<float> recorded = scan.statistic;
    std::erase_if(recorded, [](float value) { return !(value > 0); });
    const double low = std::max(
        std::clamp<double>(quantile(recorded, 0.05), 0.3 * scan.lowestThreshold, 0.8 * scan.lowestThreshold), 1e-3);
    const double high = std::max<double>({peak(recorded), 2 * scan.threshold, 2 * low});
    return {low, high * std::pow(high / low, 0.22)};
}

}  // namespace

DetectionOverview::DetectionOverview(QWidget* parent) : Plot(parent) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setWheelAxes(Qt::Horizontal);
    setLimits({{0, 1}, {1, 10}});
    setAxes({}, {.title = tr("Score"), .logarithmic = true});
    setLayer(
        "statistic", [this](QPainter& painter, const PlotFrame& frame) { paintStatistic(painter, frame); }, dataLevel);
    setLayer("events", [this](QPainter& painter, const PlotFrame& frame) { paintEvents(painter, frame); });
    setLayer(
        "threshold", [this](QPainter& painter, const PlotFrame& frame) { paintThreshold(painter, frame); },
        overlayLevel + 1);
    addDragHandler([this](const PlotPointer& start) { return isOnThreshold(start) ? dragThreshold(start) : Drag(); });
    connect(this, &Plot::pointed, this, [this](const PlotPointer& pointer) {
        canvas()->setCursor(isOnThreshold(pointer) ? Qt::SizeVerCursor : Qt::CrossCursor);
    });
    connect(this, &Plot::clicked, this,
            [this](const PlotPointer& pointer) { emit timeClicked(record_.from.plusSeconds(pointer.point.x())); });
}

void DetectionOverview::setScan(const TimeRange& record, ScanPtr scan, double threshold) {
    if (record != record_ || scan != scan_) {
        record_ = record;
        scan_ = std::move(scan);
        setLimits({{0, record.seconds() > 0 ? record.seconds() : 1}, scan_ ? statisticRange(*scan_) : Span{1, 10}});
    }
    showThreshold(threshold);
}

void DetectionOverview::setCandidates(std::vector<Detection> candidates, std::vector<Detection> rated) {
    candidates_ = std::move(candidates);
    rated_ = std::move(rated);
    replot();
}

QString DetectionOverview::thresholdLabel() const {
    if (!scan_) {
        return {};
    }
    const auto declared =
        std::ranges::count_if(shownCandidates(), [this](const Detection& one) { return isDeclared(one); });
    const QString label =
        tr("%1 ≥ %2 finds %3").arg(QString::fromStdString(scan_->detector), numberText(threshold_, 3)).arg(declared);
    return falseAlarmRate_ ? tr("%1 · false alarms an hour: %2").arg(label, EventText::falseAlarms(falseAlarmRate_))
                           : label;
}

void DetectionOverview::setEvents(std::vector<Tick> events) {
    events_ = std::move(events);
    replot();
}

void DetectionOverview::setCurrent(std::optional<TimeRange> range) {
    current_ = range;
    replot();
}

QwtScaleDiv DetectionOverview::ticks(Qt::Orientation along, Span span, int pixels) const {
    if (along == Qt::Horizontal) {
        return Plot::ticks(along, span, pixels);
    }
    // A strip this low has room for two or three round values.
    QList<double> major;
    const double leastRatio = std::pow(span.to / span.from, 1.1 * fontMetrics().height() / std::max(pixels, 1));
    for (int power = -3; scan_ && std::pow(10, power) < span.to; ++power) {
        const double decade = std::pow(10, power);
        for (const double value : {decade, 3 * decade}) {
            if (span.contains(value) && (major.isEmpty() || value >= leastRatio * major.back())) {
                major.append(value);
            }
        }
    }
    return QwtScaleDiv(span.from, span.to, {}, {}, major);
}

QString DetectionOverview::tickText(Qt::Orientation along, double value) const {
    return along == Qt::Horizontal ? tr("%1 s").arg(Plot::tickText(along, value)) : Plot::tickText(along, value);
}

PlotView DetectionOverview::constrained(const PlotView& wanted) const {
    return Plot::constrained({wanted.x, limits().y});
}

bool DetectionOverview::isAtRateLimit() const {
    return scan_ && scan_->falseAlarmLimit && threshold_ == scan_->threshold;
}

bool DetectionOverview::isDeclared(const Detection& detection) const {
    return detection.score >= threshold_ || isAtRateLimit();
}

const std::vector<Detection>& DetectionOverview::shownCandidates() const {
    return isAtRateLimit() ? rated_ : candidates_;
}

void DetectionOverview::showThreshold(double threshold) {
    threshold_ = threshold;
    falseAlarmRate_.reset();
    if (scan_) {
        falseAlarmRate_ = isAtRateLimit() ? scan_->falseAlarmLimit : falseAlarmRateAt(*scan_, threshold);
    }
    replot();
}

bool DetectionOverview::isOnThreshold(const PlotPointer& pointer) const {
    return scan_ && std::abs(pointer.pixel.y() - pixelOf({0, threshold_}).y()) <= 5;
}

Plot::Drag DetectionOverview::dragThreshold(const PlotPointer& start) {
    return [this, start, moved = false](const PlotPointer& now, bool ended) mutable {
        moved = moved || now.pixel.y() != start.pixel.y();
        if (moved && scan_) {
            const double wanted = QString::number(std::min(now.point.y(), limits().y.to), 'g', 3).toDouble();
            showThreshold(std::max(wanted, scan_->lowestThreshold));
        }
        if (ended && moved) {
            emit thresholdDragged(threshold_);
        } else if (ended) {
            emit clicked(start);
        }
    };
}

void DetectionOverview::paintStatistic(QPainter& painter, const PlotFrame& frame) const {
    if (!scan_ || scan_->statistic.empty()) {
        return;
    }
    const std::span<const float> values = scan_->statistic;
    const double first = scan_->start.secondsSince(record_.from);
    const auto cellAt = [&](double x) {
        const double cell = (frame.xMap.invTransform(x) - first) / scan_->step;
        return static_cast<std::size_t>(std::clamp(cell, 0.0, static_cast<double>(values.size() - 1)));
    };
    const QColor colour = withAlpha(frame.theme.muted, 150);
    for (int column = 0; column < frame.rect.width(); ++column) {
        const double x = frame.rect.left() + column;
        const double highest = peak(values.subspan(cellAt(x), cellAt(x + 1) - cellAt(x) + 1));
        if (highest > limits().y.from) {
            painter.fillRect(QRectF(QPointF(x, frame.yMap.transform(highest)), QPointF(x + 1, frame.rect.bottom())),
                             colour);
        }
    }
}

void DetectionOverview::paintThreshold(QPainter& painter, const PlotFrame& frame) const {
    if (!scan_) {
        return;
    }
    const auto declared =
        std::ranges::count_if(shownCandidates(), [this](const Detection& one) { return isDeclared(one); });
    const double size = static_cast<double>(declared) * view().x.size() / limits().x.size() > 300 ? 1 : 3;
    // The detections come in order of time, so each row need only remember the last column painted in it.
    std::vector<int> lastColumns(static_cast<std::size_t>(frame.rect.height()) + 1, -1);
    for (const Detection& detection : shownCandidates()) {
        if (!isDeclared(detection)) {
            continue;
        }
        const QPointF at = frame.pixel({detection.time.secondsSince(record_.from), detection.score});
        if (!frame.rect.contains(at)) {
            continue;
        }
        const auto column = static_cast<int>(at.x() - frame.rect.left());
        if (std::exchange(lastColumns[static_cast<std::size_t>(at.y() - frame.rect.top())], column) != column) {
            painter.fillRect(QRectF(at.x() - size / 2, at.y() - size / 2, size, size), frame.theme.ink);
        }
    }
    const double y = frame.yMap.transform(threshold_);
    painter.setPen(QPen(frame.theme.warning, 1.5));
    painter.drawLine(QLineF(frame.rect.left(), y, frame.rect.right(), y));
    paintTag(painter, frame, frame.rect, Qt::AlignBottom | Qt::AlignRight, thresholdLabel(), frame.theme.warning);
}

void DetectionOverview::paintEvents(QPainter& painter, const PlotFrame& frame) const {
    const auto xOf = [&](Time time) { return frame.xMap.transform(time.secondsSince(record_.from)); };
    if (current_) {
        const QRectF band(QPointF(xOf(current_->from) - 1, frame.rect.top()),
                          QPointF(xOf(current_->to) + 1, frame.rect.bottom()));
        painter.fillRect(band.intersected(frame.rect), withAlpha(frame.theme.accent, band.width() < 8 ? 200 : 45));
    }
    // Each status has a height as well as a colour, and each column is painted once for it.
    const std::array colours{frame.theme.accent, frame.theme.series[2], frame.theme.error};
    constexpr std::array heights{5.0, 8.0, 2.0};
    std::vector<std::array<bool, 3>> painted(static_cast<std::size_t>(frame.rect.width()) + 1);
    for (const Tick& event : events_) {
        const double x = xOf(event.time) - frame.rect.left();
        const auto status = static_cast<std::size_t>(event.status);
        if (x >= 0 && x < frame.rect.width() && !std::exchange(painted[static_cast<std::size_t>(x)][status], true)) {
            painter.fillRect(QRectF(frame.rect.left() + x - 1, frame.rect.top() + 1, 2, heights[status]),
                             colours[status]);
        }
    }
}

}  // namespace undertone
