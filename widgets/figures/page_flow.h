#pragma once

#include <functional>
#include <utility>
#include <vector>

#include <QCoreApplication>
#include <QPainter>

#include "widgets/figures/drawing.h"
#include "widgets/figures/figure.h"

namespace undertone {

/// Sets headings, plain text, tables and figures one below the other, and hands on each page as it fills.
/// Text wraps and is never cut short. Heights are in lines of text.
class PageFlow {
    Q_DECLARE_TR_FUNCTIONS(PageFlow)

public:
    struct Column {
        QString title;
        double share = 1;  ///< Of the width, against the other columns.
        bool numeric = false;
    };

    PageFlow(const QSizeF& millimetres, QString footer, ThemeKind theme, std::function<void(Drawing)> takePage);

    void addTitle(const QString& text);
    /// Starts a new page unless `linesAfter` fit below it.
    void addHeading(const QString& text, double linesAfter = 4);
    void addText(const QString& text);
    /// In the muted colour.
    void addRemark(const QString& text);
    /// A label and its value; nothing if the value is empty.
    void addFact(const QString& label, const QString& value);
    /// The titles come again on each page that the rows reach.
    void startTable(std::vector<Column> columns);
    /// `note` goes below the cells, across the table.
    void addRow(const QStringList& cells, const QString& note = {});
    void addFigure(const Figure& figure, double lines);
    double linesLeft() const;
    /// Hands on the page, unless it is empty.
    void endPage();

private:
    void makeRoom(double lines);
    void addLines(const QString& text, const QFont& font, const QColor& colour, double indent = 0);
    std::vector<QStringList> wrapCells(const QStringList& cells, const QFont& font) const;
    void paintCells(const std::vector<QStringList>& cells, const QFont& font);
    void paintTitles();
    void paintRule(const QColor& colour);
    QRectF cellAt(std::size_t column) const;

    QString footer_;
    const Theme& theme_;
    std::function<void(Drawing)> takePage_;
    QRectF body_;
    DrawingRecorder recorder_;
    QPainter painter_;
    double y_;
    int page_ = 1;
    std::vector<Column> columns_;
};

}  // namespace undertone
