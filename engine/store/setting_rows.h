#pragma once

// Everything but the events and the scan, to and from its tables. The caller holds a transaction.

#include "engine/store/project.h"
#include "engine/store/sqlite/database.h"

namespace undertone {

template <class T>
std::optional<T> readSetting(const Database& database, std::string_view key) {
    return database.single<T>("SELECT value FROM setting WHERE key = ?", key);
}

template <class T>
void writeSetting(const Database& database, std::string_view key, const T& value) {
    database.run("REPLACE INTO setting (key, value) VALUES (?,?)", key, value);
}

/// Paths are stored relative to the database's folder, and read back absolute.
Recordings readRecordings(const Database& database);
void writeRecordings(const Database& database, const Recordings& recordings);

PipelineSettings readSettings(const Database& database);
void writeSettings(const Database& database, const PipelineSettings& settings);

}  // namespace undertone
