#include <cmath>

#include <fmt/core.h>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/options/input_arguments.h"
#include "app/options/recipe_arguments.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/io/atomic_file.h"
#include "engine/io/text_file.h"
#include "engine/jobs/stream_recipe.h"
#include "engine/quality/tuning.h"

namespace undertone {
namespace {

struct TuneCall {
    std::vector<std::filesystem::path> files;
    InputOptions input;
    RecipeArguments recipe;
    NoiseArguments noise;
    std::filesystem::path output;
    bool overwrite = false;
    std::string plant = "own";
    std::optional<double> snr;
    std::optional<double> frequency;
    int seed = 1;
    std::vector<std::string> varied;
    std::vector<std::string> swept;
    int points = 9;
    bool scoreOnly = false;

    bool plantsFile() const { return plant != "own" && plant != "generated"; }
};

void checkCall(const TuneCall& call) {
    if (int{!call.varied.empty()} + int{!call.swept.empty()} + int{call.scoreOnly} > 1) {
        throw UsageError("Give only one of --vary, --sweep and --score.");
    }
    if (call.points < 2 || call.points > 100) {
        throw UsageError("--points takes 2 to 100.");
    }
    if (!(std::abs(call.snr.value_or(0)) <= 80)) {
        throw UsageError("--snr takes -80 to 80 dB.");
    }
    if (call.frequency && !(*call.frequency > 0 && call.plant == "generated")) {
        throw UsageError("--frequency takes a value above 0 Hz, and goes with --plant generated.");
    }
    if (call.plantsFile() && !std::filesystem::exists(call.plant)) {
        throw UsageError(fmt::format("--plant takes own, generated or a file, and there is no file '{}'.", call.plant));
    }
    if (!call.output.empty()) {
        std::vector<std::filesystem::path> inputs = call.files;
        inputs.insert(inputs.end(), {call.noise.file, call.input.geometry, call.recipe.recipe, call.plant});
        std::erase(inputs, "");
        requireNotInput(call.output, inputs);
        requireWritable(call.output, call.overwrite);
    }
}

Gather readOneBlock(const Archive& archive, std::string_view what) {
    const std::size_t samples = std::min(archive.sampleCount(), blockLength(*archive.layout()));
    if (samples < archive.sampleCount()) {
        warn(fmt::format("Only the first {:g} s of {} are used.", static_cast<double>(samples) / archive.rate(), what));
    }
    return archive.read({0, samples});
}

Trial makeTrial(const TuneCall& call, const Progress& progress) {
    const ArchivePtr archive = openArchive(call.files, call.input, progress.part(0, 0.3));
    const Gather record = readOneBlock(*archive, "the record (choose others with --start and --end)");
    PlantSpec spec{.snr = call.snr, .frequency = call.frequency, .seed = static_cast<std::uint64_t>(call.seed)};
    if (call.plantsFile()) {
        InputOptions options = call.input;
        options.start = options.end = "";
        spec.event = PlantSpec::Event::Chosen;
        const ArchivePtr planted = openArchive({call.plant}, options, progress.silent());
        spec.chosen = readOneBlock(*planted, "the event to inject");
        warn(planted->warnings());
    } else if (call.plant == "generated") {
        spec.event = PlantSpec::Event::Generated;
    }
    const NoiseChoice noise = noiseFor(*archive, record.range(), call.noise.resolve(*archive, call.input));
    warn(archive->warnings());
    Trial trial = plantEvent(record, noise, spec, progress.part(0.3, 1));
    warn(trial.notes);
    return trial;
}

constexpr std::string_view scoreColumns = "snr_db,amplitude_kept,polarity_kept,onset_shift_s\n";

std::string scoreRow(const std::optional<Recovery>& recovery) {
    if (!recovery) {
        return ",,,\n";
    }
    return fmt::format("{:.2f},{:.3f},{:.3f},{}\n", recovery->snr, recovery->amplitude, recovery->polarity,
                       std::isfinite(recovery->onsetShift) ? fmt::format("{:.6f}", recovery->onsetShift) : "");
}

/// What a run gives: a table, and the best recipe that it met.
struct Findings {
    std::string table;
    Recipe recipe;
};

Findings runSweep(const TuneCall& call, const Trial& trial, const Recipe& recipe, const std::vector<Knob>& knobs,
                  const Progress& progress) {
    std::vector<SweepAxis> axes;
    std::string table;
    for (const Knob& knob : knobs) {
        axes.push_back({knob, sweepValues(parameterOf(recipe, knob), trial.clean, call.points)});
        table += fmt::format("{}.{},", recipe.steps[knob.step].method, knob.key);
    }
    const Sweep result = sweep(trial, recipe, std::move(axes), progress);
    table += scoreColumns;
    for (const SweepPoint& point : result.points) {
        for (std::size_t axis = 0; axis < knobs.size(); ++axis) {
            table += parameterOf(recipe, knobs[axis]).format(point.values[axis]) + ",";
        }
        table += scoreRow(point.recovery);
    }
    return {table, result.points[result.best].recipe};
}

Findings runSearch(const Trial& trial, const Recipe& recipe, const std::vector<Knob>& knobs, const Progress& progress) {
    const Tuned tuned = tune(trial, recipe, knobs, progress);
    return {fmt::format("recipe,{}none,{}given,{}{}", scoreColumns, scoreRow(runTrial(trial, {})),
                        scoreRow(tuned.before), knobs.empty() ? "" : "tuned," + scoreRow(tuned.after)),
            tuned.recipe};
}

Findings findBest(const TuneCall& call) {
    const Recipe recipe = call.recipe.resolve();
    std::vector<Knob> knobs;
    for (const std::string& name : call.swept.empty() ? call.varied : call.swept) {
        knobs.push_back(findKnob(recipe, name));
    }
    if (knobs.empty() && !call.scoreOnly) {
        knobs = tunableKnobs(recipe);
    }
    const ProgressBar bar("Tuning");
    const Trial trial = makeTrial(call, bar.progress().part(0, 0.1));
    const Progress rest = bar.progress().part(0.1, 1);
    return call.swept.empty() ? runSearch(trial, recipe, knobs, rest) : runSweep(call, trial, recipe, knobs, rest);
}

void runTune(const TuneCall& call) {
    checkCall(call);
    const Findings findings = findBest(call);
    const bool printsRecipe = call.output.empty() && call.swept.empty() && !call.scoreOnly;
    fmt::print(printsRecipe ? stderr : stdout, "{}", findings.table);
    if (printsRecipe) {
        fmt::print("{}", formatRecipe(findings.recipe));
    } else if (!call.output.empty()) {
        writeTextFile(call.output, formatRecipe(findings.recipe), call.overwrite);
    }
}

}  // namespace

void addTuneCommand(Arguments& program) {
    const auto call = std::make_shared<TuneCall>();
    Arguments command = program.subcommand(
        "tune", "Choose settings on a known event injected into the record's own noise", [call] { runTune(*call); });
    command.add({"FILE", "", "Files or folders that make one record", true}, call->files);
    command.add({"-o,--output", "R.toml", "Write the best recipe here; a search otherwise prints it"}, call->output);
    command.add({"--force", "", "Replace an existing output"}, call->overwrite);
    command.add({"--vary", "[METHOD.]KEY", "Search only this parameter; may be repeated"}, call->varied);
    command.add({"--sweep", "[METHOD.]KEY", "Print the score along this parameter; twice for a grid"}, call->swept);
    command.add({"--points", "N", "Values along each swept parameter (default 9)"}, call->points);
    command.add({"--score", "", "Only score the recipe as it is"}, call->scoreOnly);
    Arguments planting = command.group("Injected event");
    planting.add({"--plant", "EVENT",
                  "The event to inject: own (the record's, by default), generated, or a file with a strong event"},
                 call->plant);
    planting.add({"--snr", "DB", "Its signal-to-noise energy ratio (default: unchanged for own, otherwise 0)"},
                 call->snr);
    planting.add({"--frequency", "HZ", "The frequency of a generated event (default: the record's dominant one)"},
                 call->frequency);
    planting.add({"--seed", "N", "The random seed that chooses the pieces of noise"}, call->seed);
    call->recipe.addTo(command);
    call->noise.addTo(command);
    addInputOptions(command, call->input);
    command.setExamples(
        "  undertone-cli tune event.sgy -m spectral-wiener -o tuned.toml\n"
        "  undertone-cli tune event.sgy -m bandpass --sweep low --sweep high > grid.csv\n"
        "  undertone-cli tune quiet.sgy --plant strong.sgy --snr -10 --score");
}

}  // namespace undertone
