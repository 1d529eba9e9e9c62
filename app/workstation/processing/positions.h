#pragma once

#include <filesystem>
#include <functional>
#include <string>

#include <QCoreApplication>
#include <QObject>

namespace undertone {

class ChannelState;
class Layout;
class Processing;
class ProjectState;
class Workbench;
struct Geometry;

/// Reads a table of stations or StationXML, and gives its positions to both the record and the project.
class Positions : public QObject {
    Q_DECLARE_TR_FUNCTIONS(Positions)

public:
    /// Adds File ▸ Load geometry.
    Positions(Workbench& bench, ChannelState& channels, const ProjectState& project, Processing& processing);

    void askForFile();

private:
    struct StationFile {
        std::filesystem::path path;
        std::string unit;
    };

    /// Throws DataError if the file has none of the record's receivers.
    static Geometry namedFor(const Layout& layout, const StationFile& file, const Geometry& listed);
    void askForUnit(const StationFile& file, const std::function<void(const std::string&)>& then);
    void giveToProject(const Geometry& geometry);
    /// Keeps the view and the choice of noise.
    void giveToRecord(const StationFile& file, const Geometry& geometry);
    void load(const StationFile& file);

    Workbench& bench_;
    ChannelState& channels_;
    const ProjectState& project_;
    Processing& processing_;
};

}  // namespace undertone
