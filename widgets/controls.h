#pragma once

// Small controls, made the same way everywhere: with a tooltip, a name for screen readers, and no markup.

class QFormLayout;
class QLabel;
class QString;
class QToolButton;
class QWidget;

namespace undertone {

void describe(QWidget* widget, const QString& name, const QString& help);
/// Describes the field, gives it the object name `name`, and adds it to the form under `label`.
void addFormField(QFormLayout& form, QWidget* field, const QString& name, const QString& label, const QString& help);

QLabel* plainLabel(const QString& text);
/// Wrapped text in the muted colour.
QLabel* remarkLabel(const QString& text);
QLabel* headingLabel(const QString& text);

/// A faint line between two parts of a column.
QWidget* ruleLine();

/// A flat button that shows one character, such as + or ×.
QToolButton* glyphButton(const QString& glyph, const QString& name);

}  // namespace undertone
