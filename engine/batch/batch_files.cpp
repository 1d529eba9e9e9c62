#include "engine/batch/batch_files.h"

#include <nlohmann/json.hpp>

#include "engine/batch/plan_migration.h"
#include "engine/formats/input_option_table.h"
#include "engine/io/message_json.h"
#include "engine/io/text_file.h"

template <class T>
struct nlohmann::adl_serializer<std::optional<T>> {
    // NOLINTBEGIN(readability-identifier-naming): the library's own names
    static void to_json(json& out, const std::optional<T>& value) { out = value ? json(*value) : json(); }
    static void from_json(const json& in, std::optional<T>& value) {
        value = in.is_null() ? std::nullopt : std::optional(in.get<T>());
    }
    // NOLINTEND(readability-identifier-naming)
};

namespace undertone {

// NOLINTBEGIN(readability-identifier-naming): the library looks for these names
static void to_json(nlohmann::json& out, const Recipe& recipe) {
    out = formatRecipe(recipe);
}
static void from_json(const nlohmann::json& in, Recipe& recipe) {
    recipe = parseRecipeFrom(in.get<std::string>(), Message("The recipe"));
}
// NOLINTEND(readability-identifier-naming)

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Time, nanoseconds)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(TimeRange, from, to)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(ChannelEdits, muted, flipped)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Position, x, y, depth)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(GeoPoint, latitude, longitude)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Geometry, stations, origin)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(SensorAzimuth, azimuth, linearity)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Layer, top, vp, vs)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(LayerDetail, vpGradient, vsGradient, epsilon, delta, gamma)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(StationCorrection, p, s)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(StageChoice, name, values)

// NOLINTBEGIN(readability-identifier-naming): the library looks for these names
static void to_json(nlohmann::json& out, const InputOptions& options) {
    out = valuesOf(options);
}
static void from_json(const nlohmann::json& in, InputOptions& options) {
    options = inputOptionsFrom(in.get<SettingValues>());
}
static void to_json(nlohmann::json& out, const PipelineSettings& settings) {
    out["geometry"] = settings.geometry;
    out["azimuths"] = settings.azimuths;
    out["model"] = settings.model ? settings.model->layers() : std::vector<Layer>();
    out["modelDetails"] = settings.model ? settings.model->details() : std::vector<LayerDetail>();
    out["corrections"] = settings.corrections;
    for (const StageSlot& slot : stageSlots()) {
        out["stages"][slot.key] = settings.stages.all(slot.kind);
    }
}
static void from_json(const nlohmann::json& in, PipelineSettings& settings) {
    in.at("geometry").get_to(settings.geometry);
    in.at("azimuths").get_to(settings.azimuths);
    // Earlier plans have neither details nor corrections.
    if (const auto layers = in.at("model").get<std::vector<Layer>>(); !layers.empty()) {
        settings.model.emplace(layers, in.value("modelDetails", std::vector<LayerDetail>(layers.size())));
    }
    settings.corrections = in.value("corrections", StationCorrections());
    for (const StageSlot& slot : stageSlots()) {
        if (in.at("stages").contains(slot.key)) {
            settings.stages.set(slot.kind, in.at("stages").at(slot.key).get<std::vector<StageChoice>>());
        }
    }
}
// NOLINTEND(readability-identifier-naming)

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(BatchSpec, inputs, options, edits, settings, noiseWindow, eachFile, partSeconds,
                                   recipe, noise, saveRecovered, suffix, detect, pick, locate)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(BatchPart, name, files, range, padded, shift)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(BatchPlan, spec, files, noiseFiles, eachFile, parts, problems, digests, notes)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(PartOutcome, problem, notes, separation)

namespace {

using Json = nlohmann::json;

constexpr int planFormat = 3;

void saveJson(const std::filesystem::path& path, const Json& json) {
    writeTextFile(path, json.dump(1, ' ', false, Json::error_handler_t::replace) + '\n', true);
}

/// The plan in today's format. The file stays as it is, since other machines may be reading it.
Json currentPlan(Json plan, const std::filesystem::path& path, const PipelineSettings& assumed) {
    if (plan.at("format") == 1) {
        plan.at("spec").emplace("geometry", assumed.geometry);
        plan.at("spec").emplace("azimuths", assumed.azimuths);
        upgradePlanFromFormat1(plan);
    }
    if (plan.at("format") == 2) {
        // These have a model only if they locate.
        plan.at("spec").emplace("locate", true);
        plan.emplace("notes", Json::array());
    } else if (plan.at("format") != planFormat) {
        throw DataError(Message("{} was made by a newer Undertone. Finish the batch with that.", path));
    }
    return plan;
}

bool isPlanBeforeMigration(const Json& plan) {
    constexpr int firstWithMigration = 3;
    return plan.at("format").get<int>() < firstWithMigration;
}

/// What the call that now gives `spec` gave when `planned` was written: the default picker was onset, and a model was
/// plain layers that served only to locate.
BatchSpec asPlannedBeforeMigration(BatchSpec spec, const BatchSpec& planned) {
    PipelineSettings& settings = spec.settings;
    if (StageChoice& picker = settings.stages.one(StageKind::Pick);
        picker.name == "guided" && planned.settings.stages.one(StageKind::Pick).name == "onset") {
        picker.name = "onset";
    }
    if (!spec.locate) {
        settings.model.reset();
        spec.locate = true;
    } else if (settings.model) {
        settings.model = VelocityModel(settings.model->layers());
    }
    return spec;
}

template <class Read>
auto readJson(const std::filesystem::path& path, const Read& read) {
    try {
        return read(Json::parse(readTextFile(path)));
    } catch (const Json::exception& error) {
        throw DataError(Message("{} is damaged ({}).", path, error.what()).with(Remedy::RestartBatch));
    }
}

}  // namespace

void savePlan(const BatchPlan& plan, const std::string& stamp) {
    Json json = plan;
    json["format"] = planFormat;
    json["stamp"] = stamp;
    saveJson(BatchFolder{plan.folder}.plan(), json);
}

bool holdsPlanFor(const BatchFolder& folder, const BatchSpec& spec, const std::string& stamp) {
    return readJson(folder.plan(), [&](const Json& json) {
        const auto planned = currentPlan(json, folder.plan(), spec.settings).at("spec").get<BatchSpec>();
        const BatchSpec wanted = isPlanBeforeMigration(json) ? asPlannedBeforeMigration(spec, planned) : spec;
        return Json(planned) == Json(wanted) && json.at("stamp") == stamp;
    });
}

BatchPlan loadBatchPlan(const std::filesystem::path& folder) {
    const std::filesystem::path path = BatchFolder{folder}.plan();
    if (!exists(path)) {
        throw UsageError(Message("{} holds no batch yet. Name the files to process.", folder));
    }
    return readJson(path, [&](const Json& json) {
        auto plan = currentPlan(json, path, {}).get<BatchPlan>();
        plan.folder = absolute(folder);
        plan.predatesMigration = isPlanBeforeMigration(json);
        if (plan.predatesMigration && plan.spec.settings.model) {
            plan.notes.emplace_back(
                Message("An earlier Undertone began this batch, so it keeps the detector, picker and layers that it "
                        "began with."));
        }
        return plan;
    });
}

void saveOutcome(const std::filesystem::path& path, const PartOutcome& outcome) {
    saveJson(path, outcome);
}

std::optional<PartOutcome> loadOutcome(const std::filesystem::path& path) {
    return exists(path) ? std::optional(readJson(path, [](const Json& json) { return json.get<PartOutcome>(); }))
                        : std::nullopt;
}

}  // namespace undertone
