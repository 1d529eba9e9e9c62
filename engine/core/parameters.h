#pragma once

// An algorithm declares its parameters once, in a table bound to its settings struct. Sliders, --set, recipe
// files, validation and the manual all come from that table. Units are seconds, hertz and metres, never amplitude.

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace undertone {

/// Values by key. A flag is 0 or 1 and a choice is its index. A key that is absent is at its default, or automatic.
using Values = std::map<std::string, double, std::less<>>;

struct Parameter {
    enum class Kind { Real, Integer, Flag, Choice };

    std::string key;
    std::string label;
    std::string help;
    std::string unit;  ///< A parameter in "Hz" also ends at the Nyquist frequency.
    double minimum = 0;
    double maximum = 1;
    bool logarithmic = false;
    bool advanced = false;
    std::vector<std::string> choices;  ///< In the order of the enumeration.

    // ParameterTable fills these in from the settings struct.
    Kind kind = Kind::Real;
    std::optional<double> defaultValue;  ///< Empty where the algorithm chooses the value itself.

    /// The largest useful value for data at `rate`.
    double maximumAt(double rate) const;
    /// What may be given, in words: "1 to 8 Hz, or auto".
    std::string describeRange() const;
    /// Throws UsageError for a value out of range.
    void validate(double value) const;
    /// Reads typed text; "auto" gives an empty value. Throws UsageError.
    std::optional<double> parse(std::string_view text) const;
    /// Text that `parse` reads back exactly.
    std::string format(std::optional<double> value) const;
};

/// Throws a UsageError that lists the valid keys of `owner`.
const Parameter& findParameter(const std::vector<Parameter>& parameters, std::string_view key, std::string_view owner);

/// Sets one value from typed text, or makes it automatic. Throws UsageError.
void setValue(Values& values, const std::vector<Parameter>& parameters, std::string_view key, std::string_view text,
              std::string_view owner);

/// Sets the kind that suits a member of type `Number`.
template <class Number>
void setNumberKind(Parameter& parameter) {
    if constexpr (std::is_enum_v<Number>) {
        parameter.kind = Parameter::Kind::Choice;
        parameter.maximum = static_cast<double>(parameter.choices.size()) - 1;
    } else if constexpr (std::is_same_v<Number, bool>) {
        parameter.kind = Parameter::Kind::Flag;
    } else if constexpr (std::is_integral_v<Number>) {
        parameter.kind = Parameter::Kind::Integer;
    }
}

/// Binds parameters to the members of `Settings`, whose initialisers are the defaults. A member is a double, an
/// int, a bool, an enumeration, or an optional number for a value that is automatic until set.
template <class Settings>
class ParameterTable {
public:
    struct Row {
        template <class T>
        Row(T Settings::* member, Parameter declared) : parameter(std::move(declared)) {
            const Settings defaults{};
            if constexpr (requires { typename T::value_type; }) {
                bind<typename T::value_type>(member);
            } else {
                bind<T>(member);
                parameter.defaultValue = static_cast<double>(defaults.*member);
            }
        }

        template <class Value, class T>
        void bind(T Settings::* member) {
            assign = [member](Settings& settings, double value) { settings.*member = static_cast<Value>(value); };
            setNumberKind<Value>(parameter);
        }

        Parameter parameter;
        std::function<void(Settings&, double)> assign;
    };

    ParameterTable(std::initializer_list<Row> rows) {
        for (const Row& row : rows) {
            parameters_.push_back(row.parameter);
            assigners_.push_back(row.assign);
        }
    }

    const std::vector<Parameter>& parameters() const { return parameters_; }

    /// The defaults with `values` applied. Throws UsageError for an unknown key or a value out of range.
    Settings settings(const Values& values, std::string_view owner) const {
        Settings result{};
        for (const auto& [key, value] : values) {
            const Parameter& parameter = findParameter(parameters_, key, owner);
            parameter.validate(value);
            assigners_[static_cast<std::size_t>(&parameter - parameters_.data())](result, value);
        }
        return result;
    }

private:
    std::vector<Parameter> parameters_;
    std::vector<std::function<void(Settings&, double)>> assigners_;
};

}  // namespace undertone
