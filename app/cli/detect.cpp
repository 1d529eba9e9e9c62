#include <algorithm>
#include <iterator>

#include <fmt/core.h>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/event_arguments.h"
#include "app/cli/model_arguments.h"
#include "app/cli/stage_arguments.h"
#include "app/options/input_arguments.h"
#include "engine/formats/catalogues/tables.h"
#include "engine/pipeline/pipeline.h"

namespace undertone {
namespace {

struct DetectCall {
    std::vector<std::filesystem::path> files;
    InputOptions input;
    ModelArguments model;
    StageArguments stages;
    std::filesystem::path statistic;
    TableOutput output;
};

Scan scanFiles(const DetectCall& call, const StageChoices& stages) {
    const ProgressBar bar("Detecting");
    const ArchivePtr archive = openNetwork(call.files, call.input, bar.progress().part(0, 0.05));

    PipelineSettings settings = settingsFor(*archive->layout());
    settings.stages = stages;
    settings.usesRecipe = true;
    call.model.applyTo(settings);
    // So that --set also takes the keys of the detector that auto chooses.
    settings.stages.choose(StageKind::Detect, Pipeline(settings, archive).detector().name);
    Recipe recipe = call.stages.resolve(settings.stages);
    const Pipeline pipeline(settings, archive, std::move(recipe));
    Scan scan = pipeline.scan(bar.progress().part(0.05, 1));
    warn(archive->warnings());
    return scan;
}

void runDetect(const DetectCall& call) {
    const StageChoices stages = call.stages.chosen();
    std::vector<std::filesystem::path> inputs = call.files;
    inputs.insert(inputs.end(), {call.input.geometry, call.stages.recipeFile()});
    std::ranges::copy(call.model.inputs(), std::back_inserter(inputs));
    call.output.check(inputs);
    const TableOutput statistic = call.output.companion(call.statistic, inputs);

    const Scan scan = scanFiles(call, stages);
    warn(scan.messages);
    std::vector<Event> events = eventsOf(scan);
    for (std::size_t index = 0; index < events.size(); ++index) {
        events[index].name = std::to_string(index + 1);
    }
    call.output.write(formatEventTable(events, scan.start));
    if (!call.statistic.empty()) {
        statistic.write(formatStatisticTable(scan));
    }
    std::string chosen;
    for (const auto& [key, value] : scan.automatic) {
        chosen += fmt::format(", {}={:.3g}", key, value);
    }
    fmt::print("{} ({}, threshold={:g}{})\n", counted(events.size(), "event"), scan.detector, scan.threshold, chosen);
}

}  // namespace

void addDetectCommand(Arguments& program) {
    const auto call = std::make_shared<DetectCall>();
    Arguments command =
        program.subcommand("detect", "Find events in a continuous record", [call] { runDetect(*call); });
    command.add({"FILE", "", "Files or folders that make one record", true}, call->files);
    call->output.addTo(command, "events.csv", "The table of events");
    command.add({"--statistic", "FILE", "Also write the statistic over time, to choose a threshold by"},
                call->statistic);
    call->model.addTo(command, false);
    call->stages.addMainTo(command, StageKind::Detect);
    call->stages.addRecipeTo(command, "Denoise with these methods first");
    addInputOptions(command, call->input);
    command.setExamples(
        "  undertone-cli detect day/ --geometry stations.csv --model model.csv -o events.csv\n"
        "  undertone-cli detect well.sgy -m radon --spacing 15 --set threshold=9 -o events.csv" +
        stageHelp(StageKind::Detect));
}

}  // namespace undertone
