#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "app/cli/commands.h"
#include "engine/core/text.h"
#include "engine/denoise/recipe.h"
#include "engine/denoise/registry.h"

namespace undertone {
namespace {

struct MethodsCall {
    std::vector<std::string> names;
    bool json = false;
    bool markdown = false;
};

void printMethodList() {
    for (const Method& method : allMethods()) {
        fmt::print("{:<16} {}\n", method.name, method.help);
    }
    std::vector<std::string> recipes;
    for (const Recipe& recipe : shippedRecipes()) {
        recipes.push_back(lowerCase(recipe.name));
    }
    fmt::print("\nShipped recipes, for --recipe: {}.\n`undertone-cli methods NAME` lists a method's parameters.\n",
               join(recipes));
}

void printParameters(const Method& method) {
    fmt::print("{}: {}\n", method.name, method.help);
    for (const Parameter& parameter : method.parameters) {
        fmt::print("\n  {} = {}    ({})\n      {}\n", parameter.key, parameter.format(parameter.defaultValue),
                   parameter.describeRange(), parameter.help);
    }
}

void printMarkdownTable(const Method& method) {
    fmt::print("| key | default | range | meaning |\n|---|---|---|---|\n");
    for (const Parameter& parameter : method.parameters) {
        fmt::print("| `{}` | {} | {} | {} |\n", parameter.key, parameter.format(parameter.defaultValue),
                   parameter.describeRange(), parameter.help);
    }
}

nlohmann::ordered_json toJson(const Method& method) {
    auto parameters = nlohmann::ordered_json::array();
    for (const Parameter& parameter : method.parameters) {
        parameters.push_back({{"key", parameter.key},
                              {"label", parameter.label},
                              {"help", parameter.help},
                              {"unit", parameter.unit},
                              {"default", parameter.format(parameter.defaultValue)},
                              {"minimum", parameter.minimum},
                              {"maximum", parameter.maximum},
                              {"choices", parameter.choices},
                              {"advanced", parameter.advanced}});
    }
    return {{"name", method.name}, {"label", method.label}, {"help", method.help}, {"parameters", parameters}};
}

void runMethods(const MethodsCall& call) {
    if (call.names.empty() && !call.json && !call.markdown) {
        printMethodList();
        return;
    }
    std::vector<Method> methods = call.names.empty() ? allMethods() : std::vector<Method>();
    std::ranges::transform(call.names, std::back_inserter(methods), findMethod);
    if (call.json) {
        auto list = nlohmann::ordered_json::array();
        std::ranges::transform(methods, std::back_inserter(list), toJson);
        fmt::print("{}\n", nlohmann::ordered_json{{"methods", list}}.dump(2));
    } else {
        std::ranges::for_each(methods, call.markdown ? printMarkdownTable : printParameters);
    }
}

}  // namespace

void addMethodsCommand(Arguments& program) {
    const auto call = std::make_shared<MethodsCall>();
    Arguments command =
        program.subcommand("methods", "List the methods, or the parameters of some", [call] { runMethods(*call); });
    command.add({"METHOD", "", "Methods whose parameters to list"}, call->names);
    command.add({"--json", "", "Print JSON"}, call->json);
    command.add({"--markdown", "", "Print the manual's parameter tables"}, call->markdown);
    command.setExamples("  undertone-cli methods\n  undertone-cli methods wiener");
}

}  // namespace undertone
