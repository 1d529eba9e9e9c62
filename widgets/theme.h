#pragma once

#include <array>
#include <cstddef>

#include <QColor>

#include "engine/core/layout.h"

class QPalette;

namespace undertone {

/// Grey is for printed figures.
enum class ThemeKind { Light, Dark, Grey };

/// The colours of the window and its plots. The series stay distinct for colour-blind readers.
struct Theme {
    ThemeKind kind = ThemeKind::Light;
    QColor window;
    QColor canvas;
    QColor ink;  ///< Text and traces.
    QColor muted;
    QColor grid;
    QColor accent;
    QColor warning;
    QColor error;
    std::array<QColor, 6> series;

    static const Theme& of(ThemeKind kind);
    /// Light or dark, as the application's palette is.
    static const Theme& current();

    QColor seriesColour(std::size_t index) const { return series.at(index % series.size()); }
    QColor componentColour(Component component) const;
    QPalette palette() const;
};

void applyTheme(ThemeKind kind);

QColor withAlpha(QColor colour, int alpha);

}  // namespace undertone
