#include "widgets/review/receiver_plot.h"

#include <QPainter>
#include <qwt_clipper.h>
#include <qwt_painter.h>
#include <qwt_scale_div.h>
#include <qwt_scale_widget.h>

#include "widgets/plot/painting.h"

namespace undertone {
namespace {

/// In lanes: the room above the first, for the caption.
constexpr double captionRoom = 0.42;

/// The middle and half the height of the values that are not gaps.
std::pair<double, double> centreAndSwing(std::span<const float> values) {
    double total = 0;
    double count = 0;
    for (const float value : values) {
        total += std::isnan(value) ? 0 : value;
        count += std::isnan(value) ? 0 : 1;
    }
    const double centre = total / std::max(count, 1.0);
    double swing = 0;
    for (const float value : values) {
        swing = std::fmax(swing, std::abs(value - centre));
    }
    return {centre, swing};
}

}  // namespace

ReceiverPlot::ReceiverPlot(QWidget* parent) : Plot(parent) {
    setAxes({}, {.inverted = true});
    setWheelAxes(Qt::Horizontal);
    setLayer("traces", [this](QPainter& painter, const PlotFrame& frame) { paintTraces(painter, frame); }, dataLevel);
    setLayer("picks", [this](QPainter& painter, const PlotFrame& frame) { paintMarks(painter, frame); });
}

void ReceiverPlot::setEventTraces(EventTraces traces, Time zero) {
    traces_ = std::move(traces);
    zero_ = zero;
    arrangeLanes();
}

void ReceiverPlot::setReceiver(std::size_t receiver, std::vector<PickMark> marks, const QString& caption) {
    receiver_ = receiver;
    marks_ = std::move(marks);
    caption_ = caption;
    arrangeLanes();
}

void ReceiverPlot::setGain(double gain) {
    gain_ = gain;
    replot();
}

void ReceiverPlot::setTimeWindow(const TimeRange& window) {
    setView({{window.from.secondsSince(zero_), window.to.secondsSince(zero_)}, view().y});
}

QwtScaleDiv ReceiverPlot::ticks(Qt::Orientation along, Span span, int pixels) const {
    if (along == Qt::Horizontal && !lanes_.empty()) {
        return Plot::ticks(along, span, pixels);
    }
    QList<double> lanes;
    for (std::size_t lane = 0; lane < lanes_.size(); ++lane) {
        lanes.append(static_cast<double>(lane));
    }
    return QwtScaleDiv(span.from, span.to, {}, {}, lanes);
}

QString ReceiverPlot::tickText(Qt::Orientation along, double value) const {
    if (along == Qt::Horizontal) {
        return tr("%1 s").arg(Plot::tickText(along, value));
    }
    const auto lane = static_cast<std::size_t>(value);
    return lane < lanes_.size() ? QString(traces_.letterOfChannel(lanes_[lane])) : QString();
}

PlotView ReceiverPlot::constrained(const PlotView& wanted) const {
    constexpr double fewestSamples = 8;
    const bool tooClose = !lanes_.empty() && wanted.x.size() * traces_.zne.rate() < fewestSamples;
    return Plot::constrained({tooClose ? view().x : wanted.x, limits().y});
}

void ReceiverPlot::arrangeLanes() {
    lanes_.clear();
    PlotView extent;
    if (const Gather& gather = traces_.zne; traces_.shown && receiver_ < gather.layout().receivers().size()) {
        const std::vector<std::size_t>& channels = gather.layout().receivers()[receiver_].channels;
        lanes_.assign(channels.rbegin(), channels.rend());
        const auto count = static_cast<double>(lanes_.size());
        extent = {{gather.start().secondsSince(zero_), gather.range().to.secondsSince(zero_)},
                  {-0.5 - captionRoom * count / 3, count - 0.5}};
    }
    setLimits(extent);
    axisWidget(QwtAxis::YLeft)->update();
    replot();
}

void ReceiverPlot::paintTraces(QPainter& painter, const PlotFrame& frame) const {
    if (lanes_.empty()) {
        return;
    }
    const Gather& gather = traces_.zne;
    const double margin = 1 / gather.rate();
    const SampleRange range = gather.samplesIn({timeAt(view().x.from - margin), timeAt(view().x.to + 2 * margin)});
    const auto inView = [&](std::size_t lane) {
        return (*traces_.shown)[lanes_[lane]].subspan(range.begin, range.size());
    };
    double largest = 1e-30;
    for (std::size_t lane = 0; lane < lanes_.size(); ++lane) {
        largest = std::max(largest, centreAndSwing(inView(lane)).second);
    }
    const double first = gather.timeOf(range.begin).secondsSince(zero_);
    const double scale = 0.55 * gain_ / largest;
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t lane = 0; lane < lanes_.size(); ++lane) {
        const std::span<const float> values = inView(lane);
        const double centre = centreAndSwing(values).first;
        const auto level = static_cast<double>(lane);
        painter.setPen(frame.theme.grid);
        painter.drawLine(frame.pixel({view().x.from, level}), frame.pixel({view().x.to, level}));
        painter.setPen(frame.theme.componentColour(gather.layout().channels()[lanes_[lane]].component));
        QPolygonF run;
        for (std::size_t index = 0; index <= values.size(); ++index) {
            if (index < values.size() && !std::isnan(values[index])) {
                run << frame.pixel(
                    {first + static_cast<double>(index) * margin, level - scale * (values[index] - centre)});
            } else if (!run.isEmpty()) {
                const QPolygonF line = decimated(std::exchange(run, {}), 1 / pixelDensity(painter));
                QwtPainter::drawPolyline(&painter, QwtClipper::clippedPolygonF(frame.rect, line));
            }
        }
    }
}

void ReceiverPlot::paintMarks(QPainter& painter, const PlotFrame& frame) const {
    if (lanes_.empty()) {
        return;
    }
    const double top = frame.rect.top() + QFontMetricsF(painter.font()).height() + 7;
    for (const PickMark& mark : marks_) {
        if (mark.receiver == receiver_) {
            const double x = frame.pixel({mark.time.secondsSince(zero_), 0}).x();
            paintPickMark(painter, frame, mark, {x, top, x, frame.rect.bottom() - 2});
        }
    }
    paintTag(painter, frame, frame.rect, Qt::AlignTop | Qt::AlignLeft,
             QFontMetricsF(painter.font()).elidedText(caption_, Qt::ElideRight, frame.rect.width() - 12),
             frame.theme.ink);
}

}  // namespace undertone
