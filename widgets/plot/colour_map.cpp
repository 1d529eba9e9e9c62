// Colours are interpolated in Oklab, where equal steps look equal, between anchors at even steps of lightness.

#include "widgets/plot/colour_map.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

#include "widgets/theme.h"

namespace undertone {
namespace {

struct Oklab {
    double lightness = 0;
    double a = 0;
    double b = 0;
};

Oklab polar(double lightness, double chroma, double hueDegrees) {
    const double hue = hueDegrees * std::numbers::pi / 180;
    return {lightness, chroma * std::cos(hue), chroma * std::sin(hue)};
}

std::uint32_t gammaEncoded(double linear) {
    const double value = linear <= 0.0031308 ? 12.92 * linear : 1.055 * std::pow(linear, 1 / 2.4) - 0.055;
    return static_cast<std::uint32_t>(std::lround(255 * std::clamp(value, 0.0, 1.0)));
}

std::uint32_t toRgb(const Oklab& colour) {
    const double l = std::pow(colour.lightness + 0.3963377774 * colour.a + 0.2158037573 * colour.b, 3);
    const double m = std::pow(colour.lightness - 0.1055613458 * colour.a - 0.0638541728 * colour.b, 3);
    const double s = std::pow(colour.lightness - 0.0894841775 * colour.a - 1.2914855480 * colour.b, 3);
    return 0xff000000U | gammaEncoded(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s) << 16U |
           gammaEncoded(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s) << 8U |
           gammaEncoded(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
}

ColourMap through(const std::vector<Oklab>& anchors) {
    ColourMap map{};
    for (std::size_t index = 0; index < map.size(); ++index) {
        const double place = static_cast<double>(index * (anchors.size() - 1)) / (map.size() - 1);
        const std::size_t before = std::min(static_cast<std::size_t>(place), anchors.size() - 2);
        const double share = place - static_cast<double>(before);
        const Oklab& from = anchors[before];
        const Oklab& to = anchors[before + 1];
        map[index] = toRgb({std::lerp(from.lightness, to.lightness, share), std::lerp(from.a, to.a, share),
                            std::lerp(from.b, to.b, share)});
    }
    return map;
}

const ColourMap& whiteToBlack() {
    static const ColourMap map = through({{1}, {0.1}});
    return map;
}

}  // namespace

const ColourMap& sequentialMap(ThemeKind theme) {
    static const ColourMap map = through({polar(0.20, 0.06, 295), polar(0.35, 0.12, 282), polar(0.50, 0.09, 240),
                                          polar(0.65, 0.11, 180), polar(0.80, 0.17, 140), polar(0.95, 0.16, 103)});
    return theme == ThemeKind::Grey ? whiteToBlack() : map;
}

const ColourMap& divergingMap(ThemeKind theme) {
    static const ColourMap light =
        through({polar(0.38, 0.13, 260), polar(0.69, 0.12, 245), {1}, polar(0.69, 0.15, 40), polar(0.38, 0.145, 25)});
    static const ColourMap dark = through({polar(0.87, 0.08, 225), polar(0.54, 0.125, 250), polar(0.21, 0.01, 260),
                                           polar(0.54, 0.15, 38), polar(0.87, 0.09, 70)});
    if (theme == ThemeKind::Grey) {
        return whiteToBlack();
    }
    return theme == ThemeKind::Dark ? dark : light;
}

}  // namespace undertone
