#include "widgets/plot/plot.h"

#include <cmath>

#include <QEvent>
#include <QPainter>
#include <qwt_color_map.h>
#include <qwt_interval.h>
#include <qwt_painter.h>
#include <qwt_plot_canvas.h>
#include <qwt_plot_layout.h>
#include <qwt_scale_engine.h>
#include <qwt_scale_map.h>
#include <qwt_scale_widget.h>
#include <qwt_text.h>

#include "widgets/plot/colour_map.h"
#include "widgets/plot/navigator.h"
#include "widgets/plot/painting.h"
#include "widgets/plot/tick_labels.h"

namespace undertone {
namespace {

constexpr std::array usedAxes{QwtAxis::XBottom, QwtAxis::YLeft, QwtAxis::YRight};

/// `wanted` moved, and if need be shortened, to lie within `limit`.
Span fitInto(Span wanted, Span limit, bool logarithmic) {
    if (logarithmic) {
        const auto logOf = [](Span span) { return Span{std::log(span.from), std::log(span.to)}; };
        const Span fitted = fitInto(logOf(wanted), logOf(limit), false);
        return fitted == logOf(limit) ? limit : Span{std::exp(fitted.from), std::exp(fitted.to)};
    }
    if (!(wanted.size() < limit.size() * (1 - 1e-9))) {
        return limit;
    }
    // Deeper than this, the ticks would run out of digits.
    const double least = 1e-11 * std::max(std::abs(limit.from), std::abs(limit.to));
    if (wanted.from >= limit.from && wanted.to <= limit.to && wanted.size() >= least) {
        return wanted;
    }
    const double size = std::max(wanted.size(), least);
    const double from = std::max(limit.from, std::min(wanted.from, limit.to - size));
    return {from, from + size};
}

QString tickNumber(double value) {
    const bool ordinary = value == 0 || (std::abs(value) >= 1e-3 && std::abs(value) < 1e8);
    return QString::number(value, 'g', ordinary ? 11 : 4).replace("e-0", "e-").replace('-', u'−');
}

QwtColorMap* qwtMapOf(const ColourMap& colours) {
    auto* map = new QwtLinearColorMap(QColor(colours.front()), QColor(colours.back()));
    for (std::size_t index = 1; index + 1 < colours.size(); index += 6) {
        map->addColorStop(static_cast<double>(index) / static_cast<double>(colours.size() - 1), QColor(colours[index]));
    }
    return map;
}

}  // namespace

QPointF PlotFrame::pixel(const QPointF& point) const {
    return {xMap.transform(point.x()), yMap.transform(point.y())};
}

class Plot::LayerItem : public QwtPlotItem {
public:
    explicit LayerItem(Plot& plot) : plot_(plot) { attach(&plot); }

    void setLayer(Layer layer) { layer_ = std::move(layer); }

    void draw(QPainter* painter, const QwtScaleMap& xMap, const QwtScaleMap& yMap, const QRectF& rect) const override {
        painter->setFont(plot_.font());
        painter->setPen(plot_.theme().ink);
        layer_(*painter, {xMap, yMap, rect, plot_.theme()});
    }

private:
    const Plot& plot_;
    Layer layer_;
};

Plot::Plot(QWidget* parent)
    : QwtPlot(parent), crosshair_(new Crosshair(*this)), navigator_(new Navigator(*this, *crosshair_)) {
    static_cast<QwtPlotCanvas*>(canvas())->setFrameStyle(QFrame::NoFrame);
    plotLayout()->setAlignCanvasToScales(true);
    plotLayout()->setCanvasMargin(0);
    plotLayout()->setSpacing(2);
    setAxisScaleDraw(QwtAxis::XBottom, new TickLabels([this](double at) { return tickText(Qt::Horizontal, at); }));
    setAxisScaleDraw(QwtAxis::YLeft, new TickLabels([this](double at) { return tickText(Qt::Vertical, at); }));
    setAxisScaleDraw(QwtAxis::YRight, new TickLabels(tickNumber));
    for (const auto axis : usedAxes) {
        axisWidget(axis)->setMargin(axis == QwtAxis::YRight ? 5 : 0);
        axisWidget(axis)->setSpacing(1);
    }
    setLayer(
        "border",
        [](QPainter& painter, const PlotFrame& frame) {
            painter.setPen(withAlpha(frame.theme.muted, 130));
            painter.drawRect(paintsVectors(painter) ? frame.rect : frame.rect.adjusted(0, 0, -1, -1));
        },
        labelLevel);
    restyle();
}

void Plot::overrideTheme(std::optional<ThemeKind> kind) {
    themeOverride_ = kind;
    restyle();
    replot();
}

void Plot::setHeading(const QString& text) {
    heading_ = text;
    setAccessibleName(text);
    setTitle(styledText(text, true));
}

void Plot::setAxes(const AxisStyle& x, const AxisStyle& y) {
    const auto apply = [this](int axis, AxisStyle& style, const AxisStyle& wanted) {
        if (wanted.logarithmic && !style.logarithmic) {
            setAxisScaleEngine(axis, new QwtLogScaleEngine);
        } else if (style.logarithmic && !wanted.logarithmic) {
            setAxisScaleEngine(axis, new QwtLinearScaleEngine);
        }
        style = wanted;
        setAxisTitle(axis, styledText(style.title, false));
    };
    apply(QwtAxis::XBottom, xStyle_, x);
    apply(QwtAxis::YLeft, yStyle_, y);
    updateTicks();
}

void Plot::setColourBar(const std::optional<ColourBar>& bar) {
    if (bar != std::exchange(colourBar_, bar)) {
        styleColourBar();
    }
}

void Plot::setPlaceholder(const QString& text) {
    const auto paint = [text](QPainter& painter, const PlotFrame& frame) {
        painter.setPen(frame.theme.muted);
        QwtPainter::drawText(&painter, frame.rect.adjusted(14, 4, -14, -4), Qt::AlignCenter | Qt::TextWordWrap, text);
    };
    setAccessibleDescription(text);
    setLayer("placeholder", text.isEmpty() ? Layer() : paint, labelLevel);
}

void Plot::setVeil(const QString& text) {
    const auto paint = [text](QPainter& painter, const PlotFrame& frame) {
        paintTint(painter, frame.rect, withAlpha(frame.theme.canvas, 110));
        paintTag(painter, frame, frame.rect, Qt::AlignBottom | Qt::AlignRight, text, frame.theme.warning);
    };
    setLayer("veil", text.isEmpty() ? Layer() : paint, labelLevel);
}

void Plot::setLayer(const std::string& name, Layer layer, double level) {
    if (!layer) {
        if (const auto node = layers_.extract(name)) {
            delete node.mapped();
        }
        return;
    }
    LayerItem*& item = layers_[name];
    if (item == nullptr) {
        item = new LayerItem(*this);
    }
    item->setLayer(std::move(layer));
    item->setZ(level);
}

void Plot::setLimits(const PlotView& limits) {
    const PlotView wanted{view_.x == limits_.x ? limits.x : view_.x, view_.y == limits_.y ? limits.y : view_.y};
    limits_ = limits;
    view_ = constrained(wanted);
    updateTicks();
}

void Plot::setView(const PlotView& view) {
    const PlotView next = constrained(view);
    const bool changed = next != std::exchange(view_, next);
    updateTicks();
    replot();
    if (changed) {
        emit viewChanged();
    }
}

void Plot::setWheelAxes(Qt::Orientations axes) {
    navigator_->setWheelAxes(axes);
}

void Plot::addDragHandler(DragHandler handler) {
    navigator_->addDragHandler(std::move(handler));
}

void Plot::setCrosshair(std::optional<double> x, std::optional<double> y) {
    crosshair_->setLines(x, y);
}

QPointF Plot::pixelOf(const QPointF& point) const {
    return {transform(QwtAxis::XBottom, point.x()), transform(QwtAxis::YLeft, point.y())};
}

QwtScaleDiv Plot::ticks(Qt::Orientation along, Span span, int pixels) const {
    const bool across = along == Qt::Horizontal;
    const int longest = fontMetrics().horizontalAdvance(QString::number(std::round(span.to)) + ".000");
    const int room = across ? longest * 3 / 2 : fontMetrics().height() * 2;
    const QwtScaleEngine& engine = *axisScaleEngine(across ? QwtAxis::XBottom : QwtAxis::YLeft);
    const int minorSteps = axisStyle(along).logarithmic ? 9 : 2;
    const int steps = std::clamp(pixels / room, across ? 3 : 4, across ? 12 : 10);
    QwtScaleDiv division = engine.divideScale(span.from, span.to, steps, minorSteps);
    // One tick gives no scale. Round steps can leave just one, and so can less than two decades.
    for (int more = steps + 1; more <= 2 * steps && division.ticks(QwtScaleDiv::MajorTick).size() < 2; ++more) {
        division = QwtLinearScaleEngine().divideScale(span.from, span.to, more, 2);
    }
    return division;
}

QString Plot::tickText(Qt::Orientation /*along*/, double value) const {
    return tickNumber(value);
}

PlotView Plot::constrained(const PlotView& wanted) const {
    return {fitInto(wanted.x, limits_.x, xStyle_.logarithmic), fitInto(wanted.y, limits_.y, yStyle_.logarithmic)};
}

void Plot::updateTicks() {
    const QwtScaleDiv x = ticks(Qt::Horizontal, view_.x, canvas()->width());
    const QwtScaleDiv y = ticks(Qt::Vertical, view_.y, canvas()->height());
    setAxisScaleDiv(QwtAxis::XBottom, xStyle_.inverted ? x.inverted() : x);
    setAxisScaleDiv(QwtAxis::YLeft, yStyle_.inverted ? y.inverted() : y);
}

void Plot::changeEvent(QEvent* event) {
    QwtPlot::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        restyle();
        replot();
    }
}

void Plot::resizeEvent(QResizeEvent* event) {
    QwtPlot::resizeEvent(event);
    updateTicks();
    replot();
}

void Plot::restyle() {
    setCanvasBackground(theme().canvas);
    QPalette colours;
    colours.setColor(QPalette::WindowText, theme().muted);
    colours.setColor(QPalette::Text, theme().muted);
    QFont small = font();
    small.setPointSizeF(0.9 * QFontInfo(small).pointSizeF());
    for (const auto axis : usedAxes) {
        axisWidget(axis)->setPalette(colours);
        setAxisFont(axis, small);
    }

    setTitle(styledText(heading_, true));
    setAxisTitle(QwtAxis::XBottom, styledText(xStyle_.title, false));
    setAxisTitle(QwtAxis::YLeft, styledText(yStyle_.title, false));
    styleColourBar();
}

void Plot::styleColourBar() {
    setAxisVisible(QwtAxis::YRight, colourBar_.has_value());
    if (!colourBar_) {
        return;
    }
    const Span range = colourBar_->range;
    QwtScaleWidget* bar = axisWidget(QwtAxis::YRight);
    bar->setColorBarEnabled(true);
    bar->setColorBarWidth(8);
    bar->setColorMap({range.from, range.to},
                     qwtMapOf(colourBar_->isSigned ? divergingMap(theme().kind) : sequentialMap(theme().kind)));
    setAxisScaleDiv(QwtAxis::YRight, QwtLinearScaleEngine().divideScale(range.from, range.to, 5, 0));
    setAxisTitle(QwtAxis::YRight, styledText(colourBar_->title, false));
}

QwtText Plot::styledText(const QString& text, bool bold) const {
    QwtText result(text, QwtText::PlainText);
    QFont face = bold ? font() : axisFont(QwtAxis::XBottom);
    face.setPointSizeF(face.pointSizeF() > 0 ? face.pointSizeF() : QFontInfo(face).pointSizeF());
    face.setBold(bold);
    result.setFont(face);
    result.setRenderFlags(int{Qt::AlignCenter} | (bold ? 0 : int{Qt::TextWordWrap}));
    result.setColor(bold ? theme().ink : theme().muted);
    return result;
}

}  // namespace undertone
