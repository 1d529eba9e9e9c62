#include "engine/formats/stations/geometry_file.h"

#include <algorithm>
#include <set>

#include "engine/core/message.h"
#include "engine/core/text.h"
#include "engine/formats/input_options.h"
#include "engine/formats/stations/station_xml.h"
#include "engine/io/table.h"
#include "engine/io/table_text.h"
#include "engine/io/text_file.h"

namespace undertone {
namespace {

struct GeometryNames {
    Table::Names station{"station",  "station code", "station name", "station id", "sta",    "stn",
                         "receiver", "receiver id",  "name",         "code",       "sensor", "geophone",
                         "level",    "site",         "id",           "label",      "channel"};
    Table::Names network{"network", "net", "network code"};
    Table::Names latitude{"latitude", "lat", "stla"};
    Table::Names longitude{"longitude", "lon", "long", "lng", "stlo"};
    Table::Names x{"x_m", "easting", "east", "utm x", "utm e", "utm easting", "e"};
    Table::Names y{"y_m", "northing", "north", "utm y", "utm n", "utm northing", "n"};
    Table::Names elevation{"elevation_m", "elev", "ele", "altitude", "alt", "height", "stel"};
    Table::Names depth{"depth_m", "tvdss", "tvd", "dep", "stdp", "burial"};
    Table::Names z{"z"};
};

/// Reads the columns of lengths in metres.
class LengthReader {
public:
    LengthReader(const Table& table, std::string source, std::string_view unit)
        : table_(&table), source_(std::move(source)), given_(metresIn(unit)) {
        if (!unit.empty() && !given_) {
            throw UsageError(Message("{} takes m, km or ft, not '{}'.", Message::Option{"geometry-unit"}, unit));
        }
    }

    /// Zeros if the column is absent. Blank cells are zeros too, unless `required`.
    std::vector<double> read(const std::optional<Table::Column>& column, bool required) const {
        std::vector<double> values;
        for (const Table::Row& row : table_->rows()) {
            values.push_back(required && column ? table_->number(row, *column)
                                                : table_->optionalNumber(row, column).value_or(0));
            if (std::abs(values.back()) > 1e9) {
                table_->fail(row, Message("{} of {:g} lies beyond the Earth", column->heading, values.back()));
            }
        }
        const double scale = column ? scaleOf(*column, values) : 1;
        std::ranges::for_each(values, [scale](double& value) { value *= scale; });
        return values;
    }

private:
    double scaleOf(const Table::Column& column, const std::vector<double>& values) const {
        if (const auto named = metresIn(column.unit)) {
            return *named;
        }
        if (given_) {
            return *given_;
        }
        // No mountain is 9 km high, and few surveys both fit within 9 m and give fractions.
        const bool small = std::ranges::all_of(values, [](double value) { return std::abs(value) < 9; });
        const auto fraction = std::ranges::find_if(values, [](double value) { return value != std::round(value); });
        if (!column.unit.empty() || (small && fraction != values.end())) {
            const Message whyUnsure =
                column.unit.empty() ? Message("names no unit, and values such as {:g} could be kilometres", *fraction)
                                    : Message("names a unit that is not known");
            throw ChoiceNeeded(ChoiceNeeded::Kind::GeometryUnit,
                               Message("{}: the column '{}' {}. Put the unit in the heading, as in {}_km.", source_,
                                       column.heading, whyUnsure, parseHeading(column.heading).name)
                                   .with(Remedy::GiveGeometryUnit));
        }
        return 1;
    }

    const Table* table_;
    std::string source_;
    std::optional<double> given_;
};

/// Also takes a degree sign and a letter for the hemisphere: `letters` are the positive and the negative one.
double degreesIn(const Table& table, Table::Row row, const Table::Column& column, std::string_view letters,
                 double limit) {
    std::string& cell = row.cells[column.index];
    const std::size_t side = cell.find_first_of("0123456789") == std::string::npos
                                 ? std::string_view::npos
                                 : letters.find(upperCase(cell).back());
    cell = std::string(trim(cell.substr(0, cell.size() - (side <= 1 ? 1 : 0))));
    if (constexpr std::string_view sign = "°"; cell.ends_with(sign)) {
        cell.resize(cell.size() - sign.size());
    }
    const double degrees = table.number(row, column);
    if (std::abs(degrees) > limit) {
        table.fail(row, Message("{} of {:g} is beyond {:g} degrees", column.heading, degrees, limit));
    }
    return side == 1 ? -std::abs(degrees) : degrees;
}

/// With both, depth is the sensor's burial below the ground's elevation, unless it just repeats the elevation.
std::vector<double> depthsIn(const Table& table, const LengthReader& lengths, const GeometryNames& names) {
    const auto elevation = table.find(names.elevation);
    const auto depth = table.find(names.depth);
    if (const auto z = table.find(names.z); z && !elevation && !depth) {
        std::vector<double> values = lengths.read(z, true);
        if (std::ranges::any_of(values, [](double value) { return value != 0; })) {
            table.fail(Message("the column '{}' could count up or down. Name it depth_m or elevation_m", z->heading));
        }
        return values;
    }
    std::vector<double> depths = lengths.read(depth, !elevation);
    const std::vector<double> elevations = lengths.read(elevation, true);
    if (!std::ranges::equal(depths, elevations, {}, {}, std::negate<>())) {
        std::ranges::transform(depths, elevations, depths.begin(), std::minus<>());
    }
    return depths;
}

/// A station's name gets its network's in front if another network has one of that name.
std::vector<std::string> stationNamesIn(const Table& table, const GeometryNames& names) {
    const Table::Column station = table.require(names.station);
    const auto network = table.find(names.network);
    std::map<std::string, std::set<std::string>> networks;
    for (const Table::Row& row : table.rows()) {
        networks[Table::text(row, station)].insert(Table::text(row, network));
    }
    std::vector<std::string> result;
    for (const Table::Row& row : table.rows()) {
        const std::string name = Table::text(row, station);
        if (name.empty()) {
            table.fail(row, Message("the station has no name"));
        }
        result.push_back(networks[name].size() > 1 ? Table::text(row, network) + "." + name : name);
    }
    return result;
}

Geometry parseGeometryTable(std::string_view text, const std::string& source, std::string_view unit) {
    const GeometryNames names;
    const Table table = Table::parse(
        text, source, {names.station, names.latitude, names.longitude, names.elevation, names.x, names.y, names.depth});
    if (table.rows().empty()) {
        table.fail(Message("it lists no stations"));
    }
    const std::vector<std::string> stations = stationNamesIn(table, names);
    const LengthReader lengths(table, source, unit);
    Geometry geometry;
    std::vector<Position> positions(stations.size());
    if (table.find(names.latitude) || table.find(names.longitude)) {
        const Table::Column latitude = table.require(names.latitude);
        const Table::Column longitude = table.require(names.longitude);
        std::vector<GeoPoint> points;
        for (const Table::Row& row : table.rows()) {
            points.push_back({degreesIn(table, row, latitude, "NS", 90), degreesIn(table, row, longitude, "EW", 360)});
        }
        geometry.origin = centreOf(points);
        std::ranges::transform(points, positions.begin(),
                               [&](const GeoPoint& point) { return toLocal(*geometry.origin, point, 0); });
    } else {
        // Depths alone are those of a vertical well.
        const bool isWell = table.find(names.depth) && !table.find(names.x) && !table.find(names.y);
        const std::vector<double> x = lengths.read(isWell ? std::nullopt : std::optional(table.require(names.x)), true);
        const std::vector<double> y = lengths.read(isWell ? std::nullopt : std::optional(table.require(names.y)), true);
        std::ranges::transform(x, y, positions.begin(),
                               [](double east, double north) { return Position{east, north}; });
    }
    const std::vector<double> depths = depthsIn(table, lengths, names);
    for (std::size_t index = 0; index < stations.size(); ++index) {
        positions[index].depth = depths[index];
        if (geometry.stations.try_emplace(stations[index], positions[index]).first->second != positions[index]) {
            table.fail(table.rows()[index],
                       Message("station {} is listed twice, in different places", stations[index]));
        }
    }
    return geometry;
}

}  // namespace

Inventory readInventory(const std::filesystem::path& path, std::string_view unit) {
    const std::string text = readTextFile(path);
    if (trim(text).starts_with('<')) {
        return parseStationXml(text, path.string());
    }
    return {.geometry = parseGeometryTable(text, path.string(), unit)};
}

GeoPoint centreOf(const std::vector<GeoPoint>& points) {
    GeoPoint sum;
    for (const GeoPoint& point : points) {
        sum.latitude += point.latitude;
        sum.longitude += std::remainder(point.longitude - points.front().longitude, 360);
    }
    const auto count = static_cast<double>(points.size());
    return {sum.latitude / count, std::remainder(points.front().longitude + sum.longitude / count, 360)};
}

}  // namespace undertone
