#include "app/cli/stage_arguments.h"

#include <algorithm>

#include <fmt/core.h>

#include "engine/core/error.h"
#include "engine/core/text.h"

namespace undertone {
namespace {

struct SplitSetting {
    std::string_view prefix;  ///< Empty for KEY=VALUE.
    std::string_view key;
    std::string_view value;
};

SplitSetting splitSetting(std::string_view setting) {
    const std::size_t equals = setting.find('=');
    if (equals == std::string_view::npos) {
        throw UsageError(fmt::format("--set takes KEY=VALUE, not '{}'.", setting));
    }
    const std::string_view name = setting.substr(0, equals);
    const std::size_t dot = name.find('.');
    return dot == std::string_view::npos
               ? SplitSetting{"", name, setting.substr(equals + 1)}
               : SplitSetting{name.substr(0, dot), name.substr(dot + 1), setting.substr(equals + 1)};
}

Arguments::Option choiceOption(const StageSlot& slot, const std::string& aliases) {
    std::vector<std::string> names;
    std::ranges::transform(slot.stages, std::back_inserter(names), &Stage::name);
    return {aliases + "--" + slot.option, slot.takesSeveral ? "NAME,...|none" : "NAME",
            fmt::format("{}: {} (default: {})", slot.help, join(names), names.front())};
}

}  // namespace

void StageArguments::addMainTo(Arguments& arguments, StageKind kind) {
    main_ = kind;
    arguments.add(choiceOption(slotOf(kind), "-m,--method,"), names_[kind]);
    arguments.add({"--set", "KEY=VALUE", "Set one of the parameters listed below"}, settings_);
}

void StageArguments::addSlotTo(Arguments& arguments, StageKind kind) {
    arguments.add(choiceOption(slotOf(kind), ""), names_[kind]);
}

void StageArguments::addRecipeTo(Arguments& arguments, const std::string& purpose) {
    arguments.add({"--denoise", "METHOD[,METHOD]...", purpose + "; --set METHOD.KEY=VALUE adjusts them"},
                  denoising_.methods);
    arguments.add({"--recipe", "R.toml", "Like --denoise, with a recipe file or a shipped recipe"}, denoising_.recipe);
}

std::vector<std::string> StageArguments::given() const {
    std::vector<std::string> options;
    for (const auto& [kind, names] : names_) {
        if (!names.empty()) {
            options.push_back("--" + slotOf(kind).option);
        }
    }
    return options;
}

StageChoices StageArguments::chosen() const {
    StageChoices stages;
    for (const auto& [kind, names] : names_) {
        if (!names.empty()) {
            stages.choose(kind, names);
        }
    }
    return stages;
}

std::vector<std::string> StageArguments::adjust(StageChoices& stages, const std::vector<std::string>& settings) const {
    std::vector<std::string> rest;
    for (const std::string& text : settings) {
        const SplitSetting setting = splitSetting(text);
        const auto owner = std::ranges::find_if(names_, [&](const auto& slot) {
            return setting.prefix.empty() ? slot.first == main_ : setting.prefix == slotOf(slot.first).key;
        });
        if (owner == names_.end()) {
            rest.push_back(text);
        } else {
            stages.adjust(owner->first, setting.key, setting.value);
        }
    }
    return rest;
}

Recipe StageArguments::resolve(StageChoices& stages) const {
    if (!denoising_.methods.empty() && !denoising_.recipe.empty()) {
        throw UsageError("Give either --denoise or --recipe, not both.");
    }
    RecipeArguments denoising = denoising_;
    denoising.settings = adjust(stages, settings_);
    if (denoising_.given()) {
        return denoising.resolve();
    }
    if (!denoising.settings.empty()) {
        throw UsageError(fmt::format("'{}' sets a denoising method, but none is run. {} takes KEY=VALUE.",
                                     denoising.settings.front(), slotOf(main_.value()).key));
    }
    return {};
}

SettingValues settingValuesFor(const Stage& stage, const std::vector<std::string>& settings) {
    SettingValues values;
    for (const std::string& text : settings) {
        const SplitSetting setting = splitSetting(text);
        const bool isOwn = setting.prefix.empty() || setting.prefix == stage.name;
        setSetting(values, stage.settings, isOwn ? setting.key : std::string_view(text).substr(0, text.find('=')),
                   setting.value, stage.name);
    }
    return values;
}

std::string settingsHelp(const Stage& stage) {
    std::string text = fmt::format("\n  {}: {}", stage.name, stage.help);
    for (const Setting& setting : stage.settings) {
        text += fmt::format("\n    {:<22}{}\n        {}", setting.key + "=" + setting.shownDefault(),
                            setting.describe(), setting.help);
    }
    return text;
}

std::string stageHelp(StageKind kind) {
    const StageSlot& slot = slotOf(kind);
    std::string text = fmt::format("\n\n{}:", slot.label);
    for (const Stage* stage : slot.stages) {
        text += settingsHelp(*stage);
    }
    return text;
}

}  // namespace undertone
