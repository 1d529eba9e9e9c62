#pragma once

// What detect, pick and locate share.

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "app/options/arguments.h"

namespace undertone {

/// -o and --force, for a CSV table.
struct TableOutput {
    std::filesystem::path path;
    bool overwrite = false;

    void addTo(Arguments& arguments, const std::string& placeholder, const std::string& help);
    /// Fails before the work begins if the table could not be written, or would replace one of `inputs`.
    void check(std::vector<std::filesystem::path> inputs) const;
    /// A second, optional output of the same call, checked likewise.
    TableOutput companion(const std::filesystem::path& other, const std::vector<std::filesystem::path>& inputs) const;
    void write(std::string_view text) const;
};

/// "1 event", "2 events".
std::string counted(std::size_t count, std::string_view noun);

}  // namespace undertone
