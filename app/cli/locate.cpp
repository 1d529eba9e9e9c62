#include <set>

#include <fmt/core.h>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/event_arguments.h"
#include "app/cli/stage_arguments.h"
#include "engine/core/text.h"
#include "engine/formats/catalogues/tables.h"
#include "engine/formats/stations/geometry_file.h"
#include "engine/io/text_file.h"
#include "engine/pipeline/pipeline.h"

namespace undertone {
namespace {

struct LocateCall {
    std::filesystem::path picks;
    std::filesystem::path geometry;
    std::string geometryUnit;
    std::filesystem::path model;
    std::filesystem::path residuals;
    StageArguments stages;
    TableOutput output;
};

/// The geometry, also under the names that the picks use for its stations.
Geometry geometryFor(const std::vector<Event>& events, const std::filesystem::path& path, std::string_view unit) {
    Geometry geometry = readGeometry(path, unit);
    warn(encodingWarnings(path));
    const StationFinder finder(geometry);
    std::set<std::string> missing;
    for (const Event& event : events) {
        for (const Pick& pick : event.picks) {
            if (const auto position = finder.find(pick.station)) {
                geometry.stations.try_emplace(pick.station, *position);
            } else {
                missing.insert(pick.station);
            }
        }
    }
    if (!missing.empty()) {
        warn(fmt::format("{} lacks {}, whose picks are left out: {}.", path.string(),
                         counted(missing.size(), "station"), listSome({missing.begin(), missing.end()}).text()));
    }
    return geometry;
}

/// Returns how many were located, and warns of the rest.
std::size_t locateAll(std::vector<Event>& events, const Pipeline& pipeline, const std::filesystem::path& source) {
    const std::vector<Message> faults = pipeline.locate(events, ProgressBar("Locating").progress());
    const auto [unlocated, unmeasured] = sortFaults(events, faults);
    const auto firstOf = [&](const std::vector<std::size_t>& indices) {
        return fmt::format("Event {}: {}", events[indices.front()].name, faults[indices.front()].text());
    };
    if (!unlocated.empty() && unlocated.size() == events.size()) {
        throw DataError(fmt::format("No event of {} can be located. {}", source.string(), firstOf(unlocated)));
    }
    if (!unlocated.empty()) {
        warn(fmt::format("{} could not be located. {}", counted(unlocated.size(), "event"), firstOf(unlocated)));
    }
    if (!unmeasured.empty()) {
        warn(fmt::format("The source of {} could not be measured. {}", counted(unmeasured.size(), "event"),
                         firstOf(unmeasured)));
    }
    return events.size() - unlocated.size();
}

void warnOfAmbiguity(const std::vector<Event>& events, Location::Ambiguity kind, std::string_view meaning) {
    std::vector<std::string> names;
    for (const Event& event : events) {
        if (event.location && event.location->ambiguity == kind) {
            names.push_back(event.name);
        }
    }
    if (!names.empty()) {
        warn(fmt::format("For {} ({}) {}.", counted(names.size(), "event"), listSome(names).text(), meaning));
    }
}

void runLocate(const LocateCall& call) {
    PipelineSettings settings;
    settings.stages = call.stages.chosen();
    call.stages.resolve(settings.stages);
    const std::vector inputs{call.picks, call.geometry, call.model};
    call.output.check(inputs);
    const TableOutput residuals = call.output.companion(call.residuals, inputs);
    std::vector<Event> events = readPickTable(call.picks);
    warn(encodingWarnings(call.picks));
    settings.model = readVelocityModel(call.model);
    settings.geometry = geometryFor(events, call.geometry, call.geometryUnit);

    const std::size_t located = locateAll(events, Pipeline(settings), call.picks);
    warnOfAmbiguity(events, Location::Ambiguity::Side,
                    "the side is ambiguous: the alternative position in the catalogue fits as well");
    warnOfAmbiguity(events, Location::Ambiguity::Azimuth,
                    "the direction around the well or line is unknown: it needs P polarisation on oriented sensors");
    call.output.write(formatCatalogTable(events, settings.geometry.origin));
    if (!call.residuals.empty()) {
        residuals.write(formatResidualTable(events));
    }
    fmt::print("Located {} of {}\n", located, counted(events.size(), "event"));
}

}  // namespace

void addLocateCommand(Arguments& program) {
    const auto call = std::make_shared<LocateCall>();
    Arguments command = program.subcommand("locate", "Locate events from their picks", [call] { runLocate(*call); });
    command.add({"PICKS", "", "The table of picks", true}, call->picks);
    command.add({"--geometry", "FILE", "Receiver positions: a table or StationXML", true}, call->geometry);
    command.add({"--geometry-unit", "m|km|ft", "The geometry's length unit, if its column headings give none"},
                call->geometryUnit);
    command.add({"--model", "model.csv", "Velocities by layer: depth_m, vp_m_s, vs_m_s", true}, call->model);
    call->output.addTo(command, "catalog.csv", "The catalogue");
    command.add({"--residuals", "FILE", "Also write each pick's residual and weight"}, call->residuals);
    call->stages.addMainTo(command, StageKind::Locate);
    call->stages.addSlotTo(command, StageKind::Source);
    command.setExamples("  undertone-cli locate picks.csv --geometry stations.csv --model model.csv -o catalog.csv" +
                        stageHelp(StageKind::Locate) + stageHelp(StageKind::Source));
}

}  // namespace undertone
