#include "app/options/arguments.h"

#include <cmath>
#include <limits>

#include <CLI/CLI.hpp>
#include <fmt/core.h>

#include "engine/core/error.h"
#include "engine/core/text.h"
#include "engine/core/version.h"

namespace undertone {
namespace {

double numberFor(const std::string& names, const std::string& text) {
    if (const auto number = parseNumber(text)) {
        return *number;
    }
    throw UsageError(fmt::format("{} takes a number, not '{}'.", names, text));
}

int integerFor(const std::string& names, const std::string& text) {
    const double number = numberFor(names, text);
    if (number != std::round(number) || std::abs(number) > std::numeric_limits<int>::max()) {
        throw UsageError(fmt::format("{} takes a whole number, not '{}'.", names, text));
    }
    return static_cast<int>(number);
}

/// What `command` accepts: its subcommands if it has any, and otherwise its options.
std::string choicesOf(const CLI::App& command) {
    std::vector<std::string> names;
    for (const CLI::App* subcommand : command.get_subcommands({})) {
        names.push_back(subcommand->get_name());
    }
    if (!names.empty()) {
        return fmt::format("Commands: {}.", join(names));
    }
    for (const CLI::Option* option : command.get_options()) {
        names.push_back(option->get_name());
    }
    return fmt::format("{} takes: {}.", command.get_name(), join(names));
}

}  // namespace

Arguments::Arguments(const std::string& program, const std::string& description)
    : root_(std::make_shared<CLI::App>(description, program)), command_(root_.get()) {
    root_->set_version_flag("--version", fmt::format("{} {}", program, version()));
    root_->get_formatter()->label("REQUIRED", "(required)");
}

Arguments::Arguments(std::shared_ptr<CLI::App> root, CLI::App* command, std::string heading)
    : root_(std::move(root)), command_(command), heading_(std::move(heading)) {}

Arguments Arguments::subcommand(const std::string& name, const std::string& description, std::function<void()> run) {
    CLI::App* added = command_->add_subcommand(name, description)->callback(std::move(run));
    command_->require_subcommand(1);
    return {root_, added, heading_};
}

Arguments Arguments::group(const std::string& heading) const {
    return {root_, command_, heading};
}

void Arguments::setExamples(const std::string& text) {
    command_->footer("Examples:\n" + text);
}

void Arguments::declare(const Option& option, bool repeats, std::function<void(const std::string&)> take) {
    const auto takeAll = [take = std::move(take)](const CLI::results_t& texts) {
        std::ranges::for_each(texts, take);
        return true;
    };
    CLI::Option* added = command_->add_option(option.names, takeAll, option.help);
    const bool positional = added->get_positional();
    added->type_name(positional ? "" : option.value)->required(option.required)->group(heading_);
    if (repeats && (positional || option.value == "FILE...")) {
        added->expected(1, -1)->allow_extra_args();
    } else if (repeats) {
        added->take_all();
    }
}

void Arguments::add(const Option& option, bool& flag) {
    command_->add_flag_callback(option.names, [&flag] { flag = true; }, option.help)->group(heading_);
}

void Arguments::add(const Option& option, int& target) {
    declare(option, false, [&target, option](const std::string& text) { target = integerFor(option.names, text); });
}

void Arguments::add(const Option& option, double& target) {
    declare(option, false, [&target, option](const std::string& text) { target = numberFor(option.names, text); });
}

void Arguments::add(const Option& option, std::optional<int>& target) {
    declare(option, false, [&target, option](const std::string& text) { target = integerFor(option.names, text); });
}

void Arguments::add(const Option& option, std::optional<double>& target) {
    declare(option, false, [&target, option](const std::string& text) { target = numberFor(option.names, text); });
}

void Arguments::add(const Option& option, std::string& target) {
    declare(option, false, [&target](const std::string& text) { target = text; });
}

void Arguments::add(const Option& option, std::filesystem::path& target) {
    declare(option, false, [&target](const std::string& text) { target = text; });
}

void Arguments::add(const Option& option, std::vector<std::string>& target) {
    declare(option, true, [&target](const std::string& text) { target.push_back(text); });
}

void Arguments::add(const Option& option, std::vector<std::filesystem::path>& target) {
    declare(option, true, [&target](const std::string& text) { target.emplace_back(text); });
}

void Arguments::addEach(const Option& option, std::function<void(const std::string&)> take) {
    declare(option, true, std::move(take));
}

bool Arguments::parse(int argc, const char* const* argv) {
    try {
        root_->parse(argc, argv);
        return true;
    } catch (const CLI::Success& request) {
        root_->exit(request);
        return false;
    } catch (const CLI::ParseError& error) {
        const auto chosen = root_->get_subcommands();
        const auto unknown = root_->remaining(true);
        const std::string cause = unknown.empty() ? error.what() : fmt::format("'{}' is not known", unknown.front());
        throw UsageError(fmt::format("{}. {}", cause, choicesOf(chosen.empty() ? *root_ : *chosen.front())));
    }
}

}  // namespace undertone
