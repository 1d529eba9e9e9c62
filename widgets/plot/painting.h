#pragma once

// What layers draw with. All of it clips and decimates, so that frames are quick and figures small.

#include <vector>

#include "engine/core/diagnostics.h"
#include "widgets/plot/plot_frame.h"

class QColor;
class QPainter;
class QPolygonF;
class QString;

namespace undertone {

/// Whether the painter makes a PDF, an SVG or a picture, as opposed to pixels.
bool paintsVectors(const QPainter& painter);
/// How many pixels an image needs for each unit of the painter to look sharp.
double pixelDensity(const QPainter& painter);

/// Keeps the first, lowest, highest and last of the points in each `step` of x.
QPolygonF decimated(const QPolygonF& points, double step);

/// Curves in the theme's colours, with a legend of those that have a label. NaN breaks a line.
void paintCurves(QPainter& painter, const PlotFrame& frame, const std::vector<Curve>& curves);

/// An image over the colour scale `range`. Where cells share a pixel, the strongest shows.
void paintImage(QPainter& painter, const PlotFrame& frame, const Image& image, Span range);

/// Tints an area with a translucent colour.
void paintTint(QPainter& painter, const QRectF& area, const QColor& colour);

/// A label on a patch of the canvas's colour, placed inside `area`.
void paintTag(QPainter& painter, const PlotFrame& frame, const QRectF& area, Qt::Alignment place, const QString& text,
              const QColor& colour);

}  // namespace undertone
