#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

// NOLINTNEXTLINE(readability-identifier-naming): the library's own name
namespace CLI {
class App;
}

namespace undertone {

/// Declares a program's options. It wraps CLI11, whose header takes twenty seconds to compile, so that one file does.
///
/// `names` is "-o,--output" for an option or "FILE" for a positional argument; `value` is the placeholder in --help.
class Arguments {
public:
    struct Option {
        std::string names;
        std::string value;
        std::string help;
        bool required = false;
    };

    Arguments(const std::string& program, const std::string& description);

    /// `run` is called after parsing if the user chose this subcommand.
    Arguments subcommand(const std::string& name, const std::string& description, std::function<void()> run);
    /// The same command, with the options that follow listed under `heading`.
    Arguments group(const std::string& heading) const;
    /// Text below the options in --help.
    void setExamples(const std::string& text);

    void add(const Option& option, bool& flag);
    void add(const Option& option, int& target);
    void add(const Option& option, double& target);
    void add(const Option& option, std::optional<int>& target);
    void add(const Option& option, std::optional<double>& target);
    void add(const Option& option, std::string& target);
    void add(const Option& option, std::filesystem::path& target);
    /// An option may be repeated; a positional argument takes the rest.
    void add(const Option& option, std::vector<std::string>& target);
    void add(const Option& option, std::vector<std::filesystem::path>& target);
    /// Calls `take` with each value given. It may throw UsageError.
    void addEach(const Option& option, std::function<void(const std::string&)> take);
    /// Likewise, but refuses a second value unless the option `repeats`.
    void declare(const Option& option, bool repeats, std::function<void(const std::string&)> take);

    /// Returns false if it has answered --help or --version. Throws UsageError for a wrong call.
    bool parse(int argc, const char* const* argv);

private:
    Arguments(std::shared_ptr<CLI::App> root, CLI::App* command, std::string heading);

    std::shared_ptr<CLI::App> root_;
    CLI::App* command_;
    std::string heading_ = "Options";
};

}  // namespace undertone
