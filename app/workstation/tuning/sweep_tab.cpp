#include "app/workstation/tuning/sweep_tab.h"

#include <cmath>

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "app/workstation/tuning/trial_job.h"
#include "engine/denoise/registry.h"
#include "widgets/controls.h"
#include "widgets/plot/diagnostic_view.h"
#include "widgets/text.h"
#include "widgets/tuning/recovery_table.h"

namespace undertone {
namespace {

/// The numbers of the active steps, with the advanced ones last.
std::vector<Knob> sweepableKnobs(const Recipe& recipe) {
    std::vector<Knob> knobs = tunableKnobs(recipe);
    for (std::size_t step = 0; step < recipe.steps.size(); ++step) {
        for (const Parameter& parameter : findMethod(recipe.steps[step].method).parameters) {
            if (parameter.advanced && parameter.kind <= Parameter::Kind::Integer && !recipe.steps[step].bypassed) {
                knobs.push_back({step, parameter.key});
            }
        }
    }
    return knobs;
}

/// Marks where the recipe stands on each axis, unless it leaves that value to the method.
void markPresent(Diagnostic& plot, const Sweep& swept, const Recipe& recipe) {
    for (const SweepAxis& axis : swept.axes) {
        const Parameter& parameter = parameterOf(recipe, axis.knob);
        const Values& values = recipe.steps[axis.knob.step].values;
        const auto value = values.contains(parameter.key) ? values.at(parameter.key) : parameter.defaultValue;
        const bool first = &axis == &swept.axes.front();
        if (value) {
            plot.markers.push_back(
                {.label = first ? SweepTab::tr("Now").toStdString() : std::string(),
                 .value = swept.axes.size() == 2 && parameter.logarithmic ? std::log10(*value) : *value,
                 .vertical = first});
        }
    }
}

QString settingsText(const Sweep& swept, const SweepPoint& point) {
    QStringList parts;
    for (std::size_t axis = 0; axis < swept.axes.size(); ++axis) {
        const Parameter& parameter = parameterOf(point.recipe, swept.axes[axis].knob);
        parts.append(QString("%1 %2 %3")
                         .arg(engineText(parameter.label), numberText(point.values[axis]), engineText(parameter.unit))
                         .trimmed());
    }
    return parts.join(", ");
}

}  // namespace

SweepTab::SweepTab(Workbench& bench, InjectionState& state)
    : bench_(bench),
      state_(state),
      axes_{new QComboBox, new QComboBox},
      points_(new QSpinBox),
      job_(new TrialJob(bench)),
      outcome_(remarkLabel({})),
      apply_(makeButton("apply-tuned", tr("Use the tuned recipe"),
                        tr("The recipe was changed during the search. This replaces it."), &SweepTab::applyTuned)),
      plot_(new DiagnosticView) {
    setObjectName("sweep");
    arrange();
    connect(plot_, &DiagnosticView::clicked, this, [this](const QPointF& at) {
        if (sweep_) {
            applyPoint(sweep_->nearest(at.x(), at.y()));
        }
    });
    const Plot* canvas = plot_->plots().front();
    connect(canvas, &Plot::pointerLeft, this, [this] { bench_.showReadout({}); });
    connect(canvas, &Plot::pointed, this, [this](const PlotPointer& pointer) {
        if (sweep_) {
            const SweepPoint& point = sweep_->nearest(pointer.point.x(), pointer.point.y());
            bench_.showReadout(settingsText(*sweep_, point) + ":   " +
                               (point.recovery ? RecoveryTable::lineOf(*point.recovery) : tr("not possible")));
        }
    });
    connect(&bench.record(), &RecordState::opened, this, &SweepTab::forgetRecord);
    connect(&bench.recipe(), &RecipeState::recipeChanged, this, &SweepTab::listKnobs);
    connect(&state, &InjectionState::trialChanged, this, &SweepTab::showSweep);
    listKnobs();
}

void SweepTab::startSweep() {
    const LazyTrialPtr injected = requireTrial();
    if (knobs_.empty()) {
        throw UsageError(tr("No step of the recipe has a numeric parameter to sweep.").toStdString());
    }
    std::vector<Knob> knobs{knobs_.at(axes_[0]->currentIndex())};
    if (const int second = axes_[1]->currentIndex() - 1; second >= 0 && knobs_.at(second) != knobs.front()) {
        knobs.push_back(knobs_.at(second));
    }
    outcome_->clear();
    apply_->hide();
    job_->run(
        tr("Sweeping"),
        [injected, knobs, recipe = bench_.recipe().recipe(), count = points_->value()](const Progress& progress) {
            const Trial& trial = injected->get(progress);
            std::vector<SweepAxis> axes;
            axes.reserve(knobs.size());
            for (const Knob& knob : knobs) {
                axes.push_back({knob, sweepValues(parameterOf(recipe, knob), trial.clean, count)});
            }
            return sweep(trial, recipe, std::move(axes), progress);
        },
        [this, injected, methods = methods_](Sweep swept) {
            if (methods != methods_) {
                outcome_->setText(tr("The steps changed during the sweep."));
                return;
            }
            const SweepPoint& best = swept.points[swept.best];
            outcome_->setText(tr("Best: %1 dB at %2. Click the plot to apply a point.")
                                  .arg(fixedText(best.recovery->snr, 1), settingsText(swept, best)));
            sweep_ = std::move(swept);
            sweptTrial_ = injected;
            plot_->clear({});
            showSweep();
        });
}

void SweepTab::startTuning() {
    const LazyTrialPtr injected = requireTrial();
    const Recipe recipe = bench_.recipe().recipe();
    if (tunableKnobs(recipe).empty()) {
        throw UsageError(tr("No step of the recipe has a numeric parameter to tune.").toStdString());
    }
    outcome_->clear();
    apply_->hide();
    job_->run(
        tr("Tuning"),
        [injected, recipe](const Progress& progress) {
            return tune(injected->get(progress), recipe, tunableKnobs(recipe), progress);
        },
        [this, recipe](const Tuned& tuned) { showTuned(tuned, recipe); });
}

void SweepTab::arrange() {
    describe(axes_[0], tr("Parameter to sweep"), tr("The parameter to sweep along its whole range."));
    describe(axes_[1], tr("Second parameter"), tr("With a second parameter, every pair of values is tried."));
    describe(points_, tr("Values"), tr("How many values of each parameter to try."));
    points_->setObjectName("sweep-values");
    points_->setRange(3, 41);
    points_->setValue(9);
    points_->setSuffix(' ' + tr("values"));
    outcome_->setObjectName("tuning-outcome");
    outcome_->setForegroundRole(QPalette::WindowText);
    outcome_->setAlignment(Qt::AlignTop);
    outcome_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    plot_->setObjectName("sweep-plot");
    apply_->hide();

    auto* grid = new QGridLayout;
    grid->setSpacing(4);
    for (int row = 0; row < 2; ++row) {
        QComboBox* axis = axes_.at(row);
        axis->setObjectName(row == 0 ? "sweep-first" : "sweep-second");
        axis->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        axis->setMinimumContentsLength(14);
        grid->addWidget(plainLabel(row == 0 ? tr("Vary") : tr("and")), row, 0);
        grid->addWidget(axis, row, 1, 1, 2);
    }
    grid->addWidget(points_, 0, 3);
    grid->addWidget(makeButton("start-sweep", tr("Sweep"), tr("Score each value on the injected event, and plot that."),
                               &SweepTab::startSweep),
                    1, 3);
    grid->addWidget(makeButton("start-tuning", tr("Tune all parameters"),
                               tr("Search for the settings that best recover the injected event, and apply them."),
                               &SweepTab::startTuning),
                    2, 0, 1, 4);
    grid->addWidget(job_, 3, 0, 1, 4);
    grid->addWidget(outcome_, 4, 0, 1, 4);
    grid->addWidget(apply_, 5, 0, 1, 4);
    grid->setRowStretch(4, 1);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 4, 0, 0);
    row->setSpacing(14);
    row->addLayout(grid);
    row->addWidget(plot_, 1);
}

QPushButton* SweepTab::makeButton(const QString& name, const QString& text, const QString& help,
                                  void (SweepTab::*action)()) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    describe(button, text, help);
    connect(button, &QPushButton::clicked, this, [this, action] { bench_.attempt([&] { (this->*action)(); }); });
    return button;
}

void SweepTab::forgetRecord() {
    job_->cancel();
    apply_->hide();
    forgetSweep();
}

void SweepTab::listKnobs() {
    const Recipe& recipe = bench_.recipe().recipe();
    std::vector<std::string> methods;
    std::ranges::transform(recipe.steps, std::back_inserter(methods),
                           [](const Step& step) { return step.bypassed ? std::string() : step.method; });
    if (methods != std::exchange(methods_, methods)) {
        knobs_ = sweepableKnobs(recipe);
        QStringList labels;
        for (const Knob& knob : knobs_) {
            const QString label = engineText(parameterOf(recipe, knob).label);
            labels.append(recipe.steps.size() > 1 ? QString("%1. %2").arg(knob.step + 1).arg(label) : label);
        }
        std::ranges::for_each(axes_, &QComboBox::clear);
        axes_[0]->addItems(labels);
        axes_[1]->addItems(QStringList{tr("Nothing else")} + labels);
        forgetSweep();
    }
    showSweep();
}

LazyTrialPtr SweepTab::requireTrial() const {
    if (!state_.trial()) {
        throw UsageError(tr("The record has not been read yet. Try again when it shows.").toStdString());
    }
    return state_.trial();
}

void SweepTab::forgetSweep() {
    sweep_.reset();
    outcome_->clear();
    plot_->clear(
        tr("Sweep plots how well each value recovers the event of the Injected event tab. Tune searches all "
           "parameters by the same score."));
}

void SweepTab::showSweep() {
    if (!sweep_) {
        return;
    }
    const SweepPoint& first = sweep_->points.front();
    const bool holds = sweptTrial_.lock() == state_.trial() && recipeAt(first).steps == first.recipe.steps;
    Diagnostic plot = sweep_->plot();
    markPresent(plot, *sweep_, bench_.recipe().recipe());
    plot_->setVeil(holds ? QString() : tr("Out of date: sweep again"));
    plot_->setDiagnostic(std::move(plot));
}

Recipe SweepTab::recipeAt(const SweepPoint& point) const {
    Recipe recipe = bench_.recipe().recipe();
    for (std::size_t axis = 0; axis < sweep_->axes.size(); ++axis) {
        const Knob& knob = sweep_->axes[axis].knob;
        recipe.steps[knob.step].values[knob.key] = point.values[axis];
    }
    return recipe;
}

void SweepTab::applyPoint(const SweepPoint& point) {
    const QString settings = settingsText(*sweep_, point);
    if (!point.recovery) {
        outcome_->setText(tr("The method cannot run with %1.").arg(settings));
        return;
    }
    outcome_->setText(tr("Applied %1: %2 dB.").arg(settings, fixedText(point.recovery->snr, 1)));
    bench_.recipe().setRecipe(recipeAt(point), sweep_->axes.front().knob.step, tr("Apply a point of the sweep"));
}

void SweepTab::showTuned(const Tuned& tuned, const Recipe& start) {
    tuned_ = tuned.recipe;
    const bool improved = tuned.recipe != start;
    const bool untouched = bench_.recipe().recipe().steps == start.steps;
    if (improved && untouched) {
        applyTuned();
    }
    apply_->setVisible(improved && !untouched);
    const QString runs = QString::number(tuned.runs);
    outcome_->setText(improved ? tr("Tuned from %1 to %2 dB on the injected event, in %3 runs.")
                                     .arg(fixedText(tuned.before.snr, 1), fixedText(tuned.after.snr, 1), runs)
                               : tr("None of %2 runs improved on the present %1 dB on the injected event.")
                                     .arg(fixedText(tuned.before.snr, 1), runs));
    bench_.showStatus(outcome_->text());
}

void SweepTab::applyTuned() {
    apply_->hide();
    bench_.recipe().setRecipe(tuned_, tr("Tune"));
}

}  // namespace undertone
