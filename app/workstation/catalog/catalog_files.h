#pragma once

#include <filesystem>
#include <functional>
#include <vector>

#include <QCoreApplication>
#include <QObject>

#include "engine/catalog/catalog.h"
#include "engine/core/message.h"
#include "engine/core/progress.h"

namespace undertone {

class EventPanel;
class ProjectState;
class Workbench;
enum class CatalogFormat;

/// Brings events in from files, and writes out those that the table lists.
class CatalogFiles : public QObject {
    Q_DECLARE_TR_FUNCTIONS(CatalogFiles)

public:
    CatalogFiles(Workbench& bench, ProjectState& state, const EventPanel& panel);

private:
    struct Imported {
        Catalog catalog;
        Notes warnings;
    };

    void associateFrom(const std::filesystem::path& path);
    void addToProject(const QString& title, const std::function<Imported(const Progress&)>& read);
    void addExport(CatalogFormat format, const QString& name, const QString& text, const QString& filter,
                   const QString& suggestion);
    void importFrom(const std::vector<std::filesystem::path>& paths);
    void exportTo(const std::filesystem::path& path, CatalogFormat format);

    Workbench& bench_;
    ProjectState& state_;
    const EventPanel& panel_;
};

}  // namespace undertone
