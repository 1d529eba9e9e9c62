// Cells of a table in the unit that their heading names.
#pragma once

#include <algorithm>
#include <set>

#include "engine/core/text.h"
#include "engine/io/table.h"
#include "engine/io/table_text.h"

namespace undertone {

/// The units that a heading may name for one kind of value.
struct Quantity {
    std::vector<std::string> units;
    std::vector<std::string> looseSpellings;
};

inline const Quantity lengthUnits{{"m", "km", "ft"}};
inline const Quantity durations{{"s", "ms"}};
inline const Quantity areas{{"m2"}, {"m²", "m"}};
inline const Quantity angles{{"deg"}, {"degree"}};

/// Brackets may also hold a remark, as in "Depth (TVD)", which says nothing of the scale.
inline bool namesUnit(const Table::Column& column) {
    static const std::set<std::string> unconvertible{"sample", "samples", "us", "µs", "ns", "min", "rad",
                                                     "radian", "radians", "mm", "cm", "yd", "mi",  "miles"};
    return unconvertible.contains(column.unit) || knownUnit(column.unit).has_value();
}

/// In metres, seconds and degrees, which also stand for a unit that the heading leaves out.
inline double requiredMeasure(const Table& table, const Table::Row& row, const Table::Column& column,
                              const Quantity& quantity) {
    if (namesUnit(column) && std::ranges::count(quantity.units, column.unit) == 0 &&
        std::ranges::count(quantity.looseSpellings, column.unit) == 0) {
        table.fail(Message("the column '{}' cannot be read in the unit '{}'. Give it in one of: {}", column.heading,
                           column.unit, join(quantity.units)));
    }
    return table.number(row, column) * column.scale().value_or(1);
}

inline std::optional<double> measured(const Table& table, const Table::Row& row,
                                      const std::optional<Table::Column>& column, const Quantity& quantity) {
    return table.optionalNumber(row, column) ? std::optional(requiredMeasure(table, row, *column, quantity))
                                             : std::nullopt;
}

}  // namespace undertone
