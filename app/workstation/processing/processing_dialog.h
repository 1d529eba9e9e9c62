#pragma once

#include <map>

#include <QCoreApplication>
#include <QDialog>

#include "engine/store/project.h"

class QTabWidget;

namespace undertone {

class FaultLabel;
class ModelForm;
class Processing;
class ProjectState;
class StageForm;
class Workbench;

/// The settings of each stage of the pipeline. Its button runs the stage on show, and those after it.
/// It deletes itself when closed.
class ProcessingDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ProcessingDialog)

public:
    ProcessingDialog(Workbench& bench, ProjectState& state, Processing& processing, StageKind stage);

    void accept() override;

private:
    StageKind stageToRun() const;
    QWidget* detectPage();
    QWidget* locatePage();
    StageForm* formFor(StageKind kind);
    StageChoices chosenStages() const;
    double rate() const;

    Workbench& bench_;
    ProjectState& state_;
    Processing& processing_;
    PipelineSettings settings_;
    bool startedAtDetect_;
    QTabWidget* tabs_;
    ModelForm* model_;
    FaultLabel* fault_;
    std::map<StageKind, StageForm*> forms_;
};

}  // namespace undertone
