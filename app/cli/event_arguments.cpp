#include "app/cli/event_arguments.h"

#include <fmt/core.h>

#include "app/cli/console.h"
#include "engine/archive/common_rate.h"
#include "engine/core/text.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/io/atomic_file.h"
#include "engine/io/text_file.h"
#include "engine/store/exchange.h"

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

ArchivePtr openNetwork(const std::vector<std::filesystem::path>& files, InputOptions options,
                       const Progress& progress) {
    Notes notes;
    ArchivePtr archive = openAtCommonRate(files, options, notes, progress);
    warn(notes);
    return archive;
}

Catalog readJoinedCatalogs(const std::vector<std::filesystem::path>& files, const std::optional<GeoPoint>& origin,
                           const Progress& progress) {
    Catalog catalog;
    Notes warnings;
    for (std::size_t index = 0; index < files.size(); ++index) {
        Catalog next = readCatalog(files[index], warnings, catalog.recordStart, progress.step(index, files.size()));
        if (origin) {
            moveOrigin(next, *origin);
        }
        merge(catalog, std::move(next));
    }
    warn(warnings);
    return catalog;
}

std::string qualityCountLine(const std::vector<Event>& events) {
    const auto count = [&](Quality quality) {
        return std::ranges::count(events, quality, [](const Event& event) {
            return event.location ? event.location->quality : Quality::Unknown;
        });
    };
    if (count(Quality::Unknown) == std::ssize(events)) {
        return {};
    }
    return fmt::format("Quality: {} A, {} B, {} C, {} D (not to be trusted)\n", count(Quality::A), count(Quality::B),
                       count(Quality::C), count(Quality::D));
}

std::string counted(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace undertone
