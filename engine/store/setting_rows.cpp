#include "engine/store/setting_rows.h"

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

/// Calls `visit(key, value)` for each input option. The keys are part of the file format.
template <class Options, class Text, class Visit>
void forEachInput(Options& options, Text& geometry, const Visit& visit) {
    visit("rate", options.rate);
    visit("geometry", geometry);
    visit("geometry-unit", options.geometryUnit);
    visit("spacing", options.spacing);
    visit("start", options.start);
    visit("end", options.end);
    visit("channels", options.channels);
    visit("select-rate", options.selectRate);
    visit("resample", options.resample);
    visit("layout", options.layout);
    visit("components", options.components);
    visit("record", options.record);
    visit("record-traces", options.recordTraces);
    visit("header-byte", options.headerBytes);
}

std::vector<std::string> readInputList(const Database& database, std::string_view key) {
    Query rows(database, "SELECT value FROM input WHERE key = ? ORDER BY rowid", key);
    std::vector<std::string> items;
    for (std::string item; rows.next(item);) {
        items.push_back(item);
    }
    return items;
}

Values readValues(const Database& database, std::string_view stage) {
    Query rows(database, "SELECT key, value FROM parameter WHERE stage = ?", stage);
    Values values;
    for (std::string key; rows.next(key);) {
        rows.more(values[key]);
    }
    return values;
}

void writeValues(const Database& database, std::string_view stage, const Values& values) {
    database.run("DELETE FROM parameter WHERE stage = ?", stage);
    for (const auto& [key, value] : values) {
        database.run("INSERT INTO parameter VALUES (?,?,?)", stage, key, value);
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
        database.run("INSERT INTO station VALUES (?,?,?,?)", name, position.x, position.y, position.depth);
    }
    if (geometry.origin) {
        writeSetting(database, "latitude", geometry.origin->latitude);
        writeSetting(database, "longitude", geometry.origin->longitude);
    }
}

}  // namespace

Recordings readRecordings(const Database& database) {
    const fs::path folder = folderOf(database);
    Recordings recordings{.start = readSetting<Time>(database, "record_start_ns")};
    for (const std::string& path : readInputList(database, "file")) {
        recordings.files.push_back(restoredPath(path, folder));
    }
    InputOptions& options = recordings.options;
    std::string geometry;
    forEachInput(options, geometry, [&]<class T>(std::string_view key, T& value) {
        if constexpr (std::is_same_v<T, std::vector<std::string>>) {
            value = readInputList(database, key);
        } else {
            Query(database, "SELECT value FROM input WHERE key = ?", key).next(value);
        }
    });
    options.geometry = restoredPath(geometry, folder);
    const std::vector<std::string> muted = readInputList(database, "muted");
    const std::vector<std::string> flipped = readInputList(database, "flipped");
    recordings.edits = {{muted.begin(), muted.end()}, {flipped.begin(), flipped.end()}};
    return recordings;
}

void writeRecordings(const Database& database, const Recordings& recordings) {
    const fs::path folder = folderOf(database);
    const auto insert = [&](std::string_view key, const auto& value) {
        database.run("INSERT INTO input VALUES (?,?)", key, value);
    };
    database.run("DELETE FROM input");
    for (const fs::path& file : recordings.files) {
        insert("file", storedPath(file, folder));
    }
    const std::string geometry = storedPath(recordings.options.geometry, folder);
    forEachInput(recordings.options, geometry, [&]<class T>(std::string_view key, const T& value) {
        if constexpr (std::is_same_v<T, std::vector<std::string>>) {
            for (const std::string& item : value) {
                insert(key, item);
            }
        } else if (value != T()) {
            insert(key, value);
        }
    });
    for (const std::string& id : recordings.edits.muted) {
        insert("muted", id);
    }
    for (const std::string& id : recordings.edits.flipped) {
        insert("flipped", id);
    }
    writeSetting(database, "record_start_ns", recordings.start);
}

ProjectSettings readSettings(const Database& database) {
    ProjectSettings settings{.geometry = readStations(database),
                             .detector = readSetting<std::string>(database, "detector").value_or("auto"),
                             .detectorValues = readValues(database, "detect"),
                             .pickerValues = readValues(database, "pick"),
                             .locatorValues = readValues(database, "locate"),
                             .usesRecipe = readSetting<bool>(database, "uses_recipe").value_or(false)};
    Query streams(database, "SELECT station, id FROM stream");
    for (std::string station; streams.next(station);) {
        streams.more(settings.streams[station]);
    }
    Query sensors(database, "SELECT station, azimuth_deg, linearity FROM sensor");
    for (std::string station; sensors.next(station);) {
        sensors.more(settings.azimuths[station].azimuth, settings.azimuths[station].linearity);
    }
    std::vector<Layer> layers;
    Query rows(database, "SELECT depth_m, vp_m_s, vs_m_s FROM layer ORDER BY depth_m");
    for (Layer layer; rows.next(layer.top, layer.vp, layer.vs);) {
        layers.push_back(layer);
    }
    if (!layers.empty()) {
        settings.model.emplace(std::move(layers));
    }
    return settings;
}

void writeSettings(const Database& database, const ProjectSettings& settings) {
    writeStations(database, settings.geometry);
    database.execute("DELETE FROM stream; DELETE FROM sensor; DELETE FROM layer");
    for (const auto& [station, id] : settings.streams) {
        database.run("INSERT INTO stream VALUES (?,?)", station, id);
    }
    for (const auto& [station, sensor] : settings.azimuths) {
        database.run("INSERT INTO sensor VALUES (?,?,?)", station, sensor.azimuth, sensor.linearity);
    }
    if (settings.model) {
        for (const Layer& layer : settings.model->layers()) {
            database.run("INSERT INTO layer VALUES (?,?,?)", layer.top, layer.vp, layer.vs);
        }
    }
    writeSetting(database, "detector", settings.detector);
    writeSetting(database, "uses_recipe", settings.usesRecipe);
    writeValues(database, "detect", settings.detectorValues);
    writeValues(database, "pick", settings.pickerValues);
    writeValues(database, "locate", settings.locatorValues);
}

ScanPtr readScan(const Database& database) {
    Scan scan;
    if (!Query(database, "SELECT * FROM scan")
             .next(scan.detector, scan.threshold, scan.lowestThreshold, scan.separation, scan.start, scan.step,
                   scan.statistic)) {
        return nullptr;
    }
    Query peaks(database, "SELECT time_ns, score FROM peak ORDER BY rowid");
    for (Detection peak; peaks.next(peak.time, peak.score);) {
        scan.peaks.push_back(peak);
    }
    scan.automatic = readValues(database, "scan");
    return std::make_shared<const Scan>(std::move(scan));
}

void writeScan(const Database& database, const ScanPtr& scan) {
    database.execute("DELETE FROM scan; DELETE FROM peak");
    writeValues(database, "scan", scan ? scan->automatic : Values());
    if (!scan) {
        return;
    }
    database.run("INSERT INTO scan VALUES (?,?,?,?,?,?,?)", scan->detector, scan->threshold, scan->lowestThreshold,
                 scan->separation, scan->start, scan->step, std::span<const float>(scan->statistic));
    for (const Detection& peak : scan->peaks) {
        database.run("INSERT INTO peak VALUES (?,?)", peak.time, peak.score);
    }
}

}  // namespace undertone
