#include "widgets/figures/printed_plot.h"

#include <QPainter>
#include <qwt_color_map.h>
#include <qwt_interval.h>
#include <qwt_scale_draw.h>
#include <qwt_scale_engine.h>
#include <qwt_scale_map.h>
#include <qwt_scale_widget.h>
#include <qwt_text.h>

#include "widgets/plot/painting.h"
#include "widgets/plot/plot_row.h"
#include "widgets/review/map_plot.h"
#include "widgets/section/section_plot.h"

namespace undertone {
namespace {

constexpr double lineHeight = 16;
constexpr double frameWidth = 0.8;
constexpr double barGap = 7;
constexpr double barWidth = 9;

/// Whether the view is its limits, widened at most along one axis as a map does to keep its scale.
bool fitsLimits(const Plot& plot) {
    const auto slack = [](Span view, Span limit) {
        return std::max(std::abs(view.from - limit.from), std::abs(view.to - limit.to)) / limit.size();
    };
    const auto [x, y] = plot.view();
    const auto [xLimit, yLimit] = plot.limits();
    constexpr double tolerance = 1e-6;
    return x.size() > (1 - tolerance) * xLimit.size() && y.size() > (1 - tolerance) * yLimit.size() &&
           std::min(slack(x, xLimit), slack(y, yLimit)) < tolerance;
}

/// Draws one line about the origin, smaller if it would be longer than `room`: cut short, it would lose its unit.
void paintFitted(QPainter& painter, const QString& text, double room, Qt::Alignment across) {
    const double width = QFontMetricsF(painter.font()).horizontalAdvance(text);
    const double scale = std::clamp(room / std::max(width, 1.0), 0.6, 1.0);
    const QString shown = QFontMetricsF(painter.font()).elidedText(text, Qt::ElideMiddle, room / scale + 1);
    painter.scale(scale, scale);
    painter.drawText(QRectF(), static_cast<int>(across | Qt::AlignVCenter) | Qt::TextDontClip | Qt::TextSingleLine,
                     shown);
}

/// On screen, the enlarged receiver tells which colour is which component. A figure has to say so itself.
void paintComponentKey(QPainter& painter, const PlotFrame& frame, const SectionPlot& section) {
    const SectionStyle& style = section.sectionStyle();
    if (section.traces() && section.traces()->gather().layout().isThreeComponent() && !style.component &&
        style.arrangement == SectionStyle::Arrangement::Overlaid && style.mode != SectionStyle::Mode::Colour) {
        painter.setFont(figureFont(10));
        // In the order in which the theme gives components their colours.
        paintCurves(painter, frame, {{.label = "Z"}, {.label = "E"}, {.label = "N"}});
    }
}

}  // namespace

PrintedPlot::PrintedPlot(Panel panel, QString letter, ThemeKind theme)
    : panel_(std::move(panel)),
      plot_(*panel_.plot),
      letter_(std::move(letter)),
      before_{.font = plot_.testAttribute(Qt::WA_SetFont) ? plot_.font() : QFont(),
              .view = plot_.view(),
              .blockedSignals = plot_.blockSignals(true)},
      showsEverything_(fitsLimits(plot_)) {
    if (auto* section = qobject_cast<SectionPlot*>(&plot_)) {
        before_.showedColourBar = section->showsColourBar();
        before_.selectedChannel = section->selectedChannel();
        section->setShowsColourBar(true);
        section->setSelectedChannel({});
    }
    plot_.setFont(figureFont());
    plot_.overrideTheme(theme);
}

PrintedPlot::~PrintedPlot() {
    if (auto* section = qobject_cast<SectionPlot*>(&plot_)) {
        section->setShowsColourBar(before_.showedColourBar);
        section->setSelectedChannel(before_.selectedChannel);
    }
    plot_.setFont(before_.font);
    plot_.overrideTheme({});
    plot_.updateLayout();
    if (auto* map = dynamic_cast<MapPlot*>(&plot_); map != nullptr && showsEverything_) {
        map->fit();
    } else {
        plot_.setView(before_.view);
    }
    plot_.blockSignals(before_.blockedSignals);
}

void PrintedPlot::place(const QRectF& canvas) {
    canvas_ = canvas;
    plot_.canvas()->resize(canvas.size().toSize());
    plot_.setView(showsEverything_ ? plot_.limits() : before_.view);
}

void PrintedPlot::shareWith(PrintedPlot& leftNeighbour) {
    const auto same = [&](int axis) {
        return hasAxis(axis) && leftNeighbour.hasAxis(axis) && titleOf(axis) == leftNeighbour.titleOf(axis) &&
               plot_.axisInterval(axis) == leftNeighbour.plot_.axisInterval(axis);
    };
    sharesLeftAxis_ = same(QwtAxis::YLeft);
    leftNeighbour.sharesColourBar_ = same(QwtAxis::YRight);
}

QMarginsF PrintedPlot::margins() const {
    const bool hasBar = hasAxis(QwtAxis::YRight) && !sharesColourBar_;
    return {sharesLeftAxis_ ? 0 : roomFor(QwtAxis::YLeft),
            letter_.isEmpty() && panel_.heading.isEmpty() ? 0 : lineHeight + 2,
            hasBar ? barGap + barWidth + roomFor(QwtAxis::YRight) : 0, roomFor(QwtAxis::XBottom)};
}

void PrintedPlot::paint(QPainter& painter) const {
    std::array<QwtScaleMap, QwtAxis::AxisPositions> maps;
    for (const int axis : {QwtAxis::XBottom, QwtAxis::YLeft}) {
        maps.at(axis).setTransformation(plot_.axisScaleEngine(axis)->transformation());
        maps.at(axis).setScaleInterval(plot_.axisScaleDiv(axis).lowerBound(), plot_.axisScaleDiv(axis).upperBound());
    }
    maps[QwtAxis::XBottom].setPaintInterval(canvas_.left(), canvas_.right());
    maps[QwtAxis::YLeft].setPaintInterval(canvas_.bottom(), canvas_.top());
    painter.save();
    painter.setClipRect(canvas_);
    plot_.drawItems(&painter, canvas_, maps.data());
    if (const auto* section = qobject_cast<const SectionPlot*>(&plot_)) {
        paintComponentKey(painter, {maps[QwtAxis::XBottom], maps[QwtAxis::YLeft], canvas_, plot_.theme()}, *section);
    }
    painter.restore();

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(figureFont());
    painter.setPen(QPen(plot_.theme().ink, frameWidth, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    painter.drawRect(canvas_);
    paintHeading(painter);
    for (const int axis : {QwtAxis::XBottom, QwtAxis::YLeft}) {
        if (hasAxis(axis)) {
            paintAxis(painter, axis, canvas_);
        }
    }
    if (hasAxis(QwtAxis::YRight) && !sharesColourBar_) {
        paintColourBar(painter);
    }
    painter.restore();
}

bool PrintedPlot::hasAxis(int axis) const {
    // On screen, the first of a row shows the left axis for all.
    const auto* row = axis == QwtAxis::YLeft ? dynamic_cast<const PlotRow*>(plot_.parentWidget()) : nullptr;
    return (row != nullptr ? *row->plots().front() : plot_).isAxisVisible(axis);
}

QString PrintedPlot::titleOf(int axis) const {
    return plot_.axisTitle(axis).text();
}

double PrintedPlot::roomFor(int axis) const {
    if (!hasAxis(axis)) {
        return 0;
    }
    return plot_.axisScaleDraw(axis)->extent(figureFont()) + (titleOf(axis).isEmpty() ? 0 : lineHeight);
}

void PrintedPlot::paintHeading(QPainter& painter) const {
    const QString mark = letter_.isEmpty() ? QString() : "(" + letter_ + ") ";
    const double indent = QFontMetricsF(figureFont(12, true)).horizontalAdvance(mark);
    painter.save();
    painter.translate(canvas_.left(), canvas_.top() - 2 - lineHeight / 2);
    painter.setFont(figureFont(12, true));
    painter.drawText(QRectF(), Qt::AlignVCenter | Qt::TextDontClip | Qt::TextSingleLine, mark);
    painter.translate(indent, 0);
    painter.setFont(figureFont());
    paintFitted(painter, panel_.heading, canvas_.width() - indent, Qt::AlignLeft);
    painter.restore();
}

void PrintedPlot::paintAxis(QPainter& painter, int axis, const QRectF& box) const {
    const bool across = axis == QwtAxis::XBottom;
    const bool labelled = axis != QwtAxis::YLeft || !sharesLeftAxis_;
    QwtScaleDraw& scale = *plot_.axisScaleDraw(axis);
    const auto arrange = [&scale](const QPointF& start, double length, double penWidth, bool labels) {
        scale.move(start);
        scale.setLength(length);
        scale.setPenWidthF(penWidth);
        scale.enableComponent(QwtScaleDraw::Labels, labels);
    };
    const auto [start, length, penWidth] = std::tuple(scale.pos(), scale.length(), scale.penWidthF());
    QPalette ink;
    ink.setColor(QPalette::WindowText, plot_.theme().ink);
    ink.setColor(QPalette::Text, plot_.theme().ink);
    arrange(across ? box.bottomLeft() : (axis == QwtAxis::YLeft ? box.topLeft() : box.topRight()),
            across ? box.width() : box.height(), frameWidth, labelled);
    scale.draw(&painter, ink);
    arrange(start, length, penWidth, true);
    if (!labelled) {
        return;
    }

    const double away = roomFor(axis) - lineHeight / 2;
    painter.save();
    if (across) {
        painter.translate(box.center().x(), box.bottom() + away);
    } else {
        painter.translate(axis == QwtAxis::YLeft ? box.left() - away : box.right() + away, box.center().y());
        painter.rotate(-90);
    }
    paintFitted(painter, titleOf(axis), across ? box.width() : box.height() + lineHeight, Qt::AlignHCenter);
    painter.restore();
}

void PrintedPlot::paintColourBar(QPainter& painter) const {
    const QRectF bar(canvas_.right() + barGap, canvas_.top(), barWidth, canvas_.height());
    const QwtColorMap& colours = *plot_.axisWidget(QwtAxis::YRight)->colorMap();
    QImage ramp(8, 255, QImage::Format_RGB32);
    for (int y = 0; y < ramp.height(); ++y) {
        std::fill_n(reinterpret_cast<QRgb*>(ramp.scanLine(y)), ramp.width(),
                    colours.rgb({0, 1}, 1 - (y + 0.5) / ramp.height()));
    }
    painter.drawImage(bar, ramp);
    painter.drawRect(bar);
    paintAxis(painter, QwtAxis::YRight, bar);
}

}  // namespace undertone
