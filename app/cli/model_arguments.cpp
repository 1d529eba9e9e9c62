#include "app/cli/model_arguments.h"

#include <fmt/core.h>

#include "app/cli/console.h"
#include "engine/formats/catalogues/fit_tables.h"
#include "engine/formats/catalogues/model_file.h"

namespace undertone {

void ModelArguments::addTo(Arguments& arguments, bool required) {
    arguments.add(
        {"--model", "model.csv",
         "Velocities by layer: depth_m, vp_m_s, vs_m_s, and any of vp_gradient, vs_gradient, epsilon, delta, gamma",
         required},
        model_);
    arguments.add({"--model-units", "LIST", "The model's units, as in km,km/s: m, km, ft or mm, and m/s, km/s or ft/s"},
                  units_);
    arguments.add({"--model-nodes", "", "The model's rows are velocities at depths, to be joined by gradients"},
                  nodes_);
    arguments.add({"--corrections", "FILE", "Station corrections: station, phase, correction_s"}, corrections_);
}

bool ModelArguments::given() const {
    return !inputs().empty() || !units_.empty() || nodes_;
}

std::vector<std::filesystem::path> ModelArguments::inputs() const {
    std::vector paths{model_, corrections_};
    std::erase(paths, "");
    return paths;
}

void ModelArguments::applyTo(PipelineSettings& settings) const {
    if (!given()) {
        return;
    }
    if (model_.empty() && (!units_.empty() || nodes_)) {
        throw UsageError("--model-units and --model-nodes need --model.");
    }
    if (model_.empty() && !settings.model) {
        throw UsageError("--corrections needs --model.");
    }
    Notes notes;
    if (!model_.empty()) {
        settings.model = readModel(notes);
        if (corrections_.empty() && !settings.corrections.empty()) {
            warn(
                "The project's station corrections belong to its own model, so they are not used with --model. Give "
                "--corrections to use some.");
        }
        settings.corrections.clear();
    }
    if (!corrections_.empty()) {
        settings.corrections = readCorrectionTable(corrections_, notes);
    }
    warn(notes);
    warn(correctionWarnings(settings));
}

VelocityModel ModelArguments::readModel(Notes& notes) const {
    ModelOptions options{.nodes = nodes_, .unitOption = "--model-units"};
    if (!units_.empty()) {
        setModelUnits(options, units_);
    }
    try {
        return readModelFile(model_, options, notes);
    } catch (const ModelUnitsNeeded& doubt) {
        throw DataError(fmt::format("{} Give the units with --model-units, as in km,km/s or m,m/s.", doubt.what()));
    }
}

}  // namespace undertone
