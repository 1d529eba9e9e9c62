#include "widgets/figures/page_flow.h"

#include <QTextLayout>

namespace undertone {
namespace {

constexpr double bodyPoints = 8;
constexpr double pageMargin = 64;
constexpr double leading = 16;
constexpr double cellGap = 9;
constexpr double labelWidth = 150;
constexpr int cellSize = 11;
constexpr int oneLine = Qt::AlignVCenter | Qt::TextSingleLine | Qt::TextDontClip;

QStringList wrappedLines(QString text, const QFont& font, double width) {
    QTextLayout layout(text.replace('\t', ' ').remove('\r').replace('\n', QChar::LineSeparator), font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        lines.append(text.mid(line.textStart(), line.textLength()).trimmed());
    }
    layout.endLayout();
    return lines;
}

qsizetype tallest(const std::vector<QStringList>& cells) {
    return std::ranges::max(cells, {}, &QStringList::size).size();
}

}  // namespace

PageFlow::PageFlow(const QSizeF& millimetres, QString footer, ThemeKind theme, std::function<void(Drawing)> takePage)
    : footer_(std::move(footer)),
      theme_(Theme::of(theme)),
      takePage_(std::move(takePage)),
      body_(QRectF({}, millimetres / figureUnit(bodyPoints)) -
            QMarginsF(pageMargin, pageMargin, pageMargin, pageMargin + leading)),
      recorder_(millimetres, figureUnit(bodyPoints)),
      painter_(&recorder_),
      y_(body_.top()) {}

void PageFlow::addTitle(const QString& text) {
    addLines(text, figureFont(22, true), theme_.ink);
    y_ += leading / 4;
}

void PageFlow::addHeading(const QString& text, double linesAfter) {
    makeRoom(3 + linesAfter);
    y_ += y_ > body_.top() ? leading : 0;
    addLines(text, figureFont(16, true), theme_.accent);
    y_ += leading / 4;
}

void PageFlow::addText(const QString& text) {
    addLines(text, figureFont(), theme_.ink);
}

void PageFlow::addRemark(const QString& text) {
    addLines(text, figureFont(cellSize), theme_.muted);
}

void PageFlow::addFact(const QString& label, const QString& value) {
    if (value.isEmpty()) {
        return;
    }
    const QStringList labelLines = wrappedLines(label, figureFont(), labelWidth - cellGap);
    makeRoom(static_cast<double>(labelLines.size()));
    const auto [page, top] = std::pair(page_, y_);
    addLines(labelLines.join('\n'), figureFont(), theme_.muted);
    const double labelEnd = std::exchange(y_, top);
    addLines(value, figureFont(), theme_.ink, labelWidth);
    y_ = page == page_ ? std::max(y_, labelEnd) : y_;
}

void PageFlow::startTable(std::vector<Column> columns) {
    columns_ = std::move(columns);
    makeRoom(5);
    y_ += leading / 2;
    paintTitles();
}

void PageFlow::addRow(const QStringList& cells, const QString& note) {
    const std::vector<QStringList> lines = wrapCells(cells, figureFont(cellSize));
    if (linesLeft() < static_cast<double>(tallest(lines) + (note.isEmpty() ? 0 : 1))) {
        endPage();
        paintTitles();
    }
    paintCells(lines, figureFont(cellSize));
    if (!note.isEmpty()) {
        addLines(note, figureFont(cellSize), theme_.muted, cellAt(1).left() - body_.left());
    }
    paintRule(theme_.grid);
}

void PageFlow::addFigure(const Figure& figure, double lines) {
    makeRoom(lines);
    paintPanels(painter_, {body_.left(), y_ + leading / 2, body_.width(), (lines - 1) * leading}, figure, theme_.kind,
                true);
    y_ += lines * leading;
}

double PageFlow::linesLeft() const {
    return (body_.bottom() - y_) / leading;
}

void PageFlow::endPage() {
    if (y_ == body_.top()) {
        return;
    }
    const QRectF foot(body_.left(), body_.bottom() + leading, body_.width(), leading);
    painter_.setFont(figureFont(10));
    painter_.setPen(theme_.muted);
    painter_.drawText(foot, oneLine | Qt::AlignLeft,
                      QFontMetricsF(painter_.font()).elidedText(footer_, Qt::ElideRight, foot.width() - labelWidth));
    painter_.drawText(foot, oneLine | Qt::AlignRight, tr("Page %1").arg(page_++));
    y_ = body_.top();
    takePage_(recorder_.take());
}

void PageFlow::makeRoom(double lines) {
    if (linesLeft() < lines) {
        endPage();
    }
}

void PageFlow::addLines(const QString& text, const QFont& font, const QColor& colour, double indent) {
    const double height = std::max(leading, QFontMetricsF(font).height());
    for (const QString& line : wrappedLines(text, font, body_.width() - indent)) {
        makeRoom(height / leading);
        painter_.setFont(font);
        painter_.setPen(colour);
        painter_.drawText(QRectF(body_.left() + indent, y_, body_.width() - indent, height), oneLine, line);
        y_ += height;
    }
}

std::vector<QStringList> PageFlow::wrapCells(const QStringList& cells, const QFont& font) const {
    std::vector<QStringList> lines;
    for (const QString& cell : cells) {
        lines.push_back(wrappedLines(cell, font, cellAt(lines.size()).width()));
    }
    return lines;
}

void PageFlow::paintCells(const std::vector<QStringList>& cells, const QFont& font) {
    for (qsizetype line = 0, count = tallest(cells); line < count; ++line) {
        makeRoom(1);
        painter_.setFont(font);
        painter_.setPen(theme_.ink);
        for (std::size_t column = 0; column < cells.size(); ++column) {
            painter_.drawText(cellAt(column), oneLine | (columns_[column].numeric ? Qt::AlignRight : Qt::AlignLeft),
                              cells[column].value(line));
        }
        y_ += leading;
    }
}

void PageFlow::paintTitles() {
    QStringList titles;
    std::ranges::transform(columns_, std::back_inserter(titles), &Column::title);
    paintCells(wrapCells(titles, figureFont(cellSize, true)), figureFont(cellSize, true));
    paintRule(theme_.ink);
}

void PageFlow::paintRule(const QColor& colour) {
    painter_.setPen(QPen(colour, 0.6));
    painter_.drawLine(QLineF(body_.left(), y_, body_.right(), y_));
}

QRectF PageFlow::cellAt(std::size_t column) const {
    double before = 0;
    double all = 0;
    for (std::size_t index = 0; index < columns_.size(); ++index) {
        before += index < column ? columns_[index].share : 0;
        all += columns_[index].share;
    }
    const double scale = (body_.width() + cellGap) / all;
    // Words keep clear of the numbers that end just before them.
    const double inset = column > 0 && columns_[column - 1].numeric && !columns_[column].numeric ? cellGap : 0;
    return {body_.left() + before * scale + inset, y_, columns_.at(column).share * scale - cellGap - inset, leading};
}

}  // namespace undertone
