// Recipes: as text, run in memory, streamed, and queued.

#include <algorithm>
#include <future>

#include "client.h"
#include "engine/denoise/noise_choice.h"
#include "engine/denoise/recipe.h"
#include "engine/formats/writer.h"
#include "engine/jobs/job_queue.h"
#include "engine/jobs/run_recipe.h"
#include "engine/jobs/stream_recipe.h"
#include "engine/quality/metrics.h"
#include "engine/quality/synthetic.h"

namespace client {
namespace {

using namespace undertone;
using std::optional;
using std::size_t;
using std::string_view;

static_assert(typed<std::string>(&Step::method, &Recipe::name) && typed<Values>(&Step::values));
static_assert(typed<bool>(&Step::bypassed) && typed<std::vector<Step>>(&Recipe::steps));
static_assert(typed<Recipe(string_view)>(&recipeOf) && typed<void(Recipe&, string_view)>(&applySetting));
static_assert(typed<std::string(const Recipe&)>(&formatRecipe, &provenanceOf));
static_assert(typed<Recipe(string_view, string_view)>(&parseRecipe) && typed<Recipe(const Path&)>(&loadRecipe));
static_assert(typed<void(const Path&, const Recipe&)>(&saveRecipe));
static_assert(typed<const std::vector<Recipe>&()>(&shippedRecipes));

void checkRecipeText(const Path& folder) {
    Recipe recipe = recipeOf("bandpass,fk");
    recipe.name = "Mine";
    applySetting(recipe, "low=20");
    applySetting(recipe, "fk.direction=backward");
    recipe.steps[1].bypassed = true;
    const auto& [method, values, bypassed] = recipe.steps[0];
    expect(method == "bandpass" && values.at("low") == 20 && !bypassed);
    expect(recipe ==
           Recipe{"Mine", {{.method = "bandpass", .values = {{"low", 20}}}, {"fk", {{"direction", 2}}, true}}});
    expect(parseRecipe(formatRecipe(recipe)) == recipe && parseRecipe(provenanceOf(recipe), "mine") == recipe);
    saveRecipe(folder / "mine.toml", recipe);
    expect(loadRecipe(folder / "mine.toml") == recipe);
    expect(std::ranges::count(shippedRecipes(), "Downhole", &Recipe::name) == 1);
    expect(throws<UsageError>([] { return recipeOf("no-such-method"); }));
    expect(throws<DataError>([] { return parseRecipe("= ="); }));
}

/// A program gives a choice by its index, so new choices must come last.
void checkChoiceOrder(const std::string& method, const std::string& key, const Strings& words) {
    Recipe recipe = recipeOf(method);
    const std::string prefix = key + "=";
    for (size_t index = 0; index < words.size(); ++index) {
        applySetting(recipe, prefix + words[index]);
        expect(recipe.steps[0].values.at(key) == static_cast<double>(index));
    }
}

void checkChoices() {
    checkChoiceOrder("common-mode", "average", {"median", "mean"});
    checkChoiceOrder("fk", "direction", {"both", "forward", "backward"});
    checkChoiceOrder("morphology", "reconstruction", {"joint", "shaping", "manual", "varimax"});
    checkChoiceOrder("morphology", "element", {"flat", "triangle", "semicircle"});
    checkChoiceOrder("morphology", "growth", {"doubling", "linear"});
    checkChoiceOrder("radon", "statistic", {"robust", "published"});
    checkChoiceOrder("tensor", "rule", {"noise-edge", "rate-of-change"});
    checkChoiceOrder("tensor", "shrinkage", {"optimal", "soft", "hard"});
    checkChoiceOrder("tensor", "whitening", {"noise-model", "ar", "none"});
}

static_assert(typed<optional<TimeRange>>(&NoiseChoice::window) && typed<optional<Gather>>(&NoiseChoice::record));
static_assert(typed<bool(const NoiseChoice&) const>(&NoiseChoice::isSameAs));
static_assert(typed<std::shared_ptr<const PreparedGather>>(&StepResult::input));
static_assert(typed<Gather>(&StepResult::output, &RecipeResult::recovered) && typed<Values>(&StepResult::automatic));
static_assert(typed<std::vector<Diagnostic>>(&StepResult::diagnostics) && typed<Strings>(&StepResult::notes));
static_assert(typed<std::vector<size_t>>(&StepResult::rebuiltChannels) && typed<double>(&StepResult::seconds));
static_assert(typed<std::vector<std::shared_ptr<const StepResult>>>(&RecipeResult::steps));
static_assert(typed<Strings() const>(&RecipeResult::notes) && typed<NoiseChoice>(&RunOptions::noise));
static_assert(typed<optional<DiagnosticRequest>>(&RunOptions::diagnostics));
static_assert(typed<optional<size_t>>(&RunOptions::diagnosticStep) && typed<StepCache*>(&RunOptions::cache));
static_assert(typed<RecipeResult(const Gather&, const Recipe&, const RunOptions&, const Progress&)>(&runRecipe));

void checkRunning(const SyntheticRecord& record) {
    const Recipe recipe{.name = "Two", .steps = {{"detrend", {}, true}, {"spectral-wiener"}}};
    const NoiseChoice noise{TimeRange{{}, record.noisy.timeOf(300)}, std::nullopt};
    expect(noise.isSameAs({.window = noise.window}) && !noise.isSameAs({.record = record.noisy}));
    const RecipeResult result = runRecipe(record.noisy, recipe, {noise, DiagnosticRequest{1}, 1, nullptr}, Progress());
    expect(score(record.clean, result.recovered).snr > score(record.clean, record.noisy).snr + 3);
    const StepResult& step = *result.steps.at(1);
    expect(!result.steps[0]->input && step.input && step.output.samples() == result.recovered.samples());
    expect(step.automatic.at("frequency") > 0 && step.seconds > 0 && step.rebuiltChannels.empty());
    expect(!step.diagnostics.at(0).key.empty() && !step.diagnostics[0].title.empty());

    const auto own =
        std::make_shared<const StepResult>(StepResult{nullptr, record.clean, {}, {}, {"Mine {}."}, {2}, 1});
    const std::vector<std::string> notes = RecipeResult{record.clean, {own, own}}.notes();
    expect(notes == Strings{"Mine {}."});
    expect(throws<UsageError>([&] { return runRecipe(record.noisy, {"", {{"detrend", {{"degree", -1}}}}}); }));
}

static_assert(typed<size_t(const Layout&)>(&blockLength));
static_assert(typed<NoiseChoice(const Archive&, const TimeRange&, const NoiseChoice&)>(&noiseFor));
static_assert(typed<NoiseChoice(const std::vector<Path>&, InputOptions, optional<TimeRange>)>(&readNoiseRecord));
static_assert(std::is_same_v<RecoveredSink, std::function<void(const Gather&, const Gather&)>>);
static_assert(typed<Strings(const Archive&, const Recipe&, const NoiseChoice&, const RecoveredSink&, const Progress&,
                            size_t)>(&streamRecipe));
static_assert(typed<Path>(&RecipeOutputs::recovered, &RecipeOutputs::removed));
static_assert(typed<bool>(&RecipeOutputs::overwrite) && typed<optional<TimeRange>>(&RecipeOutputs::range));
static_assert(typed<Strings(const Archive&, const Recipe&, const NoiseChoice&, const RecipeOutputs&, const Progress&)>(
    &saveDenoised));

void checkStreaming(const Gather& raw, const Path& folder) {
    const ArchivePtr archive = archiveOf(raw);
    const Recipe recipe = recipeOf("bandpass");
    expect(blockLength(raw.layout()) >= raw.sampleCount());
    std::vector<Gather> windows;
    streamRecipe(*archive, recipe, {}, [&](const Gather&, const Gather& recovered) { windows.push_back(recovered); });
    expect(windows.size() == 1 && windows[0].samples() == runRecipe(raw, recipe).recovered.samples());

    const TimeRange early{raw.start(), raw.timeOf(300)};
    expect(noiseFor(*archive, {raw.timeOf(600), raw.timeOf(900)}, {.window = early}).record.value().sampleCount() ==
           300);
    const Path kept = folder / "kept.mseed";
    const Path removed = folder / "removed.mseed";
    saveDenoised(*archive, recipe, {}, {kept, removed, false, early});
    expect(openArchive({removed})->sampleCount() == 300 && loadRecipe(provenancePath(kept)) == recipe);
    saveDenoised(*archive, recipe, {}, {.recovered = kept, .overwrite = true}, Progress());
    expect(score(windows.at(0), readNoiseRecord({kept}, {}).record.value()).snr > 100);
    expect(readNoiseRecord({kept}, {}, early).record.value().sampleCount() == 300);
}

using JobState = JobOutcome::State;
static_assert(std::is_same_v<JobId, std::uint64_t> && typed<JobId>(&JobStatus::id));
static_assert(numbered(Priority::Interactive, Priority::Normal, Priority::Background));
static_assert(numbered(JobState::Finished, JobState::Failed, JobState::Cancelled));
static_assert(typed<std::string>(&JobOutcome::error, &Job::title, &Job::slot, &JobStatus::title));
static_assert(typed<JobState>(&JobOutcome::state) && typed<Priority>(&Job::priority, &JobStatus::priority));
static_assert(typed<std::function<void(const Progress&)>>(&Job::work));
static_assert(typed<std::function<void(const JobOutcome&)>>(&Job::done));
static_assert(typed<bool>(&JobStatus::running) && typed<double>(&JobStatus::fraction, &JobStatus::seconds));
static_assert(std::is_same_v<JobQueue::Dispatcher, std::function<void(std::function<void()>)>>);
static_assert(typed<JobId(Job)>(&JobQueue::submit) && typed<void(JobId)>(&JobQueue::cancel));
static_assert(typed<void()>(&JobQueue::cancelAll) && typed<void() const>(&JobQueue::waitUntilIdle));
static_assert(typed<std::vector<JobStatus>() const>(&JobQueue::status));

void checkOutcomes() {
    JobOutcome outcome{JobState::Cancelled, "unset"};
    const auto keep = [&](const JobOutcome& given) { outcome = given; };
    JobQueue queue;
    queue.submit({"Succeeds", Priority::Interactive, "slot", [](const Progress&) {}, keep});
    queue.waitUntilIdle();
    expect(outcome.state == JobState::Finished && outcome.error.empty());
    queue.submit({.title = "Fails", .work = [](const Progress&) { throw DataError("No {}."); }, .done = keep});
    queue.waitUntilIdle();
    expect(outcome.state == JobState::Failed && outcome.error == "No {}." && queue.status().empty());
}

void checkCancelling(bool all) {
    std::promise<void> started;
    std::promise<void> released;
    JobOutcome outcome;
    JobQueue queue([](const std::function<void()>& deliver) { deliver(); });
    const auto work = [&](const Progress& progress) {
        progress.report(0.5);
        started.set_value();
        released.get_future().wait();
    };
    const JobId id =
        queue.submit({"Waits", Priority::Background, "", work, [&](const JobOutcome& given) { outcome = given; }});
    started.get_future().wait();
    const std::vector<JobStatus> listed = queue.status();
    all ? queue.cancelAll() : queue.cancel(id);
    released.set_value();
    queue.waitUntilIdle();

    const JobStatus& found = listed.at(0);
    const JobStatus wanted{id, "Waits", Priority::Background, true, 0.5, 0};
    expect(found.id == wanted.id && found.title == wanted.title && found.priority == wanted.priority);
    expect(found.running && within(found.fraction, wanted.fraction) && found.seconds >= wanted.seconds);
    expect(outcome.state == JobState::Cancelled);
}

}  // namespace

void checkRecipes(const Path& folder) {
    const SyntheticRecord record = synthesise({.receivers = 6});
    checkRecipeText(folder);
    checkChoices();
    checkRunning(record);
    checkStreaming(record.noisy, folder);
    checkOutcomes();
    checkCancelling(false);
    checkCancelling(true);
}

}  // namespace client
