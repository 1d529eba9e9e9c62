#pragma once

// What detect, pick and locate share.

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "app/options/arguments.h"
#include "engine/archive/archive.h"
#include "engine/catalog/catalog.h"

namespace undertone {

/// -o and --force, for a CSV table.
struct TableOutput {
    std::filesystem::path path;
    bool overwrite = false;

    void addTo(Arguments& arguments, const std::string& placeholder, const std::string& help);
    /// Fails before the work begins if the table could not be written, or would replace one of `inputs`.
    void check(std::vector<std::filesystem::path> inputs) const;
    /// A second, optional output of the same call, checked likewise.
    TableOutput companion(const std::filesystem::path& other, const std::vector<std::filesystem::path>& inputs) const;
    void write(std::string_view text) const;
};

/// As openArchive, but mixed rates need no option: they are resampled, with a warning.
ArchivePtr openNetwork(const std::vector<std::filesystem::path>& files, InputOptions options, const Progress& progress);

/// Catalogues of any format, joined by event. `origin` places those in local coordinates on the Earth.
Catalog readJoinedCatalogs(const std::vector<std::filesystem::path>& files, const std::optional<GeoPoint>& origin,
                           const Progress& progress);

/// "Quality: 3 A, 1 B, 0 C, 2 D (not to be trusted)" as a line, or nothing if no location has one.
std::string qualityCountLine(const std::vector<Event>& events);

/// "1 event", "2 events".
std::string counted(std::size_t count, std::string_view noun);

}  // namespace undertone
