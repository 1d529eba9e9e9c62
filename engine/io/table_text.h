#pragma once

// How the lines, headings and numbers of a table are spelt.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace undertone {

/// Takes one row off the front of `text`. A space as the delimiter stands for any run of blanks. Empty if a quote
/// is never closed, in which case one line is taken.
std::optional<std::vector<std::string>> takeCells(std::string_view& text, char delimiter);

/// Undoes the guard that csvRow puts before a formula.
std::string withoutGuard(std::string cell);

struct Heading {
    std::string name;   ///< In lower case, with letters and digits only, and without the unit.
    std::string whole;  ///< Likewise, but with any unit that is not in brackets: "v_s" is a name.
    std::string unit;
};

Heading parseHeading(std::string_view text);

/// The usual spelling of a unit. Empty if it is none that we know.
std::optional<std::string> knownUnit(std::string_view text);

/// The decimal mark that a number shows beyond doubt, or 0: "1,234" could be either.
char decimalMarkOf(std::string_view cell);

/// Reads a number with either decimal mark and with thousands apart. `usualMark` settles "1,234" and "1.234"; if it
/// is 0, the first of these is no number.
std::optional<double> parseCellNumber(std::string_view cell, char usualMark);

}  // namespace undertone
