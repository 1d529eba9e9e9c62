#pragma once

#include <QCoreApplication>
#include <QDialog>

#include "engine/store/project.h"

class QLabel;
class QTabWidget;

namespace undertone {

class ModelEditor;
class ParameterPanel;
class Processing;
class ProjectState;
class Workbench;

/// The settings of detection, picking and location. Its button runs the stage on show, and those after it.
/// It deletes itself when closed.
class ProcessingDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ProcessingDialog)

public:
    enum Stage { Detect, Pick, Locate };

    ProcessingDialog(Workbench& bench, ProjectState& state, Processing& processing, Stage stage);

    void accept() override;

private:
    Stage stageToRun() const;
    QWidget* detectPage();
    QWidget* locatePage();
    ParameterPanel* panelFor(const std::vector<Parameter>& parameters, Values& values);
    void loadModel();
    bool attempt(const std::function<void()>& action);
    double rate() const;

    Workbench& bench_;
    ProjectState& state_;
    Processing& processing_;
    ProjectSettings settings_;
    bool startedAtDetect_;
    QTabWidget* tabs_;
    ModelEditor* model_;
    QLabel* fault_;
};

}  // namespace undertone
