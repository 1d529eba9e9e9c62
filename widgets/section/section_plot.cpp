#include "widgets/section/section_plot.h"

#include <cmath>

#include <QPainter>
#include <qwt_scale_div.h>
#include <qwt_scale_map.h>
#include <qwt_scale_widget.h>

#include "widgets/plot/painting.h"
#include "widgets/section/section_painter.h"
#include "widgets/section/trace_order.h"
#include "widgets/text.h"

namespace undertone {
namespace {

using Mode = SectionStyle::Mode;

/// The amplitude, at a gain of 1, that gets the strongest colour.
constexpr double fullColour = 0.8;
constexpr double fewestSamplesInView = 8;
constexpr std::size_t fewLines = 6;

/// The first of 1, 2, 5, 10, 20… that reaches `least`.
std::size_t roundStep(double least) {
    for (std::size_t decade = 1;; decade *= 10) {
        for (const std::size_t step : {decade, 2 * decade, 5 * decade}) {
            if (static_cast<double>(step) >= least) {
                return step;
            }
        }
    }
}

}  // namespace

SectionPlot::SectionPlot(QWidget* parent)
    : Plot(parent), order_(std::make_unique<TraceOrder>()), painter_(std::make_unique<SectionPainter>()) {
    setLayer("traces", [this](QPainter& painter, const PlotFrame& frame) { paintTraces(painter, frame); }, dataLevel);
    setLayer("guides", [this](QPainter& painter, const PlotFrame& frame) { paintGuides(painter, frame); });
    connect(this, &Plot::pointed, this, [this](const PlotPointer& pointer) {
        if (const auto place = placeAt(pointer.point)) {
            emit placePointed(*place);
        }
    });
    connect(this, &Plot::clicked, this, [this](const PlotPointer& pointer) {
        if (const auto place = placeAt(pointer.point)) {
            emit placeClicked(*place);
        }
    });
    connect(this, &Plot::viewChanged, this, &SectionPlot::updateColourBar);
    arrange({}, {});
}

SectionPlot::~SectionPlot() = default;

void SectionPlot::setGather(const Gather& gather, const Scaling& scaling) {
    setRecord(gather.sharedLayout(), gather.start(), gather.range());
    setTraces(std::make_shared<const DisplayTraces>(gather, scaling));
}

void SectionPlot::setRecord(LayoutPtr layout, Time origin, const TimeRange& extent, std::optional<double> longestView) {
    const Span seconds{extent.from.secondsSince(origin), extent.to.secondsSince(origin)};
    const bool sameTime = layout_ && origin == origin_ && seconds == extent_;
    const bool sameChannels = layout_ && layout && layout_->channels().size() == layout->channels().size();
    if (!sameChannels) {
        traces_.reset();
    }
    layout_ = std::move(layout);
    origin_ = origin;
    extent_ = seconds.size() > 0 ? seconds : Span{};
    longestView_ = longestView;
    arrange(sameTime ? std::optional(timeSpan(view())) : std::nullopt,
            sameChannels ? std::optional(lineSpan(view())) : std::nullopt);
}

void SectionPlot::setTraces(DisplayTracesPtr traces) {
    const bool fits = traces && layout_ && traces->gather().channelCount() == layout_->channels().size();
    traces_ = fits ? std::move(traces) : nullptr;
    updateColourBar();
    replot();
}

void SectionPlot::setSectionStyle(const SectionStyle& style) {
    const Span time = timeSpan(view());
    const Span lines = lineSpan(view());
    style_ = style;
    arrange(time, lines);
}

void SectionPlot::setShowsColourBar(bool shows) {
    showsColourBar_ = shows;
    updateColourBar();
}

void SectionPlot::setShifts(std::vector<double> seconds) {
    shifts_ = std::move(seconds);
    replot();
}

void SectionPlot::setSelectedChannel(std::optional<std::size_t> channel) {
    selected_ = channel;
    replot();
}

void SectionPlot::setMarkedChannels(std::vector<std::size_t> channels, const QString& tag) {
    marked_ = std::move(channels);
    markTag_ = tag;
    replot();
}

TimeRange SectionPlot::timeWindow() const {
    const Span time = timeSpan(view());
    return {origin_.plusSeconds(time.from), origin_.plusSeconds(time.to)};
}

void SectionPlot::setTimeWindow(const TimeRange& window) {
    if (window != timeWindow()) {
        setView(viewOf({window.from.secondsSince(origin_), window.to.secondsSince(origin_)}, lineSpan(view())));
    }
}

const std::vector<std::size_t>& SectionPlot::shownChannels() const {
    return order_->channels();
}

bool SectionPlot::isShown(std::size_t channel) const {
    return order_->lineOf(channel).has_value();
}

QPointF SectionPlot::pointOf(const SectionPoint& place, double across) const {
    return oriented(place.time.secondsSince(origin_) - shiftOf(place.channel),
                    static_cast<double>(order_->lineOf(place.channel).value_or(0)) + across);
}

std::optional<SectionPoint> SectionPlot::placeAt(const QPointF& point) const {
    if (order_->channels().empty()) {
        return std::nullopt;
    }
    const std::size_t channel = order_->channelNear(style_.timeDown ? point.x() : point.y());
    return SectionPoint{channel, origin_.plusSeconds((style_.timeDown ? point.y() : point.x()) + shiftOf(channel))};
}

void SectionPlot::showCursor(std::optional<Time> time, std::optional<std::size_t> channel) {
    const std::optional<double> line = channel ? order_->lineOf(*channel) : std::nullopt;
    std::optional<double> seconds;
    if (time) {
        seconds = time->secondsSince(origin_) - (channel ? shiftOf(*channel) : 0);
    }
    setCrosshair(style_.timeDown ? line : seconds, style_.timeDown ? seconds : line);
}

QRectF SectionPlot::band(const PlotFrame& frame, const TimeRange& range) const {
    const Span lines = lineSpan(view());
    return QRectF(frame.pixel(oriented(range.from.secondsSince(origin_), lines.from)),
                  frame.pixel(oriented(range.to.secondsSince(origin_), lines.to)))
        .normalized()
        .intersected(frame.rect);
}

QwtScaleDiv SectionPlot::ticks(Qt::Orientation along, Span span, int pixels) const {
    if (order_->channels().empty()) {
        return QwtScaleDiv(span.from, span.to);
    }
    if (along == timeAxis()) {
        return Plot::ticks(along, span, pixels);
    }
    const int room = along == Qt::Horizontal ? fontMetrics().horizontalAdvance(tickText(along, span.to)) + 6
                                             : fontMetrics().height();
    const double least = room * span.size() / std::max(pixels, 1);
    const bool byReceiver = style_.arrangement == SectionStyle::Arrangement::ByReceiver && order_->blocks().size() == 1;
    const std::size_t group =
        byReceiver ? std::max<std::size_t>(order_->lineCount() / layout_->receivers().size(), 1) : 1;
    const std::size_t step = least <= 1 ? 1 : group * roundStep(least / static_cast<double>(group));
    QList<double> major;
    for (const TraceOrder::Block& block : order_->blocks()) {
        // Midway in each step, a label clears the plot's edge and the next block's.
        const std::size_t first = std::min(step / 2 / group * group, block.lineCount / 2);
        for (std::size_t line = first - (first > 0 && step % 10 == 0 && group == 1 ? 1 : 0); line < block.lineCount;
             line += step) {
            const auto at = static_cast<double>(block.firstLine + line);
            if (span.contains(at) && (major.isEmpty() || at - major.back() >= least)) {
                major.append(at);
            }
        }
    }
    return QwtScaleDiv(span.from, span.to, {}, {}, major);
}

QString SectionPlot::tickText(Qt::Orientation along, double value) const {
    if (along == timeAxis() || order_->channels().empty()) {
        return Plot::tickText(along, value);
    }
    const Channel& channel = layout_->channels()[order_->channelNear(value)];
    const bool mixed = order_->blocks().size() == 1 && order_->lineCount() > layout_->receivers().size();
    const QString name = fontMetrics().elidedText(QString::fromStdString(channel.receiver), Qt::ElideLeft, 90);
    return mixed ? name + ' ' + letterOf(channel.component) : name;
}

PlotView SectionPlot::constrained(const PlotView& wanted) const {
    const auto sized = [](Span span, Span about, double least, double most) {
        const double size = std::clamp(span.size(), std::min(least, most), most);
        const double middle = (about.from + about.to) / 2;
        return std::abs(size - span.size()) <= 1e-6 * size ? span : Span{middle - size / 2, middle + size / 2};
    };
    const double shortest = layout_ ? fewestSamplesInView / layout_->rate() : 0;
    constexpr double unlimited = 1e18;
    return Plot::constrained(
        viewOf(sized(timeSpan(wanted), timeSpan(view()), shortest, longestView_.value_or(unlimited)),
               sized(lineSpan(wanted), lineSpan(wanted), 1, unlimited)));
}

PlotView SectionPlot::viewOf(Span time, Span lines) const {
    return style_.timeDown ? PlotView{lines, time} : PlotView{time, lines};
}

QPointF SectionPlot::oriented(double seconds, double line) const {
    return style_.timeDown ? QPointF(line, seconds) : QPointF(seconds, line);
}

Mode SectionPlot::drawnMode() const {
    if (style_.mode != Mode::Automatic) {
        return style_.mode;
    }
    if (order_->sharesLines()) {
        return Mode::Wiggle;
    }
    // By count and not by pixels, so that neighbours in a row, and a figure of any size, agree.
    constexpr double mostWiggles = 75;
    if (lineSpan(view()).size() > mostWiggles) {
        return Mode::Colour;
    }
    // With many cycles to a pixel, filled lobes would run together.
    constexpr double mostFilledSamples = 4200;
    return layout_ && timeSpan(view()).size() * layout_->rate() > mostFilledSamples ? Mode::Wiggle : Mode::VariableArea;
}

void SectionPlot::arrange(std::optional<Span> time, std::optional<Span> lines) {
    const std::size_t linesBefore = order_->lineCount();
    *order_ = layout_ ? TraceOrder(*layout_, style_) : TraceOrder();
    const double margin = order_->lineCount() > fewLines ? 1.2 : 0.6;
    const Span all{-margin, static_cast<double>(std::max<std::size_t>(order_->lineCount(), 1) - 1) + margin};
    const AxisStyle timeStyle{.title = axisText(undertone::Axis::time()), .inverted = style_.timeDown};
    const AxisStyle lineStyle{.title = axisText(undertone::Axis::receiver()), .inverted = !style_.timeDown};
    setAxes(style_.timeDown ? lineStyle : timeStyle, style_.timeDown ? timeStyle : lineStyle);
    setWheelAxes(timeAxis());
    setLimits(viewOf(extent_, all));
    setView(viewOf(time.value_or(extent_), lines && linesBefore == order_->lineCount() ? *lines : all));
    updateColourBar();
    axisWidget(QwtAxis::XBottom)->update();
    axisWidget(QwtAxis::YLeft)->update();
}

void SectionPlot::updateColourBar() {
    std::optional<ColourBar> bar;
    if (showsColourBar_ && traces_ && drawnMode() == Mode::Colour) {
        const bool global = traces_->scaling().mode == Scaling::Mode::Global;
        const double top = (global ? traces_->unit() : 1) * fullColour / style_.gain;
        bar = {.title = global ? tr("Amplitude (as recorded)") : tr("Amplitude (normalised)"),
               .range = {-top, top},
               .isSigned = true};
    }
    setColourBar(bar);
    updateAxes();
}

void SectionPlot::paintTraces(QPainter& painter, const PlotFrame& frame) {
    const double density = pixelDensity(painter);
    const QSize size = (frame.rect.size() * density).toSize();
    if (!traces_ || size.isEmpty()) {
        return;
    }
    const bool down = style_.timeDown;
    const QwtScaleMap& timeMap = down ? frame.yMap : frame.xMap;
    const QwtScaleMap& lineMap = down ? frame.xMap : frame.yMap;
    const QPointF corner = down ? frame.rect.topLeft() : frame.rect.topLeft().transposed();
    const Gather& gather = traces_->gather();
    const double firstSeconds = timeMap.invTransform(corner.y()) - gather.start().secondsSince(origin_);
    const Mode mode = drawnMode();

    RasterPlan plan{.timePixels = down ? size.height() : size.width(),
                    .linePixels = down ? size.width() : size.height(),
                    .timeDown = down,
                    .samplesPerPixel = timeMap.sDist() / std::max(timeMap.pDist(), 1.0) * gather.rate() / density,
                    .spacing = std::max(lineMap.pDist(), 1.0) / lineMap.sDist() * density,
                    .filled = mode == Mode::VariableArea};
    // Normalised traces all reach their full swing, and so get less of it.
    const bool crowded = order_->sharesLines() || traces_->scaling().mode != Scaling::Mode::Global;
    const double swing = order_->lineCount() <= fewLines ? 0.5 : (crowded ? 0.8 : 1.3);
    plan.scale = style_.gain * (mode == Mode::Colour ? 1 / fullColour : swing * plan.spacing);
    plan.penWidth = std::clamp(plan.spacing / 7, 0.5 * density, density);
    for (const std::size_t channel : order_->channels()) {
        const double line = (lineMap.transform(static_cast<double>(*order_->lineOf(channel))) - corner.x()) * density;
        if (line > -plan.reach() && line < plan.linePixels + plan.reach()) {
            plan.placedTraces.push_back({channel, line, (firstSeconds + shiftOf(channel)) * gather.rate(),
                                         mode == Mode::Colour ? 0 : colourOf(channel).rgb()});
        }
    }
    if (mode == Mode::Colour) {
        painter_->paintColours(painter, frame.rect, traces_, plan, divergingMap(frame.theme.kind),
                               frame.theme.grid.rgb());
    } else {
        painter_->paintWiggles(painter, frame.rect, traces_, plan);
    }
}

QColor SectionPlot::colourOf(std::size_t channel) const {
    const Channel& described = layout_->channels()[channel];
    if (std::ranges::count(marked_, channel) > 0) {
        return theme().warning;
    }
    if (described.muted) {
        return theme().grid;
    }
    const bool mixed = order_->blocks().size() == 1 && order_->channels().size() > layout_->receivers().size();
    if (mixed) {
        return theme().componentColour(described.component);
    }
    return channel == selected_ ? theme().accent : theme().ink;
}

void SectionPlot::paintGuides(QPainter& painter, const PlotFrame& frame) const {
    if (!traces_) {
        return;
    }
    const Span time = timeSpan(view());
    const auto strip = [&](double from, double to) {
        return QRectF(frame.pixel(oriented(time.from, from)), frame.pixel(oriented(time.to, to))).normalized();
    };
    const auto flag = [&](std::size_t channel, const QColor& colour) {
        if (const std::optional<double> line = order_->lineOf(channel)) {
            paintTint(painter, strip(*line - 0.5, *line + 0.5).intersected(frame.rect), withAlpha(colour, 28));
            const QPointF foot = frame.pixel(oriented(time.to, *line));
            const QTransform turn = style_.timeDown ? QTransform() : QTransform(0, 1, 1, 0, 0, 0);
            painter.setPen(Qt::NoPen);
            painter.setBrush(colour);
            painter.drawPolygon(turn.map(QPolygonF(QList<QPointF>{{-5, 0}, {5, 0}, {0, -7}})).translated(foot));
        }
    };
    painter.setRenderHint(QPainter::Antialiasing);
    for (const std::size_t channel : marked_) {
        flag(channel, frame.theme.warning);
    }
    if (selected_) {
        flag(*selected_, frame.theme.accent);
    }
    if (!marked_.empty()) {
        paintTag(painter, frame, frame.rect.adjusted(0, 0, 0, -7), Qt::AlignBottom | Qt::AlignLeft, markTag_,
                 frame.theme.warning);
    }
    for (const TraceOrder::Block& block : order_->blocks()) {
        const auto first = static_cast<double>(block.firstLine);
        const QRectF area =
            strip(first - 0.5, first + static_cast<double>(block.lineCount) - 0.5).intersected(frame.rect);
        if (block.component != Component::Unknown && layout_->receivers().size() < layout_->channels().size() &&
            !area.isEmpty()) {
            paintTag(painter, frame, area,
                     style_.timeDown ? Qt::AlignTop | Qt::AlignHCenter : Qt::AlignLeft | Qt::AlignVCenter,
                     QString(QLatin1Char(letterOf(block.component))), frame.theme.ink);
        }
    }
}

}  // namespace undertone
