#include "widgets/section/section_painter.h"

#include <cmath>

#include <QPainter>

#include "widgets/plot/painting.h"
#include "widgets/section/decimator.h"

namespace undertone {
namespace {

/// Keeps the figure of a section with a thousand channels to a few megabytes.
constexpr std::size_t mostVectorPoints = 200'000;

/// The trace as (pixel along time, value) in at most about `most` points. NaN marks a break.
QPolygonF outlineOf(const DisplayTraces& traces, const PlacedTrace& placed, const RasterPlan& plan, std::size_t most) {
    const std::span<const float> trace = traces[placed.channel];
    const double samples = plan.samplesPerPixel * plan.timePixels;
    QPolygonF points;
    if (samples <= static_cast<double>(most)) {
        const auto end = std::min(std::ssize(trace), static_cast<std::ptrdiff_t>(placed.firstSample + samples) + 2);
        for (auto index = static_cast<std::ptrdiff_t>(std::max(placed.firstSample, 0.0)); index < end; ++index) {
            points.append({(static_cast<double>(index) - placed.firstSample) / plan.samplesPerPixel, trace[index]});
        }
        return points;
    }
    const std::size_t cells = most / 2;
    const auto count = static_cast<double>(cells);
    Decimator extremes(traces, cells, samples / count);
    extremes.outline(placed.channel, placed.firstSample);
    for (std::size_t index = 0; index < cells; ++index) {
        const double low = extremes.lows()[index];
        const double high = extremes.highs()[index];
        const bool falls = index > 0 && points.back().y() > (low + high) / 2;
        const auto at = [&](double part) { return (static_cast<double>(index) + part) * plan.timePixels / count; };
        points.append({at(0.25), low > high ? std::nan("") : (falls ? high : low)});
        points.append({at(0.75), low > high ? std::nan("") : (falls ? low : high)});
    }
    return points;
}

/// The polygon between an unbroken outline's positive parts and its zero line.
QPolygonF positiveLobes(const QPolygonF& outline) {
    QPolygonF lobes;
    lobes.append({outline.front().x(), 0});
    QPointF before = outline.front();
    for (const QPointF& point : outline) {
        if ((point.y() > 0) != (before.y() > 0)) {
            lobes.append({std::lerp(before.x(), point.x(), before.y() / (before.y() - point.y())), 0});
        }
        if (point.y() > 0) {
            lobes.append(point);
        }
        before = point;
    }
    lobes.append({outline.back().x(), 0});
    return lobes;
}

void paintVectorWiggles(QPainter& painter, const QRectF& area, const DisplayTraces& traces, const RasterPlan& plan) {
    const double unit = (plan.timeDown ? area.height() : area.width()) / plan.timePixels;
    const double most = plan.reach() / plan.scale;
    const std::size_t budget =
        mostVectorPoints * (plan.filled ? 2 : 3) / 3 / std::max<std::size_t>(plan.placedTraces.size(), 1);
    const std::size_t points = std::max<std::size_t>(std::min<std::size_t>(budget, 2UL * plan.timePixels), 16);
    for (const PlacedTrace& placed : plan.placedTraces) {
        QTransform place = plan.timeDown ? QTransform(0, 1, plan.scale, 0, placed.line, 0)
                                         : QTransform(1, 0, 0, -plan.scale, 0, placed.line);
        place *= QTransform(unit, 0, 0, unit, area.left(), area.top());
        QPolygonF run;
        const auto flush = [&] {
            if (run.size() > 1 && plan.filled) {
                painter.setPen(Qt::NoPen);
                painter.setBrush(QColor(placed.colour));
                painter.drawPolygon(place.map(positiveLobes(run)));
            }
            if (run.size() > 1) {
                painter.setPen(QPen(QColor(placed.colour), 0.6 * plan.penWidth * unit));
                painter.drawPolyline(place.map(run));
            }
            run.clear();
        };
        for (const QPointF& point : outlineOf(traces, placed, plan, points)) {
            if (std::isnan(point.y())) {
                flush();
            } else {
                run.append({point.x(), std::clamp(point.y(), -most, most)});
            }
        }
        flush();
    }
}

}  // namespace

void SectionPainter::paintWiggles(QPainter& painter, const QRectF& area, const DisplayTracesPtr& traces,
                                  const RasterPlan& plan) {
    if (paintsVectors(painter)) {
        paintVectorWiggles(painter, area, *traces, plan);
        return;
    }
    if (const auto pixels = prepare(traces, plan, nullptr); !pixels.empty()) {
        rasteriseWiggles(*traces, plan, pixels);
    }
    painter.drawImage(area, image_);
}

void SectionPainter::paintColours(QPainter& painter, const QRectF& area, const DisplayTracesPtr& traces,
                                  const RasterPlan& plan, const ColourMap& colours, QRgb blank) {
    if (const auto pixels = prepare(traces, plan, &colours); !pixels.empty()) {
        rasteriseColours(*traces, plan, colours, blank, pixels);
    }
    painter.drawImage(area, image_);
}

std::span<std::uint32_t> SectionPainter::prepare(const DisplayTracesPtr& traces, const RasterPlan& plan,
                                                 const ColourMap* colours) {
    if (traces == traces_.lock() && plan == plan_ && colours == colours_) {
        return {};
    }
    traces_ = traces;
    plan_ = plan;
    colours_ = colours;
    const QSize size =
        plan.timeDown ? QSize(plan.linePixels, plan.timePixels) : QSize(plan.timePixels, plan.linePixels);
    if (image_.size() != size) {
        image_ = QImage(size, QImage::Format_ARGB32_Premultiplied);
    }
    return {reinterpret_cast<std::uint32_t*>(image_.bits()), image_.sizeInBytes() / sizeof(std::uint32_t)};
}

}  // namespace undertone
