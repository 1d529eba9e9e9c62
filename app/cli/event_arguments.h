#pragma once

// What detect, pick and locate share.

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "app/options/recipe_arguments.h"

namespace undertone {

/// -o and --force, for a CSV table.
struct TableOutput {
    std::filesystem::path path;
    bool overwrite = false;

    void addTo(Arguments& arguments, const std::string& placeholder, const std::string& help);
    /// Fails before the work begins if the table could not be written, or would replace one of `inputs`.
    void check(std::vector<std::filesystem::path> inputs) const;
    /// A second, optional output of the same call, checked likewise.
    TableOutput companion(const std::filesystem::path& other, const std::vector<std::filesystem::path>& inputs) const;
    void write(std::string_view text) const;
};

/// --set for the command's own parameters and, where it can denoise first, --denoise and --recipe.
struct StageSettings {
    std::vector<std::string> settings;
    RecipeArguments denoising;

    void addTo(Arguments& arguments);
    void addRecipeTo(Arguments& arguments, const std::string& purpose);
    /// The settings that name no method.
    Values values(const std::vector<Parameter>& parameters, std::string_view owner) const;
    /// With the other settings applied. It has no steps unless one was asked for.
    Recipe recipe(std::string_view owner) const;
};

/// For --help: each parameter's key, default, range and help.
std::string parameterHelp(const std::vector<Parameter>& parameters);

/// "1 event", "2 events".
std::string counted(std::size_t count, std::string_view noun);

}  // namespace undertone
