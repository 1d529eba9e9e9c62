#include "widgets/figures/figure.h"

#include <deque>
#include <map>

#include <QApplication>
#include <QPainter>
#include <QScreen>

#include "engine/core/error.h"
#include "widgets/figures/drawing.h"
#include "widgets/figures/printed_plot.h"

namespace undertone {
namespace {

struct FigureLayout {
    Q_DECLARE_TR_FUNCTIONS(FigureLayout)
};

constexpr double panelGap = 9;
constexpr double smallestCanvas = 16;
constexpr double mostImagePixels = 150e6;

struct PlacedRow {
    std::deque<PrintedPlot> plots;
    double weight = 1;
};
using PlacedRows = std::deque<PlacedRow>;

/// a to z, then aa, ab and so on.
QString panelLetter(std::size_t index) {
    const QChar last(static_cast<char16_t>(u'a' + index % 26));
    return index < 26 ? QString(last) : panelLetter(index / 26 - 1) + last;
}

Figure inColumns(const Figure& figure, std::size_t columns) {
    Figure grid;
    for (const PanelRow& row : figure) {
        for (const Panel& panel : row.panels) {
            if (grid.empty() || grid.back().panels.size() == columns) {
                grid.push_back({.weight = 0});
            }
            grid.back().panels.push_back(panel);
            grid.back().weight = std::max(grid.back().weight, row.weight);
        }
    }
    return grid;
}

/// The room about each canvas. It is shared so that canvases line up: along a row, at the figure's sides, and down
/// the columns of rows with as many panels.
std::vector<std::vector<QMarginsF>> alignedMargins(const PlacedRows& rows) {
    std::map<std::pair<std::size_t, std::size_t>, QMarginsF> byColumn;
    std::vector<QMarginsF> byRow;
    QMarginsF sides;
    for (const PlacedRow& row : rows) {
        QMarginsF& ofRow = byRow.emplace_back();
        for (std::size_t column = 0; column < row.plots.size(); ++column) {
            QMarginsF& ofColumn = byColumn[{row.plots.size(), column}];
            ofColumn = ofColumn | row.plots[column].margins();
            ofRow = ofRow | row.plots[column].margins();
        }
        sides = sides | QMarginsF(row.plots.front().margins().left(), 0, row.plots.back().margins().right(), 0);
    }
    std::vector<std::vector<QMarginsF>> margins(rows.size());
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const std::size_t count = rows[row].plots.size();
        for (std::size_t column = 0; column < count; ++column) {
            const QMarginsF& own = byColumn[{count, column}];
            margins[row].emplace_back(column == 0 ? sides.left() : own.left(), byRow[row].top(),
                                      column + 1 == count ? sides.right() : own.right(), byRow[row].bottom());
        }
    }
    return margins;
}

void placeRow(PlacedRow& row, const std::vector<QMarginsF>& margins, const QRectF& band) {
    double width = band.width() + panelGap;
    for (const QMarginsF& around : margins) {
        width -= around.left() + around.right() + panelGap;
    }
    width /= static_cast<double>(margins.size());
    if (width < smallestCanvas || band.height() < smallestCanvas) {
        throw UsageError(
            FigureLayout::tr("The panels have no room. Choose a larger size, a smaller font or fewer views.")
                .toStdString());
    }
    double left = band.left();
    for (std::size_t column = 0; column < margins.size(); ++column) {
        left += margins[column].left();
        row.plots[column].place({left, band.top(), width, band.height()});
        left += width + margins[column].right() + panelGap;
        if (column > 0) {
            row.plots[column].shareWith(row.plots[column - 1]);
        }
    }
}

void placeRows(PlacedRows& rows, const QRectF& area) {
    const auto margins = alignedMargins(rows);
    double height = area.height() + panelGap / 2;
    double weights = 0;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        height -= margins[row].front().top() + margins[row].front().bottom() + panelGap / 2;
        weights += rows[row].weight;
    }
    double top = area.top();
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const QRectF band(area.left(), top + margins[row].front().top(), area.width(),
                          height * rows[row].weight / weights);
        placeRow(rows[row], margins[row], band);
        top = band.bottom() + margins[row].front().bottom() + panelGap / 2;
    }
}

void paintFigure(QPainter& painter, const Figure& figure, const FigureStyle& style) {
    constexpr double edge = 4;
    QRectF area = QRectF({}, style.millimetres / figureUnit(style.fontPoints)).adjusted(edge, edge, -edge, -edge);
    if (!style.title.isEmpty()) {
        QRectF used;
        painter.setFont(figureFont(14, true));
        painter.setPen(Theme::of(style.theme).ink);
        painter.drawText(area, Qt::AlignHCenter | Qt::TextWordWrap | Qt::TextDontClip, style.title, &used);
        area.setTop(used.bottom() + edge);
    }
    paintPanels(painter, area, style.columns > 0 ? inColumns(figure, style.columns) : figure, style.theme,
                style.lettered);
}

}  // namespace

std::vector<SizePreset> sizePresets() {
    return {{"column", FigureLayout::tr("One journal column"), {85, 85}, 7},
            {"two-columns", FigureLayout::tr("Two journal columns"), FigureStyle().millimetres, 8},
            {"a4", FigureLayout::tr("A4, upright"), {210, 297}, 10},
            {"a4-landscape", FigureLayout::tr("A4, landscape"), {297, 210}, 10},
            {"slide", FigureLayout::tr("Slide, 16:9"), {338.7, 190.5}, 16}};
}

QFont figureFont(int units, bool bold) {
    QFont font(QApplication::font().family());
    // In points, because plots derive their other fonts from that size.
    font.setPointSizeF(units * 72.0 / qRound(QGuiApplication::primaryScreen()->logicalDotsPerInchY()));
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Ligatures would come out of a PDF as other characters than went in, and coloured fringes do not print.
    font.setStyleStrategy(static_cast<QFont::StyleStrategy>(QFont::PreferNoShaping | QFont::NoSubpixelAntialias));
    return font;
}

double figureUnit(double fontPoints) {
    return fontPoints / 12 * 25.4 / 72;
}

void paintPanels(QPainter& painter, const QRectF& area, const Figure& figure, ThemeKind theme, bool lettered) {
    const bool hasLetters = lettered && (figure.size() > 1 || (!figure.empty() && figure.front().panels.size() > 1));
    PlacedRows rows;
    std::size_t count = 0;
    for (const PanelRow& row : figure) {
        rows.emplace_back().weight = row.weight;
        for (const Panel& panel : row.panels) {
            PrintedPlot& plot = rows.back().plots.emplace_back(panel, hasLetters ? panelLetter(count++) : "", theme);
            if (rows.back().plots.size() > 1) {
                plot.shareWith(*(rows.back().plots.end() - 2));
            }
        }
    }
    // Ticks depend on the size of the canvas, and that on the width of their labels.
    for (int pass = 0; pass < 3; ++pass) {
        placeRows(rows, area);
    }
    for (const PlacedRow& row : rows) {
        for (const PrintedPlot& plot : row.plots) {
            plot.paint(painter);
        }
    }
}

Drawing drawFigure(const Figure& figure, const FigureStyle& style) {
    DrawingRecorder recorder(style.millimetres, figureUnit(style.fontPoints));
    QPainter painter(&recorder);
    paintFigure(painter, figure, style);
    Drawing drawing = recorder.take();
    limitPictures(drawing, style.dpi);
    return drawing;
}

QImage rasteriseFigure(const Figure& figure, const FigureStyle& style) {
    const QSize size = style.pixels();
    QImage image =
        1.0 * size.width() * size.height() <= mostImagePixels ? QImage(size, QImage::Format_RGB32) : QImage();
    if (image.isNull()) {
        throw UsageError(FigureLayout::tr("An image of %1 × %2 pixels is too large. Choose a lower resolution.")
                             .arg(size.width())
                             .arg(size.height())
                             .toStdString());
    }
    image.fill(Qt::white);
    {
        QPainter painter(&image);
        const double scale = figureUnit(style.fontPoints) / 25.4 * style.dpi;
        painter.scale(scale, scale);
        paintFigure(painter, figure, style);
    }
    // Not sooner, or it would change the size of the fonts.
    image.setDotsPerMeterX(qRound(style.dpi / 0.0254));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

}  // namespace undertone
