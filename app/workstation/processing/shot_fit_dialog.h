#pragma once

#include "app/workstation/processing/fit_dialog.h"

class QCheckBox;
class QDoubleSpinBox;

namespace undertone {

class ModelPlot;
class ShotTable;
struct ShotFit;

/// Fits the settings' velocities to events whose places the user knows.
class ShotFitDialog : public FitDialog {
    Q_DECLARE_TR_FUNCTIONS(ShotFitDialog)

public:
    ShotFitDialog(QWidget* parent, Workbench& bench, const ProjectState& state, PipelineSettings settings,
                  const std::function<void(const VelocityModel&)>& then);

private:
    QBoxLayout* controls(Workbench& bench);
    void askForShots(Workbench& bench);
    void loadShots(const std::filesystem::path& path, const std::string& unit);
    void fit();
    void showFit(const ShotFit& fit);
    void forgetFit();

    PipelineSettings settings_;
    ShotTable* shots_;
    QCheckBox* anisotropy_;
    QDoubleSpinBox* layerChange_;
    ModelPlot* modelPlot_;
    std::optional<VelocityModel> fitted_;
};

}  // namespace undertone
