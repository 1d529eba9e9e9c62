#pragma once

// Typed settings, and their one serialiser. A table turns a struct into text by key and back. Options, forms, projects
// and batches all carry that text, so none of them lists the settings again.

#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "engine/core/message.h"
#include "engine/core/parameters.h"

namespace undertone {

/// Values by key, as a user types them: numbers in full, choices by name, and a list's items parted by commas. A key
/// that is absent is at its default, or automatic.
using SettingValues = std::map<std::string, std::string, std::less<>>;

/// How a setting is offered, where it is an option of its own and not one of a stage's.
struct SettingDisplay {
    std::string placeholder;  ///< Stands for the value in --help, as HZ does.
    std::string blank;        ///< What an empty field means.
    std::string page;         ///< Of the form.
    std::string heading;      ///< Starts a group of fields.
    std::string remark;       ///< Stands above the field.
    std::vector<std::string> choiceLabels;
};

/// A parameter that need not be a number. For text, `choices` are only suggestions. For a list, they are the keys of
/// items that read KEY=VALUE.
struct Setting : Parameter {
    enum class Type { Number, Text, Path, List };

    Type type = Type::Number;  ///< Flags and choices count as numbers, which `kind` tells apart.
    std::string defaultText;   ///< Empty where there is none, or it is automatic.
    SettingDisplay display;

    bool isOption() const { return !display.placeholder.empty(); }
    std::string shownDefault() const { return type == Type::Number ? format(defaultValue) : defaultText; }
    /// What may be given, in words.
    std::string describe() const;
    /// Typed text in the form that is stored, or nothing for "auto". Throws UsageError.
    std::optional<std::string> normalise(std::string_view text) const;
};

using SettingList = std::vector<Setting>;

/// Throws a UsageError that lists the valid keys of `owner`.
const Setting& findSetting(const SettingList& settings, std::string_view key, std::string_view owner);
bool hasSetting(const SettingList& settings, std::string_view key);
/// Sets one value from typed text, or makes it automatic. Throws UsageError.
void setSetting(SettingValues& values, const SettingList& settings, std::string_view key, std::string_view text,
                std::string_view owner);
/// Replaces each path among the values with what `change` makes of it.
void changePaths(SettingValues& values, const SettingList& settings,
                 const std::function<std::filesystem::path(const std::filesystem::path&)>& change);

/// The settings that are numbers, for sliders and for the functions that take Values.
std::vector<Parameter> numberParameters(const SettingList& settings);
/// Leaves out what is no valid number of these settings.
Values numbersAmong(const SettingValues& values, const SettingList& settings);
/// Throws UsageError for an unknown key or a value out of range.
SettingValues settingValuesOf(const Values& numbers, const SettingList& settings, std::string_view owner);

std::vector<std::string> listItems(std::string_view text);
std::string listText(const std::vector<std::string>& items);

/// Binds settings to the members of `Struct`, whose initialisers are the defaults. A member is what ParameterTable
/// takes, or a string, a path or a vector of strings.
template <class Struct>
class SettingTable {
public:
    struct Row {
        template <class T>
        Row(T Struct::* member, Parameter declared, SettingDisplay display = {})
            : setting{std::move(declared)},
              assign([member](Struct& target, const Setting& own, const std::string& given) {
                  decode(own, given, target.*member);
              }),
              text([member](const Struct& source, const Setting& own) { return encode(own, source.*member); }) {
            setting.display = std::move(display);
            declare(setting, Struct{}.*member);
            setting.defaultText = text(Struct{}, setting);
        }

        Setting setting;
        std::function<void(Struct&, const Setting&, const std::string&)> assign;
        std::function<std::string(const Struct&, const Setting&)> text;
    };

    SettingTable(std::initializer_list<Row> rows = {}) : rows_(rows) {
        for (const Row& row : rows) {
            settings_.push_back(row.setting);
        }
    }

    const SettingList& settings() const { return settings_; }

    /// The defaults with `values` applied. Throws UsageError for an unknown key or a wrong value.
    Struct read(const SettingValues& values, std::string_view owner) const {
        Struct result{};
        for (const auto& [key, typed] : values) {
            const Setting& setting = findSetting(settings_, key, owner);
            if (const auto text = setting.normalise(typed)) {
                rows_[static_cast<std::size_t>(&setting - settings_.data())].assign(result, setting, *text);
            }
        }
        return result;
    }

    /// The members that differ from their defaults.
    SettingValues write(const Struct& source) const {
        SettingValues values;
        for (const Row& row : rows_) {
            if (std::string text = row.text(source, row.setting); text != row.setting.defaultText) {
                values[row.setting.key] = std::move(text);
            }
        }
        return values;
    }

private:
    template <class T>
    static constexpr bool isNumber = std::is_arithmetic_v<T> || std::is_enum_v<T>;
    template <class T>
    static constexpr bool isList = std::is_same_v<T, std::vector<std::string>>;
    template <class T>
    static constexpr bool isText = std::is_same_v<T, std::string> || std::is_same_v<T, std::filesystem::path>;

    template <class T>
    static void declare(Setting& setting, const T& initial) {
        if constexpr (isNumber<T>) {
            setNumberKind<T>(setting);
            setting.defaultValue = static_cast<double>(initial);
        } else if constexpr (isList<T>) {
            setting.type = Setting::Type::List;
        } else if constexpr (isText<T>) {
            setting.type = std::is_same_v<T, std::string> ? Setting::Type::Text : Setting::Type::Path;
        } else {
            setNumberKind<typename T::value_type>(setting);
        }
    }

    template <class T>
    static void decode(const Setting& setting, const std::string& text, T& value) {
        if constexpr (isNumber<T>) {
            value = static_cast<T>(setting.parse(text).value());
        } else if constexpr (isList<T>) {
            value = listItems(text);
        } else if constexpr (isText<T>) {
            value = text;
        } else {
            decode(setting, text, value.emplace());
        }
    }

    template <class T>
    static std::string encode(const Setting& setting, const T& value) {
        if constexpr (isNumber<T>) {
            return setting.format(static_cast<double>(value));
        } else if constexpr (isList<T>) {
            return listText(value);
        } else if constexpr (isText<T>) {
            return value;
        } else {
            return value ? encode(setting, *value) : std::string();
        }
    }

    std::vector<Row> rows_;
    SettingList settings_;
};

}  // namespace undertone
