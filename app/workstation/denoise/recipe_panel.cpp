#include "app/workstation/denoise/recipe_panel.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QScrollArea>
#include <QToolButton>

#include "app/workstation/denoise/recipe_commands.h"
#include "app/workstation/denoise/recipe_edits.h"
#include "app/workstation/denoise/result_summary.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/preview.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "engine/denoise/registry.h"
#include "widgets/controls.h"
#include "widgets/parameter_panel.h"
#include "widgets/tab_order.h"
#include "widgets/text.h"

namespace undertone {
namespace {

QMenu& attachMenu(QToolButton* button) {
    button->setMenu(new QMenu(button));
    button->setPopupMode(QToolButton::InstantPopup);
    return *button->menu();
}

}  // namespace

RecipePanel::RecipePanel(Workbench& bench)
    : bench_(bench),
      state_(bench.recipe()),
      steps_(new QListWidget),
      remove_(glyphButton("−", tr("Remove the step"))),
      earlier_(glyphButton("↑", tr("Move the step up"))),
      later_(glyphButton("↓", tr("Move the step down"))),
      stop_(new QCheckBox(tr("Show the data after this step"))),
      method_(new QComboBox),
      help_(remarkLabel({})),
      parameters_(new ParameterPanel),
      notes_(remarkLabel({})) {
    setUpSteps();
    setUpMethods();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 2, 8, 6);
    column->setSpacing(5);
    column->addLayout(makeHeader());
    column->addWidget(steps_);
    column->addWidget(stop_);
    column->addWidget(method_);
    column->addWidget(makeDetails(), 1);
    column->addWidget(ruleLine());
    column->addWidget(new ResultSummary(bench));

    connect(parameters_, &ParameterPanel::edited, &state_, &RecipeState::edit);
    connect(&state_, &RecipeState::recipeChanged, this, &RecipePanel::showSteps);
    connect(&state_, &RecipeState::currentStepChanged, this, &RecipePanel::showSteps);
    connect(&bench.record(), &RecordState::archiveChanged, this, &RecipePanel::showCurrentStep);
    connect(&bench.preview(), &Preview::resultChanged, this, &RecipePanel::showResult);
    showSteps();
}

QLayout* RecipePanel::makeHeader() {
    QToolButton* recipes = glyphButton(tr("Recipes"), tr("Choose a shipped recipe, or load or save one"));
    listRecipes(bench_, attachMenu(recipes));
    QToolButton* add = glyphButton("+", tr("Add a step"));
    listMethods(attachMenu(add), [this](const std::string& method) { addStep(state_, method); });
    connect(remove_, &QToolButton::clicked, this, [this] { removeStep(state_); });
    connect(earlier_, &QToolButton::clicked, this, [this] { moveStep(state_, -1); });
    connect(later_, &QToolButton::clicked, this, [this] { moveStep(state_, 1); });
    auto* header = new QHBoxLayout;
    header->setSpacing(0);
    header->addWidget(headingLabel(tr("Steps")), 1);
    for (QToolButton* button : {add, remove_, earlier_, later_, recipes}) {
        header->addWidget(button);
    }
    return header;
}

void RecipePanel::setUpSteps() {
    steps_->setObjectName("steps");
    describe(steps_, tr("Steps of the recipe"), tr("Select a step to tune it. Clear its box to bypass it."));
    steps_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(steps_, &QListWidget::currentRowChanged, this, [this](int row) { state_.setCurrentStep(row); });
    connect(steps_, &QListWidget::itemChanged, this,
            [this](const QListWidgetItem* item) { toggleBypass(state_, steps_->row(item)); });
    describe(stop_, stop_->text(), tr("Leave out the later steps in the sections. Saving still runs them all."));
    connect(stop_, &QCheckBox::clicked, &state_, &RecipeState::setStopsAtCurrentStep);
}

void RecipePanel::setUpMethods() {
    method_->setObjectName("method");
    describe(method_, tr("Method"), tr("The method of the selected step."));
    method_->setPlaceholderText(tr("Choose a method"));
    method_->setMaxVisibleItems(24);
    for (const std::vector<const Method*>& group : methodGroups()) {
        if (method_->count() > 0) {
            method_->insertSeparator(method_->count());
        }
        for (const Method* method : group) {
            method_->addItem(engineText(method->label), QString::fromStdString(method->name));
            method_->setItemData(method_->count() - 1, plainTip(engineText(method->help)), Qt::ToolTipRole);
        }
    }
    connect(method_, &QComboBox::activated, this,
            [this] { replaceStep(state_, method_->currentData().toString().toStdString()); });
}

QWidget* RecipePanel::makeDetails() {
    notes_->setObjectName("notes");
    notes_->setForegroundRole(QPalette::WindowText);
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(0, 0, 2, 0);
    column->setSpacing(8);
    column->addWidget(help_);
    column->addWidget(parameters_);
    column->addWidget(notes_);
    column->addStretch();
    auto* scroller = new QScrollArea;
    scroller->setWidget(content);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    return scroller;
}

void RecipePanel::showSteps() {
    constexpr int mostRows = 6;
    const std::vector<Step>& steps = state_.recipe().steps;
    const auto count = static_cast<int>(steps.size());
    const auto current = static_cast<int>(state_.currentStep());
    const QSignalBlocker quiet(steps_);
    while (steps_->count() > count) {
        delete steps_->takeItem(count);
    }
    for (int row = 0; row < count; ++row) {
        QListWidgetItem* item = row < steps_->count() ? steps_->item(row) : new QListWidgetItem(steps_);
        item->setText(QString("%1. %2").arg(row + 1).arg(engineText(findMethod(steps[row].method).label)));
        item->setCheckState(steps[row].bypassed ? Qt::Unchecked : Qt::Checked);
        item->setSizeHint({0, fontMetrics().height() + 7});
    }
    steps_->setCurrentRow(current);
    steps_->setFixedHeight(std::clamp(count, 1, mostRows) * (fontMetrics().height() + 7) + 2 * steps_->frameWidth());
    remove_->setEnabled(count > 0);
    earlier_->setEnabled(current > 0);
    later_->setEnabled(current + 1 < count);
    stop_->setChecked(state_.stopsAtCurrentStep());
    stop_->setVisible(count > 1);
    showCurrentStep();
}

void RecipePanel::showCurrentStep() {
    const std::vector<Step>& steps = state_.recipe().steps;
    const Step step = steps.empty() ? Step() : steps[state_.currentStep()];
    const double rate = bench_.record().isOpen() ? bench_.record().archive()->rate() : 1e9;
    if (const std::tuple table(state_.currentStep(), step.method, rate); table != std::exchange(shownTable_, table)) {
        const Method none;
        const Method& method = steps.empty() ? none : findMethod(step.method);
        method_->setCurrentIndex(method_->findData(QString::fromStdString(step.method)));
        help_->setText(engineText(method.help));
        parameters_->setParameters(method.parameters, rate);
        orderTabsByLayout({method_, parameters_});
        showResult();
    }
    parameters_->setValues(step.values);
}

void RecipePanel::showResult() {
    const PreviewResultPtr& result = bench_.preview().result();
    const auto& [step, method, rate] = shownTable_;
    const bool matches = result && step < result->run.steps.size() && result->recipe.steps[step].method == method;
    parameters_->setAutomatic(matches ? result->run.steps[step]->automatic : Values());
    QStringList notes;
    for (const Message& note : result ? result->run.messages() : Notes()) {
        notes.append(engineText(note));
    }
    notes_->setText(notes.join("\n\n"));
}

}  // namespace undertone
