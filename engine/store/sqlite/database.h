#pragma once

// SQLite, with resources that release themselves and errors that are DataError.

#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "engine/formats/catalogues/words.h"

struct sqlite3;
struct sqlite3_stmt;

namespace undertone {

class Database;

/// One run of a statement. Its values are bound as it is made, and its rows are read into variables.
class Query {
public:
    template <class... Values>
    Query(const Database& database, std::string_view sql, const Values&... values) : Query(database, sql, Unbound{}) {
        (bind(values), ...);
    }
    ~Query();
    Query(const Query&) = delete;
    Query& operator=(const Query&) = delete;

    /// Steps to the next row, if there is one, and reads its first columns.
    template <class... Columns>
    bool next(Columns&... columns) {
        if (!step()) {
            return false;
        }
        more(columns...);
        return true;
    }
    /// Reads the columns that follow those read so far.
    template <class... Columns>
    void more(Columns&... columns) {
        (read(columns), ...);
    }

private:
    struct Unbound {};
    Query(const Database& database, std::string_view sql, Unbound tag);

    template <class T>
    void bind(const std::optional<T>& value) {
        value ? bind(*value) : bindNull();
    }
    template <class T>
        requires std::is_enum_v<T>
    void bind(T value) {
        bind(wordFor(value));
    }
    template <class T>
        requires std::is_integral_v<T>
    void bind(T value) {
        bindInteger(static_cast<std::int64_t>(value));
    }
    void bind(Time time) { bindInteger(time.nanoseconds); }
    void bind(double value);
    void bind(std::string_view text);
    void bind(std::span<const float> values);
    void bindInteger(std::int64_t value);
    void bindNull();

    template <class T>
    void read(std::optional<T>& value) {
        value.reset();
        if (!skipNull()) {
            read(value.emplace());
        }
    }
    template <class T>
        requires std::is_enum_v<T>
    void read(T& value) {
        value = fromWord<T>(readText()).value_or(T{});
    }
    template <class T>
        requires std::is_integral_v<T>
    void read(T& value) {
        value = static_cast<T>(readInteger());
    }
    void read(Time& time) { time.nanoseconds = readInteger(); }
    void read(std::string& text) { text = readText(); }
    void read(double& value);
    void read(std::vector<float>& values);
    std::int64_t readInteger();
    std::string_view readText();
    bool skipNull();
    bool step();

    const Database& database_;
    sqlite3_stmt* statement_;
    int parameter_ = 0;
    int column_ = 0;
};

class Database {
public:
    /// Opens a file that exists. An empty one is an empty database.
    explicit Database(std::filesystem::path path);
    ~Database();
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;

    const std::filesystem::path& path() const { return path_; }
    /// From here on it works on a temporary copy, which no change leaves. The path stays that of the file.
    void switchToPrivateCopy();

    /// Runs any number of statements.
    void execute(const std::string& sql) const;
    template <class... Values>
    void run(std::string_view sql, const Values&... values) const {
        Query(*this, sql, values...).next();
    }
    /// The first column of the first row; empty if there is no row, or it is null.
    template <class T, class... Values>
    std::optional<T> single(std::string_view sql, const Values&... values) const {
        std::optional<T> value;
        Query(*this, sql, values...).next(value);
        return value;
    }

private:
    friend class Query;
    friend class Transaction;
    struct Close {
        void operator()(sqlite3* connection) const;
        void operator()(sqlite3_stmt* statement) const;
    };

    sqlite3_stmt* prepared(std::string_view sql) const;
    void check(int result) const;

    std::filesystem::path path_;
    std::unique_ptr<sqlite3, Close> connection_;
    mutable std::map<std::string, std::unique_ptr<sqlite3_stmt, Close>, std::less<>> statements_;
};

/// Everything in its scope sees one state of the file, and is rolled back unless committed.
class Transaction {
public:
    explicit Transaction(const Database& database);
    ~Transaction();
    Transaction(const Transaction&) = delete;
    Transaction& operator=(const Transaction&) = delete;

    void commit() const;

private:
    const Database& database_;
};

}  // namespace undertone
