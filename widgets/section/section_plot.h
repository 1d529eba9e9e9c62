#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include "widgets/plot/plot.h"
#include "widgets/section/display_traces.h"
#include "widgets/section/section_style.h"

namespace undertone {

class SectionPainter;
class TraceOrder;

/// Traces side by side: pixels from our own rasteriser on screen, and vectors in a PDF or SVG.
///
/// One axis is seconds from an origin, and the other counts the lines that traces are drawn on. An overlay is a
/// layer (see Plot::setLayer) that finds its places with `frame.pixel(section.pointOf({channel, time}))`.
/// These setters replot.
class SectionPlot : public Plot {
    Q_OBJECT

public:
    explicit SectionPlot(QWidget* parent = nullptr);
    ~SectionPlot() override;

    /// Shows a gather of modest size whole, with time counted from its start.
    void setGather(const Gather& gather, const Scaling& scaling = {});

    /// Sets the axes apart from the data: the channels, the zero of time, how far the view may scroll, and the most
    /// seconds that it may show.
    void setRecord(LayoutPtr layout, Time origin, const TimeRange& extent, std::optional<double> longestView = {});
    /// Draws these at their own times, and keeps the view. They have the record's channels; null shows none.
    void setTraces(DisplayTracesPtr traces);
    const DisplayTracesPtr& traces() const { return traces_; }

    void setSectionStyle(const SectionStyle& style);
    const SectionStyle& sectionStyle() const { return style_; }
    /// Whether the colour mode gets its bar here. In a row of sections on one scale, only the last needs it.
    void setShowsColourBar(bool shows);
    bool showsColourBar() const { return showsColourBar_; }
    /// Per channel, the seconds by which it is drawn earlier, as when aligning on a phase. Empty for none.
    void setShifts(std::vector<double> seconds);
    void setSelectedChannel(std::optional<std::size_t> channel);
    std::optional<std::size_t> selectedChannel() const { return selected_; }
    /// Channels to draw in the warning colour with a tag, such as interpolated ones.
    void setMarkedChannels(std::vector<std::size_t> channels, const QString& tag);

    /// The visible time, before shifts.
    TimeRange timeWindow() const;
    void setTimeWindow(const TimeRange& window);
    /// The channels on show, in the order of their lines.
    const std::vector<std::size_t>& shownChannels() const;
    bool isShown(std::size_t channel) const;

    /// In the units of the axes, `across` lines to the side of the channel's own. The channel must be shown.
    QPointF pointOf(const SectionPoint& place, double across = 0) const;
    /// The nearest channel and the time on it; empty without a record.
    std::optional<SectionPoint> placeAt(const QPointF& point) const;
    /// Puts the crosshair at a time, on a channel, on both or on neither.
    void showCursor(std::optional<Time> time, std::optional<std::size_t> channel);
    /// The part of the frame between two times, before shifts.
    QRectF band(const PlotFrame& frame, const TimeRange& range) const;

signals:
    void placePointed(const undertone::SectionPoint& place);
    void placeClicked(const undertone::SectionPoint& place);

protected:
    QwtScaleDiv ticks(Qt::Orientation along, Span span, int pixels) const override;
    QString tickText(Qt::Orientation along, double value) const override;
    PlotView constrained(const PlotView& wanted) const override;

private:
    Qt::Orientation timeAxis() const { return style_.timeDown ? Qt::Vertical : Qt::Horizontal; }
    Span timeSpan(const PlotView& view) const { return style_.timeDown ? view.y : view.x; }
    Span lineSpan(const PlotView& view) const { return style_.timeDown ? view.x : view.y; }
    PlotView viewOf(Span time, Span lines) const;
    QPointF oriented(double seconds, double line) const;
    double shiftOf(std::size_t channel) const { return channel < shifts_.size() ? shifts_[channel] : 0; }
    SectionStyle::Mode drawnMode() const;
    QColor colourOf(std::size_t channel) const;

    void arrange(std::optional<Span> time, std::optional<Span> lines);
    void updateColourBar();
    void paintTraces(QPainter& painter, const PlotFrame& frame);
    void paintGuides(QPainter& painter, const PlotFrame& frame) const;

    LayoutPtr layout_;
    Time origin_;
    Span extent_;
    std::optional<double> longestView_;
    DisplayTracesPtr traces_;
    SectionStyle style_;
    bool showsColourBar_ = true;
    std::vector<double> shifts_;
    std::optional<std::size_t> selected_;
    std::vector<std::size_t> marked_;
    QString markTag_;
    std::unique_ptr<TraceOrder> order_;
    std::unique_ptr<SectionPainter> painter_;
};

}  // namespace undertone
