#pragma once

// The lines that help to read a diagnostic.

class QPainter;

namespace undertone {

class Plot;
struct Marker;
struct PlotFrame;

/// At the major ticks of the plot's axes.
void paintGrid(QPainter& painter, const PlotFrame& frame, const Plot& plot);
/// With its label, and on screen with a grip if it can be dragged.
void paintMarker(QPainter& painter, const PlotFrame& frame, const Marker& marker);

}  // namespace undertone
