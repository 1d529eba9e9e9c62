// The library's functions for picking, over the registry.

#include "engine/pick/pick.h"

#include <algorithm>

#include "engine/pick/registry.h"

namespace undertone {
namespace {

/// These functions keep to one picker, whichever is the default.
const Picker& releasedPicker() {
    return findPicker("onset");
}

SettingValues pickerValues(const Values& values) {
    return settingValuesOf(values, releasedPicker().settings, "pick");
}

}  // namespace

const std::vector<Parameter>& pickerParameters() {
    static const std::vector<Parameter> parameters = numberParameters(releasedPicker().settings);
    return parameters;
}

std::vector<Pick> pickGather(const Gather& raw, const Values& values, const Gather* recovered,
                             std::optional<Time> detected) {
    return releasedPicker().pick({.raw = raw, .recovered = recovered, .detected = detected}, pickerValues(values));
}

SampleRange eventWindow(const Archive& archive, Time time, const Values& values) {
    return windowAround(time, archive, releasedPicker(), pickerValues(values));
}

std::vector<std::vector<Pick>> pickEvents(const Archive& archive, const std::vector<Detection>& detections,
                                          const PickOptions& options, const Progress& progress) {
    const Recipe* recipe = options.recipe.steps.empty() ? nullptr : &options.recipe;
    std::vector<EventHint> events;
    events.reserve(detections.size());
    for (const Detection& detection : detections) {
        events.push_back({{detection.time, detection.time}});
    }
    return pickEach(events, releasedPicker(), pickerValues(options.values),
                    {.archive = &archive, .recipe = recipe, .progress = progress});
}

std::vector<Pick> keepingManualPicks(const std::vector<Pick>& existing, std::vector<Pick> fresh) {
    for (const Pick& pick : existing) {
        if (pick.isManual()) {
            std::erase_if(
                fresh, [&](const Pick& other) { return other.station == pick.station && other.phase == pick.phase; });
            fresh.push_back(pick);
        }
    }
    return fresh;
}

}  // namespace undertone
