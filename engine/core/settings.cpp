#include "engine/core/settings.h"

#include <algorithm>

#include "engine/core/error.h"
#include "engine/core/find_named.h"
#include "engine/core/text.h"

namespace undertone {
namespace {

/// An option is named as the user knows it: by its flag, or by the label of its field.
UsageError optionRefusal(const Setting& setting, std::string_view text) {
    const Message::Option name{setting.key};
    if (setting.kind == Parameter::Kind::Choice) {
        return UsageError(Message("{} takes one of {}; not '{}'.", name, join(setting.choices), text));
    }
    if (setting.kind == Parameter::Kind::Integer) {
        return UsageError(Message("{} takes a whole number of {:g} or more, not '{}'.", name, setting.minimum, text));
    }
    return UsageError(
        Message("{} takes a number from {:g} to {:g}, not '{}'.", name, setting.minimum, setting.maximum, text));
}

}  // namespace

std::string Setting::describe() const {
    if (type == Type::Number) {
        return describeRange();
    }
    return type == Type::Text ? "text" : (type == Type::Path ? "path" : "ITEM,ITEM...");
}

std::optional<std::string> Setting::normalise(std::string_view text) const {
    if (type != Type::Number) {
        return type == Type::List ? listText(listItems(text)) : std::string(text);
    }
    try {
        const std::optional<double> value = parse(text);
        return value ? std::optional(format(value)) : std::nullopt;
    } catch (const UsageError&) {
        if (isOption()) {
            throw optionRefusal(*this, text);
        }
        throw;
    }
}

const Setting& findSetting(const SettingList& settings, std::string_view key, std::string_view owner) {
    if (const auto found = std::ranges::find(settings, lowerCase(trim(key)), &Setting::key); found != settings.end()) {
        return *found;
    }
    throw unknownKey(settings, key, owner);
}

bool hasSetting(const SettingList& settings, std::string_view key) {
    return std::ranges::count(settings, lowerCase(trim(key)), &Setting::key) > 0;
}

void setSetting(SettingValues& values, const SettingList& settings, std::string_view key, std::string_view text,
                std::string_view owner) {
    const Setting& setting = findSetting(settings, key, owner);
    if (auto normal = setting.normalise(text)) {
        values[setting.key] = std::move(*normal);
    } else {
        values.erase(setting.key);
    }
}

void changePaths(SettingValues& values, const SettingList& settings,
                 const std::function<std::filesystem::path(const std::filesystem::path&)>& change) {
    for (const Setting& setting : settings) {
        const auto found = values.find(setting.key);
        if (setting.type == Setting::Type::Path && found != values.end() && !found->second.empty()) {
            found->second = change(found->second).generic_string();
        }
    }
}

std::vector<Parameter> numberParameters(const SettingList& settings) {
    std::vector<Parameter> parameters;
    std::ranges::copy_if(settings, std::back_inserter(parameters),
                         [](const Setting& setting) { return setting.type == Setting::Type::Number; });
    return parameters;
}

Values numbersAmong(const SettingValues& values, const SettingList& settings) {
    Values numbers;
    for (const Setting& setting : settings) {
        const auto found = values.find(setting.key);
        if (setting.type != Setting::Type::Number || found == values.end()) {
            continue;
        }
        try {
            if (const std::optional<double> number = setting.parse(found->second)) {
                numbers[setting.key] = *number;
            }
        } catch (const UsageError&) {
            continue;  // A form must still open, so that the value can be mended.
        }
    }
    return numbers;
}

SettingValues settingValuesOf(const Values& numbers, const SettingList& settings, std::string_view owner) {
    SettingValues values;
    const std::vector<Parameter> parameters = numberParameters(settings);
    for (const auto& [key, number] : numbers) {
        const Parameter& parameter = findParameter(parameters, key, owner);
        parameter.validate(number);
        values[parameter.key] = parameter.format(number);
    }
    return values;
}

std::vector<std::string> listItems(std::string_view text) {
    std::vector<std::string> items;
    for (const std::string& item : split(text, ',')) {
        if (!trim(item).empty()) {
            items.emplace_back(trim(item));
        }
    }
    return items;
}

std::string listText(const std::vector<std::string>& items) {
    return join(items, ",");
}

}  // namespace undertone
