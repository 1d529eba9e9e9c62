#pragma once

#include <optional>

#include "engine/formats/sample_grid.h"

namespace undertone {

/// The archive of a survey that has been fitted to `grid`, cut to `span`.
ArchivePtr makeFileArchive(Survey survey, const SampleGrid& grid, SampleRange span,
                           const std::optional<GeoPoint>& origin);

}  // namespace undertone
