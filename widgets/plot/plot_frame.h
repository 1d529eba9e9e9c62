#pragma once

#include <algorithm>

#include <QRectF>

class QwtScaleMap;

namespace undertone {

struct Theme;

/// A stretch of an axis, with `from` below `to`.
struct Span {
    double from = 0;
    double to = 1;

    double size() const { return to - from; }
    bool contains(double value) const { return from <= value && value <= to; }
    static Span between(double a, double b) { return {std::min(a, b), std::max(a, b)}; }
    bool operator==(const Span&) const = default;
};

struct PlotView {
    Span x;
    Span y;

    bool operator==(const PlotView&) const = default;
};

/// What a layer draws on: the screen's canvas, or its place in a figure.
struct PlotFrame {
    const QwtScaleMap& xMap;
    const QwtScaleMap& yMap;
    QRectF rect;
    const Theme& theme;

    /// From the units of the axes to those of the painter.
    QPointF pixel(const QPointF& point) const;
};

/// The mouse over a plot.
struct PlotPointer {
    QPointF point;  ///< In the units of the axes.
    QPointF pixel;  ///< On the canvas.
    Qt::KeyboardModifiers modifiers;
};

}  // namespace undertone
