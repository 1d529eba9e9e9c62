#include "app/options/input_arguments.h"

#include <cmath>

#include <fmt/core.h>

#include "engine/core/parallel.h"
#include "engine/core/text.h"
#include "engine/formats/input_option_table.h"

namespace undertone {
namespace {

std::string optionHelp(const Setting& setting) {
    std::vector<std::string> choices = setting.choices;
    std::erase(choices, "");
    const char* lead = setting.type == Setting::Type::List ? "Keys" : "One of";
    return choices.empty() ? setting.help : fmt::format("{} {}: {}.", setting.help, lead, join(choices));
}

}  // namespace

void addInputOptions(const Arguments& arguments, InputOptions& options) {
    Arguments input = arguments.group("Input options");
    for (const Setting& setting : inputOptionTable().settings()) {
        // A list may be given in pieces. A choice may be repeated too, and the last one counts.
        const bool isList = setting.type == Setting::Type::List;
        const auto take = [&options, &setting, isList](const std::string& text) {
            if (isList && listItems(text).empty()) {
                throw UsageError(
                    fmt::format("--{} takes {}, and was given nothing.", setting.key, setting.display.placeholder));
            }
            SettingValues values = valuesOf(options);
            values[setting.key] = isList ? values[setting.key] + "," + text : text;
            options = inputOptionsFrom(values);
        };
        input.declare({"--" + setting.key, setting.display.placeholder, optionHelp(setting)},
                      isList || setting.kind == Parameter::Kind::Choice, take);
    }
    input.addEach({"--threads", "N", "Threads to use (default: one per core)"}, [](const std::string& text) {
        const double count = parseNumber(text).value_or(0);
        if (count < 1 || count > 4096 || count != std::round(count)) {
            throw UsageError(fmt::format("--threads takes a whole number from 1 to 4096, not '{}'.", text));
        }
        setThreadCount(static_cast<std::size_t>(count));
    });
}

}  // namespace undertone
