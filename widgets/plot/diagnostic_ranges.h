#pragma once

#include "engine/core/diagnostics.h"
#include "widgets/plot/plot_frame.h"

namespace undertone {

/// A view that holds all of a diagnostic's curves, images and markers.
PlotView limitsOf(const Diagnostic& diagnostic);

/// One colour scale for all of its images.
Span colourRangeOf(const Diagnostic& diagnostic);

}  // namespace undertone
