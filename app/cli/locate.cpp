#include <algorithm>
#include <iterator>

#include <fmt/core.h>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/event_arguments.h"
#include "app/cli/model_arguments.h"
#include "app/cli/stage_arguments.h"
#include "app/cli/survey_arguments.h"
#include "engine/core/text.h"
#include "engine/formats/catalogues/tables.h"
#include "engine/pipeline/pipeline.h"
#include "engine/store/project.h"

namespace undertone {
namespace {

struct LocateCall {
    std::vector<std::filesystem::path> files;
    SurveyArguments survey;
    ModelArguments model;
    std::filesystem::path residuals;
    StageArguments stages;
    TableOutput output;
};

/// Those of the first project among the files that has a model, so that all of what it knows of the ground counts.
PipelineSettings settingsInProjects(const std::vector<std::filesystem::path>& files) {
    for (const std::filesystem::path& file : files) {
        if (Project::recognises(file)) {
            if (const Project project(file, Project::Access::Read); project.settings().model) {
                return project.settings();
            }
        }
    }
    return {};
}

/// Brings the events into the stations' frame. Their old locations go, so that all in the output are this run's.
std::vector<Event> eventsToLocate(Catalog catalog, const Geometry& geometry) {
    const bool isComparable = catalog.geometry.origin.has_value() == geometry.origin.has_value();
    if (isComparable && geometry.origin) {
        moveOrigin(catalog, *geometry.origin);
    }
    for (Event& event : catalog.events) {
        event.location.reset();
        event.otherLocations.clear();
        if (!isComparable) {
            event.clue.position.reset();
        }
    }
    return std::move(catalog.events);
}

/// Returns how many were located, and warns of the rest.
std::size_t locateAll(std::vector<Event>& events, const Pipeline& pipeline, const std::string& source) {
    const std::vector<Message> faults = pipeline.locate(events, ProgressBar("Locating").progress());
    const auto [unlocated, unmeasured] = sortFaults(events, faults);
    const auto firstOf = [&](const std::vector<std::size_t>& indices) {
        return fmt::format("Event {}: {}", events[indices.front()].name, faults[indices.front()].text());
    };
    if (!unlocated.empty() && unlocated.size() == events.size()) {
        throw DataError(fmt::format("No event of {} can be located. {}", source, firstOf(unlocated)));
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

void runLocate(LocateCall& call) {
    call.files = call.survey.reclaimPicks(call.files);
    StageChoices stages = call.stages.chosen();
    call.stages.resolve(stages);
    std::vector<std::filesystem::path> inputs = call.survey.inputs();
    inputs.insert(inputs.end(), call.files.begin(), call.files.end());
    std::ranges::copy(call.model.inputs(), std::back_inserter(inputs));
    call.output.check(inputs);
    const TableOutput residuals = call.output.companion(call.residuals, inputs);

    Catalog catalog = readJoinedCatalogs(call.files, {}, ProgressBar("Reading").progress());
    PipelineSettings settings = settingsInProjects(call.files);
    settings.stages = std::move(stages);
    settings.geometry = call.survey.geometryFor(catalog.events, catalog.geometry);
    call.model.applyTo(settings);
    if (!settings.model) {
        throw UsageError("Locating takes a velocity model. Give --model, or a project that has one.");
    }
    std::vector<Event> events = eventsToLocate(std::move(catalog), settings.geometry);

    const std::size_t located =
        locateAll(events, Pipeline(settings), listSome({call.files.begin(), call.files.end()}).text());
    warnOfAmbiguity(events, Location::Ambiguity::Side,
                    "the side is ambiguous: the alternative position in the catalogue fits as well");
    warnOfAmbiguity(events, Location::Ambiguity::Azimuth,
                    "the direction around the well or line is unknown: it needs P polarisation on oriented sensors");
    call.output.write(formatCatalogTable(events, settings.geometry.origin));
    if (!call.residuals.empty()) {
        residuals.write(formatResidualTable(events));
    }
    fmt::print("Located {} of {}\n{}", located, counted(events.size(), "event"), qualityCountLine(events));
}

}  // namespace

void addLocateCommand(Arguments& program) {
    const auto call = std::make_shared<LocateCall>();
    Arguments command = program.subcommand("locate", "Locate events from their picks", [call] { runLocate(*call); });
    command.add({"FILE", "", "Picks: CSV tables, projects, QuakeML or NonLinLoc observations, joined by event name"},
                call->files);
    call->model.addTo(command, false);
    call->output.addTo(command, "catalog.csv", "The catalogue");
    command.add({"--residuals", "FILE", "Also write each pick's residual and weight"}, call->residuals);
    call->stages.addMainTo(command, StageKind::Locate);
    call->stages.addSlotTo(command, StageKind::Source);
    call->survey.addTo(command);
    command.setExamples(
        "  undertone-cli locate picks.csv --geometry stations.csv --model model.csv -o catalog.csv\n"
        "  undertone-cli locate events.csv picks.csv --geometry well.sgy --model model.csv -o catalog.csv\n"
        "  undertone-cli locate site.undertone --model better.csv -o catalog.csv" +
        stageHelp(StageKind::Locate) + stageHelp(StageKind::Source));
}

}  // namespace undertone
