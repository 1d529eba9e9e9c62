#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "app/options/recipe_arguments.h"
#include "engine/pipeline/stage_choices.h"

namespace undertone {

/// The options that choose stages and adjust them. They follow from the registries, so a new stage needs none.
class StageArguments {
public:
    /// The slot of a command such as locate, which -m chooses and --set KEY=VALUE adjusts.
    void addMainTo(Arguments& arguments, StageKind kind);
    /// A further slot, which its own option chooses and --set SLOT.KEY=VALUE adjusts.
    void addSlotTo(Arguments& arguments, StageKind kind);
    /// --denoise and --recipe.
    void addRecipeTo(Arguments& arguments, const std::string& purpose);

    /// The options that chose a stage in this call.
    std::vector<std::string> given() const;
    std::filesystem::path recipeFile() const { return denoising_.recipe; }

    /// The stages that were named, and the defaults of the other slots. Throws UsageError.
    StageChoices chosen() const;
    /// Applies those of `settings` that belong to these slots, and returns the rest. Throws UsageError.
    std::vector<std::string> adjust(StageChoices& stages, const std::vector<std::string>& settings) const;
    /// Applies the command's own --set to the stages, and to the recipe, which has no steps unless one was asked for.
    Recipe resolve(StageChoices& stages) const;

private:
    std::optional<StageKind> main_;
    std::map<StageKind, std::string> names_;
    std::vector<std::string> settings_;
    RecipeArguments denoising_;
};

/// From --set, for a stage that has no slot. Throws UsageError.
SettingValues settingValuesFor(const Stage& stage, const std::vector<std::string>& settings);

/// For --help: the stage with its settings' keys, defaults, ranges and help.
std::string settingsHelp(const Stage& stage);
/// Likewise for all of a slot's stages.
std::string stageHelp(StageKind kind);

}  // namespace undertone
