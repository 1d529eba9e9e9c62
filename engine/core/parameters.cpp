#include "engine/core/parameters.h"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "engine/core/error.h"
#include "engine/core/find_named.h"
#include "engine/core/text.h"

namespace undertone {
namespace {

Message upperEndOf(const Parameter& parameter) {
    const std::string end =
        fmt::format("{:g}{}{}", parameter.maximum, parameter.unit.empty() ? "" : " ", parameter.unit);
    return parameter.defaultValue ? Message::verbatim(end) : Message("{}, or auto", end);
}

Message rangeOf(const Parameter& parameter) {
    if (parameter.kind == Parameter::Kind::Flag) {
        return Message("true or false");
    }
    if (parameter.kind == Parameter::Kind::Choice) {
        return Message::verbatim(join(parameter.choices));
    }
    return parameter.kind == Parameter::Kind::Integer
               ? Message("whole numbers from {:g} to {}", parameter.minimum, upperEndOf(parameter))
               : Message("{:g} to {}", parameter.minimum, upperEndOf(parameter));
}

UsageError refusal(const Parameter& parameter, std::string_view given) {
    return UsageError{Message("'{}' cannot be {}: it takes {}.", parameter.key, given, rangeOf(parameter))};
}

std::optional<double> parseFlag(std::string_view word) {
    if (word == "true" || word == "yes" || word == "on" || word == "1") {
        return 1;
    }
    if (word == "false" || word == "no" || word == "off" || word == "0") {
        return 0;
    }
    return std::nullopt;
}

}  // namespace

double Parameter::maximumAt(double rate) const {
    return unit == "Hz" ? std::clamp(rate / 2, minimum, maximum) : maximum;
}

std::string Parameter::describeRange() const {
    return rangeOf(*this).text();
}

void Parameter::validate(double value) const {
    if (!(value >= minimum && value <= maximum) || (kind != Kind::Real && value != std::round(value))) {
        throw refusal(*this, fmt::format("{}", value));
    }
}

std::optional<double> Parameter::parse(std::string_view text) const {
    const std::string word = lowerCase(trim(text));
    if (!defaultValue && (word == "auto" || word == "automatic")) {
        return std::nullopt;
    }
    std::optional<double> value;
    if (kind == Kind::Flag) {
        value = parseFlag(word);
    } else if (kind != Kind::Choice) {
        value = parseNumber(word);
    } else if (const auto found = std::ranges::find(choices, word); found != choices.end()) {
        value = static_cast<double>(found - choices.begin());
    }
    if (!value) {
        throw refusal(*this, fmt::format("'{}'", text));
    }
    validate(*value);
    return value;
}

std::string Parameter::format(std::optional<double> value) const {
    if (!value) {
        return "auto";
    }
    if (kind == Kind::Flag) {
        return *value != 0 ? "true" : "false";
    }
    return kind == Kind::Choice ? choices.at(static_cast<std::size_t>(*value)) : fmt::format("{}", *value);
}

const Parameter& findParameter(const std::vector<Parameter>& parameters, std::string_view key, std::string_view owner) {
    const auto found = std::ranges::find(parameters, lowerCase(trim(key)), &Parameter::key);
    if (found != parameters.end()) {
        return *found;
    }
    throw unknownKey(parameters, key, owner);
}

void setValue(Values& values, const std::vector<Parameter>& parameters, std::string_view key, std::string_view text,
              std::string_view owner) {
    const Parameter& parameter = findParameter(parameters, key, owner);
    if (const auto value = parameter.parse(text)) {
        values[parameter.key] = *value;
    } else {
        values.erase(parameter.key);
    }
}

}  // namespace undertone
