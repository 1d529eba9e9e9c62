#pragma once

// Sections as pixels, without Qt.

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "widgets/plot/colour_map.h"
#include "widgets/section/display_traces.h"

namespace undertone {

/// Where one trace goes. Colours here are opaque 0xAARRGGBB.
struct PlacedTrace {
    std::size_t channel = 0;
    double line = 0;         ///< The pixel of its zero line.
    double firstSample = 0;  ///< At the raster's first edge.
    std::uint32_t colour = 0;

    bool operator==(const PlacedTrace&) const = default;
};

struct RasterPlan {
    int timePixels = 0;
    int linePixels = 0;
    bool timeDown = true;
    double samplesPerPixel = 1;
    double spacing = 1;  ///< Pixels from one line to the next.
    /// What an amplitude of 1 becomes: pixels for a wiggle, and a share of the full colour otherwise.
    double scale = 1;
    double penWidth = 1;
    bool filled = false;
    std::vector<PlacedTrace> placedTraces;

    /// A wiggle is clipped this many pixels from its line.
    double reach() const { return 2.5 * spacing; }
    bool operator==(const RasterPlan&) const = default;
};

/// Fills `pixels`, which are rows of premultiplied ARGB, with antialiased wiggles on a clear ground.
void rasteriseWiggles(const DisplayTraces& traces, const RasterPlan& plan, std::span<std::uint32_t> pixels);

/// Sets every pixel to the colour of the strongest sample under it, or to `blank` where there is none.
void rasteriseColours(const DisplayTraces& traces, const RasterPlan& plan, const ColourMap& colours,
                      std::uint32_t blank, std::span<std::uint32_t> pixels);

}  // namespace undertone
