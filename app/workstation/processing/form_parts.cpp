#include "app/workstation/processing/form_parts.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>

#include "engine/core/error.h"
#include "engine/io/table_text.h"
#include "widgets/controls.h"
#include "widgets/text.h"
#include "widgets/theme.h"

namespace undertone {
namespace {

constexpr int exactNumberRole = Qt::UserRole;
constexpr int shownNumberRole = Qt::UserRole + 1;

}  // namespace

NumberTable::NumberTable(const std::vector<Heading>& headings) : QTableWidget(0, static_cast<int>(headings.size())) {
    int column = 0;
    for (const Heading& heading : headings) {
        auto* item = new QTableWidgetItem(heading.text);
        item->setToolTip(plainTip(heading.help));
        setHorizontalHeaderItem(column++, item);
    }
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(3 * fontMetrics().height() / 2);
    setTabKeyNavigation(false);
    setWordWrap(false);
}

void NumberTable::setNumber(int row, int column, double value, int digits) {
    const QString shown = QString::number(value, 'g', digits);
    auto* cell = new QTableWidgetItem(shown);
    cell->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
    cell->setData(exactNumberRole, value);
    cell->setData(shownNumberRole, shown);
    setItem(row, column, cell);
}

void NumberTable::setText(int row, int column, const QString& text) {
    setItem(row, column, new QTableWidgetItem(text));
}

double NumberTable::number(int row, int column) const {
    const QTableWidgetItem& cell = *item(row, column);
    if (!cell.text().isEmpty() && cell.text() == cell.data(shownNumberRole).toString()) {
        return cell.data(exactNumberRole).toDouble();
    }
    if (const auto value = parseCellNumber(text(row, column).toStdString(), 0)) {
        return *value;
    }
    throw DataError(tr("Row %1 has “%2” for %3. Type a number, with a point before any decimals.")
                        .arg(QString::number(row + 1), cell.text(), horizontalHeaderItem(column)->text().simplified())
                        .toStdString());
}

QString NumberTable::text(int row, int column) const {
    return item(row, column)->text().trimmed();
}

void NumberTable::removeChosenRow() {
    removeRow(currentRow() < 0 ? rowCount() - 1 : currentRow());
}

FaultLabel::FaultLabel() {
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    QPalette colours;
    colours.setColor(QPalette::WindowText, Theme::current().error);
    setPalette(colours);
    hide();
}

bool FaultLabel::attempt(const std::function<void()>& action) {
    setFault({});
    try {
        action();
        return true;
    } catch (const std::exception& error) {
        setFault(engineText(error));
        return false;
    }
}

void FaultLabel::setFault(const QString& text) {
    setText(text);
    setHidden(text.isEmpty());
}

QPushButton* addFormButton(QBoxLayout& row, const QString& name, const QString& text, const QString& help,
                           const std::function<void()>& action) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    describe(button, text, help);
    QObject::connect(button, &QPushButton::clicked, button, action);
    row.addWidget(button);
    return button;
}

}  // namespace undertone
