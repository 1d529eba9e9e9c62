#pragma once

#include <optional>

#include <QFont>
#include <QMarginsF>

#include "widgets/figures/figure.h"
#include "widgets/plot/plot_frame.h"

namespace undertone {

/// Borrows a plot for a figure: gives it the figure's colours, font and size, and undoes all that when it goes.
/// No event may be handled in between, so the screen never shows it.
///
/// It draws the axes itself, because QwtPlotRenderer cannot line up the canvases of several plots.
class PrintedPlot {
public:
    PrintedPlot(Panel panel, QString letter, ThemeKind theme);
    ~PrintedPlot();
    PrintedPlot(const PrintedPlot&) = delete;
    PrintedPlot& operator=(const PrintedPlot&) = delete;

    /// Sets where the data goes, and takes the ticks for that size.
    void place(const QRectF& canvas);
    /// Where they are the same, leaves the left axis's labels to this neighbour, and takes over its colour bar.
    void shareWith(PrintedPlot& leftNeighbour);
    /// The room that the heading, the axes and the colour bar need about the canvas.
    QMarginsF margins() const;
    void paint(QPainter& painter) const;

private:
    /// What the plot was like on screen.
    struct Before {
        QFont font;
        PlotView view;
        bool blockedSignals = false;
        bool showedColourBar = false;
        std::optional<std::size_t> selectedChannel;
    };

    bool hasAxis(int axis) const;
    QString titleOf(int axis) const;
    double roomFor(int axis) const;
    void paintHeading(QPainter& painter) const;
    void paintAxis(QPainter& painter, int axis, const QRectF& box) const;
    void paintColourBar(QPainter& painter) const;

    Panel panel_;
    Plot& plot_;
    QString letter_;
    Before before_;
    bool showsEverything_;
    QRectF canvas_;
    bool sharesLeftAxis_ = false;
    bool sharesColourBar_ = false;
};

}  // namespace undertone
