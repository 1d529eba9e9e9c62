#include "engine/quality/tuning.h"

#include <array>
#include <utility>

#include "engine/jobs/step_cache.h"
#include "engine/quality/knob_slider.h"

namespace undertone {
namespace {

/// Climbs toward the best recipe, and never runs one twice.
class Search {
public:
    Search(const Trial& trial, const Recipe& recipe, const Progress& progress)
        : trial_(trial), progress_(progress), tried_{recipe} {
        const Recovery start = runTrial(trial, recipe, &cache_, progress_);
        best_ = {.recipe = recipe, .before = start, .after = start, .runs = 1};
    }

    const Tuned& best() const { return best_; }

    void scan(const Knob& knob) {
        constexpr std::size_t scanPoints = 7;
        for (const double value : sweepValues(parameterOf(best_.recipe, knob), trial_.clean, scanPoints)) {
            attempt(knob, value);
        }
    }

    /// Moves along the slider by `stride`, either way, for as long as that helps.
    void climb(const Knob& knob, double stride) {
        const KnobSlider slider(parameterOf(best_.recipe, knob), trial_.clean);
        for (const double step : {stride, -stride}) {
            while (attempt(knob, slider.valueAt(std::clamp(slider.placeOf(valueOf(knob)) + step, 0.0, 1.0)))) {
            }
        }
    }

private:
    /// The value in force, even if it is automatic.
    double valueOf(const Knob& knob) {
        const Values& values = best_.recipe.steps[knob.step].values;
        const Parameter& parameter = parameterOf(best_.recipe, knob);
        if (values.contains(knob.key) || parameter.defaultValue) {
            return values.contains(knob.key) ? values.at(knob.key) : *parameter.defaultValue;
        }
        const RecipeResult run =
            runRecipe(trial_.noisy.front(), best_.recipe, {.noise = trial_.noise, .cache = &cache_}, progress_);
        const Values& chosen = run.steps[knob.step]->automatic;
        return chosen.contains(knob.key) ? chosen.at(knob.key) : parameter.minimum;
    }

    bool attempt(const Knob& knob, double value) {
        constexpr double clearGain = 0.02;
        Recipe recipe = best_.recipe;
        recipe.steps[knob.step].values[knob.key] = value;
        if (std::ranges::count(tried_, recipe) > 0) {
            return false;
        }
        tried_.push_back(recipe);
        ++best_.runs;
        try {
            const Recovery recovery = runTrial(trial_, recipe, &cache_, progress_);
            if (recovery.snr > best_.after.snr + clearGain) {
                best_.recipe = std::move(recipe);
                best_.after = recovery;
                return true;
            }
            return false;
        } catch (const Error&) {
            return false;  // Such as a low corner above the high one.
        }
    }

    const Trial& trial_;
    Progress progress_;
    StepCache cache_;
    std::vector<Recipe> tried_;
    Tuned best_;
};

}  // namespace

Tuned tune(const Trial& trial, const Recipe& recipe, const std::vector<Knob>& knobs, const Progress& progress) {
    // Small steps come first: they improve on a good start before a scan can trade it for a poorer hill.
    constexpr std::array strides{1.0 / 12, 0.0, 1.0 / 12, 1.0 / 24, 1.0 / 48};
    Search search(trial, recipe, progress.silent());
    std::size_t done = 0;
    for (const double stride : strides) {
        for (const Knob& knob : knobs) {
            if (stride > 0) {
                search.climb(knob, stride);
            } else {
                search.scan(knob);
            }
            progress.report(static_cast<double>(++done) / static_cast<double>(strides.size() * knobs.size()));
        }
    }
    return search.best();
}

}  // namespace undertone
