#include "engine/io/table.h"

#include <algorithm>

#include "engine/core/error.h"
#include "engine/core/text.h"
#include "engine/io/table_text.h"
#include "engine/io/text_file.h"

namespace undertone {
namespace {

struct HeaderLine {
    std::size_t matches = 0;
    char delimiter = ',';
    std::vector<std::string> cells;
    std::string_view rest;
};

bool goesBy(const Heading& heading, const Heading& wanted) {
    return heading.name == wanted.name || heading.whole == wanted.name;
}

std::vector<Heading> headingsOf(const auto& texts) {
    std::vector<Heading> headings;
    std::ranges::transform(texts, std::back_inserter(headings), parseHeading);
    return headings;
}

/// Where blanks divide the cells, "Depth (m)" comes as two and a leading # as one of its own.
std::vector<std::string> joinUnits(const std::vector<std::string>& words) {
    std::vector<std::string> cells;
    for (const std::string& word : words) {
        if (!cells.empty() && (word.starts_with('(') || word.starts_with('['))) {
            cells.back() += ' ' + word;
        } else if (!word.empty() && word != "#") {
            cells.push_back(word);
        }
    }
    return cells;
}

HeaderLine findHeader(std::string_view text, const std::vector<Table::Names>& columns) {
    constexpr int mostTitleLines = 100;
    constexpr std::size_t longestHeader = 65536;
    std::vector<std::vector<Heading>> wanted;
    std::ranges::transform(columns, std::back_inserter(wanted), headingsOf<Table::Names>);
    HeaderLine best;
    for (int count = 0; count < mostTitleLines && !text.empty() && best.matches < columns.size(); ++count) {
        const std::size_t length = std::min(text.find('\n'), text.size() - 1) + 1;
        for (const char delimiter : {',', ';', '\t', '|', ' '}) {
            std::string_view line = text.substr(0, std::min(length, longestHeader));
            std::vector<std::string> cells = takeCells(line, delimiter).value_or(std::vector<std::string>{});
            cells = delimiter == ' ' ? joinUnits(cells) : cells;
            const std::vector<Heading> headings = headingsOf(cells);
            const auto matches =
                static_cast<std::size_t>(std::ranges::count_if(wanted, [&](const std::vector<Heading>& names) {
                    return std::ranges::find_first_of(headings, names, goesBy) != headings.end();
                }));
            // A title may well name the columns too, but as words of a sentence or in a comment.
            const bool beatsTitle = matches == best.matches && matches > 1 && best.delimiter == ' ';
            if (matches > best.matches || beatsTitle) {
                best = {matches, delimiter, std::move(cells), text.substr(length)};
            }
        }
        text.remove_prefix(length);
    }
    return best;
}

bool isBlank(const std::string& cell) {
    static const std::vector<std::string> words{"", "-", "na", "n/a", "#n/a", "nan", "null", "none"};
    return std::ranges::count(words, lowerCase(cell)) > 0;
}

/// The spreadsheet's error that a line starts with, or nothing. Taken for a comment, its row would vanish without a
/// word.
std::string_view leadingSpreadsheetError(std::string_view line) {
    for (const std::string_view error : {"#REF!", "#N/A", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"}) {
        if (line.starts_with(error)) {
            return error;
        }
    }
    return {};
}

}  // namespace

std::optional<double> metresIn(std::string_view unit) {
    const std::string name = knownUnit(unit).value_or("");
    return name == "m" || name == "km" || name == "ft" ? Table::Column{.unit = name}.scale() : std::nullopt;
}

std::optional<double> Table::Column::scale() const {
    if (unit == "m" || unit == "m/s" || unit == "s") {
        return 1;
    }
    if (unit == "km" || unit == "km/s") {
        return 1000;
    }
    if (unit == "ft" || unit == "ft/s") {
        return 0.3048;
    }
    return unit == "ms" ? std::optional(0.001) : std::nullopt;
}

Table Table::read(const std::filesystem::path& path, const std::vector<Names>& columns) {
    return parse(readTextFile(path), path.string(), columns);
}

Table Table::parse(std::string_view text, std::string source, const std::vector<Names>& columns) {
    Table table;
    table.source_ = std::move(source);
    const HeaderLine header = findHeader(text, columns);
    if (header.matches == 0) {
        std::vector<std::string> usual;
        std::ranges::transform(columns, std::back_inserter(usual),
                               [](const Names& names) { return std::string(names.front()); });
        table.fail(trim(text).empty()
                       ? Message("the file is empty")
                       : Message("no line names the columns. Add a header with some of {}", join(usual)));
    }
    for (const std::string& cell : header.cells) {
        table.columns_.push_back({table.columns_.size(), cell, parseHeading(cell).unit});
    }
    std::string_view rest = header.rest;
    for (std::size_t line = 1; !rest.empty();) {
        const std::size_t passed = text.size() - rest.size();
        line += static_cast<std::size_t>(std::ranges::count(text.substr(0, passed), '\n'));
        text = rest;
        if (const auto start = rest.substr(std::min(rest.find_first_not_of(" \t"), rest.size()));
            start.starts_with('#')) {
            if (const std::string error(leadingSpreadsheetError(start)); !error.empty()) {
                table.fail({line}, Message("it starts with {}, which is a spreadsheet's error", error));
            }
            rest.remove_prefix(std::min(rest.find('\n'), rest.size() - 1) + 1);
        } else if (auto cells = takeCells(rest, header.delimiter); !cells) {
            table.fail({line}, Message("a quote is never closed"));
        } else if (*cells != header.cells) {
            table.addRow({line, std::move(*cells)});
        }
    }
    table.learnDecimalMark(header.delimiter);
    return table;
}

bool Table::takeUnits(const Row& row) {
    const auto isUnit = [](const std::string& cell) { return knownUnit(cell).has_value(); };
    const auto units = std::ranges::count_if(row.cells, isUnit);
    if (units < 1 || units + std::ranges::count_if(row.cells, isBlank) < std::ssize(row.cells)) {
        return false;
    }
    for (Column& column : columns_) {
        column.unit = knownUnit(row.cells[column.index]).value_or(column.unit);
    }
    return true;
}

void Table::addRow(Row row) {
    std::vector<std::string>& cells = row.cells;
    while (!cells.empty() && cells.back().empty()) {
        cells.pop_back();
    }
    const auto isRule = [](const std::string& cell) { return cell.find_first_not_of("-=:` ") == std::string::npos; };
    if (std::ranges::all_of(cells, isRule)) {
        return;
    }
    // Columns are often lined up with extra tabs.
    if (cells.size() > columns_.size() &&
        cells.size() - static_cast<std::size_t>(std::ranges::count(cells, "")) == columns_.size()) {
        std::erase(cells, "");
    }
    if (cells.size() > columns_.size() && !cells[columns_.size()].starts_with('#')) {
        fail(row, Message("it has {} cells, but the header has {}. A cell with the delimiter in it needs quotes",
                          cells.size(), columns_.size()));
    }
    cells.resize(columns_.size());
    if (!rows_.empty() || !takeUnits(row)) {
        rows_.push_back(std::move(row));
    }
}

void Table::learnDecimalMark(char delimiter) {
    bool hasPoints = false;
    bool hasCommas = false;
    for (const Row& row : rows_) {
        for (const std::string& cell : row.cells) {
            const char mark =
                cell.find_first_of(hasPoints ? "," : ",.") != std::string::npos ? decimalMarkOf(cell) : '\0';
            hasPoints = hasPoints || mark == '.';
            hasCommas = hasCommas || mark == ',';
        }
    }
    if (hasPoints != hasCommas) {
        decimalMark_ = hasPoints ? '.' : ',';
    }
    // Semicolons divide cells where commas mark decimals.
    const auto hasComma = [](const Row& row) {
        return std::ranges::any_of(row.cells, [](const std::string& cell) {
            return cell.find(',') != std::string::npos && parseCellNumber(cell, ',');
        });
    };
    if (!hasPoints && delimiter == ';' && std::ranges::any_of(rows_, hasComma)) {
        decimalMark_ = ',';
    }
}

std::optional<Table::Column> Table::find(const Names& names) const {
    for (const Heading& name : headingsOf(names)) {
        for (Column column : columns_) {
            if (const Heading heading = parseHeading(column.heading); goesBy(heading, name)) {
                const bool unitIsPartOfName = heading.name != name.name;
                column.unit = unitIsPartOfName ? "" : column.unit;
                return column;
            }
        }
    }
    return {};
}

Table::Column Table::require(const Names& names) const {
    if (auto column = find(names)) {
        return *column;
    }
    std::vector<std::string> headings;
    std::ranges::transform(columns_, std::back_inserter(headings), &Column::heading);
    fail(Message("there is no column '{}'. Its columns are {}", names.front(), join(headings)));
}

std::string Table::text(const Row& row, const std::optional<Column>& column) {
    return column ? withoutGuard(row.cells[column->index]) : "";
}

double Table::number(const Row& row, const Column& column) const {
    const std::string& cell = row.cells[column.index];
    // A cell may repeat its column's unit.
    const std::size_t end = cell.find_last_of("0123456789") + 1;
    const bool repeatsUnit = knownUnit(cell.substr(end)) == column.unit;
    if (const auto value = parseCellNumber(trim(repeatsUnit ? cell.substr(0, end) : cell), decimalMark_)) {
        return *value;
    }
    if (parseCellNumber(cell, ',')) {
        fail(row, Message("the comma in {} '{}' could mark decimals or thousands. Write it with a point or without",
                          column.heading, cell));
    }
    fail(row, cell.empty() ? Message("{} is empty", column.heading)
                           : Message("{} is '{}', which is not a number", column.heading, cell));
}

std::optional<double> Table::optionalNumber(const Row& row, const std::optional<Column>& column) const {
    return column && !isBlank(row.cells[column->index]) ? std::optional(number(row, *column)) : std::nullopt;
}

Time Table::time(const Row& row, const Column& column) const {
    std::string cell = upperCase(trim(row.cells[column.index]));
    if (cell.ends_with("UTC") || cell.ends_with("GMT")) {
        cell = std::string(trim(cell.substr(0, cell.size() - 3)));
    }
    std::ranges::replace(cell, ',', '.');
    // With the year first, the order of day and month is not in doubt.
    if (cell.size() >= 10 && cell[4] == cell[7] && (cell[4] == '/' || cell[4] == '.')) {
        cell[4] = cell[7] = '-';
    }
    if (const auto time = parseTime(cell)) {
        return *time;
    }
    fail(row, Message("{} is '{}', which is not a time such as 2024-06-29T18:42:10.25Z", column.heading,
                      row.cells[column.index]));
}

void Table::fail(const Row& row, const Message& cause) const {
    throw DataError(Message("{}, line {}: {}.", source_, row.line, cause));
}

void Table::fail(const Message& cause) const {
    throw DataError(Message("{}: {}.", source_, cause));
}

void Table::fail(const Row& row, const Error& error) const {
    throw DataError(Message("{}, line {}: {}", source_, row.line, error.message()));
}

}  // namespace undertone
