#include "widgets/controls.h"

#include <QFormLayout>
#include <QLabel>
#include <QToolButton>

#include "widgets/text.h"

namespace undertone {

void describe(QWidget* widget, const QString& name, const QString& help) {
    widget->setAccessibleName(name);
    widget->setAccessibleDescription(help);
    widget->setToolTip(plainTip(help.isEmpty() ? name : help));
}

void addFormField(QFormLayout& form, QWidget* field, const QString& name, const QString& label, const QString& help) {
    field->setObjectName(name);
    describe(field, label, help);
    QLabel* caption = plainLabel(label);
    caption->setBuddy(field);
    form.addRow(caption, field);
}

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel* remarkLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel* headingLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    QFont font;
    font.setBold(true);
    label->setFont(font);
    return label;
}

QWidget* ruleLine() {
    auto* rule = new QWidget;
    rule->setFixedHeight(1);
    rule->setBackgroundRole(QPalette::Mid);
    rule->setAutoFillBackground(true);
    return rule;
}

QToolButton* glyphButton(const QString& glyph, const QString& name) {
    auto* button = new QToolButton;
    button->setText(glyph);
    button->setAutoRaise(true);
    describe(button, name, {});
    return button;
}

}  // namespace undertone
