#include "engine/batch/batch.h"

#include <fmt/core.h>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/event_arguments.h"
#include "app/cli/model_arguments.h"
#include "app/cli/slurm.h"
#include "app/cli/stage_arguments.h"
#include "app/options/input_arguments.h"
#include "engine/core/text.h"
#include "engine/formats/catalogues/tables.h"

namespace undertone {
namespace {

struct BatchCall {
    BatchSpec spec;
    std::filesystem::path folder;
    RecipeArguments recipe;
    ModelArguments model;
    std::string steps;
    StageArguments stages;
    std::string format;
    std::optional<double> partSeconds;
    bool force = false;
    std::string shard;
    bool merge = false;
    bool slurm = false;
    int tasks = 100;
    std::vector<std::string> slurmOptions;
};

BatchSpec specOf(BatchCall call) {
    BatchSpec spec = call.spec;
    spec.partSeconds = call.partSeconds.value_or(spec.partSeconds);
    if (!call.format.empty()) {
        spec.suffix = (call.format.starts_with('.') ? "" : ".") + lowerCase(call.format);
    }
    spec.settings.stages = call.stages.chosen();
    call.recipe.settings = call.stages.adjust(spec.settings.stages, call.recipe.settings);

    const std::vector<std::string> known{"denoise", "detect", "pick", "locate"};
    const std::vector<std::string> steps = call.steps.empty() ? known : split(lowerCase(call.steps), ',');
    for (const std::string& step : steps) {
        if (std::ranges::count(known, step) == 0) {
            throw UsageError(fmt::format("There is no step '{}'. Choose from: {}.", step, join(known)));
        }
    }
    const auto wants = [&](const char* step) { return std::ranges::count(steps, step) > 0; };
    if (call.recipe.given() || (!call.steps.empty() && wants("denoise"))) {
        spec.recipe = call.recipe.resolve();
    }
    if (!call.steps.empty() && wants("locate") && !call.model.given()) {
        throw UsageError("The step locate needs --model.");
    }
    call.model.applyTo(spec.settings);
    spec.locate = wants("locate") || !spec.settings.model;
    spec.saveRecovered = wants("denoise") && !spec.recipe.steps.empty();
    spec.pick = wants("pick") || wants("locate");
    spec.detect = wants("detect") || spec.pick;
    return spec;
}

/// Scripts pass the same options to every call, so these are not refused.
void warnOfIgnoredOptions(const BatchCall& call) {
    std::vector<std::string> ignored = call.stages.given();
    for (const auto& [name, given] : {std::pair("--format", !call.format.empty()),
                                      {"--noise", !call.spec.noise.empty()},
                                      {"--part", call.partSeconds.has_value()},
                                      {"--each-file", call.spec.eachFile}}) {
        if (given) {
            ignored.emplace_back(name);
        }
    }
    if (!ignored.empty()) {
        warn(
            fmt::format("Without files, batch goes on with the folder's own settings, and ignores {}.", join(ignored)));
    }
    if (call.spec.options != InputOptions()) {
        warn("Without files, batch goes on with the folder's own input options, and ignores those given.");
    }
}

Shard shardOf(const std::string& text) {
    if (text.empty()) {
        return {};
    }
    const std::vector<std::string> words = split(text, '/');
    const double index = parseNumber(words.front()).value_or(0);
    const double count = parseNumber(words.back()).value_or(0);
    if (words.size() != 2 || index < 1 || index > count || count > 1e6 || index != std::round(index) ||
        count != std::round(count)) {
        throw UsageError(fmt::format("--shard takes I/N with I from 1 to N, such as 3/8; not '{}'.", text));
    }
    return {static_cast<std::size_t>(index), static_cast<std::size_t>(count)};
}

void printReport(const BatchPlan& plan, const BatchReport& report) {
    // The plan's own were given before the work began.
    Notes later = report.notes;
    std::erase_if(later, [&](const Message& note) { return std::ranges::count(plan.notes, note) > 0; });
    warn(later);
    warn(report.problems);
    fmt::print("{} in {}", counted(plan.files.size(), "file"), counted(plan.parts.size(), "part"));
    if (plan.spec.detect) {
        fmt::print(": {}, {}, {} located", counted(report.events, "event"), counted(report.picks, "pick"),
                   report.located);
    }
    fmt::print("\n");
    if (!report.problems.empty()) {
        throw DataError(fmt::format("The batch is done but for {}. report.txt in {} lists them.",
                                    counted(report.problems.size(), "problem"), plan.folder.string()));
    }
}

void runBatchCall(const BatchCall& call) {
    const Shard shard = shardOf(call.shard);
    const bool shared = !call.shard.empty() || call.merge;
    if ((!call.shard.empty() && call.merge) || (shared && (call.slurm || call.force))) {
        throw UsageError("--shard and --merge each go alone: without each other, --slurm or --force.");
    }
    if (call.tasks < 1) {
        throw UsageError("--tasks must be at least 1.");
    }
    if (call.spec.inputs.empty() && (call.force || call.recipe.given() || call.model.given() || !call.steps.empty())) {
        throw UsageError("Without files, batch goes on with the folder's own settings. Name the files to give others.");
    }
    if (call.spec.inputs.empty()) {
        warnOfIgnoredOptions(call);
    }
    const ProgressBar bar("Batch");
    const BatchPlan plan = call.spec.inputs.empty()
                               ? loadBatchPlan(call.folder)
                               : planBatch(call.folder, specOf(call), call.force, bar.progress().part(0, 0.01));
    warn(plan.notes);
    if (call.slurm) {
        warn(plan.problems);
        const SlurmJobs jobs = submitToSlurm(plan, static_cast<std::size_t>(call.tasks), call.slurmOptions);
        fmt::print("Submitted job array {} of {}, and merge job {}\n", jobs.array, counted(jobs.tasks, "shard"),
                   jobs.merge);
        return;
    }
    const std::size_t ran = call.merge ? 0 : runBatchParts(plan, shard, bar.progress().part(0.01, 0.99));
    if (call.shard.empty()) {
        printReport(plan, mergeBatch(plan, bar.progress().part(0.99, 1)));
    } else {
        fmt::print("Shard {} ran {}\n", call.shard, counted(ran, "part"));
    }
}

}  // namespace

void addBatchCommand(Arguments& program) {
    const auto call = std::make_shared<BatchCall>();
    Arguments command = program.subcommand("batch", "Denoise, detect, pick and locate over many files, resumably",
                                           [call] { runBatchCall(*call); });
    command.add({"FILE", "", "Files and folders; leave them out to resume the batch in FOLDER"}, call->spec.inputs);
    command.add({"-o,--output", "FOLDER", "The folder for the tables, the project and the recovered data", true},
                call->folder);
    command.add({"--steps", "STEP,...",
                 "The steps to run, from denoise, detect, pick, locate (default: all that the options allow)"},
                call->steps);
    call->recipe.addTo(command, "none");
    command.add({"--noise", "FILE", "A record of noise alone, used to denoise the data that is saved"},
                call->spec.noise);
    command.add({"--format", "SUFFIX", "The format of the recovered data (default: mseed)"}, call->format);
    for (const StageSlot& slot : stageSlots()) {
        call->stages.addSlotTo(command, slot.kind);
    }
    call->model.addTo(command, false);
    command.add({"--each-file", "", "Take each file as a record of its own"}, call->spec.eachFile);
    command.add({"--part", "SECONDS", "The length of the parts that the work is cut into (default: 600)"},
                call->partSeconds);
    command.add({"--force", "", "Discard the batch in FOLDER, its project too, and start again"}, call->force);
    Arguments cluster = command.group("Cluster options");
    cluster.add({"--slurm", "", "Submit a job array and a merge to Slurm"}, call->slurm);
    cluster.add({"--tasks", "N", "The most tasks in the array (default: 100)"}, call->tasks);
    cluster.add({"--sbatch", "OPTION", "Pass an option on, as in --sbatch=--partition=long"}, call->slurmOptions);
    cluster.add({"--shard", "I/N", "Run only shard I of N, counting from 1"}, call->shard);
    cluster.add({"--merge", "", "Only join the finished parts"}, call->merge);
    addInputOptions(command, call->spec.options);
    command.setExamples(
        "  undertone-cli batch june/ --geometry stations.csv --model model.csv -o results\n"
        "  undertone-cli batch shots/ --recipe downhole --steps denoise --format sgy -o clean\n"
        "  undertone-cli batch june/ -m spectral-wiener --set detect.threshold=8 -o results --slurm\n\n"
        "--set also takes detect.KEY, pick.KEY, locate.KEY and source.KEY. After a kill, the same command resumes.");
}

}  // namespace undertone
