#include "engine/core/error.h"
#include "engine/formats/catalogues/table_units.h"
#include "engine/formats/catalogues/tables.h"

namespace undertone {

VelocityModel readVelocityModel(const std::filesystem::path& path) {
    constexpr double slowestRock = 20;
    const std::vector<Table::Names> names{{"depth", "top"}, {"vp"}, {"vs"}};
    const Table table = Table::read(path, names);
    const Table::Column depth = table.require(names[0]);
    const Table::Column vp = table.require(names[1]);
    const Table::Column vs = table.require(names[2]);
    std::vector<Layer> layers;
    for (const Table::Row& row : table.rows()) {
        layers.push_back({requiredMeasure(table, row, depth, lengthUnits), requiredMeasure(table, row, vp, speedUnits),
                          requiredMeasure(table, row, vs, speedUnits)});
        if (layers.back().vp > 0 && layers.back().vp < slowestRock) {
            table.fail(row, Message("vp is only {:g} m/s. If the table is in kilometres, head its columns "
                                    "depth_km, vp_km_s and vs_km_s",
                                    layers.back().vp));
        }
        try {
            // Each layer is checked with the one above it, so that a fault has a line.
            const VelocityModel checked({layers.end() - std::min<std::ptrdiff_t>(std::ssize(layers), 2), layers.end()});
        } catch (const DataError& error) {
            table.fail(row, error);
        }
    }
    if (layers.empty()) {
        table.fail(Message("the model has no layers"));
    }
    return VelocityModel(std::move(layers));
}

}  // namespace undertone
