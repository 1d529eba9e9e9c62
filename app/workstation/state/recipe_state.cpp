#include "app/workstation/state/recipe_state.h"

#include <QUndoStack>

#include "engine/denoise/registry.h"
#include "widgets/parameter_panel.h"
#include "widgets/text.h"

namespace undertone {

class RecipeState::Change : public QUndoCommand {
public:
    Change(RecipeState& state, Snapshot after, const QString& text, bool merges)
        : QUndoCommand(text), state_(state), before_(state.now_), after_(std::move(after)), merges_(merges) {}

    void undo() override { state_.restore(before_); }
    void redo() override { state_.restore(after_); }
    int id() const override { return 0x52435045; }

    bool mergeWith(const QUndoCommand* command) override {
        const auto* next = static_cast<const Change*>(command);
        if (next->merges_) {
            after_ = next->after_;
        }
        return next->merges_;
    }

private:
    RecipeState& state_;
    Snapshot before_;
    Snapshot after_;
    bool merges_;
};

RecipeState::RecipeState(QUndoStack& undoStack)
    : undoStack_(undoStack), now_{.recipe = recipeOf(defaultMethod().name)} {}

Recipe RecipeState::shownRecipe() const {
    Recipe shown = now_.recipe;
    if (stops_ && !shown.steps.empty()) {
        shown.steps.resize(now_.step + 1);
    }
    return shown;
}

void RecipeState::setRecipe(Recipe recipe, const QString& text) {
    setRecipe(std::move(recipe), now_.step, text);
}

void RecipeState::setRecipe(Recipe recipe, std::size_t currentStep, const QString& text) {
    if (recipe == now_.recipe) {
        return;
    }
    Snapshot next = now_;
    next.step = std::min(currentStep, std::max<std::size_t>(recipe.steps.size(), 1) - 1);
    next.recipe = std::move(recipe);
    push(std::move(next), text, false);
}

void RecipeState::edit(const ParameterEdit& edit) {
    if (now_.recipe.steps.empty()) {
        return;
    }
    Snapshot next = now_;
    Step& step = next.recipe.steps[next.step];
    const Parameter& parameter = findParameter(findMethod(step.method).parameters, edit.key, step.method);
    // A dragged marker knows nothing of the parameter's range or kind.
    ParameterEdit valid = edit;
    if (valid.value) {
        const double value = parameter.kind == Parameter::Kind::Real ? *edit.value : std::round(*edit.value);
        valid.value = std::clamp(value, parameter.minimum, parameter.maximum);
    }
    valid.applyTo(step.values);
    dragHasChange_ = dragHasChange_ && edit.continues;
    if (next.recipe != now_.recipe) {
        push(std::move(next), tr("Change %1").arg(engineText(parameter.label)), std::exchange(dragHasChange_, true));
    }
}

void RecipeState::setNoise(NoiseChoice noise, const QString& text, std::filesystem::path file) {
    if (!noise.isSameAs(now_.noise)) {
        Snapshot next = now_;
        next.noise = std::move(noise);
        next.noiseFile = std::move(file);
        push(std::move(next), text, false);
    }
}

void RecipeState::resetRecipe(Recipe recipe) {
    Snapshot next = now_;
    next.step = std::max<std::size_t>(recipe.steps.size(), 1) - 1;
    next.recipe = std::move(recipe);
    restore(next);
}

void RecipeState::resetNoise(NoiseChoice noise, std::filesystem::path file) {
    ++now_.record;
    now_.noise = std::move(noise);
    now_.noiseFile = std::move(file);
    emit noiseChanged();
}

void RecipeState::setCurrentStep(std::size_t step) {
    if (step != now_.step && step < now_.recipe.steps.size()) {
        now_.step = step;
        emit currentStepChanged();
    }
}

void RecipeState::setStopsAtCurrentStep(bool stops) {
    if (stops != std::exchange(stops_, stops)) {
        emit currentStepChanged();
    }
}

void RecipeState::push(Snapshot next, const QString& text, bool merges) {
    undoStack_.push(new Change(*this, std::move(next), text, merges));
}

void RecipeState::restore(const Snapshot& snapshot) {
    const bool recipeDiffers = snapshot.recipe != std::exchange(now_.recipe, snapshot.recipe);
    const bool stepDiffers = snapshot.step != std::exchange(now_.step, snapshot.step);
    if (snapshot.record == now_.record && !snapshot.noise.isSameAs(now_.noise)) {
        now_.noise = snapshot.noise;
        now_.noiseFile = snapshot.noiseFile;
        emit noiseChanged();
    }
    if (recipeDiffers) {
        emit recipeChanged();
    }
    if (stepDiffers) {
        emit currentStepChanged();
    }
}

}  // namespace undertone
