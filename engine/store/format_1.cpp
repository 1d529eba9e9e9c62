#include "engine/store/format_1.h"

#include <fmt/core.h>

namespace undertone {

std::string stageTextFromFormat1(std::string_view slot, std::string_view key, double value) {
    constexpr std::array modes{"auto", "station", "line"};
    if (slot == "pick" && key == "mode" && (value == 0 || value == 1 || value == 2)) {
        return modes.at(static_cast<std::size_t>(value));
    }
    if (slot == "locate" && key == "polarisation") {
        return value != 0 ? "true" : "false";
    }
    return fmt::format("{}", value);
}

}  // namespace undertone
