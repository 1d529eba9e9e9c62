#include "engine/formats/catalogues/fit_tables.h"

#include <fmt/core.h>

#include "engine/formats/catalogues/phase_names.h"
#include "engine/formats/catalogues/table_units.h"
#include "engine/io/text_file.h"

namespace undertone {
namespace {

class ShotPlaceColumns {
public:
    ShotPlaceColumns(const Table& table, const std::optional<GeoPoint>& origin, std::string_view unit)
        : table_(table), origin_(origin), unit_(unit), latitude_(table.find({"latitude", "lat"})) {
        if (latitude_.has_value() != origin.has_value()) {
            table.fail(origin ? Message("the receivers are in latitude and longitude, so the shots must be too")
                              : Message("the receivers are in x and y, so the shots must be too"));
        }
        east_ = table.require(origin ? Table::Names{"longitude", "lon"} : Table::Names{"x", "east", "easting"});
        north_ = latitude_ ? *latitude_ : table.require({"y", "north", "northing"});
        isHeight_ = !table.find({"depth"}) && table.find({"elevation"});
        vertical_ = table.require({isHeight_ ? "elevation" : "depth"});
    }

    Position read(const Table::Row& row) const {
        const double depth = metres(row, vertical_) * (isHeight_ ? -1 : 1);
        if (!origin_) {
            return {metres(row, east_), metres(row, north_), depth};
        }
        const GeoPoint point{table_.number(row, north_), table_.number(row, east_)};
        if (std::abs(point.latitude) > 90 || std::abs(point.longitude) > 360) {
            table_.fail(row, Message("{:g}, {:g} is no latitude and longitude", point.latitude, point.longitude));
        }
        return toLocal(*origin_, point, depth);
    }

private:
    double metres(const Table::Row& row, const Table::Column& column) const {
        if (namesUnit(column)) {
            return requiredMeasure(table_, row, column, lengthUnits);
        }
        if (!metresIn(unit_)) {
            table_.fail(Message("the column '{}' names no unit", column.heading).with(Remedy::GiveGeometryUnit));
        }
        return table_.number(row, column) * metresIn(unit_).value_or(1);
    }

    const Table& table_;
    std::optional<GeoPoint> origin_;
    std::string_view unit_;
    std::optional<Table::Column> latitude_;
    Table::Column east_;
    Table::Column north_;
    Table::Column vertical_;
    bool isHeight_ = false;
};

std::string nameInCell(const Table& table, const Table::Row& row, const Table::Column& column) {
    std::string name = Table::text(row, column);
    if (name.empty()) {
        table.fail(row, Message("'{}' is blank", column.heading));
    }
    return name;
}

}  // namespace

std::vector<Shot> readShotTable(const std::filesystem::path& path, const std::optional<GeoPoint>& origin,
                                std::string_view unit) {
    const Table::Names names{"event", "shot", "event id", "id"};
    const Table table = Table::read(path, {names, {"x", "latitude", "lat"}, {"depth", "elevation"}});
    const Table::Column event = table.require(names);
    const auto time = table.find({"time", "origin time", "shot time"});
    const ShotPlaceColumns place(table, origin, unit);
    std::set<std::string> seen;
    std::vector<Shot> shots;
    for (const Table::Row& row : table.rows()) {
        Shot& shot = shots.emplace_back(Shot{nameInCell(table, row, event), place.read(row)});
        if (time && !Table::text(row, time).empty()) {
            shot.time = table.time(row, *time);
        }
        if (!seen.insert(shot.event).second) {
            table.fail(row, Message("event '{}' is listed twice", shot.event));
        }
    }
    if (shots.empty()) {
        table.fail(Message("it lists no shots"));
    }
    return shots;
}

StationCorrections readCorrectionTable(const std::filesystem::path& path, Notes& notes) {
    const std::vector<Table::Names> names{{"station", "receiver", "sta"}, {"phase"}, {"correction", "delay", "static"}};
    const Table table = Table::read(path, names);
    const Table::Column station = table.require(names[0]);
    const Table::Column phase = table.require(names[1]);
    const Table::Column seconds = table.require(names[2]);
    std::ranges::copy(encodingWarnings(path), std::back_inserter(notes));
    if (!namesUnit(seconds)) {
        notes.emplace_back(
            Message("{}: the column '{}' names no unit, and is taken to be in {}.", path, seconds.heading, "s"));
    }
    std::set<std::pair<std::string, Wave>> seen;
    StationCorrections corrections;
    for (const Table::Row& row : table.rows()) {
        const std::string name = nameInCell(table, row, station);
        const std::optional<Wave> wave = waveOfPhase(Table::text(row, phase));
        if (!wave) {
            table.fail(row, Message("'{}' must be P or S, or a first arrival such as Pg or Sn, not '{}'", phase.heading,
                                    Table::text(row, phase)));
        }
        if (!seen.emplace(name, *wave).second) {
            table.fail(row, Message("{} already has a correction for {}", name, letterOf(*wave)));
        }
        corrections[name].of(*wave) = requiredMeasure(table, row, seconds, durations);
    }
    if (corrections.empty()) {
        notes.emplace_back(Message("{} lists no corrections.", path));
    }
    return corrections;
}

std::string formatCorrectionTable(const StationCorrections& corrections) {
    std::string text = "station,phase,correction_s\n";
    for (const auto& [station, correction] : corrections) {
        for (const Wave wave : {Wave::P, Wave::S}) {
            text += csvRow({station, std::string(1, letterOf(wave)), fmt::format("{:.9f}", correction.of(wave))});
        }
    }
    return text;
}

std::string formatResidualChangeTable(const std::vector<ResidualChange>& residuals) {
    std::string text = "event,station,phase,distance_m,before_s,after_s\n";
    for (const ResidualChange& one : residuals) {
        text +=
            csvRow({one.event, one.station, std::string(1, letterOf(one.phase)), fmt::format("{:.7g}", one.distance),
                    fmt::format("{:.9f}", one.before), fmt::format("{:.9f}", one.after)});
    }
    return text;
}

}  // namespace undertone
