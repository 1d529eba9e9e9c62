#include "engine/archive/positions.h"

#include "engine/core/message.h"
#include "engine/core/notes.h"
#include "engine/core/text.h"
#include "engine/formats/stations/geometry_file.h"
#include "engine/formats/waveforms/grouping.h"
#include "engine/io/text_file.h"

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

/// Gives channels the position and orientation that they had at `time`.
void applySensors(std::vector<StoredChannel>& channels, const std::vector<SensorEpoch>& sensors, Time time) {
    std::multimap<std::string, const SensorEpoch*> byId;
    for (const SensorEpoch& sensor : sensors) {
        byId.emplace(upperCase(sensor.id), &sensor);
    }
    for (StoredChannel& stored : channels) {
        const SensorEpoch* chosen = nullptr;
        for (auto [entry, end] = byId.equal_range(upperCase(stored.channel.id)); entry != end; ++entry) {
            const SensorEpoch& epoch = *entry->second;
            const bool covers = epoch.from.value_or(time) <= time && time <= epoch.to.value_or(time);
            chosen = covers || chosen == nullptr ? &epoch : chosen;
        }
        if (chosen != nullptr) {
            stored.channel.position = chosen->position;
            stored.channel.orientation = chosen->orientation ? chosen->orientation : stored.channel.orientation;
        }
    }
}

void placeStations(RecordIndex& record, const Geometry& geometry, const std::filesystem::path& path) {
    const StationFinder finder(geometry);
    std::vector<std::string> missing;
    bool anyPlaced = false;
    for (StoredChannel& stored : record.channels) {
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
        throw DataError(Message("{} lists {}, but the record's receivers are {}. Their names must match.", path,
                                listSome(names), listSome(missing)));
    }
    if (!missing.empty()) {
        record.warnings.push_back(Message("{} has no position for {}.", path, listSome(missing)));
    }
}

/// What the headers say at the start of `range`, with a warning if they say otherwise at its end.
std::vector<Site> sitesDuring(RecordIndex& record, const TimeRange& range) {
    std::vector<Site> sites;
    bool moves = false;
    for (const StoredChannel& stored : record.channels) {
        const Segment& first = segmentAt(stored.segments, range.from);
        const Segment& last = segmentAt(stored.segments, range.to.plusSeconds(-1 / first.rate));
        sites.push_back(first.file->site(first.key));
        moves = moves || (&last != &first && last.file->site(last.key) != sites.back());
    }
    if (moves) {
        record.warnings.push_back(
            Message("Receivers move between records, and keep their first positions.").with(Remedy::OpenOneRecord));
    }
    return sites;
}

/// Projects any latitudes and longitudes. Positions that are all alike were never filled in.
std::optional<GeoPoint> placeByHeaders(RecordIndex& record, const TimeRange& range) {
    const std::vector<Site> sites = sitesDuring(record, range);
    const bool isOneReceiver = record.channels.front().channel.receiver == record.channels.back().channel.receiver;
    if (std::ranges::count(sites, sites.front()) == std::ssize(sites) &&
        (!isOneReceiver || sites.front() == Site{Position{}})) {
        return {};
    }
    std::vector<GeoPoint> points;
    for (const Site& site : sites) {
        if (site.point) {
            points.push_back(*site.point);
        }
    }
    const std::optional<GeoPoint> origin = points.empty() ? std::nullopt : std::optional(centreOf(points));
    for (std::size_t index = 0; index < sites.size(); ++index) {
        const auto& [position, point] = sites[index];
        if (point || !origin) {
            record.channels[index].channel.position = point ? toLocal(*origin, *point, position->depth) : position;
        }
    }
    return origin;
}

}  // namespace

std::optional<GeoPoint> formReceivers(RecordIndex& record, const TimeRange& range, const InputOptions& options) {
    if (!options.geometry.empty() && options.spacing) {
        throw UsageError(
            Message("Give either {} or {}, not both.", Message::Option{"geometry"}, Message::Option{"spacing"}));
    }
    std::optional<Inventory> inventory;
    if (!options.geometry.empty()) {
        inventory = readInventory(options.geometry, options.geometryUnit);
        appendNew(record.warnings, encodingWarnings(options.geometry));
        applySensors(record.channels, inventory->sensors, range.from);
    }
    if (record.hasNames) {
        groupByCode(record.channels, options);
    }
    if (inventory) {
        placeStations(record, inventory->geometry, options.geometry);
        return inventory->geometry.origin;
    }
    if (options.spacing) {
        spaceEvenly(record.channels, *options.spacing);
        return {};
    }
    record.placedByHeaders = true;
    return placeByHeaders(record, range);
}

}  // namespace undertone
