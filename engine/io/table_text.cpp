#include "engine/io/table_text.h"

#include <algorithm>
#include <map>

#include "engine/core/text.h"
#include "engine/io/table.h"

namespace undertone {
namespace {

constexpr std::string_view noBreakSpace = "\u00A0";

void replaceAll(std::string& text, std::string_view from, std::string_view to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
}

void skipAny(std::string_view& text, std::string_view letters) {
    text.remove_prefix(std::min(text.find_first_not_of(letters), text.size()));
}

std::string_view takeUpTo(std::string_view& text, std::string_view stops) {
    const std::string_view part = text.substr(0, text.find_first_of(stops));
    text.remove_prefix(part.size());
    return part;
}

/// `text` starts with a quote.
std::optional<std::string> takeQuoted(std::string_view& text) {
    std::string cell;
    while (text.starts_with('"')) {
        text.remove_prefix(1);
        cell += takeUpTo(text, "\"");
        if (text.empty()) {
            return {};
        }
        text.remove_prefix(1);
        cell += text.starts_with('"') ? "\"" : "";
    }
    return cell;
}

std::string withoutPadding(std::string_view cell) {
    std::string text(cell);
    replaceAll(text, noBreakSpace, " ");
    replaceAll(text, "\u200B", "");
    replaceAll(text, "\uFEFF", "");
    return std::string(trim(text));
}

/// Whether a spreadsheet would run the text, or would once apostrophes were taken off it.
bool looksLikeFormula(std::string_view text) {
    skipAny(text, "' ");
    return text.size() > 1 && std::string_view("=+-@\t\r").find(text.front()) != std::string_view::npos &&
           !parseNumber(text);
}

std::vector<std::string> wordsOf(std::string_view text) {
    std::vector<std::string> words(1);
    for (const char letter : lowerCase(text)) {
        if ((letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9') || (letter & 0x80) != 0) {
            words.back() += letter;
        } else {
            words.emplace_back();
        }
    }
    std::erase(words, "");
    return words;
}

/// Without what sets thousands apart in some countries, and with an ASCII minus.
std::string plainDigits(std::string_view cell) {
    std::string text(cell);
    replaceAll(text, "\u2212", "-");
    replaceAll(text, "\u2013", "-");
    for (const std::string_view mark : {"\u202F", "\u2009", "\u2019", "'"}) {
        replaceAll(text, mark, " ");
    }
    for (std::size_t at = text.find(' '); at != std::string::npos; at = text.find(' ', at + 1)) {
        if (std::min(text.find_first_not_of("0123456789", at + 1), text.size()) == at + 4) {
            text.erase(at, 1);
        }
    }
    return text;
}

/// Whether `mark` could be setting thousands apart in these digits.
bool isGrouped(std::string_view digits, char mark) {
    skipAny(digits, "+-");
    const std::vector<std::string> groups = split(digits, mark);
    return !groups.empty() && !groups[0].empty() && groups[0].size() <= 3 && groups[0][0] != '0' &&
           std::all_of(groups.begin() + 1, groups.end(), [](const std::string& group) {
               return group.size() == 3 && group.find_first_not_of("0123456789") == std::string::npos;
           });
}

char otherMark(char mark) {
    return mark == ',' ? '.' : ',';
}

std::optional<double> parseWithMark(std::string text, char mark) {
    const std::size_t point = text.find(mark);
    if (text.find(otherMark(mark)) != std::string::npos && (!isGrouped(text.substr(0, point), otherMark(mark)) ||
                                                            text.find(otherMark(mark), point) != std::string::npos)) {
        return {};
    }
    std::erase(text, otherMark(mark));
    std::ranges::replace(text, ',', '.');
    return parseNumber(text.starts_with('+') ? text.substr(1) : text);
}

}  // namespace

std::optional<std::vector<std::string>> takeCells(std::string_view& text, char delimiter) {
    const std::string_view start = text;
    const std::string stops = delimiter == ' ' ? " \t\n" : std::string{delimiter, '\n'};
    std::vector<std::string> cells;
    while (true) {
        skipAny(text, delimiter == '\t' ? " " : " \t");
        // Spreadsheets write ="007" to keep the zeros.
        text.remove_prefix(text.starts_with("=\"") ? 1 : 0);
        const auto quoted = text.starts_with('"') ? takeQuoted(text) : std::string();
        if (!quoted) {
            text = start.substr(std::min(start.find('\n'), start.size() - 1) + 1);
            return {};
        }
        cells.push_back(*quoted + withoutPadding(takeUpTo(text, stops)));
        const bool isLast = text.empty() || text.starts_with('\n');
        text.remove_prefix(text.empty() ? 0 : 1);
        if (isLast) {
            return cells;
        }
    }
}

std::string withoutGuard(std::string cell) {
    return cell.starts_with('\'') && looksLikeFormula(cell) ? cell.substr(1) : std::move(cell);
}

std::string csvRow(const std::vector<std::string>& cells) {
    std::vector<std::string> written;
    for (const std::string& cell : cells) {
        std::string& text = written.emplace_back(looksLikeFormula(cell) ? "'" + cell : cell);
        // A semicolon or a tab divides cells in some spreadsheets, and what follows it could be a formula.
        if (text.find_first_of(",;\"\n\r\t") != std::string::npos || text.starts_with('#') ||
            withoutPadding(text) != text) {
            replaceAll(text, "\"", "\"\"");
            text.insert(0, 1, '"').push_back('"');
        }
    }
    return join(written, ",") + '\n';
}

std::optional<std::string> knownUnit(std::string_view text) {
    static const std::map<std::string, std::string, std::less<>> units{
        {"m", "m"},         {"metre", "m"},   {"metres", "m"},    {"meter", "m"},       {"meters", "m"},
        {"masl", "m"},      {"m a s l", "m"}, {"km", "km"},       {"kilometres", "km"}, {"kilometers", "km"},
        {"ft", "ft"},       {"feet", "ft"},   {"m s", "m/s"},     {"m s 1", "m/s"},     {"m sec", "m/s"},
        {"mps", "m/s"},     {"km s", "km/s"}, {"km s 1", "km/s"}, {"km sec", "km/s"},   {"kmps", "km/s"},
        {"kms", "km/s"},    {"ft s", "ft/s"}, {"ft sec", "ft/s"}, {"fps", "ft/s"},      {"s", "s"},
        {"sec", "s"},       {"seconds", "s"}, {"ms", "ms"},       {"msec", "ms"},       {"deg", "deg"},
        {"degrees", "deg"}, {"°", "deg"},     {"dd", "deg"},      {"utc", "utc"}};
    const auto unit = units.find(join(wordsOf(text), " "));
    return unit == units.end() ? std::nullopt : std::optional(unit->second);
}

Heading parseHeading(std::string_view text) {
    const std::size_t bracket = std::min(text.find_first_of("(["), text.size());
    const std::vector<std::string> words = wordsOf(text.substr(0, bracket));
    Heading heading{.name = join(words, ""), .whole = join(words, "")};
    for (auto first = words.begin() + (words.empty() ? 0 : 1); first != words.end(); ++first) {
        if (const auto unit = words.end() - first <= 4 ? knownUnit(join({first, words.end()}, " ")) : std::nullopt) {
            heading.name = join({words.begin(), first}, "");
            heading.unit = *unit;
            return heading;
        }
    }
    // As in "Depth (km below sea level)".
    const std::vector<std::string> inside = wordsOf(text.substr(bracket));
    if (!inside.empty()) {
        heading.unit = knownUnit(text.substr(bracket)).value_or(knownUnit(inside.front()).value_or(join(inside, " ")));
    }
    return heading;
}

char decimalMarkOf(std::string_view cell) {
    const std::string text = plainDigits(cell);
    const bool takesPoint = parseWithMark(text, '.').has_value();
    if (takesPoint == parseWithMark(text, ',').has_value()) {
        return 0;
    }
    return takesPoint ? '.' : ',';
}

std::optional<double> parseCellNumber(std::string_view cell, char usualMark) {
    const std::string text = plainDigits(cell);
    const auto withPoint = parseWithMark(text, '.');
    const auto withComma = parseWithMark(text, ',');
    if (!withPoint || !withComma) {
        return withPoint ? withPoint : withComma;
    }
    if (usualMark == 0 && text.find(',') != std::string::npos) {
        return {};
    }
    return usualMark == ',' ? withComma : withPoint;
}

}  // namespace undertone
