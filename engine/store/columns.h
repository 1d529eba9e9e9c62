#pragma once

// Groups of columns that several tables have.

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

#include "engine/catalog/event.h"
#include "engine/store/sqlite/database.h"

namespace undertone {

/// An INSERT that names its columns: `own`, and then `shared`. Both are lists parted by commas.
inline std::string insertSql(std::string_view table, std::string_view own, std::string_view shared) {
    const std::string columns = std::string(own).append(", ").append(shared);
    std::string places = "?";
    for (auto more = std::ranges::count(columns, ','); more > 0; --more) {
        places += ",?";
    }
    return std::string("INSERT INTO ").append(table) + " (" + columns + ") VALUES (" + places + ")";
}

template <class Whole>
std::optional<double> partOf(const std::optional<Whole>& whole, double Whole::* member) {
    return whole ? std::optional((*whole).*member) : std::nullopt;
}

/// Reads three columns that are null together.
template <class Whole>
std::optional<Whole> readTriple(Query& row) {
    std::optional<double> first;
    double second = 0;
    double third = 0;
    row.more(first, second, third);
    return first ? std::optional(Whole{*first, second, third}) : std::nullopt;
}

/// The last columns of an event and of a peak.
constexpr std::string_view clueColumns =
    "template, detection_x_m, detection_y_m, detection_depth_m, false_alarms_per_hour";

inline DetectionClue readClue(Query& row) {
    DetectionClue clue;
    row.more(clue.templateName);
    clue.position = readTriple<Position>(row);
    row.more(clue.falseAlarmRate);
    return clue;
}

template <class... Before>
void runWithClue(const Database& database, std::string_view sql, const DetectionClue& clue, const Before&... before) {
    database.run(sql, before..., clue.templateName, partOf(clue.position, &Position::x),
                 partOf(clue.position, &Position::y), partOf(clue.position, &Position::depth), clue.falseAlarmRate);
}

}  // namespace undertone
