#pragma once

#include <QWidget>

#include "widgets/figures/figure.h"

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLineEdit;
class QSpinBox;

namespace undertone {

/// The fields of a FigureStyle.
class FigureForm : public QWidget {
    Q_OBJECT

public:
    explicit FigureForm(const FigureStyle& style, QWidget* parent = nullptr);

    FigureStyle figureStyle() const;

signals:
    void changed();

private:
    void arrange();
    void takePreset(int index);
    void showPreset();

    QComboBox* preset_;
    QDoubleSpinBox* width_;
    QDoubleSpinBox* height_;
    QSpinBox* dpi_;
    QDoubleSpinBox* font_;
    QComboBox* theme_;
    QSpinBox* columns_;
    QCheckBox* lettered_;
    QLineEdit* title_;
};

/// A choice between the light and the greyscale style. Its data is the ThemeKind.
QComboBox* printThemeChoice(ThemeKind theme);

}  // namespace undertone
