#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include <qwt_plot.h>

#include "widgets/plot/plot_frame.h"
#include "widgets/theme.h"

namespace undertone {

class Crosshair;
class Navigator;

/// The base of every plot in the product: themed, with zoom, pan, a crosshair, and layers that paint themselves.
///
/// Dragging pans, the wheel zooms (with Shift, the other axis), the right button drags a box to zoom into, and a
/// double click shows everything. Setters take effect at the next replot().
class Plot : public QwtPlot {
    Q_OBJECT

public:
    struct AxisStyle {
        QString title;
        bool logarithmic = false;
        bool inverted = false;  ///< Values grow leftwards or downwards.
    };
    struct ColourBar {
        QString title;
        Span range;
        bool isSigned = false;

        bool operator==(const ColourBar&) const = default;
    };
    using Layer = std::function<void(QPainter&, const PlotFrame&)>;
    /// Gets every move of a drag, and then its end.
    using Drag = std::function<void(const PlotPointer&, bool ended)>;
    /// Asked when the left button goes down. It returns an empty Drag to leave the gesture to others.
    using DragHandler = std::function<Drag(const PlotPointer&)>;

    /// The heights of layers, lowest first.
    static constexpr double dataLevel = 10;
    static constexpr double overlayLevel = 50;
    static constexpr double labelLevel = 100;

    explicit Plot(QWidget* parent = nullptr);

    const Theme& theme() const { return themeOverride_ ? Theme::of(*themeOverride_) : Theme::current(); }
    /// A theme of its own, whatever the screen's; empty to follow the application again.
    void overrideTheme(std::optional<ThemeKind> kind);

    /// Plain text above the plot, which is also its accessible name.
    void setHeading(const QString& text);
    void setAxes(const AxisStyle& x, const AxisStyle& y);
    const AxisStyle& axisStyle(Qt::Orientation along) const { return along == Qt::Horizontal ? xStyle_ : yStyle_; }
    void setColourBar(const std::optional<ColourBar>& bar);
    /// Shown in the middle, to say why the plot is empty and what to do.
    void setPlaceholder(const QString& text);
    /// Pales the data and labels it, as when it is out of date. Empty text ends that.
    void setVeil(const QString& text);

    /// Adds or replaces the layer of that name, or removes it if `layer` is empty.
    void setLayer(const std::string& name, Layer layer, double level = overlayLevel);

    /// How far the view may go. Along an axis where the view showed everything, it still does.
    void setLimits(const PlotView& limits);
    const PlotView& limits() const { return limits_; }
    /// Moves the view, as far as the limits allow, and replots.
    void setView(const PlotView& view);
    const PlotView& view() const { return view_; }
    /// The axes that the wheel zooms; both at first.
    void setWheelAxes(Qt::Orientations axes);
    /// The handler added last is asked first. Unclaimed drags pan.
    void addDragHandler(DragHandler handler);

    /// Lines that follow a cursor. They are no part of a figure, and need no replot.
    void setCrosshair(std::optional<double> x, std::optional<double> y);
    /// From the units of the axes to the canvas.
    QPointF pixelOf(const QPointF& point) const;

    QSize sizeHint() const override { return {320, 200}; }
    QSize minimumSizeHint() const override { return {80, 60}; }

signals:
    void viewChanged();
    void pointed(const undertone::PlotPointer& pointer);
    void pointerLeft();
    /// The left button went down and up in one place, and no handler claimed it.
    void clicked(const undertone::PlotPointer& pointer);
    /// The wheel turned with Ctrl held.
    void gainTurned(double notches);

protected:
    /// The ticks for `span`, in rising order, on an axis `pixels` long.
    virtual QwtScaleDiv ticks(Qt::Orientation along, Span span, int pixels) const;
    virtual QString tickText(Qt::Orientation along, double value) const;
    /// The view that is shown when `wanted` is asked for.
    virtual PlotView constrained(const PlotView& wanted) const;
    /// Takes the ticks and their texts anew.
    void updateTicks();

    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    class LayerItem;

    void restyle();
    void styleColourBar();
    QwtText styledText(const QString& text, bool bold) const;

    std::optional<ThemeKind> themeOverride_;
    QString heading_;
    AxisStyle xStyle_;
    AxisStyle yStyle_;
    std::optional<ColourBar> colourBar_;
    PlotView limits_;
    PlotView view_;
    std::map<std::string, LayerItem*> layers_;
    Crosshair* crosshair_;
    Navigator* navigator_;
};

}  // namespace undertone
