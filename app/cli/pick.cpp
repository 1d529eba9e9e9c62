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
#include "engine/io/text_file.h"
#include "engine/pipeline/pipeline.h"

namespace undertone {
namespace {

struct PickCall {
    std::vector<std::filesystem::path> files;
    InputOptions input;
    std::filesystem::path events;
    ModelArguments model;
    StageArguments stages;
    TableOutput output;
};

Event pickWholeRecord(const Archive& archive, const Pipeline& pipeline, const Progress& progress) {
    constexpr std::size_t mostValues = 20'000'000;
    if (archive.sampleCount() * archive.layout()->channels().size() > mostValues) {
        throw UsageError(
            fmt::format("The record is {:g} s long, too long to take as one event. Give --events with the "
                        "table that `undertone-cli detect` writes, or --start and --end.",
                        archive.range().seconds()));
    }
    Notes notes;
    Event event = pipeline.pickAsOneEvent(archive.range(), notes, progress);
    warn(notes);
    event.name = "1";
    return event;
}

std::vector<Event> pickListedEvents(const Archive& archive, const std::filesystem::path& table,
                                    const Pipeline& pipeline, const Progress& progress) {
    std::vector<Event> events = readEventTable(table, archive.start());
    warn(encodingWarnings(table));
    std::erase_if(events, [](const Event& event) { return event.status == ReviewStatus::Rejected; });
    const std::size_t outside =
        std::erase_if(events, [&](const Event& event) { return !archive.range().contains(event.detection->time); });
    if (outside > 0) {
        const std::string message =
            fmt::format("{} has {} outside the record, which runs from {} to {}.", table.string(),
                        counted(outside, "event"), formatTime(archive.start()), formatTime(archive.range().to));
        if (events.empty()) {
            throw DataError(message);
        }
        warn(message);
    }
    std::ranges::stable_sort(events, {}, [](const Event& event) { return event.detection->time; });
    pipeline.pick(events, progress);
    return events;
}

void printPickSummary(const std::vector<Event>& events) {
    std::size_t picks = 0;
    std::size_t shear = 0;
    std::size_t outliers = 0;
    for (const Event& event : events) {
        picks += event.picks.size();
        shear += std::ranges::count(event.picks, Wave::S, &Pick::phase);
        outliers += std::ranges::count_if(event.picks, &Pick::outlier);
    }
    fmt::print("{} P and {} S picks for {}, with {}\n", picks - shear, shear, counted(events.size(), "event"),
               counted(outliers, "outlier"));
}

void runPick(const PickCall& call) {
    StageChoices stages = call.stages.chosen();
    const Recipe recipe = call.stages.resolve(stages);
    std::vector<std::filesystem::path> inputs = call.files;
    inputs.insert(inputs.end(), {call.events, call.input.geometry, call.stages.recipeFile()});
    std::ranges::copy(call.model.inputs(), std::back_inserter(inputs));
    call.output.check(inputs);

    std::vector<Event> events;
    {
        const ProgressBar bar("Picking");
        const ArchivePtr archive = openNetwork(call.files, call.input, bar.progress().part(0, 0.05));

        const Progress progress = bar.progress().part(0.05, 1);
        PipelineSettings settings = settingsFor(*archive->layout(), {.stages = stages, .usesRecipe = true});
        call.model.applyTo(settings);
        const Pipeline pipeline(std::move(settings), archive, recipe);
        events = call.events.empty() ? std::vector{pickWholeRecord(*archive, pipeline, progress)}
                                     : pickListedEvents(*archive, call.events, pipeline, progress);
        warn(archive->warnings());
        call.output.write(formatPickTable(events, archive->start()));
    }
    printPickSummary(events);
}

}  // namespace

void addPickCommand(Arguments& program) {
    const auto call = std::make_shared<PickCall>();
    Arguments command = program.subcommand("pick", "Pick the P and S arrivals of events", [call] { runPick(*call); });
    command.add({"FILE", "", "Files or folders that make one record", true}, call->files);
    command.add({"--events", "events.csv", "The events to pick (default: the record is one event)"}, call->events);
    call->output.addTo(command, "picks.csv", "The table of picks");
    call->model.addTo(command, false);
    call->stages.addMainTo(command, StageKind::Pick);
    call->stages.addRecipeTo(command, "Denoise with these methods to guide the picks");
    addInputOptions(command, call->input);
    command.setExamples(
        "  undertone-cli pick day/ --geometry stations.csv --model model.csv --events events.csv -o picks.csv\n"
        "  undertone-cli pick event.sgy --denoise auto -o picks.csv" +
        stageHelp(StageKind::Pick));
}

}  // namespace undertone
