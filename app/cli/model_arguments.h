#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "app/options/arguments.h"
#include "engine/pipeline/pipeline_settings.h"

namespace undertone {

/// --model, the options that say how to read it, and --corrections.
class ModelArguments {
public:
    void addTo(Arguments& arguments, bool required);

    /// Whether any of the options was given. Then `applyTo` either leaves a model or throws.
    bool given() const;
    /// The files named, which no output may replace.
    std::vector<std::filesystem::path> inputs() const;
    /// Reads the files, and warns of what it had to assume. Corrections of unknown stations are warned of only if the
    /// settings have their geometry already. A model that the settings bring serves --corrections, and a new one drops
    /// their corrections. Throws Error.
    void applyTo(PipelineSettings& settings) const;

private:
    VelocityModel readModel(Notes& notes) const;

    std::filesystem::path model_;
    std::string units_;
    bool nodes_ = false;
    std::filesystem::path corrections_;
};

}  // namespace undertone
