#include "engine/batch/plan_migration.h"

#include <array>
#include <map>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "engine/core/settings.h"
#include "engine/core/text.h"
#include "engine/store/format_1.h"

namespace undertone {
namespace {

nlohmann::json inputOptionsOfFormat1(const nlohmann::json& old) {
    const std::map<std::string, std::string> renamed{{"selectRate", "select-rate"},
                                                     {"recordTraces", "record-traces"},
                                                     {"headerBytes", "header-bytes"},
                                                     {"geometryUnit", "geometry-unit"}};
    const nlohmann::json layouts{"auto", "single", "interleaved", "blocks"};
    SettingValues values;
    for (const auto& [name, value] : old.items()) {
        const std::string key = renamed.contains(name) ? renamed.at(name) : name;
        if (key == "layout") {
            values[key] = layouts.at(value.get<std::size_t>());
        } else if (value.is_number()) {
            values[key] = fmt::format("{}", value.get<double>());
        } else if (value.is_array()) {
            values[key] = listText(value.get<std::vector<std::string>>());
        } else if (!value.is_null()) {
            values[key] = value;
        }
    }
    return values;
}

}  // namespace

void upgradePlanFromFormat1(nlohmann::json& plan) {
    nlohmann::json& spec = plan.at("spec");
    spec["options"] = inputOptionsOfFormat1(spec.at("options"));
    nlohmann::json& settings = spec["settings"];
    for (const char* key : {"geometry", "azimuths", "model"}) {
        settings[key] = spec.at(key);
    }
    const std::map<std::string_view, const char*> numbersOf{
        {"detect", "detectorValues"}, {"pick", "pickerValues"}, {"locate", "locatorValues"}};
    const auto addStage = [&](std::string_view slot, std::string_view name) {
        SettingValues values;
        if (const auto numbers = numbersOf.find(slot); numbers != numbersOf.end()) {
            for (const auto& [key, value] : spec.at(numbers->second).items()) {
                values[key] = stageTextFromFormat1(slot, key, value.get<double>());
            }
        }
        settings["stages"][std::string(slot)].push_back({{"name", name}, {"values", values}});
    };
    addStage("detect", lowerCase(trim(spec.at("detector").get<std::string>())));
    for (const auto& [slot, name] : stagesOfFormat1) {
        addStage(slot, name);
    }
    plan.emplace("digests", nlohmann::json::object());
    plan["format"] = 2;
}

}  // namespace undertone
