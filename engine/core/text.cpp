#include "engine/core/text.h"

#include <charconv>
#include <cmath>

namespace undertone {
namespace {

std::string withLettersMoved(std::string_view text, char from, char to) {
    std::string result(text);
    for (char& letter : result) {
        if (letter >= from && letter < from + 26) {
            letter = static_cast<char>(letter - from + to);
        }
    }
    return result;
}

}  // namespace

std::string_view trim(std::string_view text) {
    constexpr std::string_view space = " \t\r\n";
    const auto first = text.find_first_not_of(space);
    return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(space) - first + 1);
}

std::string lowerCase(std::string_view text) {
    return withLettersMoved(text, 'A', 'a');
}

std::string upperCase(std::string_view text) {
    return withLettersMoved(text, 'a', 'A');
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    for (auto end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        parts.emplace_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    parts.emplace_back(text);
    return parts;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts) {
        text.append(&part == parts.data() ? "" : separator).append(part);
    }
    return text;
}

std::optional<double> parseNumber(std::string_view text) {
    text = trim(text);
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    const bool whole = error == std::errc() && end == text.data() + text.size();
    return whole && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

Message listSome(const std::vector<std::string>& names) {
    return listSomeOf(verbatimNotes(names));
}

Message listSomeOf(const std::vector<Message>& items) {
    constexpr std::size_t most = 6;
    if (items.size() <= most) {
        return Message::joined(items, ", ");
    }
    return Message("{} and {} more", std::vector(items.begin(), items.begin() + most - 1), items.size() - most + 1);
}

}  // namespace undertone
