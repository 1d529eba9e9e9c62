#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace undertone {

class Arguments;
struct FigureSources;

/// Adds figure export and the QC report.
void installFigures(const FigureSources& sources);

/// The options that make figures and reports without a display.
struct FigureArguments {
    std::filesystem::path figure;
    std::vector<std::string> views;
    std::string size;
    std::optional<int> dpi;
    std::optional<double> fontSize;
    std::optional<int> columns;
    bool noLetters = false;
    std::string display;
    std::string scaling;
    std::optional<double> gain;
    std::optional<int> trace;
    std::optional<int> step;
    std::filesystem::path report;
    std::string pages;
    std::string paper;
    std::vector<std::string> events;
    std::string station;
    std::string title;
    std::string style;

    bool operator==(const FigureArguments&) const = default;

    void addTo(Arguments& arguments);
    /// If so, the window opens off screen and unattended, and the program ends after `run`.
    bool given() const { return *this != FigureArguments(); }
    /// Throws Error for every fault that shows without the data. `inputs` are the files that the call names.
    void validate(const std::vector<std::filesystem::path>& inputs, bool overwrite) const;
    /// Called once the window has settled. `overwrite` is --force. Throws Error.
    void run(const FigureSources& sources, bool overwrite) const;
};

}  // namespace undertone
