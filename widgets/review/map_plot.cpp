#include "widgets/review/map_plot.h"

#include <QPainter>
#include <qwt_clipper.h>
#include <qwt_painter.h>
#include <qwt_scale_div.h>
#include <qwt_scale_map.h>

#include "engine/dsp/linear_algebra/vector3.h"
#include "engine/dsp/series/statistics.h"
#include "engine/locate/locate.h"
#include "widgets/plot/colour_map.h"
#include "widgets/plot/painting.h"

namespace undertone {
namespace {

/// Beyond this many in view, ellipses would hide the events.
constexpr std::size_t mostEllipses = 40;
/// Beyond this many in view, events are small squares in one picture, which is quick to draw and to print.
constexpr std::size_t mostDiscs = 3000;

/// All of `fixed`, and of `loose` all but a few strays, with a margin.
Span spanAround(std::vector<double> fixed, const std::vector<double>& loose, double leastMargin) {
    if (!loose.empty()) {
        const double strays = loose.size() < 20 ? 0 : 0.02;
        fixed.insert(fixed.end(), {quantile(loose, strays), quantile(loose, 1 - strays)});
    }
    if (fixed.empty()) {
        return {-100, 100};
    }
    const auto [low, high] = std::ranges::minmax(fixed);
    const double margin = std::max(0.12 * (high - low), leastMargin);
    return {low - margin, high + margin};
}

/// Room around a well or a plane of receivers: 10 m, or less where the whole array is small.
double leastMarginAround(const Geometry& geometry) {
    constexpr double usual = 10;
    double reach = 0;
    for (const auto& [name, position] : geometry.stations) {
        reach = std::max(reach, distance(position, geometry.stations.begin()->second));
    }
    return reach > 0 ? std::min(0.05 * reach, usual) : usual;
}

/// A filled disc, or for an event that is not to be trusted a faint ring.
void paintEventDisc(QPainter& painter, const Theme& theme, const QPointF& at, double radius, const QColor& colour,
                    bool untrusted) {
    painter.setPen(untrusted ? QPen(withAlpha(theme.muted, 170), 1) : QPen(withAlpha(theme.ink, 150), 0.7));
    painter.setBrush(untrusted ? QBrush() : QBrush(colour));
    painter.drawEllipse(at, radius, radius);
}

QColor shadeColour(float shade, const Theme& theme) {
    const ColourMap& colours = sequentialMap(theme.kind);
    return std::isnan(shade) ? theme.muted
                             : QColor(colours[std::lround(std::clamp(shade, 0.0F, 1.0F) * (colours.size() - 1.0))]);
}

using VisiblePoints = std::vector<std::pair<QPointF, const MapScene::Point*>>;

void paintCrowd(QPainter& painter, const PlotFrame& frame, const VisiblePoints& visible) {
    QImage image(frame.rect.size().toSize().expandedTo({2, 2}), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    for (const auto& [at, point] : visible) {
        const QPoint corner = (at - frame.rect.topLeft()).toPoint();
        const int left = std::clamp(corner.x() - 1, 0, image.width() - 2);
        const int top = std::clamp(corner.y() - 1, 0, image.height() - 2);
        const QRgb colour = point->untrusted ? qPremultiply(withAlpha(frame.theme.muted, 70).rgba())
                                             : shadeColour(point->shade, frame.theme).rgb();
        for (const int row : {top, top + 1}) {
            std::fill_n(reinterpret_cast<QRgb*>(image.scanLine(row)) + left, 2, colour);
        }
    }
    painter.drawImage(frame.rect, image);
}

}  // namespace

QRectF nameBox(const QPointF& at, double gap, const QSizeF& size, const QRectF& area) {
    const double left = at.x() + gap + size.width() <= area.right() ? at.x() + gap : at.x() - gap - size.width();
    const double top = at.y() - size.height() >= area.top() ? at.y() - size.height() : at.y();
    return {{std::max(left, area.left()), top}, size};
}

MapPlot::MapPlot(Projection projection, QWidget* parent)
    : Plot(parent),
      across_(projection == Projection::NorthDepth ? 1 : 0),
      along_(projection == Projection::Plan ? 1 : 2) {
    const std::array titles{tr("East (m)"), tr("North (m)"), tr("Depth (m)")};
    setAxes({titles[across_]}, {.title = titles[along_], .inverted = along_ == 2});
    setLayer("events", [this](QPainter& painter, const PlotFrame& frame) { paintEvents(painter, frame); }, dataLevel);
    setLayer("receivers", [this](QPainter& painter, const PlotFrame& frame) { paintReceivers(painter, frame); });
    setLayer(
        "selected", [this](QPainter& painter, const PlotFrame& frame) { paintSelected(painter, frame); },
        overlayLevel + 1);
    if (projection == Projection::Plan) {
        setLayer(
            "legend", [this](QPainter& painter, const PlotFrame& frame) { paintLegend(painter, frame); },
            overlayLevel + 2);
    }
}

void MapPlot::setScene(std::shared_ptr<const MapScene> scene) {
    scene_ = std::move(scene);
    std::array<std::vector<double>, 2> receivers;
    std::array<std::vector<double>, 2> events;
    const auto add = [this](const Position& position, std::array<std::vector<double>, 2>& lists) {
        lists[0].push_back(project(position).x());
        lists[1].push_back(project(position).y());
    };
    for (const auto& [name, position] : scene_->geometry.stations) {
        add(position, receivers);
    }
    const bool trustsAny =
        std::ranges::any_of(scene_->points, [](const auto& point) { return !point.rejected && !point.untrusted; });
    for (const MapScene::Point& point : scene_->points) {
        if (!point.rejected && !(point.untrusted && trustsAny)) {
            add(point.position, events);
        }
    }
    leastMargin_ = leastMarginAround(scene_->geometry);
    sceneLimits_ = {spanAround(receivers[0], events[0], leastMargin_),
                    spanAround(receivers[1], events[1], leastMargin_)};
    followContent();
}

void MapPlot::followContent() {
    const PlotView before = view();
    setLimits(slice_ ? PlotView{Span::between(slice_->x.first, slice_->x.last),
                                Span::between(slice_->y.first, slice_->y.last)}
                     : sceneLimits_);
    if (before == fitted_) {
        fit();
    } else {
        setView(before);
    }
}

void MapPlot::setSlice(std::optional<Image> slice, Span range) {
    const bool changes = slice_ || slice;
    slice_ = std::move(slice);
    sliceRange_ = range;
    if (changes) {
        followContent();
    }
    replot();
}

void MapPlot::setSelected(std::optional<Location> location) {
    selected_ = std::move(location);
    const QPointF at = selected_ ? project(selected_->position) : QPointF();
    if (selected_ && !(view().x.contains(at.x()) && view().y.contains(at.y()))) {
        const bool follows = view() == fitted_;
        setView({spanAround({view().x.from, view().x.to, at.x()}, {}, leastMargin_),
                 spanAround({view().y.from, view().y.to, at.y()}, {}, leastMargin_)});
        fitted_ = follows ? view() : fitted_;
    }
    replot();
}

std::optional<EventId> MapPlot::eventAt(const QPointF& pixel) const {
    if (slice_) {
        return {};
    }
    const QwtScaleMap xMap = canvasMap(QwtAxis::XBottom);
    const QwtScaleMap yMap = canvasMap(QwtAxis::YLeft);
    std::optional<EventId> nearest;
    double least = 10;
    for (const MapScene::Point& point : scene_->points) {
        const double apart = QLineF(pixel, QwtScaleMap::transform(xMap, yMap, project(point.position))).length();
        if (apart < least) {
            least = apart;
            nearest = point.id;
        }
    }
    return nearest;
}

PlotView MapPlot::constrained(const PlotView& wanted) const {
    const QSizeF size = canvas()->size().expandedTo({10, 10});
    const double metresPerPixel =
        std::clamp(std::max(wanted.x.size() / size.width(), wanted.y.size() / size.height()), 1e-6, 1e5);
    const auto about = [&](Span span, double pixels) {
        const double middle = (span.from + span.to) / 2;
        return Span{middle - metresPerPixel * pixels / 2, middle + metresPerPixel * pixels / 2};
    };
    return {about(wanted.x, size.width()), about(wanted.y, size.height())};
}

QwtScaleDiv MapPlot::ticks(Qt::Orientation along, Span span, int pixels) const {
    // Whole metres make short labels, so more of them fit.
    return Plot::ticks(along, span, along == Qt::Horizontal ? pixels * 3 / 2 : pixels);
}

void MapPlot::resizeEvent(QResizeEvent* event) {
    Plot::resizeEvent(event);
    if (view() == fitted_) {
        fit();
    } else {
        setView(view());
    }
}

QPointF MapPlot::project(const Position& position) const {
    return {vectorOf(position)[across_], vectorOf(position)[along_]};
}

void MapPlot::fit() {
    // The first pass settles the ticks, whose labels take room from the canvas.
    for (int pass = 0; pass < 2; ++pass) {
        setView(limits());
        updateLayout();
    }
    fitted_ = view();
}

void MapPlot::zoom(double factor) {
    const auto [x, y] = view();
    const QPointF middle = selected_ ? project(selected_->position) : QPointF(x.from + x.to, y.from + y.to) / 2;
    const QPointF reach = QPointF(x.size(), y.size()) / factor / 2;
    setView({{middle.x() - reach.x(), middle.x() + reach.x()}, {middle.y() - reach.y(), middle.y() + reach.y()}});
}

void MapPlot::paintEllipse(QPainter& painter, const PlotFrame& frame, const Position& centre,
                           const Covariance& covariance) const {
    constexpr int corners = 64;
    const Ellipse ellipse = confidenceEllipse(covariance, across_, along_);
    const QTransform turn = QTransform().rotate(ellipse.angle);
    QPolygonF outline;
    for (int corner = 0; corner < corners; ++corner) {
        const double angle = 2 * std::numbers::pi * corner / corners;
        outline << frame.pixel(project(centre) +
                               turn.map(QPointF(ellipse.major * std::cos(angle), ellipse.minor * std::sin(angle))));
    }
    painter.drawPolygon(QwtClipper::clippedPolygonF(frame.rect.adjusted(-4, -4, 4, 4), outline, true));
}

void MapPlot::paintEvents(QPainter& painter, const PlotFrame& frame) const {
    if (slice_) {
        paintImage(painter, frame, *slice_, sliceRange_);
        return;
    }
    // Of the events on one pixel, only the last would show.
    const QSize size = frame.rect.size().toSize() + QSize(2, 2);
    std::vector<bool> taken(static_cast<std::size_t>(size.width()) * size.height());
    VisiblePoints visible;
    for (std::size_t index = scene_->points.size(); index-- > 0;) {
        const MapScene::Point* point = &scene_->points[index];
        const QPointF at = frame.pixel(project(point->position));
        if (frame.rect.contains(at)) {
            const QPoint cell = (at - frame.rect.topLeft()).toPoint();
            if (auto isTaken = taken[cell.y() * size.width() + cell.x()]; !isTaken) {
                isTaken = true;
                visible.emplace_back(at, point);
            }
        }
    }
    std::ranges::reverse(visible);
    if (visible.size() > mostDiscs) {
        paintCrowd(painter, frame, visible);
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(withAlpha(frame.theme.muted, 110));
    for (const auto& [at, point] : visible) {
        if (visible.size() <= mostEllipses && !point->rejected && !point->untrusted) {
            paintEllipse(painter, frame, point->position, point->covariance);
        }
    }
    const double radius = visible.size() <= mostDiscs / 10 ? 3.8 : 2.6;
    for (const auto& [at, point] : visible) {
        if (point->rejected) {
            painter.setPen(QPen(withAlpha(frame.theme.ink, 150), 0.7));
            painter.drawLine(at - QPointF(2, 2), at + QPointF(2, 2));
            painter.drawLine(at - QPointF(2, -2), at + QPointF(2, -2));
        } else {
            paintEventDisc(painter, frame.theme, at, radius, shadeColour(point->shade, frame.theme), point->untrusted);
        }
    }
}

void MapPlot::paintLegend(QPainter& painter, const PlotFrame& frame) const {
    if (slice_ || std::ranges::none_of(scene_->points, &MapScene::Point::untrusted)) {
        return;
    }
    painter.setFont(axisFont(QwtAxis::XBottom));
    painter.setRenderHint(QPainter::Antialiasing);
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    const std::array labels{tr("Quality A to C"), tr("D: not to be trusted")};
    const double width =
        std::max(metrics.horizontalAdvance(labels[0]), metrics.horizontalAdvance(labels[1])) + line + 8;
    const QRectF box(frame.rect.left() + 3, frame.rect.bottom() - 2 * line - 7, width, 2 * line + 4);
    painter.setPen(frame.theme.grid);
    painter.setBrush(withAlpha(frame.theme.canvas, 230));
    painter.drawRoundedRect(box, 3, 3);
    for (const int row : {0, 1}) {
        const QRectF text(box.left() + line + 2, box.top() + 2 + row * line, width - line, line);
        paintEventDisc(painter, frame.theme, {box.left() + 2 + line / 2, text.center().y()}, 3.8,
                       shadeColour(0.5F, frame.theme), row == 1);
        painter.setPen(frame.theme.ink);
        QwtPainter::drawText(&painter, text, Qt::AlignLeft | Qt::AlignVCenter | Qt::TextDontClip, labels.at(row));
    }
}

void MapPlot::paintReceivers(QPainter& painter, const PlotFrame& frame) const {
    constexpr std::size_t mostNames = 30;
    const auto& stations = scene_->geometry.stations;
    const double size = stations.size() > 100 ? 2 : 4.5;
    const QPolygonF triangle(QList<QPointF>{{-size, -0.8 * size}, {size, -0.8 * size}, {0, size}});
    const QFontMetricsF metrics(axisFont(QwtAxis::XBottom));
    painter.setFont(axisFont(QwtAxis::XBottom));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(frame.theme.ink);
    std::vector<QRectF> named;
    QPolygonF places;
    for (const auto& [station, position] : stations) {
        const QPointF at = frame.pixel(project(position));
        if (!frame.rect.contains(at)) {
            continue;
        }
        places << at;
        const QString name = QString::fromStdString(station);
        const QRectF box = nameBox(at, size + 2, {metrics.horizontalAdvance(name) + 4, metrics.height()}, frame.rect);
        if (named.size() < mostNames &&
            std::ranges::none_of(named, [&](const QRectF& other) { return other.intersects(box); })) {
            named.push_back(box);
            painter.fillRect(box, withAlpha(frame.theme.canvas, 190));
            painter.setPen(slice_ ? frame.theme.ink : frame.theme.muted);
            QwtPainter::drawText(&painter, box, Qt::AlignCenter | Qt::TextDontClip, name);
        }
    }
    painter.setPen(QPen(frame.theme.canvas, size / 6));
    for (const QPointF& at : places) {
        painter.drawPolygon(triangle.translated(at));
    }
}

void MapPlot::paintSelected(QPainter& painter, const PlotFrame& frame) const {
    if (!selected_) {
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    const QPointF at = frame.pixel(project(selected_->position));
    painter.setPen(withAlpha(frame.theme.warning, 110));
    painter.drawLine(QLineF(frame.rect.left(), at.y(), frame.rect.right(), at.y()));
    painter.drawLine(QLineF(at.x(), frame.rect.top(), at.x(), frame.rect.bottom()));
    painter.setPen(QPen(frame.theme.warning, 1.5));
    painter.setBrush(withAlpha(frame.theme.warning, 30));
    paintEllipse(painter, frame, selected_->position, selected_->covariance);
    painter.setBrush(Qt::NoBrush);
    if (selected_->alternative) {
        painter.setPen(QPen(frame.theme.warning, 1.5, Qt::DotLine));
        painter.drawEllipse(frame.pixel(project(*selected_->alternative)), 7, 7);
    }
}

}  // namespace undertone
