#include "engine/store/edits.h"

#include <algorithm>
#include <charconv>
#include <set>
#include <unordered_map>

namespace undertone {
namespace {

bool anyWithin(const std::set<Time>& times, Time time, double seconds) {
    const auto next = times.lower_bound(time.plusSeconds(-seconds));
    return next != times.end() && *next <= time.plusSeconds(seconds);
}

/// 0 unless the name is a number.
std::uint32_t numberIn(const std::string& name) {
    std::uint32_t number = 0;
    const auto [end, error] = std::from_chars(name.data(), name.data() + name.size(), number);
    return error == std::errc() && end == name.data() + name.size() ? number : 0;
}

}  // namespace

bool isKept(const EventSummary& event) {
    return event.status != ReviewStatus::New || !event.comment.empty() || event.manualPicks > 0 ||
           event.score.value_or(0) == 0;
}

Declaration declare(const EventSummaries& events, const Scan& scan, bool anew) {
    Declaration declaration{.added = eventsOf(scan)};
    std::set<Time> staying;
    for (const auto& [id, event] : events) {
        if (isKept(event) || (!anew && std::ranges::binary_search(declaration.added, event.time, {}, arrivalTime))) {
            staying.insert(event.time);
        } else {
            declaration.removed.push_back(id);
        }
    }
    std::erase_if(declaration.added,
                  [&](const Event& event) { return anyWithin(staying, arrivalTime(event), scan.separation); });
    return declaration;
}

Change changeFor(const Project& project, Declaration declaration, double separation) {
    Change change;
    const EventSummaries& events = project.summaries();
    for (const EventId id : declaration.removed) {
        if (const auto found = events.find(id); found != events.end() && !isKept(found->second)) {
            change.events[id] = std::nullopt;
        }
    }
    std::set<Time> staying;
    std::uint64_t number = 0;
    for (const auto& [id, event] : events) {
        if (!change.events.contains(id)) {
            staying.insert(event.time);
            number = std::max<std::uint64_t>(number, numberIn(event.name));
        }
    }
    EventId id = project.nextId();
    for (Event& event : declaration.added) {
        if (!anyWithin(staying, arrivalTime(event), separation)) {
            event.name = std::to_string(++number);
            change.events[id++] = std::move(event);
        }
    }
    return change;
}

Change changeFor(const Project& project, Catalog catalog) {
    PipelineSettings settings = project.settings();
    if (!settings.geometry.stations.empty() ||
        std::ranges::any_of(project.summaries(), [](const auto& one) { return one.second.location.has_value(); })) {
        requireSameCoordinates(settings.geometry, catalog);
    }
    if (settings.geometry.origin) {
        moveOrigin(catalog, *settings.geometry.origin);
    } else if (settings.geometry.stations.empty()) {
        settings.geometry = std::move(catalog.geometry);
    }
    settings.streams.merge(catalog.streams);

    Change change{.settings = std::move(settings)};
    std::unordered_map<std::string, EventId> named;
    for (const auto& [id, event] : project.summaries()) {
        named.try_emplace(event.name, id);
    }
    const auto latest = [&](EventId id) {
        const auto changed = change.events.find(id);
        return (changed == change.events.end() ? project.event(id) : changed->second).value();
    };
    EventId nextId = project.nextId();
    for (Event& event : catalog.events) {
        event.name = nameAmong(event, [&](const std::string& name) {
            const auto found = named.find(name);
            return found != named.end() && !isSameEvent(latest(found->second), event);
        });
        if (const auto [found, isNew] = named.try_emplace(event.name, nextId); isNew) {
            change.events[nextId++] = std::move(event);
        } else {
            Event joined = latest(found->second);
            absorb(joined, std::move(event));
            change.events[found->second] = std::move(joined);
        }
    }
    return change;
}

}  // namespace undertone
