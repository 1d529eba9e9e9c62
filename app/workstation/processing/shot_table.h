#pragma once

#include <optional>
#include <vector>

#include "app/workstation/processing/form_parts.h"
#include "engine/traveltime/calibration.h"

namespace undertone {

/// Shots to type in, in the coordinates of the geometry.
class ShotTable : public NumberTable {
    Q_DECLARE_TR_FUNCTIONS(ShotTable)

public:
    explicit ShotTable(const std::optional<GeoPoint>& origin);

    void add(const Shot& shot);
    /// With blanks for its place, which no location may stand in for.
    void addUnplaced(const std::string& event);
    /// Throws DataError for a cell that cannot be read.
    std::vector<Shot> shots() const;

private:
    Shot shotAt(int row) const;

    std::optional<GeoPoint> origin_;
};

}  // namespace undertone
