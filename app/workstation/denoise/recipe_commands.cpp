#include "app/workstation/denoise/recipe_commands.h"

#include <QCoreApplication>
#include <QMenu>
#include <QSettings>

#include "app/workstation/denoise/recipe_edits.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/recipe_state.h"
#include "engine/core/text.h"
#include "engine/denoise/registry.h"
#include "engine/formats/waveforms/writer.h"
#include "widgets/text.h"

namespace undertone {
namespace {

struct RecipeCommands {
    Q_DECLARE_TR_FUNCTIONS(RecipeCommands)
};

constexpr auto lastRecipeKey = "recent/recipe";

void adoptRecipe(Workbench& bench, const Recipe& recipe) {
    bench.recipe().setRecipe(recipe, recipe.steps.size(), RecipeCommands::tr("Load a recipe"));
    bench.showStatus(RecipeCommands::tr("Recipe: %1").arg(summaryOf(recipe)));
}

void askToLoadRecipe(Workbench& bench) {
    bench.askForFiles({.title = RecipeCommands::tr("Load a recipe"), .filters = RecipeCommands::tr("Recipes (*.toml)")},
                      [&bench](const Paths& paths) { adoptRecipe(bench, loadRecipe(paths.front())); });
}

void askToSaveRecipe(Workbench& bench) {
    bench.askForFiles({.kind = FileRequest::Kind::Save,
                       .title = RecipeCommands::tr("Save the recipe"),
                       .filters = RecipeCommands::tr("Recipes (*.toml)"),
                       .suggestion = "recipe.toml"},
                      [&bench](const Paths& paths) {
                          requireNotInput(paths.front(), bench.protectedFiles());
                          saveRecipe(paths.front(), bench.recipe().recipe());
                          bench.showStatus(RecipeCommands::tr("Saved %1").arg(pathText(paths.front())));
                      });
}

void addStepCommands(Workbench& bench, QWidget* workspace) {
    RecipeState& state = bench.recipe();
    QMenu* methods = bench.menu(Menu::Recipe)->addMenu(RecipeCommands::tr("&Add a step"));
    listMethods(*methods, [&state](const std::string& method) { addStep(state, method); });
    const auto add = [&](const char* name, const QString& text, const QKeySequence& key, std::function<void()> action) {
        return bench.addCommand({.menu = Menu::Recipe, .name = name, .text = text, .key = key, .workspace = workspace},
                                std::move(action));
    };
    add("remove-step", RecipeCommands::tr("Remove the step"), Qt::CTRL | Qt::Key_Delete,
        [&state] { removeStep(state); });
    add("step-earlier", RecipeCommands::tr("Move the step up"), Qt::CTRL | Qt::Key_Up,
        [&state] { moveStep(state, -1); });
    add("step-later", RecipeCommands::tr("Move the step down"), Qt::CTRL | Qt::Key_Down,
        [&state] { moveStep(state, 1); });
    add("bypass-step", RecipeCommands::tr("Switch the step on or off"), Qt::Key_B,
        [&state] { toggleBypass(state, state.currentStep()); });
    add("reset-step", RecipeCommands::tr("Reset the step's parameters"), {}, [&state] { resetStep(state); });
    QAction* stop = add("stop-at-step", RecipeCommands::tr("Show the data after this step"), Qt::Key_S,
                        [&state] { state.setStopsAtCurrentStep(!state.stopsAtCurrentStep()); });
    stop->setCheckable(true);
    QObject::connect(&state, &RecipeState::currentStepChanged, stop,
                     [&state, stop] { stop->setChecked(state.stopsAtCurrentStep()); });
}

}  // namespace

void listRecipes(Workbench& bench, QMenu& menu) {
    menu.setToolTipsVisible(true);
    const auto offer = [&](const QString& text, const Recipe& recipe) {
        QAction* action = menu.addAction(text, &menu, [&bench, recipe] { adoptRecipe(bench, recipe); });
        action->setToolTip(plainTip(summaryOf(recipe)));
        return action;
    };
    offer(RecipeCommands::tr("Default"), recipeOf(defaultMethod().name));
    for (const Recipe& recipe : shippedRecipes()) {
        const QString name = engineText(recipe.name);
        offer(name.left(1).toUpper() + name.mid(1), recipe)
            ->setObjectName("recipe-" + QString::fromStdString(recipe.name));
    }
    if (const QString last = bench.settings().value(lastRecipeKey).toString(); !last.isEmpty()) {
        QAction* action = menu.addAction(RecipeCommands::tr("As when last closed"), &menu, [&bench, last] {
            bench.attempt([&] { adoptRecipe(bench, parseRecipe(last.toStdString())); });
        });
        action->setObjectName("last-recipe");
    }
    menu.addSeparator();
    menu.addAction(RecipeCommands::tr("&Load a recipe…"), &menu, [&bench] { askToLoadRecipe(bench); })
        ->setObjectName("load-recipe");
    menu.addAction(RecipeCommands::tr("&Save the recipe…"), &menu, [&bench] { askToSaveRecipe(bench); })
        ->setObjectName("save-recipe");
}

void installRecipeCommands(Workbench& bench, QWidget* workspace) {
    QMenu& menu = *bench.menu(Menu::Recipe);
    addStepCommands(bench, workspace);
    menu.addSeparator();
    listRecipes(bench, menu);
    bench.addOpener([&bench](const std::filesystem::path& file) {
        const bool isRecipe = lowerCase(file.extension().string()) == ".toml";
        if (isRecipe) {
            adoptRecipe(bench, loadRecipe(file));
        }
        return isRecipe;
    });
    QObject::connect(&bench, &Workbench::closing, &menu, [&bench] {
        // A visit that tuned nothing does not wipe out one that did.
        if (const Recipe& recipe = bench.recipe().recipe(); recipe != recipeOf(defaultMethod().name)) {
            bench.settings().setValue(lastRecipeKey, QString::fromStdString(formatRecipe(recipe)));
        }
    });
}

}  // namespace undertone
