#pragma once

// Tables as people save them: any Unicode or Windows-1252; commas, semicolons, tabs, bars or spaces; decimal commas;
// a title above the header, a row of units below it, empty rows and # comments. Errors name the file and the line.

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/core/error.h"
#include "engine/core/time.h"

namespace undertone {

class Table {
public:
    /// The names that one column may go by, the usual one first. Letter case, spaces, punctuation and a unit do not
    /// count: "depth" matches "Depth (km)" and "DEPTH_M".
    using Names = std::vector<std::string_view>;

    struct Column {
        std::size_t index = 0;
        std::string heading;  ///< As the file has it.
        std::string unit;     ///< "m", "km", "ft", "m/s", "km/s", "ft/s", "s", "ms", another in lower case, or none.

        /// What brings its values to metres, seconds or metres per second. Empty if it names no unit.
        std::optional<double> scale() const;
    };

    struct Row {
        std::size_t line = 0;
        std::vector<std::string> cells;  ///< One for each column.
    };

    /// The header is the line that has most of `columns`. Throws DataError.
    static Table read(const std::filesystem::path& path, const std::vector<Names>& columns);
    /// `source` names the text in errors.
    static Table parse(std::string_view text, std::string source, const std::vector<Names>& columns);

    const std::vector<Row>& rows() const { return rows_; }
    std::optional<Column> find(const Names& names) const;
    /// Throws a DataError that lists the columns present.
    Column require(const Names& names) const;

    /// Empty if the column is absent.
    static std::string text(const Row& row, const std::optional<Column>& column);
    /// As written, in the column's unit. Throws DataError unless the cell is a number.
    double number(const Row& row, const Column& column) const;
    /// Empty if the column is absent or the cell blank.
    std::optional<double> optionalNumber(const Row& row, const std::optional<Column>& column) const;
    /// In UTC unless the cell says otherwise. Throws DataError.
    Time time(const Row& row, const Column& column) const;

    /// These throw a DataError: "FILE, line N: cause." and "FILE: cause."
    [[noreturn]] void fail(const Row& row, const Message& cause) const;
    [[noreturn]] void fail(const Message& cause) const;
    /// Passes on a fault that a row led to, with the file and line before it.
    [[noreturn]] void fail(const Row& row, const Error& error) const;

private:
    void addRow(Row row);
    bool takeUnits(const Row& row);
    void learnDecimalMark(char delimiter);

    std::string source_;
    std::vector<Column> columns_;
    std::vector<Row> rows_;
    char decimalMark_ = 0;  ///< 0 if the table does not show it.
};

/// One line of CSV. A cell that a spreadsheet would run as a formula gets an apostrophe in front, which Table
/// takes off again. Numbers stay as they are.
std::string csvRow(const std::vector<std::string>& cells);

/// Metres in "m", "km" or "ft", however spelt. Empty for anything else.
std::optional<double> metresIn(std::string_view unit);

}  // namespace undertone
