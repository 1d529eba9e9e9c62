#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/catalog/event.h"

namespace undertone {

/// By station, the id of one of its channels as NETWORK.STATION.LOCATION.CHANNEL. QuakeML names picks by it.
using StreamIds = std::map<std::string, std::string, std::less<>>;

/// Events, with what is needed to make sense of them elsewhere.
struct Catalog {
    std::vector<Event> events;
    Geometry geometry;  ///< Its origin is that of the events' positions too. It may have no stations.
    StreamIds streams;
    std::optional<Time> recordStart;
};

bool hasLocations(const Catalog& catalog);

/// What a table or a map shows of an event. A hundred thousand of these fit in memory where their picks would not.
struct EventSummary {
    std::string name;
    Time time;  ///< See arrivalTime.
    std::optional<double> score;
    ReviewStatus status = ReviewStatus::New;
    std::string comment;
    std::size_t pPicks = 0;
    std::size_t sPicks = 0;
    std::size_t manualPicks = 0;
    std::optional<Location> location;  ///< Without its arrivals.
    std::optional<double> falseAlarmRate{};

    bool operator==(const EventSummary&) const = default;
};

EventSummary summarise(const Event& event);

/// When to look for an event in the record: at its detection, or else its first pick, or else its origin time.
Time arrivalTime(const Event& event);

/// Null if there is none.
const Pick* findPick(const Event& event, std::string_view station, Wave phase);
const Arrival* findArrival(const Event& event, std::string_view station, Wave phase);
/// Adds the pick, in place of any of that station and phase.
void setPick(Event& event, Pick pick);

/// Makes it the event's location. The one before is kept among the others if two different, known locators made them.
void setLocation(Event& event, Location location);

/// Takes what `other` knows of the same event. An automatic pick never replaces a manual one.
void absorb(Event& event, Event other);

/// Throws DataError if one is in local coordinates and the other, which has locations, in geographic ones, or the
/// reverse.
void requireSameCoordinates(const Geometry& mine, const Catalog& other);

/// Adds `other` to the catalogue. Events with the same name that are close in time become one; another event whose
/// name is taken is renamed.
void merge(Catalog& catalog, Catalog other);

/// Whether two events of one name are close enough in time to be accounts of the same.
bool isSameEvent(const Event& first, const Event& second);

/// The name under which an event joins others: its own, or that with a suffix if `isTaken` by a different event.
std::string nameAmong(const Event& event, const std::function<bool(const std::string&)>& isTaken);

/// Gives positions in the local frame about `origin`. Local positions without an origin stay as they are.
void moveOrigin(Catalog& catalog, const GeoPoint& origin);

}  // namespace undertone
