#pragma once

// Tables of shots, of station corrections, and of residuals before and after a fit. Readers throw a DataError that
// names the file and the line.

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "engine/core/message.h"
#include "engine/traveltime/calibration.h"
#include "engine/traveltime/station_corrections.h"

namespace undertone {

/// `origin` is that of the geometry. `unit` is "m", "km" or "ft", for lengths whose headings name none.
std::vector<Shot> readShotTable(const std::filesystem::path& path, const std::optional<GeoPoint>& origin,
                                std::string_view unit = {});

/// Adds to `notes` whatever it had to assume.
StationCorrections readCorrectionTable(const std::filesystem::path& path, Notes& notes);
std::string formatCorrectionTable(const StationCorrections& corrections);

std::string formatResidualChangeTable(const std::vector<ResidualChange>& residuals);

}  // namespace undertone
