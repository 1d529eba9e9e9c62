#include "engine/associate/associate.h"

#include <algorithm>
#include <iterator>

#include <fmt/core.h>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/event_arguments.h"
#include "app/cli/model_arguments.h"
#include "app/cli/stage_arguments.h"
#include "app/cli/survey_arguments.h"
#include "engine/formats/catalogues/loose_picks.h"
#include "engine/formats/catalogues/tables.h"
#include "engine/io/text_file.h"
#include "engine/pipeline/pipeline.h"

namespace undertone {
namespace {

struct AssociateCall {
    std::filesystem::path picks;
    SurveyArguments survey;
    ModelArguments model;
    std::vector<std::string> settings;
    std::filesystem::path events;
    TableOutput output;
};

std::filesystem::path tableToAssociate(AssociateCall& call) {
    const auto tables =
        call.survey.reclaimPicks(call.picks.empty() ? std::vector<std::filesystem::path>() : std::vector{call.picks});
    if (tables.size() > 1) {
        throw UsageError(
            fmt::format("associate takes one table of picks, and {} is no recording.", tables[1].string()));
    }
    return tables.front();
}

void runAssociate(AssociateCall& call) {
    call.picks = tableToAssociate(call);
    const SettingValues values = settingValuesFor(associator(), call.settings);
    std::vector<std::filesystem::path> inputs = call.survey.inputs();
    inputs.push_back(call.picks);
    std::ranges::copy(call.model.inputs(), std::back_inserter(inputs));
    call.output.check(inputs);
    const TableOutput eventTable = call.output.companion(call.events, inputs);

    const std::vector<Pick> picks = readLoosePicks(call.picks);
    if (picks.empty()) {
        throw DataError(fmt::format("{} holds no picks.", call.picks.string()));
    }
    warn(encodingWarnings(call.picks));
    PipelineSettings settings;
    settings.geometry = call.survey.geometryFor(picks);
    call.model.applyTo(settings);
    std::vector<Event> events = Pipeline(settings).associate(picks, values, ProgressBar("Associating").progress());

    std::size_t grouped = 0;
    for (std::size_t index = 0; index < events.size(); ++index) {
        events[index].name = std::to_string(index + 1);
        grouped += events[index].picks.size();
    }
    const Time start = std::ranges::min(picks, {}, &Pick::time).time;
    call.output.write(formatPickTable(events, start));
    if (!call.events.empty()) {
        eventTable.write(formatEventTable(events, start));
    }
    fmt::print("{} with {} of the {}\n", counted(events.size(), "event"), grouped, counted(picks.size(), "pick"));
}

}  // namespace

void addAssociateCommand(Arguments& program) {
    const auto call = std::make_shared<AssociateCall>();
    Arguments command =
        program.subcommand("associate", "Group picks that have no events", [call] { runAssociate(*call); });
    command.add({"PICKS", "", "A table with each pick's station, phase and time; false ones may be among them"},
                call->picks);
    call->model.addTo(command, true);
    call->output.addTo(command, "picks.csv", "The picks that belong to events");
    command.add({"--events-output", "FILE", "Also write each event's score and false-alarm rate"}, call->events);
    command.add({"--set", "KEY=VALUE", "Set one of the parameters listed below"}, call->settings);
    call->survey.addTo(command);
    command.setExamples(
        "  undertone-cli associate phasenet.csv --geometry stations.csv --model model.csv -o picks.csv\n" +
        settingsHelp(associator()));
}

}  // namespace undertone
