#include "engine/project/catalog.h"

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

}  // namespace

bool hasLocations(const Catalog& catalog) {
    return std::ranges::any_of(catalog.events, [](const Event& event) { return event.location.has_value(); });
}

EventSummary summarise(const Event& event) {
    EventSummary summary{.name = event.name,
                         .time = arrivalTime(event),
                         .status = event.status,
                         .comment = event.comment,
                         .location = event.location};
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

void absorb(Event& event, Event other) {
    for (Pick& pick : other.picks) {
        const Pick* old = findPick(event, pick.station, pick.phase);
        if (old == nullptr || !old->isManual() || pick.isManual()) {
            setPick(event, std::move(pick));
        }
    }
    if (other.detection) {
        event.detection = other.detection;
    }
    if (other.location) {
        event.location = std::move(other.location);
    }
    if (other.status != ReviewStatus::New) {
        event.status = other.status;
    }
    if (!other.comment.empty()) {
        event.comment = std::move(other.comment);
    }
}

std::string nameAmong(const Event& event, const std::function<std::optional<Time>(const std::string&)>& timeOf) {
    // One table gives an event's origin time and another its arrivals, which at local distances follow within this.
    constexpr double sameEventSeconds = 30;
    const Time time = arrivalTime(event);
    for (int attempt = 1;; ++attempt) {
        std::string name = attempt == 1 ? event.name : event.name + "-" + std::to_string(attempt);
        const std::optional<Time> taken = timeOf(name);
        if (!taken || std::abs(taken->secondsSince(time)) <= sameEventSeconds) {
            return name;
        }
    }
}

void requireSameCoordinates(const Geometry& mine, const Catalog& other) {
    if (hasLocations(other) && mine.origin.has_value() != other.geometry.origin.has_value()) {
        throw DataError(
            "Events in local coordinates cannot join those in latitude and longitude. Convert the local ones first, "
            "with undertone-cli catalog --origin.");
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
            return found == places.end() ? std::nullopt : std::optional(arrivalTime(catalog.events[found->second]));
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
    for (Event& event : catalog.events) {
        if (event.location) {
            move(event.location->position);
            if (event.location->alternative) {
                move(*event.location->alternative);
            }
        }
    }
}

}  // namespace undertone
