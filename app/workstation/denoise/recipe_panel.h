#pragma once

#include <cstddef>
#include <string>
#include <tuple>

#include <QCoreApplication>
#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QListWidget;
class QToolButton;

namespace undertone {

class ParameterPanel;
class RecipeState;
class Workbench;

/// The steps of the recipe, the current one's parameters and notes, and the result's metrics.
class RecipePanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(RecipePanel)

public:
    explicit RecipePanel(Workbench& bench);

private:
    QLayout* makeHeader();
    void setUpSteps();
    void setUpMethods();
    QWidget* makeDetails();
    void showSteps();
    void showCurrentStep();
    void showResult();

    Workbench& bench_;
    RecipeState& state_;
    QListWidget* steps_;
    QToolButton* remove_;
    QToolButton* earlier_;
    QToolButton* later_;
    QCheckBox* stop_;
    QComboBox* method_;
    QLabel* help_;
    ParameterPanel* parameters_;
    QLabel* notes_;
    std::tuple<std::size_t, std::string, double> shownTable_;  ///< The step, method and rate of `parameters_`.
};

}  // namespace undertone
