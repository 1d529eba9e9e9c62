#include <algorithm>
#include <map>
#include <set>

#include <fmt/core.h>

#include "engine/core/error.h"
#include "engine/core/text.h"
#include "engine/formats/catalogues/phase_names.h"
#include "engine/formats/catalogues/table_units.h"
#include "engine/formats/catalogues/tables.h"
#include "engine/io/table.h"
#include "engine/io/table_text.h"

namespace undertone {
namespace {

using Row = Table::Row;
using Column = std::optional<Table::Column>;

const Table::Names eventNames{"event", "event id", "id"};
const Table::Names timeNames{"time", "origin time", "arrival time", "pick time"};
const Table::Names stationNames{"station", "receiver", "sta"};

/// The index of the group of words that the cell is among. A blank cell gives 0.
std::size_t wordIndex(const Table& table, const Row& row, const Column& column,
                      const std::vector<Table::Names>& groups) {
    const std::string word = lowerCase(Table::text(row, column));
    std::vector<std::string> usual;
    for (const Table::Names& group : groups) {
        if (word.empty() || std::ranges::count(group, word) > 0) {
            return usual.size();
        }
        usual.emplace_back(group.front().empty() ? "blank" : group.front());
    }
    table.fail(row,
               Message("'{}' must be one of {}, not '{}'", column->heading, join(usual), Table::text(row, column)));
}

std::string requiredText(const Table& table, const Row& row, const Table::Column& column) {
    std::string text = Table::text(row, column);
    if (text.empty()) {
        table.fail(row, Message("'{}' is blank", column.heading));
    }
    return text;
}

/// Reads `time`, or failing that `offset_s`.
class TimeColumns {
public:
    TimeColumns(const Table& table, std::optional<Time> recordStart)
        : table_(table),
          offset_(recordStart ? table.find({"offset"}) : std::nullopt),
          time_(offset_ ? table.find(timeNames) : table.require(timeNames)),
          start_(recordStart.value_or(Time{})) {}

    Time read(const Row& row) const {
        constexpr double mostSeconds = 1e9;
        if (!offset_ || !Table::text(row, time_).empty()) {
            return table_.time(row, *time_);
        }
        const double seconds = requiredMeasure(table_, row, *offset_, durations);
        if (std::abs(seconds) > mostSeconds) {
            table_.fail(row, Message("an offset of {:g} s lies outside any record", seconds));
        }
        return start_.plusSeconds(seconds);
    }

private:
    const Table& table_;
    Column offset_;
    Column time_;
    Time start_;
};

/// An event for each row, with its name and review state. Unnamed rows are numbered.
std::vector<Event> eventsOfRows(const Table& table) {
    const Column name = table.find(eventNames);
    const Column status = table.find({"status"});
    const Column comment = table.find({"comment"});
    std::set<std::string> seen;
    std::vector<Event> events;
    for (const Row& row : table.rows()) {
        events.push_back({.name = name ? requiredText(table, row, *name) : std::to_string(events.size() + 1),
                          .status = static_cast<ReviewStatus>(
                              wordIndex(table, row, status, {{statusNames[0]}, {statusNames[1]}, {statusNames[2]}})),
                          .comment = Table::text(row, comment)});
        if (!seen.insert(events.back().name).second) {
            table.fail(row, Message("event '{}' is listed twice", events.back().name));
        }
    }
    return events;
}

struct PickColumns {
    const Table& table;
    Table::Column station = table.require(stationNames);
    Table::Column phase = table.require({"phase"});
    Column uncertainty = table.find({"uncertainty", "error"});
    Column polarity = table.find({"polarity"});
    Column method = table.find({"method"});
    Column outlier = table.find({"outlier"});
    Column snr = table.find({"snr"});
    Column amplitude = table.find({"amplitude"});
    Column azimuth = table.find({"azimuth_deg"});
    Column dip = table.find({"dip_deg"});
    Column bearingError = table.find({"bearing_error_deg"});

    Pick read(const Row& row, Time time) const {
        constexpr double usualBearingError = 10;
        const std::optional<Wave> wave = waveOfPhase(requiredText(table, row, phase));
        if (!wave) {
            table.fail(row, Message("'{}' must be P or S, or a first arrival such as Pg or Sn, not '{}'", phase.heading,
                                    Table::text(row, phase)));
        }
        Pick pick{.station = requiredText(table, row, station),
                  .phase = *wave,
                  .time = time,
                  .uncertainty = measured(table, row, uncertainty, durations).value_or(0),
                  .polarity = static_cast<Polarity>(wordIndex(table, row, polarity,
                                                              {{polarityNames[0], "?", "0", "unknown", "undecidable"},
                                                               {polarityNames[1], "u", "c", "+", "1", "+1", "positive"},
                                                               {polarityNames[2], "d", "-", "-1", "negative"}})),
                  .method = Table::text(row, method),
                  .outlier = wordIndex(table, row, outlier, {{"no", "false", "0"}, {"yes", "true", "1"}}) == 1,
                  .snr = table.optionalNumber(row, snr),
                  .amplitude = table.optionalNumber(row, amplitude)};
        if (pick.uncertainty < 0) {
            table.fail(row, Message("an uncertainty cannot be negative"));
        }
        if (const auto degrees = measured(table, row, azimuth, angles)) {
            pick.bearing = Bearing{*degrees, measured(table, row, dip, angles).value_or(0),
                                   measured(table, row, bearingError, angles).value_or(usualBearingError)};
        }
        return pick;
    }
};

/// Latitude and longitude, or else x and y, and depth.
class PositionColumns {
public:
    PositionColumns(const Table& table, const std::string& prefix)
        : table_(table),
          latitude_(table.find({prefix + "latitude", prefix + "lat"})),
          first_(latitude_ ? table.find({prefix + "longitude", prefix + "lon"}) : table.find({prefix + "x"})),
          second_(latitude_ ? latitude_ : table.find({prefix + "y"})),
          depth_(table.find({prefix + "depth"})) {}

    bool exist() const { return first_ && second_ && depth_; }
    bool isGiven(const Row& row) const { return exist() && !Table::text(row, depth_).empty(); }

    Position read(const Row& row, std::optional<GeoPoint>& origin) const {
        const double depth = requiredMeasure(table_, row, *depth_, lengthUnits);
        if (!latitude_) {
            return {requiredMeasure(table_, row, *first_, lengthUnits),
                    requiredMeasure(table_, row, *second_, lengthUnits), depth};
        }
        const GeoPoint point{table_.number(row, *second_), table_.number(row, *first_)};
        if (std::abs(point.latitude) > 90 || std::abs(point.longitude) > 360) {
            table_.fail(row, Message("{:g}, {:g} is no latitude and longitude", point.latitude, point.longitude));
        }
        origin = origin.value_or(point);
        return toLocal(*origin, point, depth);
    }

private:
    const Table& table_;
    Column latitude_;
    Column first_;
    Column second_;
    Column depth_;
};

}  // namespace

std::vector<Event> readEventTable(const std::filesystem::path& path, std::optional<Time> recordStart) {
    const Table table = Table::read(path, {eventNames, timeNames, {"offset"}, {"score"}});
    const TimeColumns time(table, recordStart);
    const Column score = table.find({"score"});
    std::vector<Event> events = eventsOfRows(table);
    for (std::size_t index = 0; index < events.size(); ++index) {
        const Row& row = table.rows()[index];
        events[index].detection = Detection{time.read(row), table.optionalNumber(row, score).value_or(0)};
    }
    return events;
}

std::vector<Event> readPickTable(const std::filesystem::path& path, std::optional<Time> recordStart) {
    const Table table = Table::read(path, {eventNames, stationNames, {"phase"}, timeNames, {"offset"}});
    const Column name = table.find(eventNames);
    const PickColumns columns{table};
    const TimeColumns time(table, recordStart);
    std::map<std::string, std::size_t> places;
    std::vector<Event> events;
    for (const Row& row : table.rows()) {
        const auto [place, isNew] = places.try_emplace(name ? requiredText(table, row, *name) : "1", events.size());
        if (isNew) {
            events.push_back({.name = place->first});
        }
        Pick pick = columns.read(row, time.read(row));
        std::vector<Pick>& picks = events[place->second].picks;
        if (std::ranges::any_of(
                picks, [&](const Pick& other) { return other.phase == pick.phase && other.station == pick.station; })) {
            table.fail(row, Message("event '{}' already has a {} pick at {}", place->first, letterOf(pick.phase),
                                    pick.station));
        }
        picks.push_back(std::move(pick));
    }
    return events;
}

std::vector<Event> readCatalogTable(const std::filesystem::path& path, std::optional<GeoPoint>& origin) {
    const Table table = Table::read(path, {eventNames, timeNames, {"depth"}, {"latitude", "lat", "x"}});
    const TimeColumns time(table, {});
    const PositionColumns position(table, "");
    const PositionColumns alternative(table, "alternative_");
    if (!position.exist()) {
        table.fail(Message("a catalogue needs the columns depth_m, and latitude and longitude or x_m and y_m"));
    }
    const Column rms = table.find({"rms"});
    const Column gap = table.find({"gap_deg"});
    const Column timeError = table.find({"time_error"});
    const Column magnitude = table.find({"relative_magnitude"});
    const Column ambiguity = table.find({"ambiguity"});
    const Column locator = table.find({"locator"});
    std::array<Column, 9> covariance;
    for (std::size_t cell = 0; cell < covariance.size(); ++cell) {
        const auto letter = [](std::size_t axis) { return static_cast<char>('x' + axis); };
        covariance[cell] = table.find(
            {fmt::format("cov_{}{}", letter(std::min(cell / 3, cell % 3)), letter(std::max(cell / 3, cell % 3)))});
    }
    std::vector<Event> events = eventsOfRows(table);
    for (std::size_t index = 0; index < events.size(); ++index) {
        const Row& row = table.rows()[index];
        Location location{
            .time = time.read(row),
            .position = position.read(row, origin),
            .timeUncertainty = measured(table, row, timeError, durations).value_or(0),
            .rms = measured(table, row, rms, durations).value_or(0),
            .gap = measured(table, row, gap, angles).value_or(360),
            .ambiguity = static_cast<Location::Ambiguity>(wordIndex(
                table, row, ambiguity, {{ambiguityNames[0], "none"}, {ambiguityNames[1]}, {ambiguityNames[2]}})),
            .relativeMagnitude = table.optionalNumber(row, magnitude),
            .method = Table::text(row, locator)};
        for (std::size_t cell = 0; cell < covariance.size(); ++cell) {
            location.covariance[cell / 3][cell % 3] = measured(table, row, covariance[cell], areas).value_or(0);
        }
        if (alternative.isGiven(row)) {
            location.alternative = alternative.read(row, origin);
        }
        events[index].location = std::move(location);
    }
    return events;
}

}  // namespace undertone
