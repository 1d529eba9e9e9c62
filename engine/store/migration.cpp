#include "engine/store/migration.h"

#include <algorithm>
#include <array>
#include <map>

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include "engine/core/settings.h"
#include "engine/io/atomic_file.h"
#include "engine/store/format_1.h"
#include "engine/store/schema.h"

namespace undertone {
namespace {

// A step spells out its own tables, since those of schema.cpp move on with later formats.
constexpr const char* tablesOfFormat2 = R"sql(
CREATE TABLE input_option (key TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;
CREATE TABLE stage (slot TEXT, number INTEGER, name TEXT NOT NULL, PRIMARY KEY (slot, number)) WITHOUT ROWID;
CREATE TABLE stage_setting (
    slot TEXT, number INTEGER, key TEXT, value TEXT NOT NULL, PRIMARY KEY (slot, number, key)) WITHOUT ROWID;
CREATE TABLE scan_automatic (key TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;
CREATE TABLE magnitude (
    event INTEGER REFERENCES event ON DELETE CASCADE, number INTEGER,
    type TEXT NOT NULL, value REAL, uncertainty REAL, method TEXT NOT NULL,
    PRIMARY KEY (event, number)) WITHOUT ROWID;

ALTER TABLE event ADD detector TEXT NOT NULL DEFAULT '';
ALTER TABLE event ADD template TEXT NOT NULL DEFAULT '';
ALTER TABLE event ADD detection_x_m REAL;
ALTER TABLE event ADD detection_y_m REAL;
ALTER TABLE event ADD detection_depth_m REAL;
ALTER TABLE peak ADD template TEXT NOT NULL DEFAULT '';
ALTER TABLE peak ADD detection_x_m REAL;
ALTER TABLE peak ADD detection_y_m REAL;
ALTER TABLE peak ADD detection_depth_m REAL;

ALTER TABLE location RENAME TO old_location;
CREATE TABLE location (
    event INTEGER REFERENCES event ON DELETE CASCADE, rank INTEGER, method TEXT NOT NULL,
    time_ns INTEGER NOT NULL, x_m REAL, y_m REAL, depth_m REAL,
    xx_m2 REAL, yy_m2 REAL, zz_m2 REAL, xy_m2 REAL, xz_m2 REAL, yz_m2 REAL,
    time_uncertainty_s REAL, rms_s REAL, gap_deg REAL, relative_magnitude REAL,
    ambiguity TEXT NOT NULL, other_x_m REAL, other_y_m REAL, other_depth_m REAL,
    PRIMARY KEY (event, rank)) WITHOUT ROWID;
-- A location may have been imported, so what made it is unknown.
INSERT INTO location
    SELECT event, 0, '', time_ns, x_m, y_m, depth_m, xx_m2, yy_m2, zz_m2, xy_m2, xz_m2, yz_m2,
        time_uncertainty_s, rms_s, gap_deg, relative_magnitude, ambiguity, other_x_m, other_y_m, other_depth_m
    FROM old_location;
DROP TABLE old_location;

ALTER TABLE arrival RENAME TO old_arrival;
CREATE TABLE arrival (
    event INTEGER REFERENCES event ON DELETE CASCADE, rank INTEGER, number INTEGER,
    station TEXT NOT NULL, phase TEXT NOT NULL, residual_s REAL, weight REAL, distance_m REAL,
    PRIMARY KEY (event, rank, number)) WITHOUT ROWID;
INSERT INTO arrival SELECT event, 0, number, station, phase, residual_s, weight, distance_m FROM old_arrival;
DROP TABLE old_arrival;

INSERT INTO stage (slot, number, name)
    VALUES ('detect', 1, coalesce((SELECT lower(trim(value)) FROM setting WHERE key = 'detector'), 'auto'));
DELETE FROM setting WHERE key = 'detector';
)sql";

/// Numbers become text here and not in SQL, which would round them to 15 digits.
void moveInputOptions(const Database& database) {
    const std::string areOptions = "FROM input WHERE key NOT IN ('file', 'muted', 'flipped')";
    std::map<std::string, std::vector<std::string>> options;
    {
        Query rows(database, "SELECT key, typeof(value) = 'real', value " + areOptions + " ORDER BY rowid");
        bool isReal = false;
        for (std::string key; rows.next(key, isReal);) {
            double number = 0;
            std::string text;
            isReal ? rows.more(number) : rows.more(text);
            options[key == "header-byte" ? "header-bytes" : key].push_back(isReal ? fmt::format("{}", number) : text);
        }
    }
    for (const auto& [key, items] : options) {
        database.run("INSERT INTO input_option (key, value) VALUES (?,?)", key, listText(items));
    }
    database.execute("DELETE " + areOptions);
}

void moveStageSettings(const Database& database) {
    for (const auto& [slot, name] : stagesOfFormat1) {
        database.run("INSERT INTO stage (slot, number, name) VALUES (?,1,?)", slot, name);
    }
    {
        Query rows(database, "SELECT stage, key, value FROM parameter");
        std::string key;
        double value = 0;
        for (std::string slot; rows.next(slot, key, value);) {
            const std::string text = stageTextFromFormat1(slot, key, value);
            if (slot == "scan") {
                database.run("INSERT INTO scan_automatic (key, value) VALUES (?,?)", key, text);
            } else {
                database.run("INSERT INTO stage_setting (slot, number, key, value) VALUES (?,1,?,?)", slot, key, text);
            }
        }
    }
    database.execute("DROP TABLE parameter");
}

void fromFormat1(const Database& database) {
    database.execute(tablesOfFormat2);
    moveInputOptions(database);
    moveStageSettings(database);
}

void fromFormat2(const Database& database) {
    database.execute(R"sql(
ALTER TABLE layer ADD vp_gradient REAL NOT NULL DEFAULT 0;
ALTER TABLE layer ADD vs_gradient REAL NOT NULL DEFAULT 0;
ALTER TABLE layer ADD epsilon REAL NOT NULL DEFAULT 0;
ALTER TABLE layer ADD delta REAL NOT NULL DEFAULT 0;
ALTER TABLE layer ADD gamma REAL NOT NULL DEFAULT 0;
CREATE TABLE correction (station TEXT, phase TEXT, seconds REAL NOT NULL, PRIMARY KEY (station, phase)) WITHOUT ROWID;
ALTER TABLE scan ADD false_alarm_limit REAL;
ALTER TABLE peak ADD false_alarms_per_hour REAL;
ALTER TABLE event ADD false_alarms_per_hour REAL;
ALTER TABLE location ADD quality TEXT NOT NULL DEFAULT '';
ALTER TABLE location ADD doubts TEXT NOT NULL DEFAULT '';
)sql");
}

/// The step from each format to the next.
constexpr std::array migrationSteps{fromFormat1, fromFormat2};
static_assert(migrationSteps.size() == projectFormat - 1);

/// From SQLite and not from the file's header, which is wrong until an interrupted migration has been rolled back.
int storedFormat(const Database& database) {
    return std::max(database.single<int>("PRAGMA user_version").value_or(1), 1);
}

constexpr std::size_t copyPiece = 1U << 20U;
constexpr std::string_view keptCopyMark = ".format-";

bool isCopyOf(const InputFile& original, const std::filesystem::path& path) {
    if (!is_regular_file(path) || file_size(path) != original.size()) {
        return false;
    }
    const InputFile other(path);
    for (std::uint64_t offset = 0; offset < original.size(); offset += copyPiece) {
        if (original.readSome(offset, copyPiece) != other.readSome(offset, copyPiece)) {
            return false;
        }
    }
    return true;
}

/// The copy is as private as the project, and on the disk before that changes.
void secure(const std::filesystem::path& copy, const std::filesystem::path& project) {
    const Descriptor file(::open(copy.c_str(), O_RDONLY | O_CLOEXEC));
    if (!file || ::fsync(file.get()) != 0) {
        throw DataError(Message("Cannot write {}: {}.", copy, systemError()));
    }
    std::error_code unsupported;  // Some file systems keep no permissions.
    permissions(copy, status(project).permissions(), unsupported);
}

}  // namespace

bool needsMigration(const Database& database) {
    return storedFormat(database) < projectFormat;
}

void migrate(const Database& database) {
    // Otherwise renaming a table would take along, and so break, the views that a user has added.
    database.execute("PRAGMA legacy_alter_table = ON");
    const Transaction transaction(database);
    for (int format = storedFormat(database); format < projectFormat; ++format) {
        migrationSteps.at(static_cast<std::size_t>(format - 1))(database);
    }
    database.execute(fmt::format("PRAGMA user_version = {}", projectFormat));
    transaction.commit();
}

std::filesystem::path keepCopyOf(const Database& database) {
    const std::string name = fmt::format("{}{}{}", database.path().string(), keptCopyMark, storedFormat(database));
    const InputFile original(database.path());
    std::filesystem::path path = name;
    std::error_code unknown;  // Writing the copy then says what is wrong.
    for (int attempt = 2; exists(symlink_status(path, unknown)); ++attempt) {
        if (isCopyOf(original, path)) {
            return path;
        }
        path = fmt::format("{}-{}", name, attempt);
    }
    AtomicFile copy(path, false);
    for (std::uint64_t offset = 0; offset < original.size(); offset += copyPiece) {
        copy.append(original.readSome(offset, copyPiece));
    }
    copy.commit();
    secure(path, database.path());
    return path;
}

bool isKeptCopy(const std::filesystem::path& file, const std::filesystem::path& project) {
    return file.string().starts_with(project.string().append(keptCopyMark));
}

}  // namespace undertone
