#include "engine/store/event_rows.h"

#include "engine/store/sqlite/database.h"

namespace undertone {
namespace {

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

/// The columns of the location table after the first.
Location readLocation(Query& row) {
    Location location;
    Covariance& c = location.covariance;
    row.more(location.time, location.position.x, location.position.y, location.position.depth, c[0][0], c[1][1],
             c[2][2], c[0][1], c[0][2], c[1][2], location.timeUncertainty, location.rms, location.gap,
             location.relativeMagnitude, location.ambiguity);
    c[1][0] = c[0][1];
    c[2][0] = c[0][2];
    c[2][1] = c[1][2];
    location.alternative = readTriple<Position>(row);
    return location;
}

void insertLocation(const Database& database, EventId id, const Location& location) {
    const Covariance& c = location.covariance;
    const auto& other = location.alternative;
    database.run("INSERT INTO location VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?)", id, location.time,
                 location.position.x, location.position.y, location.position.depth, c[0][0], c[1][1], c[2][2], c[0][1],
                 c[0][2], c[1][2], location.timeUncertainty, location.rms, location.gap, location.relativeMagnitude,
                 location.ambiguity, partOf(other, &Position::x), partOf(other, &Position::y),
                 partOf(other, &Position::depth));
    int number = 0;
    for (const Arrival& arrival : location.arrivals) {
        database.run("INSERT INTO arrival VALUES (?,?,?,?,?,?,?)", id, ++number, arrival.station, arrival.phase,
                     arrival.residual, arrival.weight, arrival.distance);
    }
}

std::vector<Pick> readPicks(const Database& database, EventId id) {
    Query rows(database,
               "SELECT station, phase, time_ns, uncertainty_s, polarity, method, outlier, snr, amplitude, "
               "azimuth_deg, dip_deg, bearing_uncertainty_deg FROM pick WHERE event = ? ORDER BY number",
               id);
    std::vector<Pick> picks;
    for (Pick pick; rows.next(pick.station, pick.phase, pick.time, pick.uncertainty, pick.polarity, pick.method,
                              pick.outlier, pick.snr, pick.amplitude);) {
        pick.bearing = readTriple<Bearing>(rows);
        picks.push_back(pick);
    }
    return picks;
}

std::vector<Arrival> readArrivals(const Database& database, EventId id) {
    Query rows(database,
               "SELECT station, phase, residual_s, weight, distance_m FROM arrival WHERE event = ? ORDER BY number",
               id);
    std::vector<Arrival> arrivals;
    for (Arrival one; rows.next(one.station, one.phase, one.residual, one.weight, one.distance);) {
        arrivals.push_back(one);
    }
    return arrivals;
}

}  // namespace

std::optional<Event> readEvent(const Database& database, EventId id) {
    Event event;
    Detection detection;
    bool detected = false;
    if (!Query(database, "SELECT name, time_ns, detected, score, status, comment FROM event WHERE id = ?", id)
             .next(event.name, detection.time, detected, detection.score, event.status, event.comment)) {
        return {};
    }
    if (detected) {
        event.detection = detection;
    }
    event.picks = readPicks(database, id);
    if (Query row(database, "SELECT * FROM location WHERE event = ?", id); row.next(id)) {
        event.location = readLocation(row);
        event.location->arrivals = readArrivals(database, id);
    }
    return event;
}

EventSummaries readSummaries(const Database& database) {
    Query rows(database,
               "SELECT id, name, event.time_ns, score, status, comment, p_picks, s_picks, manual_picks, location.* "
               "FROM event LEFT JOIN location ON location.event = id ORDER BY id");
    EventSummaries summaries;
    for (EventId id = 0; rows.next(id);) {
        EventSummary& event = summaries.try_emplace(summaries.end(), id)->second;
        std::optional<EventId> located;
        rows.more(event.name, event.time, event.score, event.status, event.comment, event.pPicks, event.sPicks,
                  event.manualPicks, located);
        if (located) {
            event.location = readLocation(rows);
        }
    }
    return summaries;
}

void insertEvent(const Database& database, EventId id, const Event& event) {
    const EventSummary summary = summarise(event);
    database.run("INSERT INTO event VALUES (?,?,?,?,?,?,?,?,?,?)", id, event.name, summary.time,
                 event.detection.has_value(), summary.score, event.status, event.comment, summary.pPicks,
                 summary.sPicks, summary.manualPicks);
    int number = 0;
    for (const Pick& pick : event.picks) {
        database.run("INSERT INTO pick VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?,?)", id, ++number, pick.station, pick.phase,
                     pick.time, pick.uncertainty, pick.polarity, pick.method, pick.outlier, pick.snr, pick.amplitude,
                     partOf(pick.bearing, &Bearing::azimuth), partOf(pick.bearing, &Bearing::dip),
                     partOf(pick.bearing, &Bearing::uncertainty));
    }
    if (event.location) {
        insertLocation(database, id, *event.location);
    }
}

void updateReview(const Database& database, EventId id, const Event& event) {
    database.run("UPDATE event SET status = ?, comment = ? WHERE id = ?", event.status, event.comment, id);
}

void deleteEvent(const Database& database, EventId id) {
    database.run("DELETE FROM event WHERE id = ?", id);
}

}  // namespace undertone
