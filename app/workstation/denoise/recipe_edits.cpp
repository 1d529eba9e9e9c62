#include "app/workstation/denoise/recipe_edits.h"

#include <QCoreApplication>
#include <QMenu>

#include "app/workstation/state/recipe_state.h"
#include "engine/denoise/registry.h"
#include "widgets/text.h"

namespace undertone {
namespace {

struct RecipeEdits {
    Q_DECLARE_TR_FUNCTIONS(RecipeEdits)
};

QString methodLabel(const std::string& method) {
    return engineText(findMethod(method).label);
}

/// `change` gets the steps and the index of one, and returns the step to make current. `text` takes its label.
template <class Change>
void changeStep(RecipeState& state, std::size_t index, const QString& text, const Change& change) {
    Recipe recipe = state.recipe();
    if (index < recipe.steps.size()) {
        const QString label = methodLabel(recipe.steps[index].method);
        const std::size_t current = change(recipe.steps, index);
        state.setRecipe(std::move(recipe), current, text.arg(label));
    }
}

}  // namespace

void addStep(RecipeState& state, const std::string& method) {
    Recipe recipe = state.recipe();
    const std::size_t index = std::min(state.currentStep() + 1, recipe.steps.size());
    recipe.steps.insert(recipe.steps.begin() + static_cast<std::ptrdiff_t>(index), {method});
    state.setRecipe(std::move(recipe), index, RecipeEdits::tr("Add %1").arg(methodLabel(method)));
}

void replaceStep(RecipeState& state, const std::string& method) {
    if (state.recipe().steps.empty()) {
        addStep(state, method);
        return;
    }
    changeStep(state, state.currentStep(), RecipeEdits::tr("Replace %1"), [&](auto& steps, std::size_t index) {
        if (steps[index].method != method) {
            steps[index] = {method};
        }
        return index;
    });
}

void removeStep(RecipeState& state) {
    changeStep(state, state.currentStep(), RecipeEdits::tr("Remove %1"), [](auto& steps, std::size_t index) {
        steps.erase(steps.begin() + static_cast<std::ptrdiff_t>(index));
        return index;
    });
}

void moveStep(RecipeState& state, int by) {
    changeStep(state, state.currentStep(), RecipeEdits::tr("Move %1"), [by](auto& steps, std::size_t index) {
        const auto to = std::clamp<std::ptrdiff_t>(static_cast<std::ptrdiff_t>(index) + by, 0, std::ssize(steps) - 1);
        std::iter_swap(steps.begin() + static_cast<std::ptrdiff_t>(index), steps.begin() + to);
        return static_cast<std::size_t>(to);
    });
}

void toggleBypass(RecipeState& state, std::size_t index) {
    changeStep(state, index, RecipeEdits::tr("Switch %1 on or off"), [&](auto& steps, std::size_t toggled) {
        steps[toggled].bypassed = !steps[toggled].bypassed;
        return state.currentStep();
    });
}

void resetStep(RecipeState& state) {
    changeStep(state, state.currentStep(), RecipeEdits::tr("Reset %1"), [](auto& steps, std::size_t index) {
        steps[index].values.clear();
        return index;
    });
}

QString summaryOf(const Recipe& recipe) {
    QStringList labels;
    for (const Step& step : recipe.steps) {
        if (!step.bypassed) {
            labels.append(methodLabel(step.method));
        }
    }
    return labels.isEmpty() ? RecipeEdits::tr("No steps") : labels.join(" → ");
}

std::array<std::vector<const Method*>, 2> methodGroups() {
    std::array<std::vector<const Method*>, 2> groups;
    for (const Method& method : allMethods()) {
        groups.at(method.kind == Method::Kind::Denoiser ? 0 : 1).push_back(&method);
    }
    return groups;
}

void listMethods(QMenu& menu, const std::function<void(const std::string&)>& choose) {
    menu.setToolTipsVisible(true);
    for (const std::vector<const Method*>& group : methodGroups()) {
        menu.addSeparator();
        for (const Method* method : group) {
            QAction* action =
                menu.addAction(engineText(method->label), &menu, [choose, method] { choose(method->name); });
            action->setObjectName("add-" + QString::fromStdString(method->name));
            action->setToolTip(plainTip(engineText(method->help)));
        }
    }
}

}  // namespace undertone
