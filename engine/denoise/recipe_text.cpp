// Recipes as TOML:
//
//     format = 1
//     name = "Downhole"
//
//     [[step]]
//     method = "bandpass"
//     low = 20

#include <fmt/core.h>
#include <toml++/toml.h>

#include "engine/core/message.h"
#include "engine/core/version.h"
#include "engine/denoise/recipe.h"
#include "engine/denoise/registry.h"

namespace undertone {
namespace {

constexpr int recipeFormat = 1;

std::string tomlString(std::string_view text) {
    std::string result = "\"";
    for (const char letter : text) {
        if (letter == '"' || letter == '\\') {
            result += {'\\', letter};
        } else if (static_cast<unsigned char>(letter) < ' ' || letter == '\x7f') {
            result += fmt::format("\\u{:04x}", static_cast<int>(letter));
        } else {
            result += letter;
        }
    }
    return result + '"';
}

class RecipeReader {
public:
    explicit RecipeReader(Message source) : source_(std::move(source)) {}

    [[noreturn]] void refuse(const toml::source_region& place, const Message& cause) const {
        throw DataError(Message("{}, line {}: {}", source_, place.begin.line, cause));
    }

    Recipe recipe(const toml::table& root) const {
        const auto format = root["format"].value<int>();
        if (!format || *format < 1) {
            throw DataError(Message("{} is no recipe: it must begin with 'format = {}'.", source_, recipeFormat));
        }
        if (*format > recipeFormat) {
            throw DataError(Message("{} has format {}, but Undertone {} reads up to {}. Use a newer Undertone.",
                                    source_, *format, version(), recipeFormat));
        }
        Recipe result;
        for (const auto& [key, node] : root) {
            if (key == "name" && node.is_string()) {
                result.name = node.value_or("");
            } else if (key == "step" && node.is_array_of_tables()) {
                for (const toml::node& table : *node.as_array()) {
                    result.steps.push_back(step(*table.as_table()));
                }
            } else if (key != "format") {
                refuse(node.source(), Message("'{}' does not belong here. A recipe has format, a name in quotes, "
                                              "and a [[step]] table for each step.",
                                              key.str()));
            }
        }
        return result;
    }

private:
    Step step(const toml::table& table) const {
        const toml::node* current = table.get("method");
        if (current == nullptr || !current->is_string()) {
            refuse(table.source(), Message("this step names no method. Add a line such as: method = \"bandpass\""));
        }
        try {
            const Method& method = findMethod(current->value_or(""));
            Step result{.method = method.name};
            for (const auto& [key, node] : table) {
                current = &node;
                if (key == "bypass") {
                    result.bypassed =
                        Parameter{.key = "bypass", .kind = Parameter::Kind::Flag, .defaultValue = 0}.parse(
                            textOf(node)) == 1;
                } else if (key != "method") {
                    setValue(result.values, method.parameters, key.str(), textOf(node), method.name);
                }
            }
            return result;
        } catch (const UsageError& error) {
            refuse(current->source(), error.message());
        }
    }

    static std::string textOf(const toml::node& node) {
        if (node.is_boolean()) {
            return node.value_or(false) ? "true" : "false";
        }
        return node.is_number() ? fmt::format("{}", node.value_or(0.0))
                                : node.value_or(std::string("a list, table or date"));
    }

    Message source_;
};

}  // namespace

std::string formatRecipe(const Recipe& recipe) {
    std::string text = fmt::format("format = {}\n", recipeFormat);
    if (!recipe.name.empty()) {
        text += fmt::format("name = {}\n", tomlString(recipe.name));
    }
    for (const Step& step : recipe.steps) {
        text +=
            fmt::format("\n[[step]]\nmethod = {}\n{}", tomlString(step.method), step.bypassed ? "bypass = true\n" : "");
        for (const Parameter& parameter : findMethod(step.method).parameters) {
            if (const auto found = step.values.find(parameter.key); found != step.values.end()) {
                const std::string value = parameter.format(found->second);
                text += fmt::format("{} = {}\n", parameter.key,
                                    parameter.kind == Parameter::Kind::Choice ? tomlString(value) : value);
            }
        }
    }
    return text;
}

Recipe parseRecipe(std::string_view text, std::string_view source) {
    return parseRecipeFrom(text, Message::verbatim(source));
}

Recipe parseRecipeFrom(std::string_view text, const Message& source) {
    const RecipeReader reader(source);
    try {
        return reader.recipe(toml::parse(text));
    } catch (const toml::parse_error& error) {
        reader.refuse(error.source(), Message("this is not valid TOML ({}).", error.description()));
    }
}

std::string provenanceOf(const Recipe& recipe) {
    return fmt::format("# Made by Undertone {}\n{}", version(), formatRecipe(recipe));
}

}  // namespace undertone
