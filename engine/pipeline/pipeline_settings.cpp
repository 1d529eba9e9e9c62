#include "engine/pipeline/pipeline_settings.h"

#include "engine/archive/relabelled_archive.h"
#include "engine/core/text.h"
#include "engine/formats/stations/geometry_file.h"

namespace undertone {

PipelineSettings settingsFor(const Layout& layout, PipelineSettings settings) {
    settings.geometry = layout.geometry();
    settings.streams.clear();
    for (const Receiver& receiver : layout.receivers()) {
        settings.streams[receiver.name] = layout.channels()[receiver.channels.back()].id;
    }
    return settings;
}

std::unique_ptr<const TravelTimes> travelTimesOf(const PipelineSettings& settings) {
    if (!settings.model || settings.corrections.empty()) {
        return settings.model ? travelTimesThrough(*settings.model) : nullptr;
    }
    const StationFinder finder(settings.geometry);
    std::vector<PlacedCorrection> placed;
    for (const auto& [station, correction] : settings.corrections) {
        if (const auto position = finder.find(station)) {
            placed.push_back({*position, correction});
        }
    }
    return withCorrections(travelTimesThrough(*settings.model), placed);
}

Notes correctionWarnings(const PipelineSettings& settings) {
    const StationFinder finder(settings.geometry);
    std::vector<std::string> unknown;
    for (const auto& [station, correction] : settings.corrections) {
        if (!finder.find(station)) {
            unknown.push_back(station);
        }
    }
    if (unknown.empty() || settings.geometry.stations.empty()) {
        return {};
    }
    return {Message("These stations have a correction but no position, so it is not used: {}.", listSome(unknown))};
}

Geometry namedAsRecorded(Geometry geometry, const Layout& layout) {
    const StationFinder finder(geometry);
    Geometry named{.origin = geometry.origin};
    for (const Receiver& receiver : layout.receivers()) {
        if (const auto position = finder.find(receiver.name)) {
            named.stations[receiver.name] = *position;
            std::erase_if(geometry.stations, [&](const auto& station) { return station.second == *position; });
        }
    }
    named.stations.merge(geometry.stations);
    return named;
}

std::vector<Pick> underGeometryNames(std::vector<Pick> picks, const Geometry& geometry, Notes& notes) {
    const StationFinder finder(geometry);
    std::map<std::string, std::string> names;
    std::vector<std::string> missing;
    for (Pick& pick : picks) {
        const auto [name, isNew] = names.try_emplace(pick.station, pick.station);
        if (isNew && !geometry.stations.contains(pick.station)) {
            const std::optional<Position> position = finder.find(pick.station);
            const auto found = std::ranges::find_if(geometry.stations,
                                                    [&](const auto& station) { return station.second == position; });
            name->second = position ? found->first : "";
            if (!position) {
                missing.push_back(pick.station);
            }
        }
        pick.station = name->second;
    }
    std::erase_if(picks, [](const Pick& pick) { return pick.station.empty(); });
    if (!missing.empty()) {
        notes.push_back(Message("Picks at stations without a position are left out: {}.", listSome(missing)));
    }
    return picks;
}

ArchivePtr withSurvey(ArchivePtr archive, const PipelineSettings& settings) {
    LayoutPtr layout = archive->layout();
    if (const auto& stations = settings.geometry.stations; !stations.empty()) {
        std::vector<Channel> channels = layout->channels();
        for (Channel& channel : channels) {
            const auto found = stations.find(channel.receiver);
            channel.position = found == stations.end() ? std::nullopt : std::optional(found->second);
        }
        layout = std::make_shared<const Layout>(std::move(channels), layout->rate(), settings.geometry.origin);
    }
    return relabelled(std::move(archive), withSensorAzimuths(*layout, settings.azimuths));
}

}  // namespace undertone
