#include "app/cli/event_arguments.h"

#include <fmt/core.h>

#include "engine/core/text.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/io/atomic_file.h"
#include "engine/io/text_file.h"

namespace undertone {

void TableOutput::addTo(Arguments& arguments, const std::string& placeholder, const std::string& help) {
    arguments.add({"-o,--output", placeholder, help, true}, path);
    arguments.add({"--force", "", "Replace an existing output"}, overwrite);
}

void TableOutput::check(std::vector<std::filesystem::path> inputs) const {
    std::erase(inputs, "");
    requireNotInput(path, inputs);
    if (const std::string suffix = lowerCase(path.extension().string());
        !suffix.empty() && suffix != ".csv" && suffix != ".txt") {
        throw UsageError(
            fmt::format("{} would hold a CSV table, so end its name in .csv. `undertone-cli catalog` "
                        "converts tables to other formats.",
                        path.string()));
    }
    requireWritable(path, overwrite);
}

TableOutput TableOutput::companion(const std::filesystem::path& other,
                                   const std::vector<std::filesystem::path>& inputs) const {
    TableOutput result{other, overwrite};
    if (!other.empty()) {
        result.check(inputs);
        requireDistinct({path, other});
    }
    return result;
}

void TableOutput::write(std::string_view text) const {
    writeTextFile(path, text, overwrite);
}

std::string counted(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace undertone
