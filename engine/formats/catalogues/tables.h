#pragma once

// The CSV tables of events, picks, catalogues and velocity models. Readers throw a DataError that names the file and
// the line, and ignore columns that they do not know. Writers give text for writeTextFile, in which a name that a
// spreadsheet would take for a formula stays text.

#include <array>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/catalog/event.h"
#include "engine/traveltime/velocity_model.h"

namespace undertone {

struct Scan;

/// How the tables spell Polarity, ReviewStatus and Location::Ambiguity.
constexpr std::array<std::string_view, 3> polarityNames{"", "up", "down"};
constexpr std::array<std::string_view, 3> statusNames{"new", "accepted", "rejected"};
constexpr std::array<std::string_view, 3> ambiguityNames{"", "side", "azimuth"};

/// `recordStart` is what `offset_s` counts from.
std::string formatEventTable(const std::vector<Event>& events, Time recordStart);
std::string formatPickTable(const std::vector<Event>& events, Time recordStart);
/// The located events, in latitude and longitude if the local frame has an `origin`.
std::string formatCatalogTable(const std::vector<Event>& events, const std::optional<GeoPoint>& origin);
std::string formatStatisticTable(const Scan& scan);
/// One row for each arrival of each located event.
std::string formatResidualTable(const std::vector<Event>& events);

/// With `recordStart`, a row may give `offset_s` in place of `time`.
std::vector<Event> readEventTable(const std::filesystem::path& path, std::optional<Time> recordStart = {});
/// Events come in the order of their first rows.
std::vector<Event> readPickTable(const std::filesystem::path& path, std::optional<Time> recordStart = {});
/// Latitudes and longitudes are projected about `origin`. If that is empty, the first event's becomes it.
std::vector<Event> readCatalogTable(const std::filesystem::path& path, std::optional<GeoPoint>& origin);
VelocityModel readVelocityModel(const std::filesystem::path& path);

}  // namespace undertone
