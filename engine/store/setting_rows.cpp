#include "engine/store/setting_rows.h"

#include "engine/formats/input_option_table.h"

namespace undertone {
namespace {

namespace fs = std::filesystem;

/// Through any links, since that is where ".." leads.
fs::path folderOf(const Database& database) {
    return fs::weakly_canonical(fs::absolute(database.path())).parent_path();
}

std::string storedPath(const fs::path& path, const fs::path& folder) {
    if (path.empty()) {
        return {};
    }
    // A recording that is a link keeps its own name, which may say what its target's does not.
    const fs::path whole = fs::absolute(path);
    return (fs::weakly_canonical(whole.parent_path()) / whole.filename()).lexically_proximate(folder).generic_string();
}

fs::path restoredPath(const std::string& stored, const fs::path& folder) {
    return stored.empty() ? fs::path() : (folder / stored).lexically_normal();
}

std::vector<std::string> readInputList(const Database& database, std::string_view key) {
    Query rows(database, "SELECT value FROM input WHERE key = ? ORDER BY rowid", key);
    std::vector<std::string> items;
    for (std::string item; rows.next(item);) {
        items.push_back(item);
    }
    return items;
}

/// Of rows that hold a key and its text.
SettingValues readSettingValues(Query rows) {
    SettingValues values;
    for (std::string key; rows.next(key);) {
        rows.more(values[key]);
    }
    return values;
}

StageChoices readStages(const Database& database) {
    StageChoices stages;
    for (const StageSlot& slot : stageSlots()) {
        std::vector<StageChoice> choices;
        Query rows(database, "SELECT number, name FROM stage WHERE slot = ? ORDER BY number", slot.key);
        for (int number = 0; rows.next(number);) {
            rows.more(choices.emplace_back().name);
            choices.back().values = readSettingValues(
                {database, "SELECT key, value FROM stage_setting WHERE slot = ? AND number = ?", slot.key, number});
        }
        if (slot.takesSeveral || !choices.empty()) {
            stages.set(slot.kind, std::move(choices));
        }
    }
    stages.changePaths([folder = folderOf(database)](const fs::path& path) { return restoredPath(path, folder); });
    return stages;
}

void writeStages(const Database& database, StageChoices stages) {
    stages.changePaths([folder = folderOf(database)](const fs::path& path) { return storedPath(path, folder); });
    database.execute("DELETE FROM stage; DELETE FROM stage_setting");
    for (const StageSlot& slot : stageSlots()) {
        int number = 0;
        for (const StageChoice& choice : stages.all(slot.kind)) {
            database.run("INSERT INTO stage (slot, number, name) VALUES (?,?,?)", slot.key, ++number, choice.name);
            for (const auto& [key, text] : choice.values) {
                database.run("INSERT INTO stage_setting (slot, number, key, value) VALUES (?,?,?,?)", slot.key, number,
                             key, text);
            }
        }
    }
}

Geometry readStations(const Database& database) {
    Geometry geometry;
    Query rows(database, "SELECT name, x_m, y_m, depth_m FROM station");
    for (std::string name; rows.next(name);) {
        Position& position = geometry.stations[name];
        rows.more(position.x, position.y, position.depth);
    }
    if (const auto latitude = readSetting<double>(database, "latitude")) {
        geometry.origin = {*latitude, readSetting<double>(database, "longitude").value_or(0)};
    }
    return geometry;
}

void writeStations(const Database& database, const Geometry& geometry) {
    database.execute("DELETE FROM station; DELETE FROM setting WHERE key IN ('latitude', 'longitude')");
    for (const auto& [name, position] : geometry.stations) {
        database.run("INSERT INTO station (name, x_m, y_m, depth_m) VALUES (?,?,?,?)", name, position.x, position.y,
                     position.depth);
    }
    if (geometry.origin) {
        writeSetting(database, "latitude", geometry.origin->latitude);
        writeSetting(database, "longitude", geometry.origin->longitude);
    }
}

std::optional<VelocityModel> readLayerRows(const Database& database) {
    std::vector<Layer> layers;
    std::vector<LayerDetail> details;
    Query rows(database,
               "SELECT depth_m, vp_m_s, vs_m_s, vp_gradient, vs_gradient, epsilon, delta, gamma FROM layer "
               "ORDER BY depth_m");
    for (Layer layer; rows.next(layer.top, layer.vp, layer.vs);) {
        layers.push_back(layer);
        LayerDetail& detail = details.emplace_back();
        rows.more(detail.vpGradient, detail.vsGradient, detail.epsilon, detail.delta, detail.gamma);
    }
    return layers.empty() ? std::nullopt : std::optional(VelocityModel(std::move(layers), std::move(details)));
}

void writeLayerRows(const Database& database, const std::optional<VelocityModel>& model) {
    database.execute("DELETE FROM layer");
    for (std::size_t index = 0; model && index < model->layers().size(); ++index) {
        const Layer& layer = model->layers()[index];
        const LayerDetail& detail = model->details()[index];
        database.run(
            "INSERT INTO layer (depth_m, vp_m_s, vs_m_s, vp_gradient, vs_gradient, epsilon, delta, gamma) "
            "VALUES (?,?,?,?,?,?,?,?)",
            layer.top, layer.vp, layer.vs, detail.vpGradient, detail.vsGradient, detail.epsilon, detail.delta,
            detail.gamma);
    }
}

StationCorrections readCorrectionRows(const Database& database) {
    StationCorrections corrections;
    Query rows(database, "SELECT station, phase, seconds FROM correction");
    for (std::string station, phase; rows.next(station, phase);) {
        rows.more(corrections[station].of(phase == "P" ? Wave::P : Wave::S));
    }
    return corrections;
}

void writeCorrectionRows(const Database& database, const StationCorrections& corrections) {
    database.execute("DELETE FROM correction");
    for (const auto& [station, correction] : corrections) {
        for (const Wave wave : {Wave::P, Wave::S}) {
            database.run("INSERT INTO correction (station, phase, seconds) VALUES (?,?,?)", station,
                         std::string(1, letterOf(wave)), correction.of(wave));
        }
    }
}

}  // namespace

Recordings readRecordings(const Database& database) {
    const fs::path folder = folderOf(database);
    Recordings recordings{.start = readSetting<Time>(database, "record_start_ns")};
    for (const std::string& path : readInputList(database, "file")) {
        recordings.files.push_back(restoredPath(path, folder));
    }
    SettingValues options = readSettingValues({database, "SELECT key, value FROM input_option"});
    changePaths(options, inputOptionTable().settings(),
                [&](const fs::path& path) { return restoredPath(path, folder); });
    recordings.options = inputOptionsFrom(options);
    const std::vector<std::string> muted = readInputList(database, "muted");
    const std::vector<std::string> flipped = readInputList(database, "flipped");
    recordings.edits = {{muted.begin(), muted.end()}, {flipped.begin(), flipped.end()}};
    return recordings;
}

void writeRecordings(const Database& database, const Recordings& recordings) {
    const fs::path folder = folderOf(database);
    const auto insert = [&](std::string_view key, const std::string& value) {
        database.run("INSERT INTO input (key, value) VALUES (?,?)", key, value);
    };
    database.execute("DELETE FROM input; DELETE FROM input_option");
    for (const fs::path& file : recordings.files) {
        insert("file", storedPath(file, folder));
    }
    SettingValues options = valuesOf(recordings.options);
    changePaths(options, inputOptionTable().settings(), [&](const fs::path& path) { return storedPath(path, folder); });
    for (const auto& [key, text] : options) {
        database.run("INSERT INTO input_option (key, value) VALUES (?,?)", key, text);
    }
    for (const std::string& id : recordings.edits.muted) {
        insert("muted", id);
    }
    for (const std::string& id : recordings.edits.flipped) {
        insert("flipped", id);
    }
    writeSetting(database, "record_start_ns", recordings.start);
}

PipelineSettings readSettings(const Database& database) {
    PipelineSettings settings{.geometry = readStations(database),
                              .model = readLayerRows(database),
                              .stages = readStages(database),
                              .usesRecipe = readSetting<bool>(database, "uses_recipe").value_or(false),
                              .corrections = readCorrectionRows(database)};
    Query streams(database, "SELECT station, id FROM stream");
    for (std::string station; streams.next(station);) {
        streams.more(settings.streams[station]);
    }
    Query sensors(database, "SELECT station, azimuth_deg, linearity FROM sensor");
    for (std::string station; sensors.next(station);) {
        sensors.more(settings.azimuths[station].azimuth, settings.azimuths[station].linearity);
    }
    return settings;
}

void writeSettings(const Database& database, const PipelineSettings& settings) {
    writeStations(database, settings.geometry);
    database.execute("DELETE FROM stream; DELETE FROM sensor");
    for (const auto& [station, id] : settings.streams) {
        database.run("INSERT INTO stream (station, id) VALUES (?,?)", station, id);
    }
    for (const auto& [station, sensor] : settings.azimuths) {
        database.run("INSERT INTO sensor (station, azimuth_deg, linearity) VALUES (?,?,?)", station, sensor.azimuth,
                     sensor.linearity);
    }
    writeLayerRows(database, settings.model);
    writeCorrectionRows(database, settings.corrections);
    writeSetting(database, "uses_recipe", settings.usesRecipe);
    writeStages(database, settings.stages);
}

}  // namespace undertone
