#include "engine/jobs/run_recipe.h"

#include <chrono>

#include "engine/core/notes.h"
#include "engine/denoise/prepared_gather.h"
#include "engine/denoise/registry.h"
#include "engine/jobs/step_cache.h"

namespace undertone {
namespace {

std::shared_ptr<const PreparedGather> prepare(const Gather& gather, const NoiseChoice& noise, StepCache* cache) {
    auto input = cache != nullptr ? cache->findInput(gather, noise) : nullptr;
    if (!input) {
        input = std::make_shared<const PreparedGather>(gather, noise);
        if (cache != nullptr) {
            cache->addInput(input);
        }
    }
    return input;
}

StepResult compute(const std::shared_ptr<const PreparedGather>& input, const Step& step,
                   std::optional<DiagnosticRequest> diagnostics, const Progress& progress) {
    const auto began = std::chrono::steady_clock::now();
    const Conditioned& record = input->record();
    if (record.liveChannels().empty()) {
        // An outage in a long record is no reason to stop.
        const Message note("No channel carries a signal here, so the result is zero.");
        return {.input = input,
                .output = restore(input->gather(), record, record.traces),
                .notes = {note.text()},
                .messages = {note}};
    }
    if (diagnostics) {
        diagnostics->channel = std::min(diagnostics->channel, record.channels.size() - 1);
    }
    MethodResult result;
    try {
        result = findMethod(step.method).run(input->input(progress, diagnostics), step.values);
    } catch (const Outage& outage) {
        result = {.traces = record.traces,
                  .notes = {Message("{} was skipped where too few receivers carry a signal. {}", step.method,
                                    outage.message())}};
    }
    for (std::size_t channel = 0; channel < record.channels.size(); ++channel) {
        if (!record.channels[channel].live && std::ranges::count(result.rebuiltChannels, channel) == 0) {
            std::ranges::fill(result.traces[channel], 0);
        }
    }
    return {.input = input,
            .output = restore(input->gather(), record, result.traces),
            .automatic = std::move(result.automatic),
            .diagnostics = std::move(result.diagnostics),
            .notes = textsOf(result.notes),
            .rebuiltChannels = std::move(result.rebuiltChannels),
            .seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count(),
            .messages = std::move(result.notes)};
}

std::shared_ptr<const StepResult> runStep(const Gather& gather, const Step& step, const RunOptions& options,
                                          const Message& subject, const Progress& progress) {
    progress.checkpoint();
    const auto input = prepare(gather, options.noise, options.cache);
    if (auto known = options.cache != nullptr ? options.cache->find(*input, step, options.diagnostics) : nullptr) {
        return known;
    }
    try {
        auto result = std::make_shared<const StepResult>(compute(input, step, options.diagnostics, progress));
        if (options.cache != nullptr) {
            options.cache->add(step, options.diagnostics, result);
        }
        return result;
    } catch (const DataError& error) {
        throw DataError(Message("{} cannot run on {}. {}", step.method, subject, error.message()));
    }
}

/// `step` with what it chose for the data written in, so that it does the same to other samples.
Step withChoices(Step step, const Values& automatic) {
    const Method& method = findMethod(step.method);
    for (const auto& [key, value] : automatic) {
        const Parameter& parameter = findParameter(method.parameters, key, method.name);
        step.values[key] = std::clamp(value, parameter.minimum, parameter.maximum);
    }
    return step;
}

/// The noise record after `step`, which gave `done`. All of it is noise, so it serves as its own noise window.
Gather passNoiseRecord(const StepResult& done, const Step& step, StepCache* cache, const Progress& progress) {
    const PreparedGather& input = *done.input;
    const Gather noise = *input.input().memo.get(
        "matched noise record", [&] { return matchNoiseRecord(input.gather(), *input.noiseChoice().record); });
    const auto pass = [&](const Step& chosen) {
        return runStep(noise, chosen, {.noise = {.window = noise.range()}, .cache = cache}, Message("the noise record"),
                       progress)
            ->output;
    };
    try {
        return pass(withChoices(step, done.automatic));
    } catch (const Error&) {
        // A window that suits the data may not fit a short noise record, and a chosen limit may clash with a given one.
        return pass(step);
    }
}

}  // namespace

std::vector<std::string> RecipeResult::notes() const {
    return textsOf(messages());
}

Notes RecipeResult::messages() const {
    Notes all;
    for (const auto& step : steps) {
        // A program may have made the step itself, with texts alone.
        appendNew(all, step->messages.empty() ? verbatimNotes(step->notes) : step->messages);
    }
    return all;
}

RecipeResult runRecipe(const Gather& gather, const Recipe& recipe, const RunOptions& options,
                       const Progress& progress) {
    RecipeResult result{.recovered = gather};
    RunOptions current = options;
    for (std::size_t index = 0; index < recipe.steps.size(); ++index) {
        const Step& step = recipe.steps[index];
        if (step.bypassed) {
            result.steps.push_back(std::make_shared<const StepResult>(StepResult{.output = result.recovered}));
            continue;
        }
        const Progress share = progress.step(index, recipe.steps.size());
        current.diagnostics = options.diagnosticStep.value_or(index) == index ? options.diagnostics : std::nullopt;
        result.steps.push_back(runStep(result.recovered, step, current, Message("this record"), share));
        result.recovered = result.steps.back()->output;
        const auto later = std::span(recipe.steps).subspan(index + 1);
        if (current.noise.record && !std::ranges::all_of(later, &Step::bypassed)) {
            current.noise.record = passNoiseRecord(*result.steps.back(), step, options.cache, share.silent());
        }
    }
    return result;
}

}  // namespace undertone
