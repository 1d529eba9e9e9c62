#pragma once

#include <optional>

#include "engine/archive/sample_grid.h"

namespace undertone {

/// The archive of a record that has been fitted to `grid`, cut to `span`.
ArchivePtr makeFileArchive(RecordIndex record, const SampleGrid& grid, SampleRange span,
                           const std::optional<GeoPoint>& origin);

}  // namespace undertone
