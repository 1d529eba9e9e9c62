#include "engine/formats/positions.h"

#include <fmt/core.h>

#include "engine/core/text.h"
#include "engine/formats/geometry_file.h"
#include "engine/formats/grouping.h"

namespace undertone {
namespace {

/// Receivers of several components go down a string, and single ones along a line.
void spaceEvenly(std::vector<StoredChannel>& channels, double spacing) {
    std::map<std::string, std::size_t> order;
    std::size_t live = 0;
    for (const StoredChannel& stored : channels) {
        if (!stored.channel.muted) {
            order.try_emplace(stored.channel.receiver, order.size());
            ++live;
        }
    }
    const bool isString = live > order.size();
    for (StoredChannel& stored : channels) {
        const auto place = order.try_emplace(stored.channel.receiver, order.size()).first->second;
        const double along = spacing * static_cast<double>(place);
        stored.channel.position = isString ? Position{.depth = along} : Position{.x = along};
    }
}

/// Gives channels the position and orientation that they had when their data began.
void applySensors(std::vector<StoredChannel>& channels, const std::vector<SensorEpoch>& sensors) {
    std::multimap<std::string, const SensorEpoch*> byId;
    for (const SensorEpoch& sensor : sensors) {
        byId.emplace(upperCase(sensor.id), &sensor);
    }
    for (StoredChannel& stored : channels) {
        const Time time = stored.segments.front().start;
        const SensorEpoch* chosen = nullptr;
        for (auto [entry, end] = byId.equal_range(upperCase(stored.channel.id)); entry != end; ++entry) {
            const SensorEpoch& epoch = *entry->second;
            const bool covers = epoch.from.value_or(time) <= time && time <= epoch.to.value_or(time);
            chosen = covers || chosen == nullptr ? &epoch : chosen;
        }
        stored.channel.position.reset();
        if (chosen != nullptr) {
            stored.channel.position = chosen->position;
            stored.channel.orientation = chosen->orientation ? chosen->orientation : stored.channel.orientation;
        }
    }
}

void placeStations(Survey& survey, const Geometry& geometry, const std::filesystem::path& path) {
    const StationFinder finder(geometry);
    std::vector<std::string> missing;
    bool anyPlaced = false;
    for (StoredChannel& stored : survey.channels) {
        Channel& channel = stored.channel;
        for (const std::string& name : {channel.id, channel.receiver}) {
            channel.position = channel.position ? channel.position : finder.find(name);
        }
        anyPlaced = anyPlaced || channel.position;
        if (!channel.position && !channel.muted && (missing.empty() || missing.back() != channel.receiver)) {
            missing.push_back(channel.receiver);
        }
    }
    if (!anyPlaced) {
        std::vector<std::string> names;
        std::ranges::transform(geometry.stations, std::back_inserter(names),
                               [](const auto& entry) { return entry.first; });
        throw DataError(fmt::format("{} lists {}, but the record's receivers are {}. Their names must match.",
                                    path.string(), listSome(names), listSome(missing)));
    }
    if (!missing.empty()) {
        survey.warnings.push_back(fmt::format("{} has no position for {}.", path.string(), listSome(missing)));
    }
}

/// Projects the latitudes and longitudes from headers. Positions that are all alike were never filled in.
std::optional<GeoPoint> placeByHeaders(std::vector<StoredChannel>& channels) {
    std::vector<GeoPoint> points;
    for (const StoredChannel& stored : channels) {
        if (stored.place) {
            points.push_back(*stored.place);
        }
    }
    const std::optional<GeoPoint> origin = points.empty() ? std::nullopt : std::optional(centreOf(points));
    for (StoredChannel& stored : channels) {
        std::optional<Position>& position = stored.channel.position;
        if (origin) {
            position = stored.place
                           ? std::optional(toLocal(*origin, *stored.place, position.value_or(Position{}).depth))
                           : std::nullopt;
        }
    }
    const Channel first = channels.front().channel;
    const auto isAtFirst = [&](const Channel& channel) { return channel.position == first.position; };
    const auto isOfFirst = [&](const Channel& channel) { return channel.receiver == first.receiver; };
    if (std::ranges::all_of(channels, isAtFirst, &StoredChannel::channel) &&
        (!std::ranges::all_of(channels, isOfFirst, &StoredChannel::channel) ||
         (!origin && first.position == Position{}))) {
        std::ranges::for_each(channels, [](StoredChannel& stored) { stored.channel.position.reset(); });
        return {};
    }
    return origin;
}

}  // namespace

std::optional<GeoPoint> formReceivers(Survey& survey, const InputOptions& options) {
    if (!options.geometry.empty() && options.spacing) {
        throw UsageError("Give either --geometry or --spacing, not both.");
    }
    std::optional<Inventory> inventory;
    if (!options.geometry.empty()) {
        inventory = readInventory(options.geometry, options.geometryUnit);
        applySensors(survey.channels, inventory->sensors);
    }
    if (survey.named) {
        groupByCode(survey.channels, options);
    }
    if (inventory) {
        placeStations(survey, inventory->geometry, options.geometry);
        return inventory->geometry.origin;
    }
    if (options.spacing) {
        spaceEvenly(survey.channels, *options.spacing);
        return {};
    }
    return placeByHeaders(survey.channels);
}

}  // namespace undertone
