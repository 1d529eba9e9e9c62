#pragma once

// What the forms for a model, its shots and its corrections are made of.

#include <functional>

#include <QCoreApplication>
#include <QLabel>
#include <QTableWidget>

class QBoxLayout;
class QPushButton;

namespace undertone {

/// A table that is typed into. Its numbers show few digits, and keep them all until they are edited.
class NumberTable : public QTableWidget {
    Q_DECLARE_TR_FUNCTIONS(NumberTable)

public:
    struct Heading {
        QString text;
        QString help;
    };

    explicit NumberTable(const std::vector<Heading>& headings);

    void setNumber(int row, int column, double value, int digits = 6);
    void setText(int row, int column, const QString& text);
    /// Throws DataError if the cell holds no number.
    double number(int row, int column) const;
    QString text(int row, int column) const;
    /// The chosen row, or else the last.
    void removeChosenRow();
};

/// Shows what went wrong in a form, and is hidden otherwise.
class FaultLabel : public QLabel {
public:
    FaultLabel();

    /// Calls `action`, and shows what it throws. Returns whether it went well.
    bool attempt(const std::function<void()>& action);
    void setFault(const QString& text);
};

QPushButton* addFormButton(QBoxLayout& row, const QString& name, const QString& text, const QString& help,
                           const std::function<void()>& action);

}  // namespace undertone
