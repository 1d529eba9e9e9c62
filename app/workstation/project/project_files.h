#pragma once

#include <filesystem>
#include <vector>

#include <QCoreApplication>
#include <QObject>

class QTimer;

namespace undertone {

class ChannelState;
class Project;
class ProjectState;
class Workbench;
struct InputOptions;

/// Opens, saves and relinks projects, and keeps each with its record and recipe.
class ProjectFiles : public QObject {
    Q_DECLARE_TR_FUNCTIONS(ProjectFiles)

public:
    ProjectFiles(Workbench& bench, ProjectState& state, ChannelState& channels);

private:
    void addCommands();
    /// The project's file and those that it refers to.
    std::vector<std::filesystem::path> filesInUse() const;
    void open(const std::filesystem::path& path);
    void openRecordings();
    void takeRecipe(bool keepsOwn);
    void relinkTo(const std::vector<std::filesystem::path>& files, const InputOptions& options);
    void findMoved(const std::filesystem::path& folder);
    void followRecord();
    void resumeEarlierWork();
    void remember();
    void reportHowOpened();
    void storeChannelEdits();
    void storeRecipe();
    const Project& requireProject() const;

    Workbench& bench_;
    ProjectState& state_;
    ChannelState& channels_;
    QTimer* recipeDelay_;
};

}  // namespace undertone
