#pragma once

// Catalogues to and from files: projects, QuakeML 1.2, NonLinLoc observations and the CSV tables.

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/catalog/catalog.h"
#include "engine/core/progress.h"

namespace undertone {

enum class CatalogFormat { Project, QuakeMl, NonLinLoc, EventTable, PickTable, CatalogTable, ResidualTable };

/// From "project", "quakeml", "nonlinloc", "events", "picks", "catalog" or "residuals". Throws UsageError.
CatalogFormat catalogFormatNamed(std::string_view name);

/// The format that a file's suffix asks for. A CSV file gets the table that says most: locations, or else picks, or
/// else detections. Throws UsageError.
CatalogFormat catalogFormatFor(const std::filesystem::path& path, const Catalog& catalog);

/// Recognises the format by content, and adds to `warnings` what it had to leave out. With `recordStart`, a table may
/// give offsets in place of times. Throws a DataError that names the file and the line.
Catalog readCatalog(const std::filesystem::path& path, Notes& warnings, std::optional<Time> recordStart = {},
                    const Progress& progress = {});

/// Returns what the format could not keep, in words for the user. Throws DataError.
Notes writeCatalog(const std::filesystem::path& path, const Catalog& catalog, CatalogFormat format, bool overwrite);

}  // namespace undertone
