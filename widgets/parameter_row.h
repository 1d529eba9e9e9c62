#pragma once

#include <functional>
#include <optional>

#include <QCoreApplication>
#include <QWidget>

#include "widgets/parameter_panel.h"

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLabel;
class QLineEdit;
class QSlider;
class QToolButton;

namespace undertone {

/// The controls of one parameter: a slider with a typed value, a box or a list, and a button to reset it.
class ParameterRow : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ParameterRow)

public:
    ParameterRow(Parameter parameter, double rate, std::function<void(const ParameterEdit&)> report);

    /// `values` are those that were set, and `automatic` those that the algorithm chose.
    void showValue(const Values& values, const Values& automatic);

private:
    void addSlider(QGridLayout& grid);
    void addFlag(QGridLayout& grid);
    void addChoices(QGridLayout& grid);
    void describeControl(QWidget* control, const QString& suffix) const;
    void takeTyped();
    bool isLogarithmic() const { return parameter_.logarithmic && parameter_.minimum > 0; }
    int positionOf(double value) const;
    double valueAt(int position) const;

    Parameter parameter_;
    double maximum_;
    std::function<void(const ParameterEdit&)> report_;
    bool dragged_ = false;
    QSlider* slider_ = nullptr;
    QLineEdit* typed_ = nullptr;
    QLabel* rangeHint_ = nullptr;
    QCheckBox* flag_ = nullptr;
    QComboBox* choices_ = nullptr;
    QToolButton* reset_;
};

}  // namespace undertone
