#pragma once

// Text helpers. None depends on the locale, so files read and write the same everywhere.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/core/message.h"

namespace undertone {

std::string_view trim(std::string_view text);
/// These two change ASCII letters only.
std::string lowerCase(std::string_view text);
std::string upperCase(std::string_view text);
std::vector<std::string> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator = ", ");

/// The first few names, and how many more there are.
Message listSome(const std::vector<std::string>& names);
Message listSomeOf(const std::vector<Message>& items);

/// Empty unless the whole text, less surrounding space, is one finite number.
std::optional<double> parseNumber(std::string_view text);

}  // namespace undertone
