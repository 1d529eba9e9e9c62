#include "engine/catalog/catalog.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "engine/core/error.h"

namespace undertone {
namespace {

template <class Items>
auto* findReading(Items& items, std::string_view station, Wave phase) {
    const auto found =
        std::ranges::find_if(items, [&](const auto& item) { return item.phase == phase && item.station == station; });
    return found == items.end() ? nullptr : &*found;
}

/// Of the detection and the picks.
std::vector<Time> arrivalsOf(const Event& event) {
    std::vector<Time> times;
    if (event.detection) {
        times.push_back(event.detection->time);
    }
    std::ranges::transform(event.picks, std::back_inserter(times), &Pick::time);
    return times;
}

/// The seconds between the two events' times for each arrival that both have.
std::vector<double> disagreements(const Event& first, const Event& second) {
    std::vector<double> seconds;
    if (first.detection && second.detection) {
        seconds.push_back(std::abs(first.detection->time.secondsSince(second.detection->time)));
    }
    for (const Pick& pick : first.picks) {
        if (const Pick* other = findPick(second, pick.station, pick.phase)) {
            seconds.push_back(std::abs(pick.time.secondsSince(other->time)));
        }
    }
    return seconds;
}

}  // namespace

bool hasLocations(const Catalog& catalog) {
    return std::ranges::any_of(catalog.events, [](const Event& event) { return event.location.has_value(); });
}

EventSummary summarise(const Event& event) {
    EventSummary summary{.name = event.name,
                         .time = arrivalTime(event),
                         .status = event.status,
                         .comment = event.comment,
                         .location = event.location,
                         .falseAlarmRate = event.clue.falseAlarmRate};
    if (event.detection) {
        summary.score = event.detection->score;
    }
    if (summary.location) {
        summary.location->arrivals = std::vector<Arrival>();
    }
    for (const Pick& pick : event.picks) {
        ++(pick.phase == Wave::P ? summary.pPicks : summary.sPicks);
        summary.manualPicks += pick.isManual() ? 1 : 0;
    }
    return summary;
}

Time arrivalTime(const Event& event) {
    if (event.detection) {
        return event.detection->time;
    }
    if (!event.picks.empty()) {
        return std::ranges::min_element(event.picks, {}, &Pick::time)->time;
    }
    return event.location ? event.location->time : Time{};
}

const Pick* findPick(const Event& event, std::string_view station, Wave phase) {
    return findReading(event.picks, station, phase);
}

const Arrival* findArrival(const Event& event, std::string_view station, Wave phase) {
    return event.location ? findReading(event.location->arrivals, station, phase) : nullptr;
}

void setPick(Event& event, Pick pick) {
    if (Pick* old = findReading(event.picks, pick.station, pick.phase)) {
        *old = std::move(pick);
    } else {
        event.picks.push_back(std::move(pick));
    }
}

void setLocation(Event& event, Location location) {
    if (event.location && !event.location->method.empty() && !location.method.empty()) {
        event.otherLocations.push_back(std::move(*event.location));
    }
    std::erase_if(event.otherLocations, [&](const Location& other) { return other.method == location.method; });
    event.location = std::move(location);
}

void absorb(Event& event, Event other) {
    for (Pick& pick : other.picks) {
        const Pick* old = findPick(event, pick.station, pick.phase);
        if (old == nullptr || !old->isManual() || pick.isManual()) {
            setPick(event, std::move(pick));
        }
    }
    // A catalogue gives the rate without the detection.
    const std::optional<double> falseAlarmRate = other.clue.falseAlarmRate;
    if (other.detection) {
        if (!other.detector.empty() || other.detection != event.detection) {
            event.detector = std::move(other.detector);
            event.clue = std::move(other.clue);
        }
        event.detection = other.detection;
    }
    if (falseAlarmRate) {
        event.clue.falseAlarmRate = falseAlarmRate;
    }
    if (other.location) {
        for (Location& location : other.otherLocations) {
            setLocation(event, std::move(location));
        }
        setLocation(event, std::move(*other.location));
    }
    for (Magnitude& magnitude : other.magnitudes) {
        std::erase_if(event.magnitudes, [&](const Magnitude& old) {
            return old.type == magnitude.type && old.method == magnitude.method;
        });
        event.magnitudes.push_back(std::move(magnitude));
    }
    if (other.status != ReviewStatus::New) {
        event.status = other.status;
    }
    if (!other.comment.empty()) {
        event.comment = std::move(other.comment);
    }
}

bool isSameEvent(const Event& first, const Event& second) {
    // One table gives an event's origin time and another its arrivals, which at local distances follow within this.
    constexpr double longestTravel = 30;
    constexpr double sameArrival = 1;
    if (std::abs(arrivalTime(first).secondsSince(arrivalTime(second))) > longestTravel) {
        return false;
    }
    const std::vector<Time> mine = arrivalsOf(first);
    const std::vector<Time> theirs = arrivalsOf(second);
    if (mine.empty() || theirs.empty()) {
        return true;
    }
    if (const std::vector<double> seconds = disagreements(first, second); !seconds.empty()) {
        return std::ranges::min(seconds) <= sameArrival;
    }
    // On a wide network a detection may come seconds after the first pick, but not after the last.
    return std::ranges::min(mine).secondsSince(std::ranges::max(theirs)) <= sameArrival &&
           std::ranges::min(theirs).secondsSince(std::ranges::max(mine)) <= sameArrival;
}

std::string nameAmong(const Event& event, const std::function<bool(const std::string&)>& isTaken) {
    std::string name = event.name;
    for (int copy = 2; isTaken(name); ++copy) {
        name = event.name + "-" + std::to_string(copy);
    }
    return name;
}

void requireSameCoordinates(const Geometry& mine, const Catalog& other) {
    if (hasLocations(other) && mine.origin.has_value() != other.geometry.origin.has_value()) {
        throw DataError(Message("Events in local coordinates cannot join those in latitude and longitude.")
                            .with(Remedy::ConvertCoordinates));
    }
}

void merge(Catalog& catalog, Catalog other) {
    if (hasLocations(catalog)) {
        requireSameCoordinates(catalog.geometry, other);
    }
    if (catalog.geometry.origin) {
        moveOrigin(other, *catalog.geometry.origin);
    } else {
        catalog.geometry.origin = other.geometry.origin;
    }
    catalog.geometry.stations.merge(other.geometry.stations);
    catalog.streams.merge(other.streams);
    if (!catalog.recordStart) {
        catalog.recordStart = other.recordStart;
    }

    std::unordered_map<std::string, std::size_t> places;
    for (std::size_t place = 0; place < catalog.events.size(); ++place) {
        places.emplace(catalog.events[place].name, place);
    }
    for (Event& event : other.events) {
        event.name = nameAmong(event, [&](const std::string& name) {
            const auto found = places.find(name);
            return found != places.end() && !isSameEvent(catalog.events[found->second], event);
        });
        if (const auto [found, isNew] = places.emplace(event.name, catalog.events.size()); isNew) {
            catalog.events.push_back(std::move(event));
        } else {
            absorb(catalog.events[found->second], std::move(event));
        }
    }
}

void moveOrigin(Catalog& catalog, const GeoPoint& origin) {
    const std::optional<GeoPoint> old = std::exchange(catalog.geometry.origin, origin);
    if (!old || *old == origin) {
        return;
    }
    const auto move = [&](Position& position) {
        position = toLocal(origin, toGeographic(*old, position), position.depth);
    };
    for (auto& [name, position] : catalog.geometry.stations) {
        move(position);
    }
    const auto moveLocation = [&](Location& location) {
        move(location.position);
        if (location.alternative) {
            move(*location.alternative);
        }
    };
    for (Event& event : catalog.events) {
        if (event.location) {
            moveLocation(*event.location);
        }
        std::ranges::for_each(event.otherLocations, moveLocation);
        if (event.clue.position) {
            move(*event.clue.position);
        }
    }
}

}  // namespace undertone
