#include "widgets/plot/painting.h"

#include <cmath>
#include <limits>
#include <map>

#include <QPaintEngine>
#include <QPainter>
#include <qwt_clipper.h>
#include <qwt_painter.h>
#include <qwt_scale_map.h>

#include "widgets/plot/colour_map.h"
#include "widgets/text.h"
#include "widgets/theme.h"

namespace undertone {
namespace {

/// Faint curves are grey, and the others take the theme's series in turn. One without a label takes the colour of
/// the labelled one of its style, so that a legend entry can stand for a family.
std::vector<QPen> pensFor(const std::vector<Curve>& curves, const Theme& theme) {
    std::vector<QPen> pens;
    std::size_t series = 0;
    std::map<Curve::Style, QColor> families{
        {Curve::Style::Faint, withAlpha(theme.muted, curves.size() > 8 ? 70 : 150)}};
    for (const Curve& curve : curves) {
        const bool faint = curve.style == Curve::Style::Faint;
        // Wider lines take Qt many times as long, which a long curve would show.
        const double width = faint || curve.x.size() > 600 ? 1 : 1.5;
        const bool joins = families.contains(curve.style) && (faint || curve.label.empty());
        const QColor colour = joins ? families[curve.style] : theme.seriesColour(series++);
        if (!curve.label.empty()) {
            families[curve.style] = colour;
        }
        pens.emplace_back(colour, width, curve.style == Curve::Style::Dashed ? Qt::DashLine : Qt::SolidLine);
    }
    return pens;
}

void paintDots(QPainter& painter, const QRectF& area, const QPolygonF& points) {
    const double radius = points.size() > 200 ? 1.2 : 2.2;
    painter.setBrush(painter.pen().color());
    painter.setPen(Qt::NoPen);
    for (const QPointF& point : points) {
        if (area.contains(point)) {
            painter.drawEllipse(point, radius, radius);
        }
    }
}

void paintCurve(QPainter& painter, const PlotFrame& frame, const Curve& curve, const QPen& pen) {
    const QRectF area = frame.rect.adjusted(-3, -3, 3, 3);
    const double step = 1 / pixelDensity(painter);
    QPolygonF run;
    const auto flush = [&] {
        painter.setPen(pen);
        if (curve.style == Curve::Style::Points) {
            paintDots(painter, area, decimated(run, step));
        } else if (run.size() > 1) {
            QwtPainter::drawPolyline(&painter, QwtClipper::clippedPolygonF(area, decimated(run, step)));
        }
        run.clear();
    };
    for (std::size_t index = 0; index < std::min(curve.x.size(), curve.y.size()); ++index) {
        if (std::isfinite(curve.x[index]) && std::isfinite(curve.y[index])) {
            run.append(frame.pixel({curve.x[index], curve.y[index]}));
        } else {
            flush();
        }
    }
    flush();
}

void paintLegend(QPainter& painter, const PlotFrame& frame, const std::vector<Curve>& curves,
                 const std::vector<QPen>& pens) {
    constexpr double swatch = 16;
    const QFontMetricsF metrics(painter.font());
    QPointF corner = frame.rect.topRight() + QPointF(-3, 2);
    for (std::size_t index = curves.size(); index-- > 0;) {
        if (curves[index].label.empty()) {
            continue;
        }
        const QString label = engineText(curves[index].label);
        const double width = metrics.horizontalAdvance(label) + swatch + 14;
        if (corner.x() - width < frame.rect.left()) {
            corner = {frame.rect.right() - 3, corner.y() + metrics.height()};
        }
        corner.rx() -= width;
        const QRectF box(corner, QSizeF(width, metrics.height()));
        const QPointF middle(box.left() + 4 + swatch / 2, box.center().y());
        painter.fillRect(box, withAlpha(frame.theme.canvas, 215));
        painter.setPen(QPen(pens[index].color(), 2, pens[index].style(), Qt::FlatCap));
        if (curves[index].style == Curve::Style::Points) {
            paintDots(painter, box, QList<QPointF>{middle});
        } else {
            painter.drawLine(middle - QPointF(swatch / 2, 0), middle + QPointF(swatch / 2, 0));
        }
        painter.setPen(frame.theme.ink);
        QwtPainter::drawText(&painter, box.adjusted(swatch + 8, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip, label);
    }
}

struct Cells {
    std::size_t begin = 0;
    std::size_t end = 0;
};

/// For each of `pixels` between two places of the painter, the image's cells that it shows.
std::vector<Cells> cellsUnder(const QwtScaleMap& map, Span places, int pixels, Image::Extent extent,
                              std::size_t count) {
    if (count == 1) {
        return std::vector<Cells>(pixels, {0, 1});
    }
    const double step = (extent.last - extent.first) / static_cast<double>(count - 1);
    const auto cellAt = [&](int edge) {
        return (map.invTransform(places.from + places.size() * edge / pixels) - extent.first) / step + 0.5;
    };
    const auto inside = [&](double cell) {
        return cell > 0 ? static_cast<std::size_t>(std::min(cell, static_cast<double>(count))) : 0;
    };
    std::vector<Cells> cells;
    for (int pixel = 0; pixel < pixels; ++pixel) {
        const Span under = Span::between(cellAt(pixel), cellAt(pixel + 1));
        const double middle = std::floor((under.from + under.to) / 2);
        cells.push_back(under.size() < 1 ? Cells{inside(middle), inside(middle + 1)}
                                         : Cells{inside(under.from + 0.5), inside(under.to + 0.5)});
    }
    return cells;
}

float strongestCell(const Image& image, Cells rows, Cells columns) {
    float best = std::numeric_limits<float>::quiet_NaN();
    for (std::size_t row = rows.begin; row < rows.end; ++row) {
        for (const float value : image.values[row].subspan(columns.begin, columns.end - columns.begin)) {
            if (std::isnan(best) || (image.isSigned ? std::abs(value) > std::abs(best) : value > best)) {
                best = value;
            }
        }
    }
    return best;
}

}  // namespace

bool paintsVectors(const QPainter& painter) {
    return painter.paintEngine()->type() != QPaintEngine::Raster;
}

double pixelDensity(const QPainter& painter) {
    // A unit is a pixel of the screen, so this is near 300 to the inch.
    constexpr double inPrint = 3;
    return paintsVectors(painter) ? inPrint : std::max(std::abs(painter.deviceTransform().m11()), 0.1);
}

QPolygonF decimated(const QPolygonF& points, double step) {
    QPolygonF result;
    for (qsizetype first = 0, end = 0; first < points.size(); first = end) {
        const double column = std::floor(points[first].x() / step);
        qsizetype lowest = first;
        qsizetype highest = first;
        for (end = first + 1; end < points.size() && std::floor(points[end].x() / step) == column; ++end) {
            lowest = points[end].y() < points[lowest].y() ? end : lowest;
            highest = points[end].y() > points[highest].y() ? end : highest;
        }
        qsizetype last = -1;
        for (const qsizetype index : {first, std::min(lowest, highest), std::max(lowest, highest), end - 1}) {
            if (index != std::exchange(last, index)) {
                result.append(points[index]);
            }
        }
    }
    return result;
}

void paintCurves(QPainter& painter, const PlotFrame& frame, const std::vector<Curve>& curves) {
    const std::vector<QPen> pens = pensFor(curves, frame.theme);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const bool faint : {true, false}) {
        for (std::size_t index = 0; index < curves.size(); ++index) {
            if ((curves[index].style == Curve::Style::Faint) == faint) {
                paintCurve(painter, frame, curves[index], pens[index]);
            }
        }
    }
    paintLegend(painter, frame, curves, pens);
    painter.restore();
}

void paintImage(QPainter& painter, const PlotFrame& frame, const Image& image, Span range) {
    const QRectF& area = frame.rect;
    QImage pixels((area.size() * pixelDensity(painter)).toSize(), QImage::Format_ARGB32_Premultiplied);
    const auto columns =
        cellsUnder(frame.xMap, {area.left(), area.right()}, pixels.width(), image.x, image.values.columns());
    const auto rows =
        cellsUnder(frame.yMap, {area.top(), area.bottom()}, pixels.height(), image.y, image.values.rows());
    const ColourMap& colours = image.isSigned ? divergingMap(frame.theme.kind) : sequentialMap(frame.theme.kind);
    const auto last = static_cast<double>(colours.size() - 1);
    for (int y = 0; y < pixels.height(); ++y) {
        auto* line = reinterpret_cast<QRgb*>(pixels.scanLine(y));
        if (y > 0 && rows[y].begin == rows[y - 1].begin && rows[y].end == rows[y - 1].end) {
            std::copy_n(line - pixels.width(), pixels.width(), line);
            continue;
        }
        for (int x = 0; x < pixels.width(); ++x) {
            const double place = (strongestCell(image, rows[y], columns[x]) - range.from) / range.size() * last + 0.5;
            line[x] = std::isnan(place) ? 0 : colours[static_cast<std::size_t>(std::clamp(place, 0.0, last))];
        }
    }
    painter.drawImage(area, pixels);
}

void paintTint(QPainter& painter, const QRectF& area, const QColor& colour) {
    if (paintsVectors(painter)) {
        painter.fillRect(area, colour);
        return;
    }
    // Qt hands a fill of 96 rows or more to its thread pool. Waking that costs far more than the fill.
    const double band = std::floor(90 / pixelDensity(painter));
    const bool wasSmooth = painter.testRenderHint(QPainter::Antialiasing);
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (int index = 0; area.top() + index * band < area.bottom(); ++index) {
        const double top = area.top() + index * band;
        painter.fillRect(QRectF(area.left(), top, std::max(area.width(), 1.0), std::min(band, area.bottom() - top)),
                         colour);
    }
    painter.setRenderHint(QPainter::Antialiasing, wasSmooth);
}

void paintTag(QPainter& painter, const PlotFrame& frame, const QRectF& area, Qt::Alignment place, const QString& text,
              const QColor& colour) {
    const QFontMetricsF metrics(painter.font());
    const QRectF room = area.adjusted(2, 2, -2, -2);
    QRectF box(0, 0, metrics.horizontalAdvance(text) + 8, metrics.height() + 1);
    box.moveCenter(room.center());
    if (place.testFlag(Qt::AlignLeft)) {
        box.moveLeft(room.left());
    } else if (place.testFlag(Qt::AlignRight)) {
        box.moveRight(room.right());
    }
    if (place.testFlag(Qt::AlignTop)) {
        box.moveTop(room.top());
    } else if (place.testFlag(Qt::AlignBottom)) {
        box.moveBottom(room.bottom());
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(frame.theme.grid);
    painter.setBrush(withAlpha(frame.theme.canvas, 240));
    painter.drawRoundedRect(box, 3, 3);
    painter.setPen(colour);
    QwtPainter::drawText(&painter, box, Qt::AlignCenter | Qt::TextDontClip, text);
    painter.restore();
}

}  // namespace undertone
