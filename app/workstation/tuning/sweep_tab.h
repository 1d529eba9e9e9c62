#pragma once

#include <array>
#include <optional>
#include <vector>

#include <QCoreApplication>
#include <QWidget>

#include "app/workstation/tuning/injection_state.h"
#include "engine/quality/tuning.h"

class QComboBox;
class QLabel;
class QPushButton;
class QSpinBox;

namespace undertone {

class DiagnosticView;
class TrialJob;
class Workbench;

/// Sweeps one or two parameters, or searches them all, for the best recovery of the injected event.
class SweepTab : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(SweepTab)

public:
    SweepTab(Workbench& bench, InjectionState& state);

    DiagnosticView& plot() const { return *plot_; }

    /// Both throw UsageError if there is nothing to vary.
    void startSweep();
    void startTuning();

private:
    void arrange();
    QPushButton* makeButton(const QString& name, const QString& text, const QString& help, void (SweepTab::*action)());
    void forgetRecord();
    void listKnobs();
    LazyTrialPtr requireTrial() const;

    void forgetSweep();
    void showSweep();
    /// The present recipe with the point's values.
    Recipe recipeAt(const SweepPoint& point) const;
    void applyPoint(const SweepPoint& point);
    void showTuned(const Tuned& tuned, const Recipe& start);
    void applyTuned();

    Workbench& bench_;
    InjectionState& state_;
    std::array<QComboBox*, 2> axes_;
    QSpinBox* points_;
    TrialJob* job_;
    QLabel* outcome_;
    QPushButton* apply_;
    DiagnosticView* plot_;

    std::vector<std::string> methods_;  ///< Of the recipe that `knobs_` belong to; empty for a bypassed step.
    std::vector<Knob> knobs_;
    std::optional<Sweep> sweep_;
    std::weak_ptr<LazyTrial> sweptTrial_;
    Recipe tuned_;
};

}  // namespace undertone
