#include "engine/store/sqlite/database.h"

#include <bit>
#include <cstring>
#include <limits>

#include <sqlite3.h>

#include "engine/core/error.h"
#include "engine/store/sqlite/private_locks.h"

namespace undertone {
namespace {

static_assert(std::endian::native == std::endian::little, "Blobs hold little-endian floats.");

Message adviceFor(int result) {
    switch (result) {
    case SQLITE_BUSY:
        return Message("Another program is using it: close that, and try again.");
    case SQLITE_FULL:
        return Message("Make room on the disk, and try again.");
    case SQLITE_READONLY:
        return Message(
            "If it was moved, open it again. If it or its folder is write-protected, save a copy elsewhere.");
    case SQLITE_CORRUPT:
        return Message("Restore it from a backup.");
    default:
        return {};
    }
}

}  // namespace

Query::Query(const Database& database, std::string_view sql, Unbound /*tag*/)
    : database_(database), statement_(database.prepared(sql)) {}

Query::~Query() {
    sqlite3_reset(statement_);
}

void Query::bind(double value) {
    database_.check(sqlite3_bind_double(statement_, ++parameter_, value));
}

void Query::bind(std::string_view text) {
    database_.check(sqlite3_bind_text64(statement_, ++parameter_, text.empty() ? "" : text.data(), text.size(),
                                        SQLITE_TRANSIENT, SQLITE_UTF8));
}

void Query::bind(std::span<const float> values) {
    database_.check(
        sqlite3_bind_blob64(statement_, ++parameter_, values.data(), values.size_bytes(), SQLITE_TRANSIENT));
}

void Query::bindInteger(std::int64_t value) {
    database_.check(sqlite3_bind_int64(statement_, ++parameter_, value));
}

void Query::bindNull() {
    database_.check(sqlite3_bind_null(statement_, ++parameter_));
}

void Query::read(double& value) {
    // SQLite stores NaN as null.
    value = skipNull() ? std::numeric_limits<double>::quiet_NaN() : sqlite3_column_double(statement_, column_++);
}

void Query::read(std::vector<float>& values) {
    const void* bytes = sqlite3_column_blob(statement_, column_);
    values.resize(static_cast<std::size_t>(sqlite3_column_bytes(statement_, column_++)) / sizeof(float));
    if (!values.empty()) {
        std::memcpy(values.data(), bytes, values.size() * sizeof(float));
    }
}

std::int64_t Query::readInteger() {
    return sqlite3_column_int64(statement_, column_++);
}

std::string_view Query::readText() {
    const auto* text = reinterpret_cast<const char*>(sqlite3_column_text(statement_, column_));
    return {text, static_cast<std::size_t>(sqlite3_column_bytes(statement_, column_++))};
}

bool Query::skipNull() {
    const bool isNull = sqlite3_column_type(statement_, column_) == SQLITE_NULL;
    column_ += isNull ? 1 : 0;
    return isNull;
}

bool Query::step() {
    column_ = 0;
    const int result = sqlite3_step(statement_);
    if (result != SQLITE_ROW && result != SQLITE_DONE) {
        database_.check(result);
    }
    return result == SQLITE_ROW;
}

void Database::Close::operator()(sqlite3* connection) const {
    sqlite3_close(connection);
}

void Database::Close::operator()(sqlite3_stmt* statement) const {
    sqlite3_finalize(statement);
}

Database::Database(std::filesystem::path path) : path_(std::move(path)) {
    constexpr int patienceMilliseconds = 5000;
    // Even a reader asks to write, so that it can roll back what a killed writer left. SQLite settles for less.
    // An absolute path cannot be mistaken for a "file:" address.
    sqlite3* connection = nullptr;
    const int result = sqlite3_open_v2(std::filesystem::absolute(path_).c_str(), &connection, SQLITE_OPEN_READWRITE,
                                       privateLockingVfs());
    connection_.reset(connection);
    check(result);
    sqlite3_busy_timeout(connection, patienceMilliseconds);
}

Database::~Database() = default;

void Database::switchToPrivateCopy() {
    // The empty name gives a database that spills into a temporary file only when it grows large.
    sqlite3* opened = nullptr;
    const int result = sqlite3_open("", &opened);
    std::unique_ptr<sqlite3, Close> copy(opened);
    check(result);
    sqlite3_backup* backup = sqlite3_backup_init(opened, "main", connection_.get(), "main");
    sqlite3_backup_step(backup, -1);
    const int copied = backup != nullptr ? sqlite3_backup_finish(backup) : sqlite3_errcode(opened);
    statements_.clear();
    connection_ = std::move(copy);
    check(copied);
}

void Database::execute(const std::string& sql) const {
    check(sqlite3_exec(connection_.get(), sql.c_str(), nullptr, nullptr, nullptr));
}

sqlite3_stmt* Database::prepared(std::string_view sql) const {
    auto found = statements_.find(sql);
    if (found == statements_.end()) {
        sqlite3_stmt* statement = nullptr;
        check(sqlite3_prepare_v2(connection_.get(), sql.data(), static_cast<int>(sql.size()), &statement, nullptr));
        found = statements_.emplace(sql, statement).first;
    }
    return found->second.get();
}

void Database::check(int result) const {
    if (result != SQLITE_OK) {
        throw DataError(
            Message::joined({Message("{}: {}.", path_, sqlite3_errmsg(connection_.get())), adviceFor(result)}, " "));
    }
}

Transaction::Transaction(const Database& database) : database_(database) {
    database_.run("BEGIN");
}

Transaction::~Transaction() {
    if (sqlite3* connection = database_.connection_.get(); sqlite3_get_autocommit(connection) == 0) {
        sqlite3_exec(connection, "ROLLBACK", nullptr, nullptr, nullptr);
    }
}

void Transaction::commit() const {
    database_.run("COMMIT");
}

}  // namespace undertone
