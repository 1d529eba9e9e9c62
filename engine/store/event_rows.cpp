#include "engine/store/event_rows.h"

#include <fmt/core.h>

#include "engine/formats/catalogues/words.h"
#include "engine/store/columns.h"
#include "engine/store/sqlite/database.h"

namespace undertone {
namespace {

/// In the order in which readLocation and insertLocation take them.
constexpr std::string_view locationColumns =
    "method, time_ns, x_m, y_m, depth_m, xx_m2, yy_m2, zz_m2, xy_m2, xz_m2, yz_m2, time_uncertainty_s, rms_s, gap_deg, "
    "relative_magnitude, ambiguity, other_x_m, other_y_m, other_depth_m, quality, doubts";
constexpr std::string_view pickColumns =
    "station, phase, time_ns, uncertainty_s, polarity, method, outlier, snr, amplitude, azimuth_deg, dip_deg, "
    "bearing_uncertainty_deg";
constexpr std::string_view arrivalColumns = "station, phase, residual_s, weight, distance_m";
constexpr std::string_view magnitudeColumns = "type, value, uncertainty, method";

/// The event's own location has rank 0, and its others follow.
constexpr int preferredRank = 0;

Location readLocation(Query& row) {
    Location location;
    Covariance& c = location.covariance;
    row.more(location.method, location.time, location.position.x, location.position.y, location.position.depth, c[0][0],
             c[1][1], c[2][2], c[0][1], c[0][2], c[1][2], location.timeUncertainty, location.rms, location.gap,
             location.relativeMagnitude, location.ambiguity);
    c[1][0] = c[0][1];
    c[2][0] = c[0][2];
    c[2][1] = c[1][2];
    location.alternative = readTriple<Position>(row);
    std::string doubts;
    row.more(location.quality, doubts);
    location.doubts = doubtsIn(doubts);
    return location;
}

void insertLocation(const Database& database, EventId id, int rank, const Location& location) {
    static const std::string intoLocation = insertSql("location", "event, rank", locationColumns);
    static const std::string intoArrival = insertSql("arrival", "event, rank, number", arrivalColumns);
    const Covariance& c = location.covariance;
    const auto& other = location.alternative;
    database.run(intoLocation, id, rank, location.method, location.time, location.position.x, location.position.y,
                 location.position.depth, c[0][0], c[1][1], c[2][2], c[0][1], c[0][2], c[1][2],
                 location.timeUncertainty, location.rms, location.gap, location.relativeMagnitude, location.ambiguity,
                 partOf(other, &Position::x), partOf(other, &Position::y), partOf(other, &Position::depth),
                 location.quality, wordsFor(location.doubts));
    int number = 0;
    for (const Arrival& arrival : location.arrivals) {
        database.run(intoArrival, id, rank, ++number, arrival.station, arrival.phase, arrival.residual, arrival.weight,
                     arrival.distance);
    }
}

std::vector<Pick> readPicks(const Database& database, EventId id) {
    static const std::string sql = fmt::format("SELECT {} FROM pick WHERE event = ? ORDER BY number", pickColumns);
    Query rows(database, sql, id);
    std::vector<Pick> picks;
    for (Pick pick; rows.next(pick.station, pick.phase, pick.time, pick.uncertainty, pick.polarity, pick.method,
                              pick.outlier, pick.snr, pick.amplitude);) {
        pick.bearing = readTriple<Bearing>(rows);
        picks.push_back(pick);
    }
    return picks;
}

std::vector<Arrival> readArrivals(const Database& database, EventId id, int rank) {
    static const std::string sql =
        fmt::format("SELECT {} FROM arrival WHERE event = ? AND rank = ? ORDER BY number", arrivalColumns);
    Query rows(database, sql, id, rank);
    std::vector<Arrival> arrivals;
    for (Arrival one; rows.next(one.station, one.phase, one.residual, one.weight, one.distance);) {
        arrivals.push_back(one);
    }
    return arrivals;
}

void readLocations(const Database& database, EventId id, Event& event) {
    static const std::string sql =
        fmt::format("SELECT rank, {} FROM location WHERE event = ? ORDER BY rank", locationColumns);
    Query rows(database, sql, id);
    for (int rank = 0; rows.next(rank);) {
        Location& location = rank == preferredRank ? event.location.emplace() : event.otherLocations.emplace_back();
        location = readLocation(rows);
        location.arrivals = readArrivals(database, id, rank);
    }
}

std::vector<Magnitude> readMagnitudes(const Database& database, EventId id) {
    static const std::string sql =
        fmt::format("SELECT {} FROM magnitude WHERE event = ? ORDER BY number", magnitudeColumns);
    Query rows(database, sql, id);
    std::vector<Magnitude> magnitudes;
    for (Magnitude one; rows.next(one.type, one.value, one.uncertainty, one.method);) {
        magnitudes.push_back(one);
    }
    return magnitudes;
}

}  // namespace

std::optional<Event> readEvent(const Database& database, EventId id) {
    static const std::string sql = fmt::format(
        "SELECT name, time_ns, detected, score, status, comment, detector, {} FROM event WHERE id = ?", clueColumns);
    Event event;
    Detection detection;
    bool detected = false;
    Query row(database, sql, id);
    if (!row.next(event.name, detection.time, detected, detection.score, event.status, event.comment, event.detector)) {
        return {};
    }
    event.clue = readClue(row);
    if (detected) {
        event.detection = detection;
    }
    event.picks = readPicks(database, id);
    readLocations(database, id, event);
    event.magnitudes = readMagnitudes(database, id);
    return event;
}

EventSummaries readSummaries(const Database& database) {
    EventSummaries summaries;
    Query events(
        database,
        "SELECT id, name, time_ns, score, status, comment, p_picks, s_picks, manual_picks, false_alarms_per_hour "
        "FROM event ORDER BY id");
    for (EventId id = 0; events.next(id);) {
        EventSummary& event = summaries.try_emplace(summaries.end(), id)->second;
        events.more(event.name, event.time, event.score, event.status, event.comment, event.pPicks, event.sPicks,
                    event.manualPicks, event.falseAlarmRate);
    }
    Query locations(database, fmt::format("SELECT event, {} FROM location WHERE rank = ?", locationColumns),
                    preferredRank);
    for (EventId id = 0; locations.next(id);) {
        if (const auto event = summaries.find(id); event != summaries.end()) {
            event->second.location = readLocation(locations);
        }
    }
    return summaries;
}

void insertEvent(const Database& database, EventId id, const Event& event) {
    static const std::string intoEvent = insertSql(
        "event", "id, name, time_ns, detected, score, status, comment, p_picks, s_picks, manual_picks, detector",
        clueColumns);
    static const std::string intoPick = insertSql("pick", "event, number", pickColumns);
    static const std::string intoMagnitude = insertSql("magnitude", "event, number", magnitudeColumns);
    const EventSummary summary = summarise(event);
    runWithClue(database, intoEvent, event.clue, id, event.name, summary.time, event.detection.has_value(),
                summary.score, event.status, event.comment, summary.pPicks, summary.sPicks, summary.manualPicks,
                event.detector);
    int number = 0;
    for (const Pick& pick : event.picks) {
        database.run(intoPick, id, ++number, pick.station, pick.phase, pick.time, pick.uncertainty, pick.polarity,
                     pick.method, pick.outlier, pick.snr, pick.amplitude, partOf(pick.bearing, &Bearing::azimuth),
                     partOf(pick.bearing, &Bearing::dip), partOf(pick.bearing, &Bearing::uncertainty));
    }
    if (event.location) {
        insertLocation(database, id, preferredRank, *event.location);
    }
    int rank = preferredRank;
    for (const Location& other : event.otherLocations) {
        insertLocation(database, id, ++rank, other);
    }
    number = 0;
    for (const Magnitude& one : event.magnitudes) {
        database.run(intoMagnitude, id, ++number, one.type, one.value, one.uncertainty, one.method);
    }
}

void updateReview(const Database& database, EventId id, const Event& event) {
    database.run("UPDATE event SET status = ?, comment = ? WHERE id = ?", event.status, event.comment, id);
}

void deleteEvent(const Database& database, EventId id) {
    database.run("DELETE FROM event WHERE id = ?", id);
}

}  // namespace undertone
