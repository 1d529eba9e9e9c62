#include "engine/formats/stations/station_xml.h"

#include <algorithm>
#include <set>
#include <span>

#include "engine/core/error.h"
#include "engine/core/text.h"
#include "engine/formats/waveforms/grouping.h"
#include "engine/io/xml_element.h"

namespace undertone {
namespace {

struct Spot {
    GeoPoint point;
    double depth = 0;
};

struct PlacedSensor {
    SensorEpoch epoch;
    Spot site;
};

/// Empty also for text that is no number, since inventories are often filled in loosely.
std::optional<double> numberIn(const XmlElement& parent, std::string_view name) {
    return parseNumber(parent[name].text());
}

std::optional<Spot> siteOf(const XmlElement& node) {
    const auto latitude = numberIn(node, "Latitude");
    const auto longitude = numberIn(node, "Longitude");
    if (!latitude || !longitude || std::abs(*latitude) > 90 || std::abs(*longitude) > 360) {
        return {};
    }
    return Spot{{*latitude, *longitude}, -numberIn(node, "Elevation").value_or(0)};
}

std::string codeOf(const XmlElement& node, const char* attribute = "code") {
    const std::string_view code = trim(node.attribute(attribute));
    return code == "--" ? "" : std::string(code);
}

PlacedSensor sensorOf(const XmlElement& channel, const Spot& station) {
    const XmlElement parent = channel.parent();
    PlacedSensor sensor{
        {.id = ChannelCodes{codeOf(parent.parent()), codeOf(parent), codeOf(channel, "locationCode"), codeOf(channel)}
                   .id(),
         .from = parseTime(channel.attribute("startDate")),
         .to = parseTime(channel.attribute("endDate"))},
        siteOf(channel).value_or(station)};
    // A channel's elevation should be the sensor's, but many files repeat the ground's.
    if (sensor.site.depth == station.depth) {
        sensor.site.depth += numberIn(channel, "Depth").value_or(0);
    }
    if (const auto dip = numberIn(channel, "Dip")) {
        sensor.epoch.orientation = {numberIn(channel, "Azimuth").value_or(0), *dip};
    }
    return sensor;
}

/// Each name that a receiver may get, with where its sensor lies. A later epoch takes an earlier one's place.
void addNames(const XmlElement& station, const Spot& ground, std::span<const PlacedSensor> sensors, bool needsNetwork,
              std::map<std::string, Spot>& sites) {
    const std::string name = needsNetwork ? codeOf(station.parent()) + "." + codeOf(station) : codeOf(station);
    const auto locationOf = [](const PlacedSensor& sensor) { return ChannelCodes::of(sensor.epoch.id).location; };
    const bool oneLocation = std::ranges::all_of(
        sensors, [&](const auto& sensor) { return locationOf(sensor) == locationOf(sensors.front()); });
    sites[name] = ground;
    for (const PlacedSensor& sensor : sensors) {
        sites[oneLocation || locationOf(sensor).empty() ? name : name + "." + locationOf(sensor)] = sensor.site;
    }
}

}  // namespace

Inventory parseStationXml(std::string_view text, const std::string& source) {
    const XmlFile file(text, source);
    std::vector<XmlElement> stations;
    std::map<std::string, std::set<std::string>> networks;
    for (const XmlElement& network : file.root().all("Network")) {
        for (const XmlElement& station : network.all("Station")) {
            stations.push_back(station);
            networks[codeOf(station)].insert(codeOf(network));
        }
    }
    std::map<std::string, Spot> sites;
    std::vector<PlacedSensor> sensors;
    std::vector<GeoPoint> points;
    for (const XmlElement& station : stations) {
        const auto ground = siteOf(station);
        if (!ground) {
            throw DataError(Message("{}: station {} has no valid latitude and longitude.", source, codeOf(station)));
        }
        const std::size_t first = sensors.size();
        for (const XmlElement& channel : station.all("Channel")) {
            sensors.push_back(sensorOf(channel, *ground));
        }
        addNames(station, *ground, std::span(sensors).subspan(first), networks[codeOf(station)].size() > 1, sites);
        points.push_back(ground->point);
    }
    if (points.empty()) {
        throw DataError(Message("{} is XML, but not StationXML with stations in it.", source));
    }
    const GeoPoint origin = centreOf(points);
    Inventory inventory{.geometry = {.origin = origin}};
    for (const auto& [name, site] : sites) {
        inventory.geometry.stations[name] = toLocal(origin, site.point, site.depth);
    }
    for (auto& [epoch, site] : sensors) {
        epoch.position = toLocal(origin, site.point, site.depth);
        inventory.sensors.push_back(std::move(epoch));
    }
    return inventory;
}

}  // namespace undertone
