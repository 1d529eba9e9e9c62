#include "engine/store/schema.h"

#include <cstdint>

#include <fmt/core.h>

#include "engine/core/error.h"
#include "engine/io/input_file.h"
#include "engine/store/sqlite/database.h"

namespace undertone {
namespace {

constexpr std::int64_t applicationId = 0x556E6474;  // "Undt"

constexpr const char* tables = R"sql(
CREATE TABLE setting (key TEXT PRIMARY KEY, value) WITHOUT ROWID;
CREATE TABLE input (key TEXT NOT NULL, value);
CREATE TABLE input_option (key TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;
CREATE TABLE station (name TEXT PRIMARY KEY, x_m REAL, y_m REAL, depth_m REAL) WITHOUT ROWID;
CREATE TABLE stream (station TEXT PRIMARY KEY, id TEXT NOT NULL) WITHOUT ROWID;
CREATE TABLE sensor (station TEXT PRIMARY KEY, azimuth_deg REAL, linearity REAL) WITHOUT ROWID;
CREATE TABLE layer (
    depth_m REAL, vp_m_s REAL, vs_m_s REAL, vp_gradient REAL NOT NULL DEFAULT 0, vs_gradient REAL NOT NULL DEFAULT 0,
    epsilon REAL NOT NULL DEFAULT 0, delta REAL NOT NULL DEFAULT 0, gamma REAL NOT NULL DEFAULT 0);
CREATE TABLE correction (station TEXT, phase TEXT, seconds REAL NOT NULL, PRIMARY KEY (station, phase)) WITHOUT ROWID;
CREATE TABLE stage (slot TEXT, number INTEGER, name TEXT NOT NULL, PRIMARY KEY (slot, number)) WITHOUT ROWID;
CREATE TABLE stage_setting (
    slot TEXT, number INTEGER, key TEXT, value TEXT NOT NULL, PRIMARY KEY (slot, number, key)) WITHOUT ROWID;
CREATE TABLE scan (
    detector TEXT NOT NULL, threshold REAL, lowest_threshold REAL, separation_s REAL,
    start_ns INTEGER, step_s REAL, statistic BLOB, false_alarm_limit REAL);
CREATE TABLE scan_automatic (key TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;
CREATE TABLE peak (
    time_ns INTEGER NOT NULL, score REAL,
    template TEXT NOT NULL DEFAULT '', detection_x_m REAL, detection_y_m REAL, detection_depth_m REAL,
    false_alarms_per_hour REAL);
CREATE TABLE event (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, time_ns INTEGER NOT NULL, detected INTEGER NOT NULL, score REAL,
    status TEXT NOT NULL, comment TEXT NOT NULL,
    p_picks INTEGER NOT NULL, s_picks INTEGER NOT NULL, manual_picks INTEGER NOT NULL,
    detector TEXT NOT NULL DEFAULT '',
    template TEXT NOT NULL DEFAULT '', detection_x_m REAL, detection_y_m REAL, detection_depth_m REAL,
    false_alarms_per_hour REAL);
CREATE TABLE pick (
    event INTEGER REFERENCES event ON DELETE CASCADE, number INTEGER,
    station TEXT NOT NULL, phase TEXT NOT NULL, time_ns INTEGER NOT NULL, uncertainty_s REAL, polarity TEXT NOT NULL,
    method TEXT NOT NULL, outlier INTEGER NOT NULL, snr REAL, amplitude REAL,
    azimuth_deg REAL, dip_deg REAL, bearing_uncertainty_deg REAL,
    PRIMARY KEY (event, number)) WITHOUT ROWID;
CREATE TABLE location (
    event INTEGER REFERENCES event ON DELETE CASCADE, rank INTEGER, method TEXT NOT NULL,
    time_ns INTEGER NOT NULL, x_m REAL, y_m REAL, depth_m REAL,
    xx_m2 REAL, yy_m2 REAL, zz_m2 REAL, xy_m2 REAL, xz_m2 REAL, yz_m2 REAL,
    time_uncertainty_s REAL, rms_s REAL, gap_deg REAL, relative_magnitude REAL,
    ambiguity TEXT NOT NULL, other_x_m REAL, other_y_m REAL, other_depth_m REAL,
    quality TEXT NOT NULL DEFAULT '', doubts TEXT NOT NULL DEFAULT '',
    PRIMARY KEY (event, rank)) WITHOUT ROWID;
CREATE TABLE arrival (
    event INTEGER REFERENCES event ON DELETE CASCADE, rank INTEGER, number INTEGER,
    station TEXT NOT NULL, phase TEXT NOT NULL, residual_s REAL, weight REAL, distance_m REAL,
    PRIMARY KEY (event, rank, number)) WITHOUT ROWID;
CREATE TABLE magnitude (
    event INTEGER REFERENCES event ON DELETE CASCADE, number INTEGER,
    type TEXT NOT NULL, value REAL, uncertainty REAL, method TEXT NOT NULL,
    PRIMARY KEY (event, number)) WITHOUT ROWID;
)sql";

/// The format version in SQLite's header, or nothing if the file is no project.
std::optional<std::int64_t> formatOf(const std::filesystem::path& path) {
    constexpr std::size_t versionAt = 60;
    constexpr std::size_t applicationAt = 68;
    const std::vector<Byte> header = InputFile(path).readSome(0, applicationAt + 4);
    const HeaderView words{header, ByteOrder::big};
    if (header.size() < applicationAt + 4 || !textOf(header).starts_with("SQLite format 3") ||
        words.get<std::uint32_t>(applicationAt) != applicationId) {
        return {};
    }
    return words.get<std::uint32_t>(versionAt);
}

}  // namespace

void createSchema(const Database& database) {
    database.execute(fmt::format("BEGIN; PRAGMA application_id = {}; PRAGMA user_version = {}; {} COMMIT;",
                                 applicationId, projectFormat, tables));
}

bool isProjectFile(const std::filesystem::path& path) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(path, ignored) && formatOf(path).has_value();
}

void requireKnownFormat(const std::filesystem::path& path) {
    const auto format = formatOf(path);
    if (!format) {
        throw DataError(Message("{} is not an Undertone project.", path));
    }
    if (*format > projectFormat) {
        throw DataError(
            Message("{} was saved by a newer Undertone, in format {}, and this one reads up to format {}. It "
                    "was left as it is. Update Undertone to open it.",
                    path, *format, projectFormat));
    }
}

}  // namespace undertone
