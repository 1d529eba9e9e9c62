#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include <QWidget>

#include "engine/core/diagnostics.h"
#include "widgets/parameter_panel.h"
#include "widgets/plot/plot.h"

class QScrollBar;

namespace undertone {

class PlotRow;

/// A place on the axes that plots share. Time is in seconds from the start of the gather that was processed.
struct DataCursor {
    std::optional<double> time;
    std::optional<double> channel;
    std::optional<double> receiver;
    std::optional<double> frequency;
};

/// Draws any Diagnostic. A stack of images lies side by side on one colour scale, and scrolls if it is long.
class DiagnosticView : public QWidget {
    Q_OBJECT

public:
    explicit DiagnosticView(QWidget* parent = nullptr);

    /// A diagnostic with the same key as the last keeps the zoom. Time axes read `timeOffset` at its time zero.
    void setDiagnostic(Diagnostic diagnostic, double timeOffset = 0);
    const Diagnostic& diagnostic() const { return diagnostic_; }
    /// Empties the view, and says why.
    void clear(const QString& placeholder);
    void setVeil(const QString& text);
    void showCursor(const DataCursor& cursor);
    /// Zooms a time axis to these seconds of the gather.
    void setTimeSpan(Span seconds);
    /// One for curves, or one for each image on show.
    const std::vector<Plot*>& plots() const;

signals:
    /// An empty cursor and text when the pointer leaves.
    void pointed(const undertone::DataCursor& cursor, const QString& readout);
    void clicked(const QPointF& point);
    /// Each receiver's time on the moveout under the pointer, in seconds of the gather; empty when there is none.
    void moveoutPointed(const std::vector<double>& times);
    void markerDragged(const undertone::ParameterEdit& edit);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    std::size_t plotsThatFit() const;
    const Image* imageOf(std::size_t plot) const;
    void addPlot();
    void refresh();
    void paint(QPainter& painter, const PlotFrame& frame, std::size_t plot) const;
    void point(std::size_t plot, const PlotPointer& pointer);
    const Marker* markerNear(const Plot& plot, const PlotPointer& pointer) const;
    Plot::Drag dragMarker(const Plot& plot, const PlotPointer& pointer);

    Diagnostic diagnostic_;
    QPointF offset_;  ///< From the values given to those shown.
    PlotView limits_;
    Span colourRange_;
    QString veil_;
    QString placeholder_;
    std::optional<Marker> dragged_;
    PlotRow* row_;
    QScrollBar* pager_;
};

}  // namespace undertone
