// Everything is drawn with time along the rows, where loops are long and vectorise, and turned afterwards if need be.

#include "widgets/section/rasteriser.h"

#include <algorithm>
#include <cmath>

#include "engine/core/kernel.h"
#include "engine/core/parallel.h"
#include "engine/dsp/lanes/transpose.h"
#include "widgets/section/decimator.h"

namespace undertone {
namespace {

/// The part of the plan on the lines of pixels from `first` to `end`, with every trace that reaches them.
RasterPlan stripOf(const RasterPlan& plan, int first, int end) {
    RasterPlan strip = plan;
    strip.linePixels = end - first;
    const double reach = plan.reach() + plan.penWidth + 1;
    std::erase_if(strip.placedTraces,
                  [&](const PlacedTrace& placed) { return placed.line < first - reach || placed.line > end + reach; });
    for (PlacedTrace& placed : strip.placedTraces) {
        placed.line -= first;
    }
    return strip;
}

/// Calls `draw(strip, rows)` for a strip of lines on each thread, and leaves the rows of time in `pixels` the way up
/// that the plan wants.
template <class Draw>
void drawInStrips(const RasterPlan& plan, std::uint32_t background, std::span<std::uint32_t> pixels, const Draw& draw) {
    constexpr std::size_t narrowest = 96;
    const auto lines = static_cast<std::size_t>(plan.linePixels);
    const auto times = static_cast<std::size_t>(plan.timePixels);
    const std::size_t strips = std::clamp<std::size_t>(lines / narrowest, 1, threadCount());
    parallelFor(strips, [&](std::size_t index) {
        const std::size_t first = lines * index / strips;
        const std::size_t count = lines * (index + 1) / strips - first;
        thread_local std::vector<std::uint32_t> turned;
        turned.resize(plan.timeDown ? count * times : 0);
        const std::span rows = plan.timeDown ? std::span(turned) : pixels.subspan(first * times, count * times);
        std::ranges::fill(rows, background);
        draw(stripOf(plan, static_cast<int>(first), static_cast<int>(first + count)), rows.data());
        if (plan.timeDown) {
            transpose(rows.data(), times, count, times, &pixels[first], lines);
        }
    });
}

/// Two channels of the colour are mixed at a time. `share` runs to 256.
std::uint32_t mixed(std::uint32_t pixel, std::uint32_t colour, std::uint32_t share) {
    constexpr std::uint32_t mask = 0x00ff00ffU;
    const std::uint32_t even = ((colour & mask) * share + (pixel & mask) * (256 - share)) >> 8U;
    const std::uint32_t odd = (colour >> 8U & mask) * share + (pixel >> 8U & mask) * (256 - share);
    return (even & mask) | (odd & ~mask);
}

float least(float a, float b) {
    return a < b ? a : b;
}

float greatest(float a, float b) {
    return a > b ? a : b;
}

/// What a wiggle covers at each time, in pixels across the lines: its outline, and its filled lobe.
struct WiggleCover {
    explicit WiggleCover(std::size_t times) : from(times), to(times), lobeFrom(times), lobeTo(times) {}

    std::vector<float> from;
    std::vector<float> to;
    std::vector<float> lobeFrom;
    std::vector<float> lobeTo;
};

UNDERTONE_KERNEL void findCover(const Decimator& extremes, const RasterPlan& plan, float line, WiggleCover& cover) {
    // Positive is to the right, or up.
    const auto scale = static_cast<float>(plan.timeDown ? plan.scale : -plan.scale);
    const auto most = static_cast<float>(plan.reach() / plan.scale);
    const float lobeMost = plan.filled ? most : 0;
    const auto halfPen = static_cast<float>(plan.penWidth / 2);
    const std::span<const float> lows = extremes.lows();
    const std::span<const float> highs = extremes.highs();
#pragma omp simd
    for (std::size_t time = 0; time < lows.size(); ++time) {
        const float low = line + scale * least(greatest(lows[time], -most), most);
        const float high = line + scale * least(greatest(highs[time], -most), most);
        const float lobe = line + scale * least(greatest(highs[time], 0), lobeMost);
        const float outer = greatest(low, high) + halfPen;
        const float inner = least(low, high) - halfPen;
        cover.from[time] = lows[time] <= highs[time] ? inner : line;
        cover.to[time] = lows[time] <= highs[time] ? outer : line;
        cover.lobeFrom[time] = least(line, lobe);
        cover.lobeTo[time] = greatest(line, lobe);
    }
}

/// Blends the times from `begin` to `end`, on just the lines that they reach.
UNDERTONE_KERNEL void blendCover(const WiggleCover& cover, const RasterPlan& plan, std::uint32_t colour,
                                 std::size_t begin, std::size_t end, std::uint32_t* rows) {
    constexpr float lobeOpacity = 0.85F;
    const float penOpacity = plan.filled ? 0.65F : 0.9F;
    auto first = static_cast<float>(plan.linePixels);
    float last = 0;
#pragma omp simd reduction(min : first) reduction(max : last)
    for (std::size_t time = begin; time < end; ++time) {
        first = least(first, least(cover.from[time], cover.lobeFrom[time]));
        last = greatest(last, greatest(cover.to[time], cover.lobeTo[time]));
    }
    for (auto line = static_cast<int>(greatest(first, 0)); line < plan.linePixels && static_cast<float>(line) < last;
         ++line) {
        std::uint32_t* row = rows + static_cast<std::ptrdiff_t>(line) * plan.timePixels;
        const auto edge = static_cast<float>(line);
#pragma omp simd
        for (std::size_t time = begin; time < end; ++time) {
            const float pen = greatest(least(cover.to[time], edge + 1) - greatest(cover.from[time], edge), 0);
            const float lobe = greatest(least(cover.lobeTo[time], edge + 1) - greatest(cover.lobeFrom[time], edge), 0);
            const float clear = (1 - penOpacity * pen) * (1 - lobeOpacity * lobe);
            row[time] = mixed(row[time], colour, static_cast<int>(256 - 256 * clear));
        }
    }
}

/// For each pixel, the index in a ColourMap of its strongest value, or the map's size in a gap.
UNDERTONE_KERNEL void findShades(const Decimator& extremes, float gain, std::span<int> shades) {
    constexpr int count = std::tuple_size_v<ColourMap>;
    constexpr float middle = (count - 1) / 2.0F;
    const std::span<const float> lows = extremes.lows();
    const std::span<const float> highs = extremes.highs();
#pragma omp simd
    for (std::size_t time = 0; time < shades.size(); ++time) {
        const float strongest = highs[time] >= -lows[time] ? highs[time] : lows[time];
        // NOLINTNEXTLINE(bugprone-incorrect-roundings): never negative, and lround would not vectorise
        const auto shade = static_cast<int>(least(greatest(strongest * gain, -1), 1) * middle + middle + 0.5F);
        shades[time] = lows[time] <= highs[time] ? shade : count;
    }
}

std::ptrdiff_t nearestPixel(double place) {
    return static_cast<std::ptrdiff_t>(std::floor(place + 0.5));
}

void drawWiggles(const DisplayTraces& traces, const RasterPlan& plan, std::uint32_t* rows) {
    constexpr std::size_t stretch = 64;
    const auto times = static_cast<std::size_t>(plan.timePixels);
    Decimator extremes(traces, times, plan.samplesPerPixel);
    WiggleCover cover(times);
    for (const PlacedTrace& placed : plan.placedTraces) {
        extremes.outline(placed.channel, placed.firstSample);
        findCover(extremes, plan, static_cast<float>(placed.line), cover);
        for (std::size_t begin = 0; begin < times; begin += stretch) {
            blendCover(cover, plan, placed.colour, begin, std::min(begin + stretch, times), rows);
        }
    }
}

void drawColours(const DisplayTraces& traces, const RasterPlan& plan, std::span<const std::uint32_t> palette,
                 std::uint32_t* rows) {
    Decimator extremes(traces, plan.timePixels, plan.samplesPerPixel);
    std::vector<int> shades(plan.timePixels);
    std::vector<std::size_t> channels;
    for (auto placed = plan.placedTraces.begin(); placed != plan.placedTraces.end();) {
        // The traces that begin on one line of pixels share it, and the first one's shift.
        const std::ptrdiff_t begin = nearestPixel(placed->line - plan.spacing / 2);
        const double firstSample = placed->firstSample;
        std::ptrdiff_t end = begin + 1;
        for (channels.clear();
             placed != plan.placedTraces.end() && nearestPixel(placed->line - plan.spacing / 2) == begin; ++placed) {
            end = std::max(end, nearestPixel(placed->line + plan.spacing / 2 + 1e-6));
            channels.push_back(placed->channel);
        }
        const std::ptrdiff_t first = std::max<std::ptrdiff_t>(begin, 0);
        end = std::min<std::ptrdiff_t>(end, plan.linePixels);
        if (first >= end) {
            continue;
        }
        extremes.reduce(channels, firstSample);
        findShades(extremes, static_cast<float>(plan.scale), shades);
        std::uint32_t* row = rows + first * plan.timePixels;
        std::ranges::transform(shades, row, [&](int shade) { return palette[shade]; });
        for (std::ptrdiff_t line = first + 1; line < end; ++line) {
            std::copy_n(row, plan.timePixels, rows + line * plan.timePixels);
        }
    }
}

}  // namespace

void rasteriseWiggles(const DisplayTraces& traces, const RasterPlan& plan, std::span<std::uint32_t> pixels) {
    drawInStrips(plan, 0, pixels,
                 [&](const RasterPlan& strip, std::uint32_t* rows) { drawWiggles(traces, strip, rows); });
}

void rasteriseColours(const DisplayTraces& traces, const RasterPlan& plan, const ColourMap& colours,
                      std::uint32_t blank, std::span<std::uint32_t> pixels) {
    std::vector<std::uint32_t> palette(colours.begin(), colours.end());
    palette.push_back(blank);
    drawInStrips(plan, blank, pixels,
                 [&](const RasterPlan& strip, std::uint32_t* rows) { drawColours(traces, strip, palette, rows); });
}

}  // namespace undertone
