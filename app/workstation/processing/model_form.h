#pragma once

#include <filesystem>
#include <functional>

#include <QCoreApplication>
#include <QWidget>

#include "engine/pipeline/pipeline_settings.h"

class QBoxLayout;
class QLabel;
class QPushButton;

namespace undertone {

class FaultLabel;
class ModelEditor;
class ProjectState;
class Workbench;
struct FileRequest;
struct ModelOptions;

/// The velocity model and the station corrections, with their files and their fits.
class ModelForm : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ModelForm)

public:
    /// `stages` gives those that a fit locates with.
    ModelForm(Workbench& bench, const ProjectState& state, std::function<StageChoices()> stages);

    /// Throws DataError for layers that make no model.
    void applyTo(PipelineSettings& settings) const;

private:
    using Action = void (ModelForm::*)();
    using TakePath = std::function<void(const std::filesystem::path&)>;

    QPushButton* addButton(QBoxLayout& row, const QString& name, const QString& text, const QString& help,
                           Action action);
    QBoxLayout* correctionRow();
    PipelineSettings settings() const;
    void askForPath(const FileRequest& request, const TakePath& then);
    void askToSave(const QString& title, const QString& suggestion, const std::string& text);
    void showNotes(const Notes& notes);

    void askForModel();
    void loadModel(const std::filesystem::path& path, const ModelOptions& options);
    void saveModel();
    void fitModel();

    void setCorrections(StationCorrections corrections);
    void loadCorrections();
    void saveCorrections();
    void fitStations();
    void clearCorrections();

    Workbench& bench_;
    const ProjectState& state_;
    std::function<StageChoices()> stages_;
    StationCorrections corrections_;
    ModelEditor* editor_;
    QLabel* correctionText_;
    QLabel* notes_;
    FaultLabel* fault_;
    std::vector<QPushButton*> needCorrections_;
};

}  // namespace undertone
