#include "widgets/section/rasteriser.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace undertone {
namespace {

constexpr Extremes noSamples{std::numeric_limits<float>::infinity(), -std::numeric_limits<float>::infinity()};

/// Comparisons with NaN are false, so gaps leave the extremes as they are.
void widen(Extremes& extremes, float low, float high) {
    extremes.low = low < extremes.low ? low : extremes.low;
    extremes.high = high > extremes.high ? high : extremes.high;
}

/// Widens each pixel by the values whose index lies within it.
void gatherExtremes(std::span<const float> lows, std::span<const float> highs, double first, double step,
                    std::span<Extremes> pixels) {
    const auto indexFrom = [size = static_cast<double>(lows.size())](double place) {
        return static_cast<std::ptrdiff_t>(std::clamp(place + 0.999999, 0.0, size));
    };
    std::ptrdiff_t index = indexFrom(first);
    double edge = first;
    for (Extremes& pixel : pixels) {
        edge += step;
        Extremes found = pixel;
        for (const std::ptrdiff_t end = indexFrom(edge); index < end; ++index) {
            widen(found, lows[index], highs[index]);
        }
        pixel = found;
    }
}

void gatherSamples(const DisplayTraces& traces, std::size_t channel, double first, double step,
                   std::span<Extremes> pixels) {
    constexpr double block = DisplayTraces::blockSize;
    // A block goes whole to the pixel of its first sample, which moves a peak by half a pixel at most.
    if (step >= 2 * block) {
        gatherExtremes(traces.lows(channel), traces.highs(channel), first / block, step / block, pixels);
    } else {
        gatherExtremes(traces[channel], traces[channel], first, step, pixels);
    }
}

float valueAt(std::span<const float> trace, double place) {
    if (!(place >= 0 && place < static_cast<double>(trace.size()) - 1)) {
        return std::numeric_limits<float>::quiet_NaN();
    }
    const auto index = static_cast<std::ptrdiff_t>(place);
    return trace[index] + static_cast<float>(place - static_cast<double>(index)) * (trace[index + 1] - trace[index]);
}

void joinEdges(std::span<const float> trace, double first, double step, std::span<Extremes> pixels) {
    double edge = first;
    float before = valueAt(trace, edge);
    for (Extremes& pixel : pixels) {
        edge += step;
        const float after = valueAt(trace, edge);
        widen(pixel, before, before);
        widen(pixel, after, after);
        before = after;
    }
}

/// Two channels of the colour are mixed at a time. `share` runs to 256.
void mixInto(std::uint32_t& pixel, std::uint32_t colour, std::uint32_t share) {
    constexpr std::uint32_t mask = 0x00ff00ffU;
    const std::uint32_t even = ((colour & mask) * share + (pixel & mask) * (256 - share)) >> 8U;
    const std::uint32_t odd = (colour >> 8U & mask) * share + (pixel >> 8U & mask) * (256 - share);
    pixel = (even & mask) | (odd & ~mask);
}

/// The pixels at one time, across all lines.
struct PixelRun {
    std::uint32_t* first;
    std::ptrdiff_t stride;
    float size;

    void cover(float from, float to, std::uint32_t colour, float opacity) const {
        from = std::max(from, 0.0F);
        to = std::min(to, size);
        if (!(from < to)) {
            return;
        }
        for (auto pixel = static_cast<int>(from); static_cast<float>(pixel) < to; ++pixel) {
            const auto edge = static_cast<float>(pixel);
            const float covered = std::min(to, edge + 1) - std::max(from, edge);
            mixInto(first[pixel * stride], colour, static_cast<std::uint32_t>(256 * opacity * covered));
        }
    }
};

}  // namespace

void findExtremes(const DisplayTraces& traces, std::size_t channel, double first, double step,
                  std::span<Extremes> pixels) {
    std::ranges::fill(pixels, noSamples);
    gatherSamples(traces, channel, first, step, pixels);
    joinEdges(traces[channel], first, step, pixels);
}

void rasteriseWiggles(const DisplayTraces& traces, const RasterPlan& plan, std::span<std::uint32_t> pixels) {
    // Positive is to the right, or up.
    const auto scale = static_cast<float>(plan.timeDown ? plan.scale : -plan.scale);
    const auto most = static_cast<float>(plan.reach() / plan.scale);
    const auto halfPen = static_cast<float>(plan.penWidth / 2);
    std::vector<Extremes> extremes(plan.timePixels);
    for (const Stroke& stroke : plan.strokes) {
        findExtremes(traces, stroke.channel, stroke.firstSample, plan.samplesPerPixel, extremes);
        const auto line = static_cast<float>(stroke.line);
        for (std::ptrdiff_t time = 0; time < plan.timePixels; ++time) {
            if (extremes[time].isGap()) {
                continue;
            }
            const PixelRun run{pixels.data() + (plan.timeDown ? time * plan.linePixels : time),
                               plan.timeDown ? 1 : plan.timePixels, static_cast<float>(plan.linePixels)};
            const float low = line + scale * std::clamp(extremes[time].low, -most, most);
            const float high = line + scale * std::clamp(extremes[time].high, -most, most);
            if (plan.filled && extremes[time].high > 0) {
                run.cover(std::min(line, high), std::max(line, high), stroke.colour, 0.8F);
            }
            run.cover(std::min(low, high) - halfPen, std::max(low, high) + halfPen, stroke.colour,
                      plan.filled ? 0.6F : 0.9F);
        }
    }
}

void rasteriseColours(const DisplayTraces& traces, const RasterPlan& plan, const ColourMap& colours,
                      std::uint32_t blank, std::span<std::uint32_t> pixels) {
    const auto middle = static_cast<float>(colours.size() - 1) / 2;
    const auto scale = static_cast<float>(plan.scale) * middle;
    const auto colourOf = [&](const Extremes& cell) {
        const float strongest = cell.high >= -cell.low ? cell.high : cell.low;
        return cell.isGap() ? blank
                            : colours[static_cast<int>(std::clamp(strongest * scale, -middle, middle) + middle + 0.5F)];
    };
    const auto pixelOf = [](double place) { return static_cast<std::ptrdiff_t>(std::floor(place + 0.5)); };
    const std::ptrdiff_t timeStride = plan.timeDown ? plan.linePixels : 1;
    const std::ptrdiff_t lineStride = plan.timeDown ? 1 : plan.timePixels;

    std::ranges::fill(pixels, blank);
    std::vector<Extremes> extremes(plan.timePixels);
    std::vector<std::uint32_t> row(plan.timePixels);
    for (auto stroke = plan.strokes.begin(); stroke != plan.strokes.end();) {
        // The traces that begin on one line of pixels share it.
        const std::ptrdiff_t begin = pixelOf(stroke->line - plan.spacing / 2);
        std::ptrdiff_t end = begin + 1;
        std::ranges::fill(extremes, noSamples);
        for (; stroke != plan.strokes.end() && pixelOf(stroke->line - plan.spacing / 2) == begin; ++stroke) {
            end = std::max(end, pixelOf(stroke->line + plan.spacing / 2 + 1e-6));
            gatherSamples(traces, stroke->channel, stroke->firstSample, plan.samplesPerPixel, extremes);
            if (plan.samplesPerPixel < 2) {
                joinEdges(traces[stroke->channel], stroke->firstSample, plan.samplesPerPixel, extremes);
            }
        }
        std::ranges::transform(extremes, row.begin(), colourOf);
        for (auto line = std::max<std::ptrdiff_t>(begin, 0); line < std::min<std::ptrdiff_t>(end, plan.linePixels);
             ++line) {
            for (std::ptrdiff_t time = 0; time < plan.timePixels; ++time) {
                pixels[line * lineStride + time * timeStride] = row[time];
            }
        }
    }
}

}  // namespace undertone
