#pragma once

// Plots laid out for paper. A painter's unit is a twelfth of the font's size, much as a pixel is on screen, so lines
// and symbols keep their proportion to the text.

#include <vector>

#include <QSizeF>
#include <QString>

#include "widgets/theme.h"

class QFont;
class QImage;
class QPainter;
class QRectF;

namespace undertone {

class Plot;
struct Drawing;

struct Panel {
    Plot* plot = nullptr;
    QString heading;
};

struct PanelRow {
    std::vector<Panel> panels;
    double weight = 1;  ///< Its share of the height.
};

using Figure = std::vector<PanelRow>;

struct FigureStyle {
    static constexpr double leastMillimetres = 30;
    static constexpr double mostMillimetres = 1200;
    static constexpr int leastDpi = 50;
    static constexpr int mostDpi = 1200;
    static constexpr double leastPoints = 4;
    static constexpr double mostPoints = 36;
    static constexpr int mostColumns = 8;

    QSizeF millimetres{180, 110};
    int dpi = 300;
    double fontPoints = 8;
    QString title;
    ThemeKind theme = ThemeKind::Light;
    int columns = 0;  ///< Panels in a row; 0 keeps the figure's own rows.
    bool lettered = true;

    QSize pixels() const { return (millimetres / 25.4 * dpi).toSize(); }
};

struct SizePreset {
    QString name;  ///< For the command line.
    QString label;
    QSizeF millimetres;
    double fontPoints = 8;
};

std::vector<SizePreset> sizePresets();

/// The font of figures, `units` high.
QFont figureFont(int units = 12, bool bold = false);
/// The millimetres in a painter's unit where text has this size.
double figureUnit(double fontPoints);

// These leave the plots as they found them, and throw UsageError if the panels have no room.

void paintPanels(QPainter& painter, const QRectF& area, const Figure& figure, ThemeKind theme, bool lettered);
Drawing drawFigure(const Figure& figure, const FigureStyle& style);
QImage rasteriseFigure(const Figure& figure, const FigureStyle& style);

}  // namespace undertone
