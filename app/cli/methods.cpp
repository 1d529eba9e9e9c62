#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "app/cli/commands.h"
#include "engine/core/text.h"
#include "engine/denoise/recipe.h"
#include "engine/denoise/registry.h"
#include "engine/pipeline/stage_choices.h"

namespace undertone {
namespace {

struct MethodsCall {
    std::vector<std::string> names;
    bool stages = false;
    bool json = false;
    bool markdown = false;
};

/// A method, in the form that stages have.
Stage describedAsStage(const Method& method) {
    Stage stage{method.name, method.label, method.help};
    for (const Parameter& parameter : method.parameters) {
        stage.settings.push_back({parameter});
    }
    return stage;
}

/// A stage goes by its slot's key and its own name, as in locate.geiger.
Stage namedInFull(const StageSlot& slot, Stage stage) {
    stage.name = slot.key + "." + stage.name;
    return stage;
}

Stage findEntry(std::string_view name) {
    for (const StageSlot& slot : stageSlots()) {
        if (name.starts_with(slot.key + ".")) {
            return namedInFull(slot, slot.find(name.substr(slot.key.size() + 1)));
        }
    }
    return describedAsStage(findMethod(name));
}

std::vector<Stage> entriesFor(const MethodsCall& call) {
    std::vector<Stage> entries;
    if (!call.names.empty()) {
        std::ranges::transform(call.names, std::back_inserter(entries), findEntry);
    } else if (!call.stages) {
        std::ranges::transform(allMethods(), std::back_inserter(entries), describedAsStage);
    } else {
        for (const StageSlot& slot : stageSlots()) {
            for (const Stage* stage : slot.stages) {
                entries.push_back(namedInFull(slot, *stage));
            }
        }
    }
    return entries;
}

void printList(const std::vector<Stage>& entries, bool withRecipes) {
    for (const Stage& entry : entries) {
        fmt::print("{:<15}  {}\n", entry.name, entry.help);
    }
    fmt::print("\n");
    if (withRecipes) {
        std::vector<std::string> recipes;
        for (const Recipe& recipe : shippedRecipes()) {
            recipes.push_back(lowerCase(recipe.name));
        }
        fmt::print("Shipped recipes, for --recipe: {}.\n", join(recipes));
    }
    fmt::print("`undertone-cli methods NAME` lists a method's parameters.\n");
}

void printParameters(const Stage& entry) {
    fmt::print("{}: {}\n", entry.name, entry.help);
    for (const Setting& setting : entry.settings) {
        fmt::print("\n  {} = {}    ({})\n      {}\n", setting.key, setting.shownDefault(), setting.describe(),
                   setting.help);
    }
}

void printMarkdownTable(const Stage& entry) {
    if (entry.settings.empty()) {
        fmt::print("It has no settings.\n");
        return;
    }
    fmt::print("| key | default | range | meaning |\n|---|---|---|---|\n");
    for (const Setting& setting : entry.settings) {
        fmt::print("| `{}` | {} | {} | {} |\n", setting.key, setting.shownDefault(), setting.describe(), setting.help);
    }
}

nlohmann::ordered_json toJson(const Stage& entry) {
    auto parameters = nlohmann::ordered_json::array();
    for (const Setting& setting : entry.settings) {
        parameters.push_back({{"key", setting.key},
                              {"label", setting.label},
                              {"help", setting.help},
                              {"unit", setting.unit},
                              {"default", setting.shownDefault()},
                              {"minimum", setting.minimum},
                              {"maximum", setting.maximum},
                              {"choices", setting.choices},
                              {"advanced", setting.advanced}});
    }
    return {{"name", entry.name}, {"label", entry.label}, {"help", entry.help}, {"parameters", parameters}};
}

void runMethods(const MethodsCall& call) {
    const std::vector<Stage> entries = entriesFor(call);
    if (call.json) {
        auto list = nlohmann::ordered_json::array();
        std::ranges::transform(entries, std::back_inserter(list), toJson);
        fmt::print("{}\n", nlohmann::ordered_json{{"methods", list}}.dump(2));
    } else if (call.names.empty() && !call.markdown) {
        printList(entries, !call.stages);
    } else {
        std::ranges::for_each(entries, call.markdown ? printMarkdownTable : printParameters);
    }
}

}  // namespace

void addMethodsCommand(Arguments& program) {
    const auto call = std::make_shared<MethodsCall>();
    Arguments command =
        program.subcommand("methods", "List the methods, or the parameters of some", [call] { runMethods(*call); });
    command.add({"METHOD", "", "Methods, or stages such as locate.geiger, whose parameters to list"}, call->names);
    command.add({"--stages", "", "List the detectors, pickers, locators and source measures instead"}, call->stages);
    command.add({"--json", "", "Print JSON"}, call->json);
    command.add({"--markdown", "", "Print the manual's parameter tables"}, call->markdown);
    command.setExamples(
        "  undertone-cli methods\n  undertone-cli methods wiener\n  undertone-cli methods locate.geiger");
}

}  // namespace undertone
