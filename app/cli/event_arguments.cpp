#include "app/cli/event_arguments.h"

#include <fmt/core.h>

#include "engine/core/text.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/io/atomic_file.h"
#include "engine/io/text_file.h"

namespace undertone {
namespace {

struct SplitSetting {
    std::string_view prefix;  ///< Empty for KEY=VALUE.
    std::string_view key;
    std::string_view value;

    bool belongsTo(std::string_view owner) const { return prefix.empty() || prefix == owner; }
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

}  // namespace

void TableOutput::addTo(Arguments& arguments, const std::string& placeholder, const std::string& help) {
    arguments.add({"-o,--output", placeholder, help, true}, path);
    arguments.add({"--force", "", "Replace an existing output"}, overwrite);
}

void TableOutput::check(std::vector<std::filesystem::path> inputs) const {
    std::erase(inputs, "");
    requireNotInput(path, inputs);
    if (const std::string suffix = lowerCase(path.extension().string());
        !suffix.empty() && suffix != ".csv" && suffix != ".txt") {
        throw UsageError(
            fmt::format("{} would hold a CSV table, so end its name in .csv. `undertone-cli catalog` "
                        "converts tables to other formats.",
                        path.string()));
    }
    requireWritable(path, overwrite);
}

TableOutput TableOutput::companion(const std::filesystem::path& other,
                                   const std::vector<std::filesystem::path>& inputs) const {
    TableOutput result{other, overwrite};
    if (!other.empty()) {
        result.check(inputs);
        requireDistinct({path, other});
    }
    return result;
}

void TableOutput::write(std::string_view text) const {
    writeTextFile(path, text, overwrite);
}

void StageSettings::addTo(Arguments& arguments) {
    arguments.add({"--set", "KEY=VALUE", "Set one of the parameters listed below"}, settings);
}

void StageSettings::addRecipeTo(Arguments& arguments, const std::string& purpose) {
    arguments.add({"--denoise", "METHOD[,METHOD]...", purpose + "; --set METHOD.KEY=VALUE adjusts them"},
                  denoising.methods);
    arguments.add({"--recipe", "R.toml", "Likewise, from a recipe file or a shipped recipe"}, denoising.recipe);
}

Values StageSettings::values(const std::vector<Parameter>& parameters, std::string_view owner) const {
    Values result;
    for (const std::string& text : settings) {
        const SplitSetting setting = splitSetting(text);
        if (setting.belongsTo(owner)) {
            setValue(result, parameters, setting.key, setting.value, owner);
        } else if (!denoising.given()) {
            throw UsageError(
                fmt::format("'{}' sets a denoising method, but none is run. {} takes KEY=VALUE.", text, owner));
        }
    }
    return result;
}

Recipe StageSettings::recipe(std::string_view owner) const {
    if (!denoising.methods.empty() && !denoising.recipe.empty()) {
        throw UsageError("Give either --denoise or --recipe, not both.");
    }
    RecipeArguments arguments = denoising;
    std::ranges::copy_if(settings, std::back_inserter(arguments.settings),
                         [&](const std::string& text) { return !splitSetting(text).belongsTo(owner); });
    return denoising.given() ? arguments.resolve() : Recipe{};
}

std::string parameterHelp(const std::vector<Parameter>& parameters) {
    std::string text;
    for (const Parameter& parameter : parameters) {
        text +=
            fmt::format("\n    {:<22}{}\n        {}", parameter.key + "=" + parameter.format(parameter.defaultValue),
                        parameter.describeRange(), parameter.help);
    }
    return text;
}

std::string counted(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace undertone
