#pragma once

// Sections as pixels, without Qt. Every sample counts towards the lowest and highest value of some pixel, so no
// peak vanishes at any zoom.

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "widgets/plot/colour_map.h"
#include "widgets/section/display_traces.h"

namespace undertone {

/// The values that a trace takes within one pixel. In a gap, `low` is above `high`.
struct Extremes {
    float low = 0;
    float high = 0;

    bool isGap() const { return !(low <= high); }
};

/// Fills `pixels`, of which the first begins at the fractional sample `first` and each takes `step` samples.
/// Neighbours share the value at their common edge, so that a line through them has no breaks.
void findExtremes(const DisplayTraces& traces, std::size_t channel, double first, double step,
                  std::span<Extremes> pixels);

/// Where one trace goes. Colours here are opaque 0xAARRGGBB.
struct Stroke {
    std::size_t channel = 0;
    double line = 0;         ///< The pixel of its zero line.
    double firstSample = 0;  ///< At the raster's first edge.
    std::uint32_t colour = 0;

    bool operator==(const Stroke&) const = default;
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
    std::vector<Stroke> strokes;

    /// A wiggle is clipped this many pixels from its line.
    double reach() const { return 2.5 * spacing; }
    bool operator==(const RasterPlan&) const = default;
};

/// Draws antialiased wiggles over `pixels`, which are rows of premultiplied ARGB.
void rasteriseWiggles(const DisplayTraces& traces, const RasterPlan& plan, std::span<std::uint32_t> pixels);

/// Sets every pixel to the colour of the strongest sample under it, or to `blank` where there is none.
void rasteriseColours(const DisplayTraces& traces, const RasterPlan& plan, const ColourMap& colours,
                      std::uint32_t blank, std::span<std::uint32_t> pixels);

}  // namespace undertone
