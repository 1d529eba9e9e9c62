#include "widgets/theme.h"

#include <QApplication>
#include <QPalette>
#include <QToolTip>

#include "widgets/flat_style.h"

namespace undertone {

const Theme& Theme::of(ThemeKind kind) {
    // The series follow Okabe and Ito's palette, lightened for the dark canvas.
    static const std::array<Theme, 3> themes{
        Theme{.kind = ThemeKind::Light,
              .window = 0xf3f4f6,
              .canvas = 0xffffff,
              .ink = 0x1c2430,
              .muted = 0x626c7a,
              .grid = 0xdfe3e8,
              .accent = 0x0072b2,
              .warning = 0xb85c00,
              .error = 0xb3261e,
              .series = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9}},
        Theme{.kind = ThemeKind::Dark,
              .window = 0x23272e,
              .canvas = 0x15181d,
              .ink = 0xdfe4ea,
              .muted = 0x98a2b0,
              .grid = 0x343a44,
              .accent = 0x4aa8e0,
              .warning = 0xf0a63c,
              .error = 0xff8a80,
              .series = {0x56b4e9, 0xf58a3c, 0x2cc79a, 0xe295c0, 0xf0e442, 0x8f9dff}},
        Theme{.kind = ThemeKind::Grey,
              .window = 0xffffff,
              .canvas = 0xffffff,
              .ink = QColor(Qt::black),
              .muted = 0x555555,
              .grid = 0xe0e0e0,
              .accent = 0x303030,
              .warning = 0x707070,
              .error = QColor(Qt::black),
              .series = {0x101010, 0x6a6a6a, 0xa0a0a0, 0x404040, 0x858585, 0xb8b8b8}}};
    return themes.at(static_cast<std::size_t>(kind));
}

const Theme& Theme::current() {
    return of(QApplication::palette().window().color().lightness() < 128 ? ThemeKind::Dark : ThemeKind::Light);
}

QColor Theme::componentColour(Component component) const {
    switch (component) {
    case Component::East:
        return series[1];
    case Component::North:
        return series[2];
    case Component::Vertical:
        return series[0];
    default:
        return ink;
    }
}

QPalette Theme::palette() const {
    const bool dark = kind == ThemeKind::Dark;
    QPalette result(dark ? window.lighter(135) : window.lighter(102), window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        result.setColor(role, ink);
        result.setColor(QPalette::Disabled, role, withAlpha(muted, 150));
    }
    result.setColor(QPalette::Base, canvas);
    result.setColor(QPalette::ToolTipBase, canvas);
    result.setColor(QPalette::AlternateBase, window);
    result.setColor(QPalette::PlaceholderText, muted);
    result.setColor(QPalette::Mid, grid);
    result.setColor(QPalette::Highlight, accent);
    result.setColor(QPalette::HighlightedText, canvas);
    result.setColor(QPalette::Link, accent);
    return result;
}

void applyTheme(ThemeKind kind) {
    if (dynamic_cast<FlatStyle*>(QApplication::style()) == nullptr) {
        QApplication::setStyle(new FlatStyle);
    }
    QApplication::setPalette(Theme::of(kind).palette());
    QToolTip::setPalette(QApplication::palette());
}

QColor withAlpha(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

}  // namespace undertone
