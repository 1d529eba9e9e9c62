#include "engine/pipeline/stage_choices.h"

#include <algorithm>

#include "engine/core/text.h"
#include "engine/detect/registry.h"
#include "engine/locate/registry.h"
#include "engine/pick/registry.h"
#include "engine/source/registry.h"

namespace undertone {
namespace {

template <class Kind>
StageSlot filledWith(StageSlot slot, const std::vector<Kind>& stages, const Kind& (*find)(std::string_view)) {
    for (const Kind& stage : stages) {
        slot.stages.push_back(&stage);
    }
    slot.usual = {{stages.front().name}};
    slot.find = find;
    return slot;
}

}  // namespace

const Stage* StageSlot::lookUp(std::string_view name) const {
    const auto found = std::ranges::find(stages, lowerCase(trim(name)), &Stage::name);
    return found == stages.end() ? nullptr : *found;
}

const std::array<StageSlot, 4>& stageSlots() {
    static const std::array all{filledWith({.kind = StageKind::Detect,
                                            .key = "detect",
                                            .option = "detector",
                                            .label = "Detector",
                                            .help = "How events are detected"},
                                           allDetectors(), findDetectorStage),
                                filledWith({.kind = StageKind::Pick,
                                            .key = "pick",
                                            .option = "picker",
                                            .label = "Picker",
                                            .help = "How P and S are found and timed"},
                                           allPickers(), findPicker),
                                filledWith({.kind = StageKind::Locate,
                                            .key = "locate",
                                            .option = "locator",
                                            .label = "Locator",
                                            .help = "How hypocentres are found"},
                                           allLocators(), findLocator),
                                filledWith({.kind = StageKind::Source,
                                            .key = "source",
                                            .option = "source",
                                            .label = "Source measures",
                                            .help = "Which source parameters are measured for each located event",
                                            .takesSeveral = true},
                                           allSourceMeasures(), findSourceMeasure)};
    return all;
}

const StageSlot& slotOf(StageKind kind) {
    return stageSlots().at(static_cast<std::size_t>(kind));
}

const std::vector<StageChoice>& StageChoices::all(StageKind kind) const {
    const auto found = chosen_.find(kind);
    return found == chosen_.end() ? slotOf(kind).usual : found->second;
}

std::vector<StageChoice>& StageChoices::toChange(StageKind kind) {
    return chosen_.try_emplace(kind, slotOf(kind).usual).first->second;
}

bool StageChoices::operator==(const StageChoices& other) const {
    return std::ranges::all_of(stageSlots(),
                               [&](const StageSlot& slot) { return all(slot.kind) == other.all(slot.kind); });
}

void StageChoices::set(StageKind kind, std::vector<StageChoice> choices) {
    const StageSlot& slot = slotOf(kind);
    if (!slot.takesSeveral && choices.size() != 1) {
        throw UsageError(Message("'{}' takes exactly one stage, not {}.", slot.key, choices.size()));
    }
    chosen_[kind] = std::move(choices);
}

void StageChoices::choose(StageKind kind, std::string_view names) {
    const StageSlot& slot = slotOf(kind);
    std::vector<StageChoice> choices;
    if (!slot.takesSeveral) {
        choices.push_back({slot.find(names).name});
    } else if (lowerCase(trim(names)) != "none") {
        for (const std::string& name : split(names, ',')) {
            if (const StageChoice choice{slot.find(name).name}; std::ranges::count(choices, choice) == 0) {
                choices.push_back(choice);
            }
        }
    }
    set(kind, std::move(choices));
}

void StageChoices::adjust(StageKind kind, std::string_view key, std::string_view text) {
    const StageSlot& slot = slotOf(kind);
    SettingList offered;
    for (StageChoice& choice : toChange(kind)) {
        const SettingList& settings = slot.find(choice.name).settings;
        offered.insert(offered.end(), settings.begin(), settings.end());
        if (hasSetting(settings, key)) {
            setSetting(choice.values, settings, key, text, slot.key);
        }
    }
    findSetting(offered, key, slot.key);
}

void StageChoices::validate(StageKind kind) const {
    const StageSlot& slot = slotOf(kind);
    for (const StageChoice& choice : all(kind)) {
        const Stage& stage = slot.find(choice.name);
        for (const auto& [key, text] : choice.values) {
            findSetting(stage.settings, key, slot.key).normalise(text);
        }
    }
}

void StageChoices::changePaths(const std::function<std::filesystem::path(const std::filesystem::path&)>& change) {
    for (const StageSlot& slot : stageSlots()) {
        for (StageChoice& choice : toChange(slot.kind)) {
            if (const Stage* stage = slot.lookUp(choice.name)) {
                undertone::changePaths(choice.values, stage->settings, change);
            }
        }
    }
}

}  // namespace undertone
